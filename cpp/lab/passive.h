#pragma once

#include "symmetry/isomorphism.h"

namespace antidim {

// What a passive attacker knows of each node: its degree, its neighbours' degrees (both after Hay et al.), the subgraph
// that its neighbours induce (Zhou and Pei), or the whole graph.
enum class Passive { kDegree, kNeighbourDegrees, kNeighbourhood, kStructure };

// The classes of nodes that this attacker cannot tell apart.
Grouping passiveClasses(const Graph& graph, Passive attacker, Monitor& monitor);

// In rising order.
Nodes neighbourDegrees(const Graph& graph, Node node);

}  // namespace antidim
