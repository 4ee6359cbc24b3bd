#pragma once

#include "anonymity/closure.h"
#include "anonymity/steps.h"

namespace antidim {

// For playback: what `closure.add(attacker, rules, ...)` is about to do, as rounds. In each round, all classes of fewer
// than k nodes join the attackers. If the closure fails, the last step says why. Steps have no `best`.
//
// `add` absorbs nodes before it has split the classes by all attackers, so no picture shows its states. The order does
// not change the closure or whether it fails, but it may change which reason to fail is met first.
std::vector<Step> forcedMoves(const DistanceMatrix& distances, const Closure& closure, Node attacker,
                              const Closure::Rules& rules);

}  // namespace antidim
