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

}  // namespace antidim
