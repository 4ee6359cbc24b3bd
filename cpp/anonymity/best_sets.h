#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "graph/types.h"

namespace antidim {

// For each mu, the smallest attacker set seen so far that has exactly that mu. All searches of a graph share one.
class BestSets {
 public:
  explicit BestSets(std::size_t nodeCount) : sizes_(nodeCount, nodeCount), members_(nodeCount) {}

  void offer(std::size_t mu, std::span<const Node> attackers) {
    if (attackers.size() >= sizes_[mu]) return;
    sizes_[mu] = attackers.size();
    members_[mu].assign(sizes_.size(), false);
    for (const Node attacker : attackers) members_[mu][attacker] = true;
  }

  // Offers a set in the form that `members` returns.
  void offerMembers(std::size_t mu, const std::vector<bool>& members) {
    const auto count = static_cast<std::size_t>(std::count(members.begin(), members.end(), true));
    if (count == 0 || count >= sizes_[mu]) return;
    sizes_[mu] = count;
    members_[mu] = members;
  }

  [[nodiscard]] bool has(std::size_t mu) const { return size(mu) < sizes_.size(); }
  // The best set's size. While there is no set it is n, which every set beats.
  [[nodiscard]] std::size_t size(std::size_t mu) const { return mu < sizes_.size() ? sizes_[mu] : sizes_.size(); }

  // By node, whether it is in the set. Empty while there is none.
  [[nodiscard]] std::vector<bool> members(std::size_t mu) const { return has(mu) ? members_[mu] : std::vector<bool>{}; }

  [[nodiscard]] Nodes attackers(std::size_t mu) const {
    Nodes nodes;
    for (Node node = 0; has(mu) && node < sizes_.size(); ++node) {
      if (members_[mu][node]) nodes.push_back(node);
    }
    return nodes;
  }

 private:
  std::vector<std::size_t> sizes_;
  // Sets are kept as bits, because a star has n best sets of about n nodes each.
  std::vector<std::vector<bool>> members_;
};

}  // namespace antidim
