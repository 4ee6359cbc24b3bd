#include "exact/exactly.h"

#include <algorithm>

#include "exact/joint_search.h"
#include "exact/question.h"
#include "exact/twin_search.h"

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

// Gives turns to the target search of each k, and to the joint search.
class Schedule {
 public:
  Schedule(Instance& instance, const ExactRequest& request, Monitor& monitor)
      : instance_(instance),
        request_(request),
        effort_(request.effort),
        monitor_(monitor),
        walk_(instance.graph, instance.distances, effort_.pruning, monitor, [this] { reportChanges(); }),
        targets_(walk_, instance.spectrum, effort_.shard),
        reported_(request.ks.size()) {
    for (const std::size_t k : request.ks) {
      questions_.emplace_back(instance.spectrum, k, request.mostAttackers, effort_.shard);
    }
    if (!effort_.earlier.empty()) mergeEarlierProgress();
  }

  ExactResult run() {
    reportChanges();
    bool isIdle = false;
    while (!isIdle && !isOutOfTime()) {
      const bool targetsGoOn = effort_.useTargets && state_.round < kLastRound && anyWanted(&ShardBounds::byTargets);
      const bool jointGoesOn = canSearchJointly() && anyWanted(&ShardBounds::byJointSearch);
      if (jointGoesOn && (!targetsGoOn || state_.jointCredit >= leastJointBudget())) {
        jointTurn(targetsGoOn ? state_.jointCredit : kMostWorkKept);
      } else if (targetsGoOn) {
        targetTurn();
      } else {
        isIdle = true;
      }
    }
    reportChanges();
    ExactResult result;
    result.report.work = walk_.work();
    for (const Question& question : questions_) result.verdicts.push_back(question.verdict());
    instance_.check(result.verdicts);
    const std::span<const Question> all = wanted();
    const bool isOpen = std::any_of(all.begin(), all.end(), std::mem_fn(&Question::isOpen));
    if (isOpen) result.report.state = isIdle ? SearchState::kIdle : SearchState::kPaused;
    if (isOpen || effort_.shard.count > 1) result.report.progress = pack(progress());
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
    // The joint search earns credit only from turns that leave their k open.
    if (question.admits(question.shardBounds().byTargets)) {
      // Even a turn that ran out of time at once earns credit, or the joint search would never run in short slices.
      const std::uint64_t earned = std::max(kLeastBudget, walk_.work() - workBefore);
      state_.jointCredit = std::min(kMostWorkKept, state_.jointCredit + earned);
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

  [[nodiscard]] bool canSearchJointly() const {
    return effort_.useJointSearch && instance_.distances.isNarrow() && state_.joint.depth < Walk::kMaxDepth;
  }

  // The joint search proves nothing before it has seen all pairs, so its turn waits until it could come near that.
  [[nodiscard]] std::uint64_t leastJointBudget() const {
    const std::uint64_t nodeCount = instance_.graph.nodeCount();
    return std::clamp(nodeCount * nodeCount * nodeCount / 32, kLeastBudget, kMostWorkKept);
  }

  void jointTurn(std::uint64_t budget) {
    if (!joint_) joint_.emplace(walk_, instance_.spectrum.sets, effort_.shard);
    JointPass& pass = state_.joint;
    const std::size_t kOpt = instance_.spectrum.kOpt();
    if (pass.reach.empty()) {
      ++pass.depth;
      pass.reach.assign(kOpt + 1, std::min(request_.mostAttackers + 1, kMaxNodes));
    }
    std::vector<std::size_t> enough(kOpt + 1, kMaxNodes);
    for (const Question& question : wanted()) {
      if (question.admits(question.shardBounds().byJointSearch))
        enough[question.k()] = question.shardBounds().byJointSearch;
    }
    // A k that is no longer searched misses a part of the pass, so the pass proves no bound for it.
    for (std::size_t k = 0; k <= kOpt; ++k) {
      if (enough[k] == kMaxNodes) pass.reach[k] = 0;
    }
    const std::uint64_t workBefore = walk_.work();
    const bool ended = joint_->advance(pass, affordable(budget), std::move(enough));
    state_.jointCredit -= std::min<std::uint64_t>(state_.jointCredit, walk_.work() - workBefore);
    if (!ended) return;
    for (Question& question : questions_) {
      if (question.k() <= kOpt) question.raiseShardBounds({.byJointSearch = pass.reach[question.k()]});
    }
    pass.reach.clear();
  }

  void mergeEarlierProgress() {
    const std::size_t fingerprint = fingerprintOf(instance_, request_);
    std::vector<ShardBounds> others(questions_.size(), {kMaxNodes, kMaxNodes});
    std::vector<bool> heard(effort_.shard.count, false);
    heard[effort_.shard.index] = true;
    for (const PackedProgress& packed : effort_.earlier) {
      Progress earlier = unpack(packed);
      if (earlier.fingerprint != fingerprint) refuse(ErrorCode::kProgressOfOtherSearch);
      // A single shard searched the whole tree, so every shard can continue from its checkpoint.
      const bool isOwn = earlier.shard == effort_.shard || earlier.shard.count == 1;
      const bool isPeer = !isOwn && earlier.shard.count == effort_.shard.count;
      for (std::size_t index = 0; index < questions_.size(); ++index) {
        ProgressOfK& known = earlier.byK[index];
        instance_.spectrum.sets.offer(known.k, NodeSet(known.best));
        questions_[index].raiseBound(known.lowerBound);
        if (isPeer) {
          others[index] = {std::min(others[index].byTargets, known.shard.byTargets),
                           std::min(others[index].byJointSearch, known.shard.byJointSearch)};
        }
        if (isOwn) questions_[index].resume(std::move(known));
      }
      if (isPeer) heard[earlier.shard.index] = true;
      if (isOwn) state_ = std::move(earlier);
    }
    if (std::find(heard.begin(), heard.end(), false) != heard.end()) return;
    for (std::size_t index = 0; index < questions_.size(); ++index)
      questions_[index].setOtherShardBounds(others[index]);
  }

  [[nodiscard]] Progress progress() const {
    Progress progress = state_;
    progress.fingerprint = fingerprintOf(instance_, request_);
    progress.shard = effort_.shard;
    progress.byK.clear();
    for (const Question& question : questions_) progress.byK.push_back(question.progress());
    return progress;
  }

  void reportChanges() {
    for (std::size_t index = 0; request_.onVerdict && index < questions_.size(); ++index) {
      const Question& question = questions_[index];
      const std::pair now(question.lowerBound(), instance_.spectrum.sets.size(question.k()));
      if (std::exchange(reported_[index], now) == now) continue;
      const Verdict verdict = question.verdict();
      instance_.check({&verdict, 1});
      request_.onVerdict(question.k(), verdict);
    }
  }

  Instance& instance_;
  const ExactRequest& request_;
  const Effort& effort_;
  Monitor& monitor_;
  Walk walk_;
  TargetSearch targets_;
  std::optional<JointSearch> joint_;
  std::vector<Question> questions_;
  // The questions hold `byK` while the search runs.
  Progress state_;
  // By question, the bound and the size that were last passed to `onVerdict`.
  std::vector<std::pair<std::size_t, std::size_t>> reported_;
};

// The least k from which on nothing is left to search. The twin search pays only when all k are asked for.
std::size_t firstSettledK(Instance& instance, const ExactRequest& request) {
  const bool asksForAll = request.ks.size() == instance.spectrum.kOpt() && !request.leastKOnly;
  if (!asksForAll || !request.effort.useTwinSearch) return std::numeric_limits<std::size_t>::max();
  if (!instance.settledFrom) instance.settledFrom = settleByTwins(instance, twinSearchBudget(instance));
  return *instance.settledFrom;
}

}  // namespace

ExactResult solveExactly(Instance& instance, const ExactRequest& request, Monitor& monitor) {
  // Every shard settles the same k by twins, so their sets stay out of the saved progress.
  const std::size_t firstSettled = firstSettledK(instance, request);
  ExactRequest open = request;
  std::erase_if(open.ks, [&](std::size_t k) { return k >= firstSettled; });
  const std::span<const std::size_t> settledKs = std::span(request.ks).subspan(open.ks.size());
  std::vector<Verdict> settled;
  for (const std::size_t k : settledKs) settled.push_back(instance.spectrum.sets.verdict(k, kMaxNodes));
  instance.check(settled);
  if (request.onVerdict && request.effort.earlier.empty()) {
    for (std::size_t index = 0; index < settled.size(); ++index) request.onVerdict(settledKs[index], settled[index]);
  }
  ExactResult result = Schedule(instance, open, monitor).run();
  result.verdicts.insert(result.verdicts.end(), settled.begin(), settled.end());
  return result;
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
  Answer answer = blank.sets.answer(blank.sets.verdict(k, ended ? kMaxNodes : 1));
  if (!ended && answer.status == Status::kOptimal) answer.status = Status::kFeasible;
  SetChecker(distances).require(answer);
  noteEnd(&log, answer.attackers, answer.mu);
  return answer;
}

}  // namespace antidim
