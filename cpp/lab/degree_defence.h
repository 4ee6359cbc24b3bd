#pragma once

#include "attack/defence.h"
#include "lab/annealing.h"

namespace antidim {

// k-degree anonymity (Liu and Terzi, 2008): new edges after which every degree occurs at least k times. Needs k <= n.
// A greedy method gives a first answer, and annealing improves it.
Defence equaliseDegrees(const Graph& graph, std::size_t k, Budget& budget, Random& random);

}  // namespace antidim
