#pragma once

#include "attack/defence.h"
#include "lab/annealing.h"

namespace antidim {

// Whether `improveOnSmallGraph` can take this graph: a set of nodes must fit in one word, and the attacker sets be few.
bool isSmallToDefend(std::size_t nodeCount, std::size_t l);

// Improves a defence for (k,l)-anonymity with the true distances. It tries all sets of few edges, which raises the
// lower bound, and then anneals.
void improveOnSmallGraph(const Graph& graph, Knowledge knowledge, std::size_t k, std::size_t l, Defence& best,
                         Budget& budget, Random& random);

}  // namespace antidim
