#include "graph/statistics.h"

#include <algorithm>

#include "graph/distance_matrix.h"

namespace antidim {
namespace {

// Finds each triangle once, from its node of lowest degree, so that hubs are cheap. O(m sqrt m).
double meanClustering(const Graph& graph) {
  const std::size_t count = graph.nodeCount();
  std::vector<Nodes> higher(count);
  for (const auto& [first, second] : graph.edges()) {
    graph.degree(first) <= graph.degree(second) ? higher[first].push_back(second) : higher[second].push_back(first);
  }
  Nodes triangles(count, 0), seenFrom(count, kNoNode);
  for (Node node = 0; node < count; ++node) {
    for (const Node second : higher[node]) seenFrom[second] = node;
    for (const Node second : higher[node]) {
      for (const Node third : higher[second]) {
        if (seenFrom[third] != node) continue;
        for (const Node corner : {node, second, third}) ++triangles[corner];
      }
    }
  }
  double total = 0;
  for (Node node = 0; node < count; ++node) {
    if (triangles[node] > 0) total += 2 * share(triangles[node], graph.degree(node) * (graph.degree(node) - 1));
  }
  return total * share(1, count);
}

// Calls `use` with each node of a connected graph, a distance, and the number of nodes at that distance from it.
template <class Use>
void forEachRing(const Graph& graph, Monitor& monitor, Use use) {
  const Nodes nodes = allNodes(graph.nodeCount());
  const auto strangers = [&](Node node) { return nodes.size() - 1 - graph.degree(node); };
  // If somebody is linked to everybody, no distance is above 2.
  if (std::any_of(nodes.begin(), nodes.end(), [&](Node node) { return strangers(node) == 0; })) {
    for (const Node node : nodes) {
      use(node, 1, graph.degree(node));
      use(node, 2, strangers(node));
    }
    return;
  }
  const DistanceMatrix distances(graph, Knowledge::kDistance, monitor);
  Nodes sizes(nodes.size() + 1, 0);
  for (const Node node : nodes) {
    distances.withRow(node, [&](const auto* row) {
      for (const Node other : nodes) ++sizes[row[other]];
    });
    for (std::size_t distance = 1; sizes[distance] > 0; ++distance)
      use(node, distance, std::exchange(sizes[distance], 0));
  }
}

}  // namespace

Statistics statistics(const Graph& graph, Monitor& monitor) {
  Statistics result{0, meanClustering(graph), std::vector<double>(graph.nodeCount(), 0)};
  double pairs = 0;
  for (const Nodes& component : components(graph)) {
    forEachRing(inducedSubgraph(graph, component), monitor, [&](Node node, std::size_t distance, std::size_t size) {
      result.closeness[component[node]] += share(size, distance);
      result.averageDistance += static_cast<double>(size * distance);
      pairs += static_cast<double>(size);
    });
  }
  if (pairs > 0) result.averageDistance /= pairs;
  return result;
}

}  // namespace antidim
