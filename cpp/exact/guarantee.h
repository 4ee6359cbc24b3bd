#pragma once

#include "exact/exactly.h"

namespace antidim {

struct Guarantee {
  // The worst set found. kOptimal when no set of at most l nodes has a smaller mu, and no smaller set has the same.
  Answer worst;
  // No set of at most l nodes has a smaller mu.
  std::size_t kLowerBound = 1;
  // The nodes in the worst set's smallest classes, sorted.
  Nodes exposed{};
  SearchReport report{};
};

// (k,l)-anonymity: the smallest mu that at most l >= 1 attackers can reach.
Guarantee solveAnonymity(Instance& instance, std::size_t l, Monitor& monitor, Effort effort = {});

}  // namespace antidim
