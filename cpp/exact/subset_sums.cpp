#include "exact/subset_sums.h"

#include <map>

namespace antidim {

SubsetSums::SubsetSums(const std::vector<std::span<const Node>>& blocks, std::size_t most) : last_(most + 1) {
  std::map<std::size_t, std::vector<const Node*>> bySize;
  for (const std::span<const Node> block : blocks) bySize[block.size()].push_back(block.data());
  for (const auto& [size, alike] : bySize) {
    // By total, how many blocks of this size it takes.
    std::vector<std::size_t> used(most + 1, 0);
    for (std::size_t total = size; total <= most; ++total) {
      const std::size_t rest = total - size;
      if (has(total) || !has(rest) || used[rest] == alike.size()) continue;
      last_[total] = {alike[used[rest]], size};
      used[total] = used[rest] + 1;
    }
  }
  work_ = blocks.size() + bySize.size() * most;
}

}  // namespace antidim
