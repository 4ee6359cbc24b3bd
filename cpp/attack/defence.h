#pragma once

#include "graph/graph.h"
#include "graph/monitor.h"

namespace antidim {

inline constexpr std::size_t kMaxDefendedNodes = 5'000;

struct Defence {
  // Lower end first, in order.
  std::vector<Edge> added;
  // No fewer edges will do.
  std::size_t lowerBound = 0;
};

// Few new edges after which no single attacker singles anybody out; the problem is Mauw, Trujillo-Rasua and Xuan's.
// Greedy: add the edge that leaves the fewest (attacker, exposed node) pairs, among all edges of a small graph and a
// sample of a large one's. If that stalls or runs out of time, two hubs are joined to everybody, which always works.
// The result is checked from scratch. Throws InputError for two nodes, which cannot be defended.
Defence defend(const Graph& graph, Knowledge knowledge, Monitor& monitor);

}  // namespace antidim
