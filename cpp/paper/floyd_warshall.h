#pragma once

#include "graph/distance_matrix.h"

namespace antidim {

inline constexpr std::size_t kMaxPaperNodes = 2'000;

// Step 1 of each of the paper's algorithms. Needs 2 to kMaxPaperNodes nodes. O(n^3).
DistanceMatrix floydWarshall(const Graph& graph, Knowledge knowledge, Monitor& monitor);

}  // namespace antidim
