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
};

Statistics statistics(const Graph& graph, Monitor& monitor);

}  // namespace antidim
