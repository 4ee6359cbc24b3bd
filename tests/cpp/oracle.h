#pragma once

#include <cstdint>
#include <vector>

#include "graph/graph.h"

// The definitions, written plainly and sharing no code with the solvers.
namespace antidim::oracle {

using Table = std::vector<std::vector<Distance>>;

Table distances(const Graph& graph, Knowledge knowledge = Knowledge::kDistance);
std::size_t mu(const Table& table, const Nodes& attackers);

// Over all 2^n subsets: at k - 1 the fewest attackers, or 0 for none. The lists' length is k_opt.
struct Optima {
  std::vector<std::size_t> atLeast, exactly;
};
Optima bruteForce(const Table& table);

}  // namespace antidim::oracle
