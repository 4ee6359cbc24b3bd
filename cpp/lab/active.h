#pragma once

#include "graph/distance_matrix.h"

namespace antidim {

struct ActiveRisk {
  // By node, a smallest set of at most l attackers that leaves it alone in its class; empty if none was found.
  std::vector<Nodes> attackers;
  // Of those without a set, the nodes whose search did not end in time. For the others there is no such set.
  Nodes undecided;
  // For this many attackers or fewer, nobody is undecided.
  std::size_t settledUpTo = 0;
};

// Who can be singled out by at most l attackers? For each victim it is a set cover, searched depth first for one size
// after another. O(n^2) for l = 1, which always ends, and O(n^(l+1)) at worst. Each set is checked.
ActiveRisk activeRisk(const DistanceMatrix& distances, std::size_t l, Monitor& monitor);

}  // namespace antidim
