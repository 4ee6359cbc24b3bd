#pragma once

#include "graph/graph.h"
#include "graph/monitor.h"

namespace antidim {

// A division of the nodes into classes.
struct Grouping {
  // By node, the lowest node of its class.
  Nodes lowest;
  // False if the time ran out. Nodes of one class are then still alike, but two classes may really be one.
  bool isComplete = true;
  // The nodes that are alone here, but were not compared with all others in time.
  Nodes undecided{};
};

// The orbits under all automorphisms. Exact, unlike exact/orbits.h, which may miss a symmetry to save time.
Grouping exactOrbits(const Graph& graph, Monitor& monitor);

// Two nodes are in one class if the subgraphs that their neighbours induce are isomorphic.
Grouping neighbourhoodClasses(const Graph& graph, Monitor& monitor);

}  // namespace antidim
