#include "graph/twins.h"

#include <algorithm>

#include "graph/random.h"

namespace antidim {
namespace {

bool areTwins(const Graph& graph, Node first, Node second) {
  const auto others = graph.neighbours(first);
  return graph.degree(first) == graph.degree(second) && std::all_of(others.begin(), others.end(), [&](Node other) {
           return other == second || graph.adjacent(second, other);
         });
}

}  // namespace

Nodes twinRings(const Graph& graph) {
  Nodes next = allNodes(graph.nodeCount());
  std::vector<std::pair<std::uint64_t, Node>> keys(graph.nodeCount());
  // No node has both a twin that is its neighbour and one that is not.
  for (const bool joined : {false, true}) {
    for (Node node = 0; node < keys.size(); ++node) {
      keys[node] = {joined ? scramble(node + 1) : 0, node};
      for (const Node other : graph.neighbours(node)) keys[node].first += scramble(other + 1);
    }
    std::sort(keys.begin(), keys.end());
    for (std::size_t index = 1; index < keys.size(); ++index) {
      const auto [key, node] = keys[index];
      const Node earlier = keys[index - 1].second;
      if (key == keys[index - 1].first && areTwins(graph, earlier, node)) std::swap(next[earlier], next[node]);
    }
  }
  return next;
}

std::vector<Nodes> twinClasses(const Graph& graph) {
  Nodes next = twinRings(graph);
  std::vector<Nodes> classes;
  for (Node first = 0; first < next.size(); ++first) {
    if (next[first] == kNoNode) continue;
    Nodes& twins = classes.emplace_back();
    for (Node node = first; next[node] != kNoNode; node = std::exchange(next[node], kNoNode)) twins.push_back(node);
  }
  return classes;
}

}  // namespace antidim
