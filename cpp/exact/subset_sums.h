#pragma once

#include <span>
#include <vector>

#include "graph/types.h"

namespace antidim {

// The totals up to `most` that some of the blocks' sizes add up to. O(most * number of different sizes).
class SubsetSums {
 public:
  // The blocks' nodes must outlive this object.
  SubsetSums(const std::vector<std::span<const Node>>& blocks, std::size_t most);

  [[nodiscard]] bool has(std::size_t total) const { return total == 0 || !last_[total].empty(); }
  // In the unit of Closure::work.
  [[nodiscard]] std::uint64_t work() const { return work_; }

  // Calls `use` with each node of some blocks that have `total` nodes together. `has(total)` must be true.
  template <class Use>
  void forEachNode(std::size_t total, Use use) const {
    for (; total > 0; total -= last_[total].size()) {
      for (const Node node : last_[total]) use(node);
    }
  }

 private:
  // For each total that can be made, the last block of one way to make it.
  std::vector<std::span<const Node>> last_;
  std::uint64_t work_ = 0;
};

}  // namespace antidim
