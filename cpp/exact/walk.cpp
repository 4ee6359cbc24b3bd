#include "exact/walk.h"

#include <algorithm>

#include "graph/twins.h"

namespace antidim {
namespace {

constexpr std::uint64_t kWorkBetweenTicks = 1U << 20U;

}  // namespace

Walk::Walk(const Graph& graph, const DistanceMatrix& distances, Pruning pruning, Monitor& monitor,
           std::function<void()> onTick)
    : graph_(graph),
      distances_(distances),
      pruning_(pruning),
      monitor_(monitor),
      onTick_(std::move(onTick)),
      closure_(distances, pruning.avalanches ? &graph : nullptr),
      twins_(pruning.twins ? twinRings(graph) : allNodes(graph.nodeCount())) {}

void Walk::begin(Checkpoint& place, std::uint64_t budget) {
  place_ = &place;
  retraced_ = std::exchange(place, {});
  bansRestored_ = 0;
  workLimit_ = work() + budget;
  paused_ = false;
  retracing_ = true;
}

bool Walk::end() {
  liftBans(0);
  return !paused_;
}

bool Walk::mustPause() {
  // A pause on the way back to the checkpoint would lose the rest of it.
  if (paused_ || retracing_) return paused_;
  if (work() >= workLimit_) pause();
  if (work() >= nextTick_) {
    nextTick_ = work() + kWorkBetweenTicks;
    if (monitor_.expired()) pause();
    monitor_.report(Stage::kSearch, monitor_.timeUsed());
    if (onTick_) onTick_();
  }
  return paused_;
}

void Walk::pause() {
  if (std::exchange(paused_, true)) return;
  *place_ = {path_, bans_};
  for (std::size_t level = 0; level < depth(); ++level) {
    place_->path[level].work = std::min(kMostWorkKept, path_[level].work + work() - workAtEntry_[level]);
  }
}

const Branch* Walk::retrace() {
  if (!retracing_) return nullptr;
  retracing_ = depth() < retraced_.path.size();
  const Branch* next = retracing_ ? &retraced_.path[depth()] : nullptr;
  const std::size_t banCount = retracing_ ? next->bansBefore : retraced_.bans.size();
  for (; bansRestored_ < banCount; ++bansRestored_) ban(retraced_.bans[bansRestored_]);
  return next;
}

void Walk::enter(Node attacker, const Branch* resumed) {
  path_.push_back(resumed != nullptr ? *resumed : Branch{attacker});
  path_.back().bansBefore = bans_.size();
  workAtEntry_.push_back(work());
  if (depth() > kMaxDepth) pause();
}

std::uint64_t Walk::leave() {
  const std::uint64_t taken = path_.back().work + work() - workAtEntry_.back();
  path_.pop_back();
  workAtEntry_.pop_back();
  stopRetracing();
  return taken;
}

void Walk::ban(Node node) {
  if (isBanned(node)) return;
  closure_.setBanned(node, true);
  bans_.push_back(node);
}

void Walk::liftBans(std::size_t kept) {
  for (; bans_.size() > kept; bans_.pop_back()) closure_.setBanned(bans_.back(), false);
}

void Walk::banTwins(Node attacker) {
  for (Node twin = twins_[attacker]; twin != attacker; twin = twins_[twin]) ban(twin);
}

void Walk::banResumed(const Cells& cells, Node attacker, std::uint64_t saving, std::optional<Orbits>& orbits) {
  banTwins(attacker);
  ban(attacker);
  banOrbit(cells, attacker, closure_.freeNodes(), saving, orbits);
}

bool Walk::orbitMayPay(std::uint64_t saving, std::size_t alikeCount) const {
  // Finding and checking one permutation reads all distances between the nodes that are left, a few times over.
  const std::uint64_t left = graph_.nodeCount() - attackerCount();
  // In a graph with little symmetry, looking for it may take a small part of all work and no more. The branch's own
  // work counts as well, or else many small branches would use up the allowance just before a large one needs it.
  const bool hasPaid = orbitWork_ <= orbitSavings_ + work() / 16 + saving;
  return pruning_.orbits && hasPaid && saving * alikeCount >= 4 * left * left;
}

void Walk::banOrbit(const Cells& cells, Node attacker, const Nodes& alike, std::uint64_t saving,
                    std::optional<Orbits>& orbits) {
  if (!orbitMayPay(saving, alike.size())) return;
  if (!orbits) orbits.emplace(distances_, closure_, cells);
  std::uint64_t wasted = 0;
  for (const Node other : alike) {
    const std::uint64_t workBefore = orbits->work();
    const bool found = orbits->together(attacker, other) || (wasted < saving / 8 && orbits->connect(attacker, other));
    const std::uint64_t cost = orbits->work() - workBefore;
    charge(cost);
    orbitWork_ += cost;
    if (found) {
      if (!isBanned(other)) orbitSavings_ += saving;
      ban(other);
    } else {
      wasted += cost;
    }
  }
}

}  // namespace antidim
