#pragma once

#include "graph/graph.h"

namespace antidim {

// How the distances from one source spread. Both lists are by node.
struct Spread {
  std::vector<Distance> distances;
  // A neighbour that is one link nearer to the source. kNoNode for the source, for nodes that cannot be reached, and
  // for those whose distance stands only for "not a neighbour".
  Nodes parents;
};

// O(n + m).
Spread spreadFrom(const Graph& graph, Knowledge knowledge, Node source);

// For each source, a shortest path from it to `target`, ends included; empty where the source knows of none. O(n + m)
// and the paths' length.
std::vector<Nodes> shortestPaths(const Graph& graph, Knowledge knowledge, const Nodes& sources, Node target);

}  // namespace antidim
