#pragma once

#include "lab/annealing.h"

// Two defences seat the nodes in a table and divide all pairs of seats into blocks. If one pair of a block is linked,
// all its pairs must be. Annealing swaps seats, so that few blocks are used.
namespace antidim {

struct Seating {
  // By seat, its node. Those from the graph's node count on are false people.
  Nodes nodes;
  Edges added;
};

// k-symmetry, by K-Match (Zou, Chen and Ozsu, 2009). Seat r * k + c is in row r and column c, and moving everybody one
// column on is an automorphism. False people fill the last row.
Seating seatInColumns(const Graph& graph, std::size_t k, Budget& budget, Random& random);

// Makes groups of at least `size` twins. Needs size <= n.
Seating seatInTwinGroups(const Graph& graph, std::size_t size, Budget& budget, Random& random);

}  // namespace antidim
