#include "paper/reduction.h"

#include <algorithm>
#include <numeric>

namespace antidim {
namespace {

// Checks the instance, and numbers the nodes.
std::vector<Nodes> groupsOf(const SetCover& instance, std::size_t k) {
  requirePositive(k, "k");
  requirePositive(instance.elementCount, "elementCount");
  for (const std::size_t count : {k, instance.elementCount, instance.sets.size()}) {
    requireAtMost(count, kMaxNodes, ErrorCode::kReductionTooManyParts);
  }
  const std::size_t clones = k + instance.sets.size() + 1;
  const std::size_t cloned = instance.elementCount + instance.sets.size();
  requireAtMost(k + clones * cloned, kMaxNodes, ErrorCode::kReductionTooManyNodes);
  std::vector<bool> inSomeSet(instance.elementCount, false);
  for (const Nodes& set : instance.sets) {
    for (const Node element : set) {
      if (element >= instance.elementCount) refuse(ErrorCode::kElementMissing);
      inSomeSet[element] = true;
    }
  }
  if (std::find(inSomeSet.begin(), inSomeSet.end(), false) != inSomeSet.end()) refuse(ErrorCode::kElementUncovered);
  std::vector<Nodes> groups{allNodes(k)};
  while (groups.size() <= cloned) {
    Nodes group(clones);
    std::iota(group.begin(), group.end(), groups.back().back() + 1);
    groups.push_back(std::move(group));
  }
  return groups;
}

}  // namespace

Reduction reduce(const SetCover& instance, std::size_t k) {
  std::vector<Nodes> groups = groupsOf(instance, k);
  const std::size_t firstSet = 1 + instance.elementCount;
  const auto joined = [&](Node low, Node high) {
    if (low == 0 || high < firstSet) return true;
    const Nodes& set = instance.sets[high - firstSet];
    return low < firstSet && std::find(set.begin(), set.end(), low - 1) == set.end();
  };
  std::vector<Edge> groupEdges;
  std::vector<Edge> edges;
  for (Node low = 0; low < firstSet; ++low) {
    for (Node high = low; high < groups.size(); ++high) {
      if (!joined(low, high)) continue;
      if (low != high) groupEdges.emplace_back(low, high);
      for (const Node first : groups[low]) {
        for (const Node second : groups[high]) {
          if (first < second) edges.emplace_back(first, second);
        }
        requireAtMost(edges.size(), kMaxEdges, ErrorCode::kReductionTooManyEdges);
      }
    }
  }
  return {Graph(groups.back().back() + 1, edges), std::move(groups), std::move(groupEdges)};
}

Nodes attackersFor(const SetCover& instance, std::size_t k, const Nodes& chosenSets) {
  const std::vector<Nodes> groups = groupsOf(instance, k);
  Nodes attackers;
  for (const Node set : chosenSets) {
    if (set >= instance.sets.size()) refuse(ErrorCode::kSetMissing);
    attackers.push_back(groups[1 + instance.elementCount + set].front());
  }
  return attackers;
}

Nodes coverFrom(const SetCover& instance, std::size_t k, const Nodes& attackers) {
  const std::vector<Nodes> groups = groupsOf(instance, k);
  Nodes cover;
  for (Node set = 0; set < instance.sets.size(); ++set) {
    const Nodes& clones = groups[1 + instance.elementCount + set];
    if (std::find_first_of(clones.begin(), clones.end(), attackers.begin(), attackers.end()) != clones.end()) {
      cover.push_back(set);
    }
  }
  return cover;
}

}  // namespace antidim
