#include <emscripten/bind.h>

#include "anonymity/explanation.h"
#include "wasm/values.h"

namespace antidim::wasm {
namespace {

val attemptValue(const Attempt& attempt) {
  return object({{"pick", number(attempt.pick)},
                 {"forced", list(attempt.forced, numbers<Node>)},
                 {"mu", numberOrNull(attempt.mu)}});
}

val rowValue(TallyRow row) {
  return object({{"mu", number(row.mu)}, {"sets", number(row.sets)}, {"fewest", number(row.fewest)}});
}

template <auto Explain>
val attempts(const val& request) {
  Monitor monitor = monitorFrom(request);
  return list(Explain(distancesFrom(request, monitor), countField(request, "k"), nodesFrom(request["attackers"])),
              attemptValue);
}

val tally(const val& request) {
  Monitor monitor = monitorFrom(request);
  const DistanceMatrix distances = distancesFrom(request, monitor);
  const std::size_t mostSets = countField(request, "mostSets");
  const Tally result = request["k"].isUndefined() ? tallyPlacements(distances, countField(request, "l"), mostSets)
                                                  : tallyAttempts(distances, countField(request, "k"), mostSets);
  return object({{"rows", list(result.rows, rowValue)}, {"complete", val(result.complete)}});
}

}  // namespace

EMSCRIPTEN_BINDINGS(explanations) {
  emscripten::function("attemptsAfter", guarded<attempts<attemptsAfter>>);
  emscripten::function("routeTo", guarded<attempts<routeTo>>);
  emscripten::function("tally", guarded<tally>);
}

}  // namespace antidim::wasm
