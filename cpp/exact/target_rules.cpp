// The target search's pruning rules. pruning.h says why each of them loses no answer.
#include <algorithm>

#include "exact/quiet_blocks.h"
#include "exact/subset_sums.h"
#include "exact/target_search.h"

namespace antidim {

// The first attackers to branch on, in the spectrum's order. The other nodes are banned, or follow their leader.
std::vector<Split> TargetSearch::leadersOfChains() {
  std::vector<Split> roots;
  Nodes leaders(spectrum_.starts.size(), kNoNode);
  for (const Node start : spectrum_.starts) {
    followers_[start].clear();
    Node leader = start;
    if (walk_.pruning().chains && k_ >= spectrum_.chainEnds[start].k) {
      const Node earlier = spectrum_.chainEnds[start].earlier;
      leader = earlier == kNoNode ? kNoNode : leaders[earlier];
    }
    leaders[start] = leader;
    if (leader == kNoNode || walk_.isBanned(start) || walk_.isBanned(leader)) {
      walk_.ban(start);
    } else if (leader == start) {
      roots.push_back({.attacker = start, .shape = rootShapes_[start]});
    } else {
      followers_[leader].push_back(start);
    }
  }
  walk_.charge(4 * leaders.size());
  return roots;
}

void TargetSearch::banBySplitSizes(std::vector<Split>& splits) {
  if (!walk_.pruning().splitSizes) return;
  std::erase_if(splits, [&](const Split& split) {
    const bool keepsTarget = split.smallest != 0;
    const std::size_t needed = 1 + std::max<std::size_t>(split.absorbed, split.smallest == k_ ? 0 : 1);
    if (keepsTarget && hasRoom(needed)) return false;
    if (keepsTarget) noteCutByLimit(needed);
    walk_.ban(split.attacker);
    return true;
  });
}

void TargetSearch::banDeadEnds(const Cells& cells, Cell target, std::vector<Split>& splits) {
  // For k = 1 a closure absorbs nobody.
  if (!walk_.pruning().deadEnds || k_ == 1) return;
  banThoseTakingBanned(splits);
  std::erase_if(splits, [&](const Split& split) { return !mustPause() && banIfDead(cells, target, split.attacker); });
}

// The dead ends that counting has shown already, with no need of a closure.
void TargetSearch::banThoseTakingBanned(std::vector<Split>& splits) {
  std::erase_if(splits, [&](const Split& split) {
    if (split.takesBanned) walk_.ban(split.attacker);
    return split.takesBanned;
  });
}

// The first live closure ends the attempt, as there may be many and each is expensive.
void TargetSearch::banAvalanches(const Cells& cells, Cell target) {
  if (!walk_.pruning().avalanches) return;
  const Graph& graph = walk_.graph();
  const auto hasFewLinks = [&](Node node) { return graph.degree(node) < k_ && !walk_.isBanned(node); };
  std::size_t next = walk_.bans().size();
  for (const Node node : closure_.freeNodes()) {
    if (!hasFewLinks(node)) continue;
    if (mustPause() || !banIfDead(cells, target, node)) return;
    for (; next < walk_.bans().size(); ++next) {
      const std::span<const Node> neighbours = graph.neighbours(walk_.bans()[next]);
      walk_.charge(neighbours.size());
      for (const Node other : neighbours) {
        if (hasFewLinks(other)) walk_.ban(other);
      }
    }
  }
}

// The cells are sorted by size.
void TargetSearch::banBySmallClasses(const Cells& cells, Cell target) {
  if (!walk_.pruning().smallClasses || k_ == 1) return;
  const auto largest = std::find_if(cells.rbegin(), cells.rend(), [&](Cell cell) { return cell.within(target); });
  // Looking must cost less than counting the splits of the largest target does.
  std::size_t looked = 0;
  for (const Cell cell : cells) {
    if ((looked += cell.size()) > largest->size() / 2 || mustPause()) return;
    std::vector<Split> splits = splitsOf(cell);
    banThoseTakingBanned(splits);
    for (const Split& split : splits) {
      if (split.absorbed > 0 && !mustPause()) {
        banIfDead(cells, closure_.everyone(), split.attacker);
      }
    }
  }
}

void TargetSearch::solveQuietBlocks(const Cells& cells, Cell target, std::vector<Split>& splits) {
  if (!walk_.pruning().quietBlocks) return;
  const std::vector<Nodes> blocks = takeQuietBlocks(walk_.distances(), closure_, cells, target, k_, splits);
  if (blocks.empty()) return;
  walk_.charge(blocks.size() * walk_.graph().nodeCount());
  const std::size_t excess = target.size() - k_;
  const SubsetSums sums({blocks.begin(), blocks.end()}, excess);
  if (!sums.has(excess)) return;
  Nodes attackers = closure_.attackers();
  sums.forEachNode(excess, [&](Node node) { attackers.push_back(node); });
  spectrum_.sets.offer(k_, attackers);
}

void TargetSearch::banWithTwins(Node attacker) {
  const std::size_t bansBefore = walk_.bans().size();
  walk_.banTwins(attacker);
  if (log_ != nullptr) {
    Nodes skipped(walk_.bans().begin() + static_cast<std::ptrdiff_t>(bansBefore), walk_.bans().end());
    for (const Node node : closure_.attackers()) std::erase(skipped, node);
    if (!skipped.empty()) noteStep(StepKind::kTwins, attacker, skipped);
  }
  walk_.ban(attacker);
}

// Of the first split's attacker, whose branch took `saving` work.
void TargetSearch::banOrbit(const Cells& cells, std::span<const Split> splits, std::uint64_t saving,
                            std::optional<Orbits>& orbits) {
  if (!walk_.orbitMayPay(saving, splits.size())) return;
  Nodes alike;
  for (const Split& split : splits) {
    if (split.shape == splits.front().shape && !walk_.isBanned(split.attacker)) alike.push_back(split.attacker);
  }
  walk_.charge(splits.size());
  walk_.banOrbit(cells, splits.front().attacker, alike, saving, orbits);
}

// The closure has been offered as an answer, so it is also dead if there is no room to add to it.
bool TargetSearch::banIfDead(const Cells& cells, Cell target, Node attacker) {
  const std::size_t sizeBefore = walk_.attackerCount();
  probed_ = cells;
  const bool isClosed = close(attacker, target, probed_) == Closure::Outcome::kClosed;
  const bool isDead = !isClosed || !hasRoom(1);
  if (isClosed && isDead) noteCutByLimit(1);
  closure_.retreat(sizeBefore);
  if (isDead) walk_.ban(attacker);
  return isDead;
}

}  // namespace antidim
