#include "exact/joint_search.h"

#include <algorithm>

namespace antidim {

bool JointSearch::advance(JointPass& pass, std::uint64_t budget, std::vector<std::size_t> enough) {
  pass_ = &pass;
  enough_ = std::move(enough);
  walk_.begin(pass.place, budget);
  expand({walk_.closure().everyone()}, {1, pass.reach.size() - 1});
  return walk_.end();
}

// The current attackers are closed for every k of the range. Visits their supersets.
void JointSearch::expand(const Cells& cells, KRange ks) {
  const std::size_t bansBefore = walk_.bans().size();
  std::optional<Orbits> orbits;
  if (const Branch* resumed = walk_.retrace()) {
    const std::uint64_t work = descend(cells, {resumed->subtree, ks.most}, resumed->attacker, resumed);
    if (!walk_.paused()) walk_.banResumed(cells, resumed->attacker, work, orbits);
  }
  ks.least = leastServed(ks, walk_.attackerCount() + 1);
  if (ks.least <= ks.most && !walk_.paused()) branch(cells, ks, orbits);
  walk_.liftBans(bansBefore);
}

void JointSearch::branch(const Cells& cells, KRange ks, std::optional<Orbits>& orbits) {
  const std::size_t size = walk_.attackerCount() + 1;
  const bool useCeilings = walk_.pruning().ceilings;
  const std::uint64_t workBefore = previewer_.work();
  // A copy, since the levels below use the previewer too.
  const std::vector<Preview> previews = previewer_.previews(walk_.closure(), cells, useCeilings ? ks.least : 0);
  walk_.charge(previewer_.work() - workBefore + ks.most - ks.least);
  std::size_t leastToGoOn = leastServed(ks, size + 1);
  Node passed = 0;
  for (std::size_t index = 0; index < previews.size(); ++index) {
    const auto [attacker, mu, ceiling] = previews[index];
    const bool isAnswer = mu <= ks.most && size < sizeToBeat(mu);
    const bool leadsOn = leastToGoOn <= std::min<std::size_t>(ks.most, useCeilings ? ceiling : kMaxNodes);
    if (!isAnswer && !leadsOn) continue;
    for (; passed < attacker; ++passed) walk_.ban(passed);
    if (walk_.isBanned(attacker) || !isOwn(attacker)) continue;
    if (walk_.mustPause()) return;
    const std::size_t least = isAnswer ? std::min<std::size_t>(mu, leastToGoOn) : leastToGoOn;
    const std::uint64_t work = descend(cells, {least, ks.most}, attacker, nullptr);
    if (walk_.paused()) return;
    walk_.banTwins(attacker);
    walk_.ban(attacker);
    banOrbit(cells, std::span(previews).subspan(index), work, orbits);
    leastToGoOn = leastServed({leastToGoOn, ks.most}, size + 1);
  }
}

// Adds the attacker, and passes through its closures for the k of the range in rising order.
std::uint64_t JointSearch::descend(Cells cells, KRange ks, Node attacker, const Branch* resumed) {
  Closure& closure = walk_.closure();
  const std::size_t sizeBefore = walk_.attackerCount();
  walk_.enter(attacker, resumed);
  walk_.charge(64 + 2 * (ks.most - ks.least));
  for (Closure::Outcome outcome = closure.add(attacker, rulesFor(ks), cells); outcome == Closure::Outcome::kClosed;
       outcome = closure.absorbSmallClasses(rulesFor(ks), cells)) {
    const std::size_t mu = smallestSize(cells);
    const std::size_t nextSize = walk_.attackerCount() + 1;
    sets_.offer(mu, closure.attackers());
    const KRange closedFor{ks.least, std::min(mu, ks.most)};
    if (walk_.depth() < pass_->depth) {
      walk_.branch().subtree = static_cast<Node>(ks.least);
      expand(cells, closedFor);
      walk_.stopRetracing();
    } else {
      for (std::size_t k = closedFor.least; k <= closedFor.most; ++k)
        pass_->reach[k] = std::min(pass_->reach[k], nextSize);
    }
    ks.least = leastServed({mu + 1, ks.most}, nextSize);
    if (ks.least > ks.most || walk_.paused()) break;
  }
  closure.retreat(sizeBefore);
  return walk_.leave();
}

// Of the first preview's attacker, whose branch took `saving` work.
void JointSearch::banOrbit(const Cells& cells, std::span<const Preview> previews, std::uint64_t saving,
                           std::optional<Orbits>& orbits) {
  if (!walk_.orbitMayPay(saving, previews.size())) return;
  Nodes alike;
  for (const Preview& preview : previews) {
    if (preview.mu == previews.front().mu && !walk_.isBanned(preview.attacker)) alike.push_back(preview.attacker);
  }
  walk_.banOrbit(cells, previews.front().attacker, alike, saving, orbits);
}

// Shards divide the first attackers. But in a symmetric graph node 0 stands for all of them, and a few second attackers
// for the rest, so all shards enter its branch and divide the third attackers there.
bool JointSearch::isOwn(Node attacker) const {
  if (walk_.depth() == 0) return attacker == 0 || shard_.owns(attacker);
  return walk_.depth() != 2 || walk_.closure().attackers().front() != 0 || shard_.owns(attacker);
}

std::size_t JointSearch::sizeToBeat(std::size_t k) const {
  return sets_.size(k) <= enough_[k] ? 0 : std::min(sets_.size(k), pass_->reach[k]);
}

std::size_t JointSearch::leastServed(KRange ks, std::size_t size) const {
  while (ks.least <= ks.most && size >= sizeToBeat(ks.least)) ++ks.least;
  return ks.least;
}

Closure::Rules JointSearch::rulesFor(KRange ks) const {
  std::size_t tooLarge = 1;
  for (std::size_t k = ks.least; k <= ks.most; ++k) tooLarge = std::max(tooLarge, sizeToBeat(k));
  return {.k = ks.least, .maxSize = tooLarge - 1, .target = walk_.closure().everyone()};
}

}  // namespace antidim
