#pragma once

#include <vector>

#include "anonymity/closure.h"
#include "graph/simd.h"

namespace antidim {

// What one more attacker would do to a target class, before any closure.
struct Split {
  Node attacker = kNoNode;
  // Of the pieces with at least k nodes; both 0 without one.
  std::uint32_t smallest = 0;
  std::uint32_t largest = 0;
  // The nodes in smaller pieces.
  std::uint32_t absorbed = 0;
  // The stored distance of the largest piece.
  Distance largestValue = 0;
  bool inside = false;
  // Whether a banned node is among the absorbed.
  bool takesBanned = false;
  // Equal for attackers that a symmetry exchanges.
  std::uint64_t shape = 0;
};

class SplitCounter {
 public:
  explicit SplitCounter(const DistanceMatrix& distances) : distances_(distances), counts_(distances.valueRange(), 0) {}

  // The splits by all nodes that are not banned and lie in `target` or split it. O(|target| * n).
  std::vector<Split> count(const Closure& closure, Cell target, std::size_t k);
  // In the unit of Closure::work.
  [[nodiscard]] std::uint64_t work() const { return work_; }

 private:
  Split countOne(Node attacker, std::size_t k);
  void countSixteen(std::span<const Node> attackers, std::size_t k, std::vector<Split>& splits);

  const DistanceMatrix& distances_;
  // Of the target, the banned ones first.
  Nodes members_;
  std::size_t bannedCount_ = 0;
  // By stored distance; all zero between calls.
  std::vector<std::uint32_t> counts_;
  std::vector<Distance> values_;
  std::vector<Bytes128> columns_;
  std::uint64_t work_ = 0;
};

}  // namespace antidim
