#pragma once

#include "graph/types.h"

namespace antidim {

// kOptimal and kNone are proved. kFeasible is a valid set that may not be the best; kUnknown is neither set nor proof.
enum class Status { kOptimal, kFeasible, kNone, kUnknown };

struct Answer {
  Status status = Status::kUnknown;
  // Sorted; empty without a set.
  Nodes attackers{};
  // The attackers' mu; 0 without a set.
  std::size_t mu = 0;
  // No valid set is smaller. 0 with kNone.
  std::size_t lowerBound = 0;
};

// An Answer without its list of attackers, for tables of all k. Its set is the best one for `mu` in a BestSets.
struct Verdict {
  Status status = Status::kUnknown;
  // Both are 0 without a set.
  std::size_t size = 0;
  std::size_t mu = 0;
  std::size_t lowerBound = 0;
};

// The values of k from `least` to `most`.
struct KRange {
  std::size_t least, most;

  [[nodiscard]] bool isEmpty() const { return least > most; }
};

}  // namespace antidim
