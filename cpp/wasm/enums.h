#pragma once

#include <vector>

#include "anonymity/answer.h"
#include "anonymity/steps.h"
#include "exact/exactly.h"
#include "graph/monitor.h"
#include "lab/passive.h"
#include "lab/release.h"
#include "paper/as_published.h"
#include "paper/shortcuts.h"

// Enums cross into JavaScript by name. An enumerator without a name fails the build, and tests/web/engine/enums.test.ts
// fails unless web/engine has the same names.
namespace antidim::wasm {

// The problems that ask for the fewest attackers.
enum class Problem { kAtLeast, kExactly };
// The jobs that can be run in slices.
enum class SearchJob { kAnalyze, kFewest, kAnonymity };

// Each gives null for a value that is no enumerator.
const char* nameOf(ErrorCode code);
const char* nameOf(Knowledge knowledge);
const char* nameOf(Method method);
const char* nameOf(Passive attacker);
const char* nameOf(Problem problem);
const char* nameOf(Published algorithm);
const char* nameOf(SearchJob job);
const char* nameOf(SearchState state);
const char* nameOf(Stage stage);
const char* nameOf(Status status);
const char* nameOf(StepKind kind);
const char* nameOf(Theorem theorem);

// Needs enumerators without values of their own, which count up from 0.
template <class Enum>
std::vector<Enum> enumerators() {
  std::vector<Enum> all;
  while (nameOf(static_cast<Enum>(all.size())) != nullptr) all.push_back(static_cast<Enum>(all.size()));
  return all;
}

}  // namespace antidim::wasm
