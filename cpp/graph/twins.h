#pragma once

#include "graph/graph.h"

namespace antidim {

// Twins have the same neighbours, each other aside, so swapping two of them changes no distance. Entry v is the next
// node in a ring through all of v's twins, or v itself. O(m log n).
Nodes twinRings(const Graph& graph);

// The nodes grouped into classes of twins. A node without a twin is a class of its own.
std::vector<Nodes> twinClasses(const Graph& graph);

}  // namespace antidim
