#pragma once

#include <vector>

#include "graph/distance_matrix.h"

namespace antidim {

struct BasisList {
  // Each is sorted. The known basis comes first, and the others follow in lexicographic order.
  std::vector<Nodes> bases;
  // Whether it is proved that there is no other basis.
  bool complete = false;
};

// Lists the k-antiresolving bases: the smallest sets with mu = k. `known` must be one of them, and gives their size.
// Stops when there are more than `most` >= 1, or at the monitor's time limit. Exponential in the worst case.
// Every set is checked. Throws CheckError if `known` turns out not to be a basis.
BasisList listBases(const Graph& graph, const DistanceMatrix& distances, std::size_t k, Nodes known, std::size_t most,
                    Monitor& monitor);

}  // namespace antidim
