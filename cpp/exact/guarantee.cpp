#include "exact/guarantee.h"

#include <algorithm>

namespace antidim {

Guarantee solveAnonymity(Instance& instance, std::size_t l, Monitor& monitor, Effort effort) {
  requirePositive(l, "l");
  const std::size_t most = std::min(l, instance.graph.nodeCount() - 1);
  ExactRequest request{.ks = {1}, .mostAttackers = most, .leastKOnly = true, .effort = std::move(effort)};
  // No k above the least that one attacker reaches can be the answer.
  while (instance.spectrum.sets.size(request.ks.back()) > 1) request.ks.push_back(request.ks.back() + 1);
  ExactResult result = solveExactly(instance, request, monitor);
  const std::vector<Verdict>& verdicts = result.verdicts;
  const auto isReached = [&](const Verdict& verdict) { return verdict.mu > 0 && verdict.size <= most; };
  const auto isPossible = [&](const Verdict& verdict) {
    return verdict.status != Status::kNone && verdict.lowerBound <= most;
  };
  const auto lowest = std::find_if(verdicts.begin(), verdicts.end(), isPossible);
  Guarantee guarantee{instance.spectrum.sets.answer(*std::find_if(verdicts.begin(), verdicts.end(), isReached)),
                      static_cast<std::size_t>(lowest - verdicts.begin() + 1)};
  if (result.report.state != SearchState::kSettled) guarantee.worst.status = Status::kFeasible;
  guarantee.exposed = smallestClasses(instance.distances, guarantee.worst.attackers).nodes;
  guarantee.report = std::move(result.report);
  return guarantee;
}

}  // namespace antidim
