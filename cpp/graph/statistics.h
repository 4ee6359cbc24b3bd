#pragma once

#include "graph/graph.h"
#include "graph/monitor.h"

namespace antidim {

// What analysts measure, and so what added edges distort.
struct Statistics {
  // Over the pairs that can reach each other; 0 without one.
  double averageDistance = 0;
  // The mean over all nodes of the share of their neighbours' pairs that are joined, 0 for fewer than two neighbours.
  double clustering = 0;
  // By node, its harmonic closeness: the sum of 1 / distance over the nodes that it can reach.
  std::vector<double> closeness{};
};

Statistics statistics(const Graph& graph, Monitor& monitor);

}  // namespace antidim
