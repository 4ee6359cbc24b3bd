#include "anonymity/set_checker.h"

#include <algorithm>
#include <bit>

#include "graph/random.h"

namespace antidim {

SetChecker::SetChecker(const DistanceMatrix& distances)
    : distances_(distances),
      everyone_(distances.nodeCount(), allNodes(distances.nodeCount())),
      attackers_(distances.nodeCount()),
      hashed_(distances.nodeCount()),
      weights_(distances.nodeCount()),
      hashes_(distances.nodeCount()) {
  Random random(1);
  for (std::uint64_t& weight : weights_) weight = random.next();
}

void SetChecker::require(const NodeSet& attackers, std::size_t size, std::size_t mu) {
  const bool isOfThisGraph =
      attackers.words().size() == everyone_.words().size() && attackers.without(everyone_).size() == 0;
  if (!isOfThisGraph || attackers.size() != size || size == 0 || size == hashes_.size()) throw CheckError();
  updateHashes(attackers);
  if (smallestClassSize(hashed_.nodes()) != mu) throw CheckError();
}

void SetChecker::require(const Answer& answer) {
  const Nodes& attackers = answer.attackers;
  const bool claimsSet = answer.status == Status::kOptimal || answer.status == Status::kFeasible;
  if (!claimsSet && attackers.empty()) return;
  if (std::any_of(attackers.begin(), attackers.end(), [&](Node node) { return node >= hashes_.size(); })) {
    throw CheckError();
  }
  require(NodeSet(hashes_.size(), attackers), attackers.size(), answer.mu);
}

void SetChecker::requireSingledOut(const Answer& answer, Node victim) {
  require(answer);
  const Nodes others = hashed_.nodes();
  const auto looksAlike = [&](Node node) { return hashes_[node] == hashes_[victim]; };
  if (!hashed_.contains(victim) || std::count_if(others.begin(), others.end(), looksAlike) != 1) throw CheckError();
}

void SetChecker::updateHashes(const NodeSet& attackers) {
  const NodeSet others = everyone_.without(attackers);
  const NodeSet added = attackers.without(attackers_);
  const NodeSet removed = attackers_.without(attackers);
  const bool isNear = added.size() + removed.size() < attackers.size();
  const NodeSet fresh = isNear ? others.without(hashed_) : others;
  if (isNear) {
    const Nodes reused = others.without(fresh).nodes();
    addToHashes(reused, added.nodes(), 1);
    addToHashes(reused, removed.nodes(), -std::uint64_t{1});
  }
  if (const Nodes nodes = fresh.nodes(); !nodes.empty()) {
    for (const Node node : nodes) hashes_[node] = 0;
    addToHashes(nodes, attackers.nodes(), 1);
  }
  attackers_ = attackers;
  hashed_ = others;
}

// Distances are symmetric, so this reads the rows of the shorter list.
void SetChecker::addToHashes(const Nodes& nodes, const Nodes& attackers, std::uint64_t sign) {
  if (attackers.size() < nodes.size()) {
    for (const Node attacker : attackers) {
      const std::uint64_t weight = sign * weights_[attacker];
      distances_.withRow(attacker, [&](const auto* row) {
        for (const Node node : nodes) hashes_[node] += weight * row[node];
      });
    }
    return;
  }
  for (const Node node : nodes) {
    hashes_[node] += sign * distances_.withRow(node, [&](const auto* row) {
      std::uint64_t sum = 0;
      for (const Node attacker : attackers) sum += weights_[attacker] * row[attacker];
      return sum;
    });
  }
}

// Counts equal hashes in a table with open addressing. Runs of equal hashes are common, and are added at once.
std::size_t SetChecker::smallestClassSize(const Nodes& others) const {
  std::vector<std::pair<std::uint64_t, std::size_t>> runs;
  for (auto first = others.begin(); first != others.end();) {
    const std::uint64_t hash = hashes_[*first];
    const auto end = std::find_if(first, others.end(), [&](Node node) { return hashes_[node] != hash; });
    runs.emplace_back(hash, end - first);
    first = end;
  }
  decltype(runs) table(std::bit_ceil(2 * runs.size()));
  const std::size_t mask = table.size() - 1;
  for (const auto& [hash, count] : runs) {
    std::size_t slot = static_cast<std::size_t>(hash >> 32U) & mask;
    while (table[slot].second > 0 && table[slot].first != hash) slot = (slot + 1) & mask;
    table[slot] = {hash, table[slot].second + count};
  }
  std::size_t smallest = others.size();
  for (const auto& [hash, count] : table) smallest = count > 0 ? std::min(smallest, count) : smallest;
  return smallest;
}

}  // namespace antidim
