#pragma once

#include <vector>

#include "graph/types.h"

namespace antidim {

// web/engine/paper-types.ts says what each kind's fields mean.
enum class StepKind {
  kStart,
  kDraw,
  kMeasure,
  kRecord,
  kAbsorb,
  kExhausted,
  kVictim,
  kCover,
  kDiscard,
  kTarget,
  kBranch,
  kClosed,
  kTookBanned,
  kTooLarge,
  kLostTarget,
  kTwins,
  kDone,
};

// One moment of a run, for playback.
struct Step {
  StepKind kind = StepKind::kDone;
  Nodes attackers{};
  Nodes marked{};
  Node subject = kNoNode;
  std::size_t value = 0;
  // The best so far; 0 for none.
  std::size_t best = 0;
  // By attacker, the nodes that it covers.
  std::vector<Nodes> table{};
};

// The first steps of a run, and always its last.
struct StepLog {
  std::size_t mostSteps = 0;
  std::vector<Step> steps{};
  // At least this many steps are left out.
  std::size_t skipped = 0;

  [[nodiscard]] bool isFull() const { return steps.size() >= mostSteps; }
};

// Without a log, or with a full one, the step is never built.
template <class Build>
void note(StepLog* log, Build&& build) {
  if (log == nullptr) return;
  if (!log->isFull()) {
    log->steps.push_back(build());
  } else {
    ++log->skipped;
  }
}

inline void noteEnd(StepLog* log, const Nodes& attackers, std::size_t mu) {
  if (log != nullptr) log->steps.push_back({.attackers = attackers, .value = mu, .best = attackers.size()});
}

}  // namespace antidim
