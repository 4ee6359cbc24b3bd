#pragma once

#include "graph/statistics.h"

namespace antidim {

// What a defence has done to a network.
struct Cost {
  std::size_t added = 0, removed = 0, falsePeople = 0;
  // The share of the published edges that are in the original; 1 if none is published.
  double realShare = 1;
  Statistics before{}, after{};
  // Of the five most central nodes (all, if there are fewer), how many are still among the five most central, or tie
  // with the fifth. Ties in the original go to the lower node.
  std::size_t centralKept = 0, centralCount = 0;
};

// `released` has the nodes of `original`, and then any false people.
Cost costOf(const Graph& original, const Graph& released, Monitor& monitor);

}  // namespace antidim
