#include "graph/statistics.h"

#include "graph/distance_matrix.h"

namespace antidim {

Statistics statistics(const Graph& graph, Monitor& monitor) {
  const DistanceMatrix distances(graph, Knowledge::kDistance, monitor);
  Statistics result;
  double pairs = 0;
  for (Node node = 0; node < graph.nodeCount(); ++node) {
    for (Node other = 0; other < node; ++other) {
      if (distances.at(node, other) == kUnreachable) continue;
      result.averageDistance += distances.at(node, other);
      ++pairs;
    }
    std::size_t joined = 0;
    for (const Node first : graph.neighbours(node)) {
      for (const Node second : graph.neighbours(node)) joined += distances.at(first, second) == 1 ? 1 : 0;
    }
    if (joined > 0) result.clustering += share(joined, graph.degree(node) * (graph.degree(node) - 1));
  }
  if (pairs > 0) result.averageDistance /= pairs;
  result.clustering *= share(1, graph.nodeCount());
  return result;
}

}  // namespace antidim
