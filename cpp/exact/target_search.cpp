#include "exact/target_search.h"

#include <algorithm>

#include "exact/forced_moves.h"

namespace antidim {
namespace {

bool holds(std::span<const Node> nodes, Node node) {
  return std::find(nodes.begin(), nodes.end(), node) != nodes.end();
}

}  // namespace

TargetSearch::TargetSearch(Walk& walk, Spectrum& spectrum, Shard shard, StepLog* log)
    : walk_(walk),
      closure_(walk.closure()),
      spectrum_(spectrum),
      shard_(shard),
      log_(log),
      counter_(walk.distances()),
      rootShapes_(walk.graph().nodeCount(), 0),
      followers_(walk.graph().nodeCount()) {
  const Graph& graph = walk.graph();
  for (Node node = 0; node < graph.nodeCount(); ++node) {
    for (const Node other : graph.neighbours(node)) rootShapes_[node] += scramble(graph.degree(other));
  }
}

bool TargetSearch::advance(std::size_t k, Pass& pass, std::uint64_t budget, std::size_t enough) {
  k_ = k;
  pass_ = &pass;
  enough_ = enough;
  walk_.begin(pass.place, budget);
  searchRoot();
  return walk_.end();
}

void TargetSearch::searchRoot() {
  const Cells cells{closure_.everyone()};
  resumeBranch(cells, cells.front(), rootOrbits_);
  const std::vector<Split> roots = leadersOfChains();
  if (!roots.empty()) banAvalanches(cells, cells.front());
  branch(cells, cells.front(), roots, rootOrbits_);
}

void TargetSearch::searchTarget(const Cells& cells, Cell target) {
  const std::size_t bansBefore = walk_.bans().size();
  noteStep(StepKind::kTarget, kNoNode, closure_.members(target));
  std::optional<Orbits> orbits;
  resumeBranch(cells, target, orbits);
  if (target.size() > walk_.pruning().largeTarget) banAvalanches(cells, target);
  if (!walk_.paused()) {
    std::vector<Split> splits = splitsOf(target);
    banBySplitSizes(splits);
    solveQuietBlocks(cells, target, splits);
    banDeadEnds(cells, target, splits);
    std::sort(splits.begin(), splits.end(), [](const Split& a, const Split& b) {
      return std::tie(a.smallest, a.shape, a.attacker) < std::tie(b.smallest, b.shape, b.attacker);
    });
    branch(cells, target, splits, orbits);
  }
  walk_.liftBans(bansBefore);
}

// Each class inside the old target becomes the target in turn, and first the one in which the walk was paused.
void TargetSearch::searchPieces(const Cells& cells, Cell target) {
  const auto search = [&](Cell piece) {
    if (!hasRoom(1)) return noteCutByLimit(1);
    const Node member = walk_.branch().subtree = closure_.members(piece).front();
    searchTarget(cells, piece);
    walk_.branch().subtree = kNoNode;
    walk_.branch().finishedSubtrees.push_back(member);
  };
  const std::size_t bansBefore = walk_.bans().size();
  if (const Node member = walk_.branch().subtree; member != kNoNode) {
    search(*std::find_if(cells.begin(), cells.end(), [&](Cell cell) { return holds(closure_.members(cell), member); }));
  } else {
    walk_.retrace();
  }
  walk_.stopRetracing();
  const Nodes finished = walk_.branch().finishedSubtrees;
  banBySmallClasses(cells, target);
  for (const Cell cell : cells) {
    const auto isInCell = [&](Node member) { return holds(closure_.members(cell), member); };
    if (cell.within(target) && std::none_of(finished.begin(), finished.end(), isInCell) && !mustPause()) search(cell);
  }
  walk_.liftBans(bansBefore);
}

void TargetSearch::resumeBranch(const Cells& cells, Cell target, std::optional<Orbits>& orbits) {
  const Branch* resumed = walk_.retrace();
  if (resumed == nullptr) return;
  const std::uint64_t work = descend(cells, target, resumed->attacker, resumed);
  if (!walk_.paused()) walk_.banResumed(cells, resumed->attacker, work, orbits);
}

void TargetSearch::branch(const Cells& cells, Cell target, std::span<const Split> splits,
                          std::optional<Orbits>& orbits) {
  const bool atRoot = walk_.depth() == 0;
  for (std::size_t index = 0; index < splits.size() && !mustPause(); ++index) {
    if (!hasRoom(1)) return noteCutByLimit(1);
    const Node attacker = splits[index].attacker;
    // With k in the ticket, the shards divide the k among them where one first attacker has all the work.
    if (atRoot && !shard_.owns(attacker + k_)) walk_.ban(attacker);
    if (!walk_.isBanned(attacker)) {
      const std::uint64_t work = descend(cells, target, attacker, nullptr);
      if (walk_.paused()) return;
      banWithTwins(attacker);
      banOrbit(cells, splits.subspan(index), work, orbits);
    }
    if (!atRoot) continue;
    for (const Node follower : followers_[attacker]) walk_.ban(follower);
  }
}

std::uint64_t TargetSearch::descend(Cells cells, Cell target, Node attacker, const Branch* resumed) {
  const std::size_t sizeBefore = walk_.attackerCount();
  if (walk_.depth() == 0) {
    noteStep(StepKind::kStart, attacker, {});
  } else {
    noteStep(StepKind::kBranch, attacker, closure_.members(target));
  }
  walk_.enter(attacker, resumed);
  noteForcedMoves(attacker, target);
  if (close(attacker, target, cells) == Closure::Outcome::kClosed) {
    // Small classes first: they are the nearest to k, and the first to spoil a closure.
    std::sort(cells.begin(), cells.end(),
              [](Cell a, Cell b) { return std::pair(a.size(), a.begin) < std::pair(b.size(), b.begin); });
    const std::size_t mu = cells.front().size();
    noteStep(mu == k_ ? StepKind::kRecord : StepKind::kClosed, attacker, {}, mu);
    if (!hasRoom(1)) {
      noteCutByLimit(1);
    } else if (!walk_.paused()) {
      searchPieces(cells, target);
    }
  }
  closure_.retreat(sizeBefore);
  return walk_.leave();
}

Closure::Outcome TargetSearch::close(Node attacker, Cell target, Cells& cells) {
  walk_.charge(32);
  const Closure::Outcome outcome = closure_.add(attacker, {k_, maxSize(), target}, cells);
  if (outcome == Closure::Outcome::kClosed) spectrum_.sets.offer(smallestSize(cells), closure_.attackers());
  if (outcome == Closure::Outcome::kTooLarge) noteCutByLimit(1);
  return outcome;
}

std::vector<Split> TargetSearch::splitsOf(Cell target) {
  const std::uint64_t workBefore = counter_.work();
  std::vector<Split> splits = counter_.count(closure_, target, k_);
  walk_.charge(counter_.work() - workBefore);
  return splits;
}

void TargetSearch::noteCutByLimit(std::size_t more) {
  pass_->cutByLimit |= walk_.attackerCount() + more < spectrum_.sets.size(k_);
}

bool TargetSearch::mustPause() {
  if (spectrum_.sets.size(k_) <= enough_) walk_.pause();
  return walk_.mustPause();
}

std::size_t TargetSearch::bestSize() const {
  return spectrum_.sets.has(k_) ? spectrum_.sets.size(k_) : 0;
}

void TargetSearch::noteStep(StepKind kind, Node subject, std::span<const Node> marked, std::size_t value) {
  note(log_, [&] {
    Step step{kind, closure_.attackers(), {marked.begin(), marked.end()}, subject, value, bestSize()};
    if (kind == StepKind::kStart || kind == StepKind::kBranch) step.attackers.push_back(subject);
    return step;
  });
}

void TargetSearch::noteForcedMoves(Node attacker, Cell target) {
  if (log_ == nullptr) return;
  if (log_->isFull()) {
    ++log_->skipped;
    return;
  }
  for (Step& step : forcedMoves(walk_.distances(), closure_, attacker, {k_, maxSize(), target})) {
    step.best = bestSize();
    note(log_, [&] { return std::move(step); });
  }
}

}  // namespace antidim
