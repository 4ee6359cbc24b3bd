#pragma once

#include <vector>

#include "graph/distance_matrix.h"

namespace antidim {

// A ring is the nodes at one distance from an attacker: a class that a single attacker leaves.
struct SmallestRing {
  std::size_t size;
  Node member;
};

class RingCounter {
 public:
  explicit RingCounter(const DistanceMatrix& distances);

  // O(n).
  SmallestRing smallest(Node attacker);

 private:
  template <class Value>
  SmallestRing byTally(const Value* row, std::size_t farthest);

  const DistanceMatrix& distances_;
  // All zero between calls.
  std::vector<std::uint32_t> counts_;
};

}  // namespace antidim
