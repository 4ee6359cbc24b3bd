#include "exact/exactly.h"

#include <algorithm>

#include "exact/question.h"
#include "exact/sweep.h"

namespace antidim {
namespace {

constexpr std::uint64_t kLeastBudget = 1U << 18U;
// Budgets double each round, so only passes that are stuck at Walk::kMaxDepth get this far.
constexpr std::size_t kLastRound = 34;

std::size_t fingerprintOf(const Instance& instance, const ExactRequest& request) {
  std::uint64_t hash = static_cast<std::uint64_t>(instance.knowledge);
  const auto mix = [&](std::uint64_t value) { hash = scramble(hash + value + 1); };
  for (Node node = 0; node < instance.graph.nodeCount(); ++node) {
    mix(kNoNode);
    for (const Node other : instance.graph.neighbours(node)) mix(other);
  }
  for (const std::size_t k : request.ks) mix(k);
  mix(request.mostAttackers);
  return static_cast<std::uint32_t>(hash);
}

// Deals out turns to the target search of each k, and to the sweep.
class Schedule {
 public:
  Schedule(Instance& instance, const ExactRequest& request, Monitor& monitor)
      : instance_(instance),
        request_(request),
        effort_(request.effort),
        monitor_(monitor),
        walk_(instance.graph, instance.distances, effort_.pruning, monitor, [this] { tell(); }),
        targets_(walk_, instance.spectrum, effort_.shard),
        told_(request.ks.size()) {
    for (const std::size_t k : request.ks) {
      questions_.emplace_back(instance.spectrum, k, request.mostAttackers, effort_.shard);
    }
    if (!effort_.earlier.empty()) recall();
  }

  ExactResult run() {
    tell();
    bool isIdle = false;
    while (!isIdle && !isOutOfTime()) {
      const bool targetsGoOn = effort_.useTargets && state_.round < kLastRound && anyWanted(&ShardBounds::byTargets);
      const bool sweepGoesOn = canSweep() && anyWanted(&ShardBounds::bySweep);
      if (sweepGoesOn && (!targetsGoOn || state_.sweepCredit >= leastSweepBudget())) {
        sweepTurn(targetsGoOn ? state_.sweepCredit : kMostWorkKept);
      } else if (targetsGoOn) {
        targetTurn();
      } else {
        isIdle = true;
      }
    }
    tell();
    ExactResult result;
    result.standing.work = walk_.work();
    for (const Question& question : questions_) result.answers.push_back(question.answer());
    const std::span<const Question> all = wanted();
    const bool isOpen = std::any_of(all.begin(), all.end(), std::mem_fn(&Question::isOpen));
    if (isOpen) result.standing.state = isIdle ? SearchState::kIdle : SearchState::kPaused;
    if (isOpen || effort_.shard.count > 1) result.standing.progress = pack(progress());
    return result;
  }

 private:
  [[nodiscard]] bool isOutOfTime() const { return walk_.work() >= effort_.mostWork || monitor_.expired(); }
  [[nodiscard]] std::uint64_t affordable(std::uint64_t budget) const {
    return std::min(budget, effort_.mostWork - walk_.work());
  }

  [[nodiscard]] std::span<const Question> wanted() const {
    if (!request_.leastKOnly) return questions_;
    const auto last = std::find_if(questions_.begin(), questions_.end() - 1, [&](const Question& question) {
      return instance_.spectrum.sets.size(question.k()) <= request_.mostAttackers;
    });
    return {questions_.data(), static_cast<std::size_t>(last + 1 - questions_.begin())};
  }

  // Whether this shard has work left for one of the two methods.
  [[nodiscard]] bool anyWanted(std::size_t ShardBounds::*method) const {
    const std::span<const Question> all = wanted();
    return std::any_of(all.rbegin(), all.rend(),
                       [&](const Question& question) { return question.admits(question.shardBounds().*method); });
  }

  // Resuming a pass repeats the closures on its path, and one closure can read a good part of all distances.
  [[nodiscard]] std::uint64_t firstTargetBudget() const {
    const std::uint64_t nodeCount = instance_.graph.nodeCount();
    return std::max(kLeastBudget, nodeCount * nodeCount / 2);
  }

  void targetTurn() {
    for (const std::size_t count = wanted().size();; ++state_.turn) {
      if (state_.turn >= count) {
        state_.turn = 0;
        ++state_.round;
      }
      if (questions_[state_.turn].admits(questions_[state_.turn].shardBounds().byTargets)) break;
    }
    const std::uint64_t workBefore = walk_.work();
    Question& question = questions_[state_.turn];
    question.work(targets_, walk_, affordable(firstTargetBudget() << state_.round), monitor_);
    // A turn that settles its k is no reason to try the other method.
    if (question.admits(question.shardBounds().byTargets)) {
      // A turn that the clock cut at once counts too, or very short slices would starve the sweep.
      const std::uint64_t earned = std::max(kLeastBudget, walk_.work() - workBefore);
      state_.sweepCredit = std::min(kMostWorkKept, state_.sweepCredit + earned);
    }
    ++state_.turn;
    // A round that the clock cut short says nothing about its budget, so the next one has the same.
    if (isOutOfTime() && state_.round > 0 && isRoundOver()) --state_.round;
  }

  [[nodiscard]] bool isRoundOver() const {
    const std::span<const Question> all = wanted();
    const std::span<const Question> later = all.subspan(std::min(state_.turn, all.size()));
    return std::none_of(later.begin(), later.end(),
                        [](const Question& question) { return question.admits(question.shardBounds().byTargets); });
  }

  [[nodiscard]] bool canSweep() const {
    return effort_.useSweep && instance_.distances.isNarrow() && state_.sweep.depth < Walk::kMaxDepth;
  }

