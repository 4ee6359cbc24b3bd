#include "exact/target_search.h"

#include <algorithm>

#include "exact/quiet_blocks.h"
#include "graph/twins.h"

namespace antidim {
namespace {

constexpr std::uint64_t kWorkBetweenClockChecks = 1U << 20U;
// Each level takes stack, and a list of splits. A pass that goes deeper does not end, and so proves nothing.
constexpr std::size_t kMaxDepth = 1000;

// Counting the splits of a larger target costs more than a closure.
constexpr std::size_t kLargeTarget = 256;

StepKind stepFor(Closure::Outcome outcome) {
  if (outcome == Closure::Outcome::kTookBanned) return StepKind::kTookBanned;
  return outcome == Closure::Outcome::kTooLarge ? StepKind::kTooLarge : StepKind::kLostTarget;
}

}  // namespace

TargetSearch::TargetSearch(const Graph& graph, const DistanceMatrix& distances, Spectrum& spectrum, Monitor& monitor,
                           std::function<void()> onPause, StepLog* log)
    : graph_(graph),
      distances_(distances),
      spectrum_(spectrum),
      monitor_(monitor),
      onPause_(std::move(onPause)),
      log_(log),
      closure_(distances, log == nullptr ? &graph : nullptr),
      counter_(distances),
      twins_(twinRings(graph)),
      rootShapes_(graph.nodeCount(), 0),
      followers_(graph.nodeCount()) {
  for (Node node = 0; node < graph.nodeCount(); ++node) {
    for (const Node other : graph.neighbours(node)) rootShapes_[node] += scramble(graph.degree(other));
  }
}

bool TargetSearch::advance(Pass& pass, std::uint64_t budget, std::size_t enough) {
  pass_ = &pass;
  pass.done.resize(distances_.nodeCount());
  enough_ = enough;
  workLimit_ = work() + budget;
  stopped_ = false;
  const Cells cells{closure_.everyone()};
  const std::vector<Split> roots = firstAttackers();
  if (log_ == nullptr && !roots.empty()) banAvalanches(cells, cells.front());
  branch(cells, cells.front(), roots, rootOrbits_);
  for (const Node node : bans_) pass.done[node] = true;
  liftBans(0);
  return !stopped_;
}

// The chains of the at-least spectrum have shown whose closure contains whose.
std::vector<Split> TargetSearch::firstAttackers() {
  std::vector<Split> roots;
  Nodes leaders(distances_.nodeCount(), kNoNode);
  for (const Node start : spectrum_.starts) {
    followers_[start].clear();
    const auto [k, earlier] = spectrum_.chainEnds[start];
    const Node leader = leaders[start] = pass_->k < k ? start : earlier == kNoNode ? kNoNode : leaders[earlier];
    if (leader == kNoNode || pass_->done[start] || pass_->done[leader]) {
      ban(start);
    } else if (leader == start) {
      roots.push_back({.attacker = start, .shape = rootShapes_[start]});
    } else {
      followers_[leader].push_back(start);
    }
  }
  otherWork_ += 4 * leaders.size();
  return roots;
}

void TargetSearch::search(const Cells& cells, Cell target) {
  const std::size_t k = pass_->k;
  const std::size_t bansBefore = bans_.size();
  noteStep(StepKind::kTarget, kNoNode, closure_.members(target));
  if (log_ == nullptr && target.size() > kLargeTarget) banAvalanches(cells, target);
  std::vector<Split> splits = counter_.count(closure_, cells, target, k);
  std::erase_if(splits, [&](const Split& split) {
    const std::size_t needed = 1 + std::max<std::size_t>(split.absorbed, split.smallest == k ? 0 : 1);
    if (split.smallest != 0 && hasRoom(needed)) return false;
    ban(split.attacker);
    return true;
  });
  if (log_ == nullptr) solveBlocks(takeQuietBlocks(distances_, closure_, cells, target, k, splits), target);
  if (log_ == nullptr) banDeadEnds(cells, target, splits);
  std::sort(splits.begin(), splits.end(), [](const Split& a, const Split& b) {
    return std::tie(a.smallest, a.shape, a.attacker) < std::tie(b.smallest, b.shape, b.attacker);
  });
  std::optional<Orbits> orbits;
  branch(cells, target, splits, orbits);
  liftBans(bansBefore);
}

// Trying every closure before going deeper leaves the deeper levels far fewer nodes to try.
void TargetSearch::banDeadEnds(const Cells& cells, Cell target, std::vector<Split>& splits) {
  std::erase_if(splits, [&](const Split& split) {
    return pass_->k > 1 && !stopped() && banIfDead(cells, target, split.attacker);
  });
}

// A node with fewer than k neighbours absorbs them all, so it is banned with any of them. In a sparse graph one dead
// closure thus bans most nodes. The first live one ends the attempt, as there may be many and each is dear.
void TargetSearch::banAvalanches(const Cells& cells, Cell target) {
  const auto light = [&](Node node) { return graph_.degree(node) < pass_->k && !closure_.isBanned(node); };
  Nodes nodes;
  for (const Cell cell : cells) {
    const std::span<const Node> members = closure_.members(cell);
    std::copy_if(members.begin(), members.end(), std::back_inserter(nodes), light);
  }
  std::size_t next = bans_.size();
  for (const Node node : nodes) {
    if (closure_.isBanned(node)) continue;
    if (stopped() || !banIfDead(cells, target, node)) return;
    for (; next < bans_.size(); ++next) {
      otherWork_ += graph_.degree(bans_[next]);
      for (const Node other : graph_.neighbours(bans_[next])) {
        if (light(other)) ban(other);
      }
    }
  }
}

bool TargetSearch::banIfDead(const Cells& cells, Cell target, Node attacker) {
  const std::size_t sizeBefore = closure_.attackers().size();
  probed_ = cells;
  const bool alive = close(attacker, target, probed_) == Closure::Outcome::kClosed && hasRoom(1);
  closure_.retreat(sizeBefore);
  if (!alive) ban(attacker);
  return !alive;
}

Closure::Outcome TargetSearch::close(Node attacker, Cell target, Cells& cells) {
  otherWork_ += 32;
  const Closure::Outcome outcome = closure_.add(attacker, {pass_->k, maxSize(), target}, cells);
  if (outcome == Closure::Outcome::kClosed) spectrum_.sets.offer(smallestSize(cells), closure_.attackers());
  // Notes whether it was the limit, rather than the best set, that stood in the way.
  if (outcome == Closure::Outcome::kTooLarge) hasRoom(1);
  return outcome;
}

void TargetSearch::solveBlocks(const std::vector<Nodes>& blocks, Cell target) {
  if (blocks.empty()) return;
  otherWork_ += blocks.size() * distances_.nodeCount();
  const std::size_t surplus = target.size() - pass_->k;
  std::optional<Nodes> attackers = blocksTotalling(blocks, surplus);
  if (!attackers) return;
  attackers->insert(attackers->end(), closure_.attackers().begin(), closure_.attackers().end());
  spectrum_.sets.offer(pass_->k, *attackers);
}

void TargetSearch::branch(const Cells& cells, Cell target, std::span<const Split> splits,
                          std::optional<Orbits>& orbits) {
  for (std::size_t index = 0; index < splits.size() && !stopped() && hasRoom(1); ++index) {
    const Node attacker = splits[index].attacker;
    if (!closure_.isBanned(attacker)) {
      const std::uint64_t workBefore = work();
      descend(cells, target, attacker);
      if (stopped_) return;
      const std::size_t bansBefore = bans_.size();
      for (Node twin = twins_[attacker]; twin != attacker; twin = twins_[twin]) ban(twin);
      if (bans_.size() > bansBefore) noteStep(StepKind::kTwins, attacker, std::span(bans_).subspan(bansBefore));
      ban(attacker);
      if (log_ == nullptr) banOrbit(cells, splits.subspan(index), work() - workBefore, orbits);
    }
    if (depth_ > 0) continue;
    for (const Node follower : followers_[attacker]) ban(follower);
  }
}

void TargetSearch::descend(Cells cells, Cell target, Node attacker) {
  const std::size_t sizeBefore = closure_.attackers().size();
  noteStep(depth_ == 0 ? StepKind::kStart : StepKind::kBranch, attacker, closure_.members(target));
  const Closure::Outcome outcome = close(attacker, target, cells);
  if (outcome != Closure::Outcome::kClosed) {
    noteStep(stepFor(outcome), outcome == Closure::Outcome::kTookBanned ? closure_.blocker() : kNoNode,
             std::span(closure_.attackers()).subspan(sizeBefore + 1));
  } else {
    // Small classes first: they are the nearest to k, and the first to spoil a closure.
    std::sort(cells.begin(), cells.end(),
              [](Cell a, Cell b) { return std::pair(a.size(), a.begin) < std::pair(b.size(), b.begin); });
    const std::size_t mu = cells.front().size();
    noteStep(mu == pass_->k ? StepKind::kRecord : StepKind::kClosed, attacker,
             std::span(closure_.attackers()).subspan(sizeBefore + 1), mu);
    stopped_ |= ++depth_ > kMaxDepth;
    for (const Cell cell : cells) {
      if (cell.within(target) && hasRoom(1) && !stopped()) search(cells, cell);
    }
    --depth_;
  }
  closure_.retreat(sizeBefore);
}

// Bans the orbit of the first split's attacker, as long as looking costs less than the branches that it saves.
void TargetSearch::banOrbit(const Cells& cells, std::span<const Split> splits, std::uint64_t saving,
                            std::optional<Orbits>& orbits) {
  const std::uint64_t free = distances_.nodeCount() - closure_.attackers().size();
  if (saving * splits.size() < 4 * free * free) return;
  const Split& first = splits.front();
  const auto alike = [&](const Split& split) {
    return split.shape == first.shape && !closure_.isBanned(split.attacker);
  };
  otherWork_ += splits.size();
  const auto mates = static_cast<std::uint64_t>(std::count_if(splits.begin(), splits.end(), alike));
  if (saving * mates < 4 * free * free) return;
  if (!orbits) orbits.emplace(distances_, closure_, cells);
  std::uint64_t wasted = 0;
  for (const Split& split : splits) {
    if (!alike(split)) continue;
    const std::uint64_t workBefore = orbits->work();
    const bool found = orbits->together(first.attacker, split.attacker) ||
                       (wasted < saving / 2 && !stopped() && orbits->connect(first.attacker, split.attacker));
    otherWork_ += orbits->work() - workBefore;
    if (found) {
      ban(split.attacker);
    } else {
      wasted += orbits->work() - workBefore;
    }
  }
}

void TargetSearch::ban(Node node) {
  if (closure_.isBanned(node)) return;
  closure_.setBanned(node, true);
  bans_.push_back(node);
}

void TargetSearch::liftBans(std::size_t kept) {
  for (; bans_.size() > kept; bans_.pop_back()) closure_.setBanned(bans_.back(), false);
}

bool TargetSearch::hasRoom(std::size_t more) {
  const std::size_t size = closure_.attackers().size() + more;
  if (size >= spectrum_.sets.size(pass_->k)) return false;
  pass_->cut |= size > pass_->limit;
  return size <= pass_->limit;
}

bool TargetSearch::stopped() {
  if (work() >= nextClockCheck_) {
    nextClockCheck_ = work() + kWorkBetweenClockChecks;
    stopped_ |= monitor_.expired();
    monitor_.report(Stage::kSearch, monitor_.timeUsed());
    if (onPause_) onPause_();
  }
  return stopped_ |= work() >= workLimit_ || spectrum_.sets.size(pass_->k) <= enough_;
}

void TargetSearch::noteStep(StepKind kind, Node subject, std::span<const Node> marked, std::size_t value) {
  note(log_, [&] {
    const BestSets& sets = spectrum_.sets;
    Step step{kind, closure_.attackers(), {marked.begin(), marked.end()}, subject, value};
    if (kind == StepKind::kStart || kind == StepKind::kBranch) step.attackers.push_back(subject);
    step.best = sets.has(pass_->k) ? sets.size(pass_->k) : 0;
    return step;
  });
}

}  // namespace antidim
