#pragma once

#include <vector>

#include "exact/splits.h"

namespace antidim {

// A quiet block is a group of at most k nodes in the target that is equally far from all the rest of the target, splits
// no other class, and is absorbed whole once any of its nodes attacks: a leaf of a star, a blade of a windmill. Taking
// blocks only shrinks the target, so choosing among them is a subset sum and needs no branching.
//
// Returns the blocks, and removes their nodes from `splits`. O(n) for each node that might be in one.
std::vector<Nodes> takeQuietBlocks(const DistanceMatrix& distances, const Closure& closure, const Cells& cells,
                                   Cell target, std::size_t k, std::vector<Split>& splits);

}  // namespace antidim
