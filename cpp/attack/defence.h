#pragma once

#include "attack/editable_graph.h"
#include "graph/monitor.h"

namespace antidim {

inline constexpr std::uint64_t kNoWorkLimit = std::numeric_limits<std::uint64_t>::max();

struct Defence {
  // Lower end first, in order.
  Edges added;
  // No fewer edges will do.
  std::size_t lowerBound = 0;
};

// Few new edges after which every single attacker leaves crowds of at least k; the problem is Mauw, Trujillo-Rasua and
// Xuan's. Their odd-cycle method gives a first answer. Then a local search takes edges off and
// an exact search raises the lower bound, in turns, until the two meet or neither has gained for long.
//
// The first answer gets a second, whatever the time limit. If that is too short, one hub is linked to everybody
// instead.
//
// The steps are seeded and counted in work, not time. The time limit and `mostWork` only say where that one sequence
// ends, so more time never gives a worse answer. The result is checked from scratch. Throws InputError if k > n - 1.
Defence defend(const Graph& graph, Knowledge knowledge, std::size_t k, Monitor& monitor,
               std::uint64_t mostWork = kNoWorkLimit, std::uint64_t seed = 1);

}  // namespace antidim
