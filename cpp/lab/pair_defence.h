#pragma once

#include "lab/annealing.h"

namespace antidim {

// On larger graphs the annealing would not get far in any usual time limit.
inline constexpr std::size_t kMostNodesDefendedAgainstPairs = 1200;

// Looks for fewer new edges than `best` that give (k,2)-anonymity. It links k hubs to everybody, so that every
// distance is 1 or 2. Two attackers then leave four classes, whose sizes follow from their degrees and their common
// neighbours, and a move of the annealing costs O(n) instead of all distances. Needs n >= k + 2.
void defendAgainstPairs(const Graph& graph, std::size_t k, std::size_t lowerBound, Edges& best, Budget& budget,
                        Random& random);

}  // namespace antidim
