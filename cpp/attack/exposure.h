#pragma once

#include "anonymity/answer.h"
#include "graph/distance_matrix.h"

namespace antidim {

// The smallest class that any single attacker puts a node in, and the lowest attacker that does.
struct Exposure {
  std::size_t crowd = kMaxNodes;
  Node attacker = kNoNode;
};

// By node. Needs n >= 2. O(n^2).
std::vector<Exposure> exposures(const DistanceMatrix& distances);

// The fewest attackers that leave `victim` alone in its class. It is a set cover, so NP-hard: at the monitor's time
// limit the answer is kFeasible, with a true lower bound.
Answer singleOut(const DistanceMatrix& distances, Node victim, Monitor& monitor);

}  // namespace antidim
