#pragma once

#include <span>
#include <vector>

#include "anonymity/answer.h"
#include "graph/node_set.h"

namespace antidim {

// For each mu, the smallest attacker set seen so far that has exactly that mu. All searches of a graph share one.
// Sets are stored as bits, because a star has n best sets of about n nodes each.
class BestSets {
 public:
  explicit BestSets(std::size_t nodeCount) : entries_(nodeCount, {.size = nodeCount}) {}

  void offer(std::size_t mu, std::span<const Node> attackers) {
    if (attackers.size() < size(mu)) entries_[mu] = {attackers.size(), NodeSet(entries_.size(), attackers), ++serial_};
  }

  // An empty set is ignored.
  void offer(std::size_t mu, NodeSet attackers) {
    const std::size_t count = attackers.size();
    if (count > 0 && count < size(mu)) entries_[mu] = {count, std::move(attackers), ++serial_};
  }

  [[nodiscard]] bool has(std::size_t mu) const { return size(mu) < entries_.size(); }
  // The best set's size. While there is no set it is n, which every set beats.
  [[nodiscard]] std::size_t size(std::size_t mu) const {
    return mu < entries_.size() ? entries_[mu].size : entries_.size();
  }
  // Empty while there is no set, as for mu = 0.
  [[nodiscard]] const NodeSet& members(std::size_t mu) const { return entries_[has(mu) ? mu : 0].members; }
  // Sets are numbered from 1 in the order in which they were stored. 0 while there is no set.
  [[nodiscard]] std::size_t serial(std::size_t mu) const { return has(mu) ? entries_[mu].serial : 0; }

  // The verdict on the fewest attackers with this mu, when no set has fewer than `lowerBound`.
  [[nodiscard]] Verdict verdict(std::size_t mu, std::size_t lowerBound) const {
    if (lowerBound >= size(mu))
      return has(mu) ? Verdict{Status::kOptimal, size(mu), mu, size(mu)} : Verdict{Status::kNone};
    return has(mu) ? Verdict{Status::kFeasible, size(mu), mu, lowerBound} : Verdict{.lowerBound = lowerBound};
  }

  [[nodiscard]] Answer answer(const Verdict& verdict) const {
    return {verdict.status, members(verdict.mu).nodes(), verdict.mu, verdict.lowerBound};
  }

 private:
  struct Entry {
    std::size_t size;
    NodeSet members{};
    std::size_t serial = 0;
  };

  std::vector<Entry> entries_;
  std::size_t serial_ = 0;
};

}  // namespace antidim
