#include "graph/statistics.h"

#include <algorithm>

#include "graph/distance_matrix.h"

namespace antidim {

Statistics statistics(const Graph& graph, Monitor& monitor) {
  const DistanceMatrix distances(graph, Knowledge::kDistance, monitor);
  const std::size_t count = graph.nodeCount();
  Statistics result;
  double pairs = 0;
  Nodes ringSizes(distances.valueRange(), 0);
  for (Node node = 0; node < count; ++node) {
    std::size_t joined = 0;
    distances.withRow(node, [&](const auto* row) {
      for (Node other = 0; other < count; ++other) ++ringSizes[row[other]];
      for (const Node first : graph.neighbours(node)) {
        for (const Node second : graph.neighbours(first)) joined += row[second] == 1 ? 1 : 0;
      }
    });
    if (joined > 0) result.clustering += share(joined, graph.degree(node) * (graph.degree(node) - 1));
    double& closeness = result.closeness.emplace_back(0);
    // The last stored value stands for "unreachable".
    for (std::size_t distance = 1; distance + 1 < ringSizes.size() && ringSizes[distance] > 0; ++distance) {
      const std::size_t size = std::exchange(ringSizes[distance], 0);
      closeness += share(size, distance);
      result.averageDistance += static_cast<double>(size * distance);
      pairs += static_cast<double>(size);
    }
  }
  if (pairs > 0) result.averageDistance /= pairs;
  result.clustering *= share(1, count);
  return result;
}

}  // namespace antidim