  // The sweep proves nothing before it has seen all pairs, so its turn waits until it could come near that.
  [[nodiscard]] std::uint64_t leastSweepBudget() const {
    const std::uint64_t nodeCount = instance_.graph.nodeCount();
    return std::clamp(nodeCount * nodeCount * nodeCount / 32, kLeastBudget, kMostWorkKept);
  }

  void sweepTurn(std::uint64_t budget) {
    if (!sweep_) sweep_.emplace(walk_, instance_.spectrum.sets, effort_.shard);
    SweepPass& pass = state_.sweep;
    const std::size_t kOpt = instance_.spectrum.kOpt();
    if (pass.reach.empty()) {
      ++pass.depth;
      pass.reach.assign(kOpt + 1, std::min(request_.mostAttackers + 1, kMaxNodes));
    }
    std::vector<std::size_t> enough(kOpt + 1, kMaxNodes);
    for (const Question& question : wanted()) {
      if (question.admits(question.shardBounds().bySweep)) enough[question.k()] = question.shardBounds().bySweep;
    }
    // A k that is let go misses a part of the pass, so the pass says nothing about it.
    for (std::size_t k = 0; k <= kOpt; ++k) {
      if (enough[k] == kMaxNodes) pass.reach[k] = 0;
    }
    const std::uint64_t workBefore = walk_.work();
    const bool ended = sweep_->advance(pass, affordable(budget), std::move(enough));
    state_.sweepCredit -= std::min<std::uint64_t>(state_.sweepCredit, walk_.work() - workBefore);
    if (!ended) return;
    for (Question& question : questions_) {
      if (question.k() <= kOpt) question.raiseShardBounds({.bySweep = pass.reach[question.k()]});
    }
    pass.reach.clear();
  }

  void recall() {
    const std::size_t fingerprint = fingerprintOf(instance_, request_);
    std::vector<ShardBounds> others(questions_.size(), {kMaxNodes, kMaxNodes});
    std::vector<bool> heard(effort_.shard.count, false);
    heard[effort_.shard.index] = true;
    for (const PackedProgress& packed : effort_.earlier) {
      Progress earlier = unpack(packed);
      if (earlier.fingerprint != fingerprint) throw InputError("The saved search is of another network or question.");
      // What a lone shard has finished is finished for all, so every shard goes on from its place.
      const bool isOwn = earlier.shard == effort_.shard || earlier.shard.count == 1;
      const bool isPeer = !isOwn && earlier.shard.count == effort_.shard.count;
      for (std::size_t index = 0; index < questions_.size(); ++index) {
        ProgressOfK& known = earlier.byK[index];
        instance_.spectrum.sets.offerMembers(known.k, known.best);
        questions_[index].raiseBound(known.lowerBound);
        if (isPeer) {
          others[index] = {std::min(others[index].byTargets, known.shard.byTargets),
                           std::min(others[index].bySweep, known.shard.bySweep)};
        }
        if (isOwn) questions_[index].resume(std::move(known));
      }
      if (isPeer) heard[earlier.shard.index] = true;
      if (isOwn) state_ = std::move(earlier);
    }
    if (std::find(heard.begin(), heard.end(), false) != heard.end()) return;
    for (std::size_t index = 0; index < questions_.size(); ++index) questions_[index].hearOfOthers(others[index]);
  }

  [[nodiscard]] Progress progress() const {
    Progress progress = state_;
    progress.fingerprint = fingerprintOf(instance_, request_);
    progress.shard = effort_.shard;
    progress.byK.clear();
    for (const Question& question : questions_) progress.byK.push_back(question.progress());
    return progress;
  }

  void tell() {
    for (std::size_t index = 0; request_.onAnswer && index < questions_.size(); ++index) {
      const Question& question = questions_[index];
      const std::pair now(question.lowerBound(), instance_.spectrum.sets.size(question.k()));
      if (std::exchange(told_[index], now) != now) request_.onAnswer(question.k(), question.answer());
    }
  }

  Instance& instance_;
  const ExactRequest& request_;
  const Effort& effort_;
  Monitor& monitor_;
  Walk walk_;
  TargetSearch targets_;
  std::optional<Sweep> sweep_;
  std::vector<Question> questions_;
  // The questions hold `byK` while the search runs.
  Progress state_;
  // By question, the bound and the size that `onAnswer` heard last.
  std::vector<std::pair<std::size_t, std::size_t>> told_;
};

}  // namespace

ExactResult solveExactly(Instance& instance, const ExactRequest& request, Monitor& monitor) {
  return Schedule(instance, request, monitor).run();
}

Answer traceExactly(const Graph& graph, Knowledge knowledge, std::size_t k, Monitor& monitor, StepLog& log) {
  requirePositive(k, "k");
  const std::size_t nodeCount = graph.nodeCount();
  requireTwoNodes(nodeCount);
  const DistanceMatrix distances(graph, knowledge, monitor);
  Spectrum blank{.sets = BestSets(nodeCount), .starts = allNodes(nodeCount)};
  Pruning pruning = Pruning::none();
  pruning.splitSizes = pruning.twins = true;
  Walk walk(graph, distances, pruning, monitor);
  Pass pass{.limit = nodeCount};
  const bool ended = TargetSearch(walk, blank, {}, &log).advance(k, pass, Effort{}.mostWork, 0);
  Answer answer{.status = ended ? Status::kNone : Status::kUnknown, .lowerBound = ended ? 0U : 1U};
  if (blank.sets.has(k)) {
    answer = {ended ? Status::kOptimal : Status::kFeasible, blank.sets.attackers(k), k, ended ? blank.sets.size(k) : 1};
  }
  noteEnd(&log, answer.attackers, answer.mu);
  return answer;
}

}  // namespace antidim
