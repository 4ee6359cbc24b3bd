#include "exact/question.h"

#include <algorithm>

namespace antidim {

Question::Question(const Spectrum& spectrum, std::size_t k, std::size_t most, Shard shard)
    : sets_(spectrum.sets), nodeCount_(spectrum.starts.size()), most_(most), state_{.k = k} {
  requirePositive(k, "k");
  if (shard.count == 1) others_ = {kMaxNodes, kMaxNodes};
  if (k > spectrum.kOpt()) {
    raiseBound(kMaxNodes);
    return;
  }
  // The class of k nodes must be left over.
  state_.full.limit = nodeCount_ - k;
  // Every single attacker has been measured, and mu = k needs no fewer attackers than mu >= k.
  raiseBound(sets_.size(k) == 1 ? 1 : std::max<std::size_t>(2, sets_.size(spectrum.bestMu[k - 1])));
  // Theorem 2(c): with no room for two classes, all but k nodes attack.
  if (2 * k > nodeCount_ - 1) raiseBound(nodeCount_ - k);
  firstBound_ = lowerBound();
}

void Question::resume(ProgressOfK earlier) {
  raiseBound(std::exchange(state_, std::move(earlier)).lowerBound);
}

void Question::setOtherShardBounds(ShardBounds others) {
  others_ = others;
  raiseShardBounds({});
}

void Question::raiseBound(std::size_t bound) {
  state_.lowerBound = std::max(state_.lowerBound, bound > state_.full.limit ? kMaxNodes : bound);
  state_.shard = {std::max(state_.shard.byTargets, lowerBound()), std::max(state_.shard.byJointSearch, lowerBound())};
}

void Question::raiseShardBounds(ShardBounds bounds) {
  ShardBounds& own = state_.shard;
  own = {std::max(own.byTargets, bounds.byTargets), std::max(own.byJointSearch, bounds.byJointSearch)};
  raiseBound(std::max(std::min(own.byTargets, others_.byTargets), std::min(own.byJointSearch, others_.byJointSearch)));
}

ProgressOfK Question::progress() const {
  ProgressOfK progress = state_;
  progress.best = sets_.members(k()).words();
  if (!isOpen()) progress.shallow.place = progress.full.place = {};
  return progress;
}

void Question::work(TargetSearch& search, const Walk& walk, std::uint64_t budget, const Monitor& monitor) {
  const auto goesOn = [&] { return admits(state_.shard.byTargets) && !monitor.expired(); };
  const bool seeksAnySize = most_ >= state_.full.limit;
  // Most k of a large network have no set, which one short full pass proves.
  if (!std::exchange(state_.tried, true) && seeksAnySize) advance(search, state_.full, budget);
  for (const std::uint64_t end = walk.work() + budget / 2; goesOn() && walk.work() < end;) {
    if (state_.shallow.limit < state_.shard.byTargets) state_.shallow = nextShallowPass();
    advance(search, state_.shallow, end - walk.work());
    if (walk.paused()) break;
  }
  if (goesOn() && seeksAnySize) advance(search, state_.full, budget);
}

void Question::advance(TargetSearch& search, Pass& pass, std::uint64_t budget) {
  if (!search.advance(k(), pass, budget, state_.shard.byTargets)) return;
  // No set at all is larger than the full pass's limit.
  const bool leftSetsOut = pass.cutByLimit && pass.limit < state_.full.limit;
  raiseShardBounds({.byTargets = leftSetsOut ? pass.limit + 1 : kMaxNodes});
}

Pass Question::nextShallowPass() const {
  // Raise the size limit by one at first, then by a third of what has been gained, so that deep searches need few
  // passes.
  const std::size_t bound = state_.shard.byTargets;
  Pass pass{.limit = std::min(most_, bound + (bound - firstBound_) / 3)};
  // The first attackers that the full pass is done with stay banned.
  const auto& [path, bans] = state_.full.place;
  pass.place.bans = bans;
  if (!path.empty()) pass.place.bans.resize(path.front().bansBefore);
  return pass;
}

}  // namespace antidim
