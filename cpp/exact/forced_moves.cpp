#include "exact/forced_moves.h"

#include <algorithm>

namespace antidim {
namespace {

template <class Predicate>
Nodes membersWhere(const Closure& closure, const Cells& cells, Predicate isWanted) {
  Nodes nodes;
  for (const Cell cell : cells) {
    const std::span<const Node> members = closure.members(cell);
    if (isWanted(members)) nodes.insert(nodes.end(), members.begin(), members.end());
  }
  std::sort(nodes.begin(), nodes.end());
  return nodes;
}

}  // namespace

std::vector<Step> forcedMoves(const DistanceMatrix& distances, const Closure& closure, Node attacker,
                              const Closure::Rules& rules) {
  std::vector<bool> inTarget(distances.nodeCount(), false);
  for (const Node node : closure.members(rules.target)) inTarget[node] = true;
  Closure replay(distances);
  const Closure::Rules splitOnly{.k = 1, .maxSize = distances.nodeCount(), .target = replay.everyone()};
  Cells cells = replay.classesOf(closure.attackers());
  replay.add(attacker, splitOnly, cells);

  std::vector<Step> steps;
  while (true) {
    const Nodes small = membersWhere(replay, cells, [&](auto members) { return members.size() < rules.k; });
    if (small.empty()) return steps;
    const std::size_t mu = smallestSize(cells);
    const auto endWith = [&](StepKind kind, const Nodes& marked, Node subject) {
      steps.push_back({kind, replay.attackers(), marked, subject, mu});
      return steps;
    };
    const Nodes target = membersWhere(replay, cells, [&](auto members) -> bool { return inTarget[members.front()]; });
    if (std::includes(small.begin(), small.end(), target.begin(), target.end())) {
      return endWith(StepKind::kLostTarget, target, kNoNode);
    }
    const auto banned = std::find_if(small.begin(), small.end(), [&](Node node) { return closure.isBanned(node); });
    if (banned != small.end()) return endWith(StepKind::kTookBanned, {*banned}, *banned);
    if (replay.attackers().size() + small.size() > rules.maxSize) return endWith(StepKind::kTooLarge, small, kNoNode);
    for (const Node node : small) replay.add(node, splitOnly, cells);
    steps.push_back({StepKind::kAbsorb, replay.attackers(), small, attacker, mu});
  }
}

}  // namespace antidim
