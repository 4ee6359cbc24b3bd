#include "exact/guarantee.h"

#include <algorithm>

namespace antidim {

Guarantee solveAnonymity(Instance& instance, std::size_t l, Monitor& monitor, Effort effort) {
  requirePositive(l, "ℓ");
  const std::size_t most = std::min(l, instance.graph.nodeCount() - 1);
  ExactRequest request{.ks = {1}, .mostAttackers = most, .leastKOnly = true, .effort = std::move(effort)};
  // No k above the least that one attacker reaches can be the answer.
  while (instance.spectrum.sets.size(request.ks.back()) > 1) request.ks.push_back(request.ks.back() + 1);
  ExactResult result = solveExactly(instance, request, monitor);
  const std::vector<Answer>& answers = result.answers;
  const auto isReached = [&](const Answer& answer) { return answer.mu > 0 && answer.attackers.size() <= most; };
  const auto isPossible = [&](const Answer& answer) {
    return answer.status != Status::kNone && answer.lowerBound <= most;
  };
  const auto lowest = std::find_if(answers.begin(), answers.end(), isPossible);
  Guarantee guarantee{*std::find_if(answers.begin(), answers.end(), isReached),
                      static_cast<std::size_t>(lowest - answers.begin() + 1)};
  if (result.standing.state != SearchState::kSettled) guarantee.worst.status = Status::kFeasible;
  guarantee.exposed = smallestClasses(instance.distances, guarantee.worst.attackers).nodes;
  guarantee.standing = std::move(result.standing);
  return guarantee;
}

}  // namespace antidim
