#include "exact/exactly.h"

#include <algorithm>

#include "anonymity/classes.h"
#include "exact/target_search.h"

namespace antidim {
namespace {

constexpr std::uint64_t kLeastBudget = 1U << 18U;
// Resuming a pass takes a few sweeps over the nodes, so a smaller budget than this would go on that alone.
constexpr std::uint64_t kLeastBudgetPerNode = 128;
constexpr std::uint64_t kLastBudget = std::uint64_t{1} << 60U;

// What is known of one k. Shallow passes raise the lower bound and find small sets; the full pass finds large sets
// and proves that there is none.
class Question {
 public:
  Question(const Spectrum& spectrum, std::size_t nodeCount, std::size_t k)
      : sets_(spectrum.sets), k_(k), lowerBound_(nodeCount), full_{k, nodeCount} {
    requirePositive(k, "k");
    if (k > spectrum.kOpt()) return;
    // Every single attacker has been measured.
    lowerBound_ = sets_.size(k) == 1 ? 1 : std::max<std::size_t>(2, sets_.size(spectrum.bestMu[k - 1]));
    // Theorem 2(c): with no room for two classes, all but k nodes attack.
    if (2 * k > nodeCount - 1) lowerBound_ = std::max(lowerBound_, nodeCount - k);
    // The class of k nodes must be left over.
    full_.limit = nodeCount - k;
    raiseBound(lowerBound_);
    firstBound_ = lowerBound_;
  }

  [[nodiscard]] std::size_t k() const { return k_; }
  [[nodiscard]] std::size_t lowerBound() const { return lowerBound_; }
  [[nodiscard]] bool proved() const { return lowerBound_ >= sets_.size(k_); }

  void raiseBound(std::size_t bound) {
    lowerBound_ = std::max(lowerBound_, bound);
    if (lowerBound_ > full_.limit) lowerBound_ = kMaxNodes;
  }

  // Works towards a set of at most `most` nodes, or a proof that there is none.
  void work(TargetSearch& search, std::uint64_t budget, std::size_t most = kMaxNodes) {
    const auto open = [&] { return !proved() && lowerBound_ <= most; };
    const bool wantsAny = most >= full_.limit;
    // Most k of a large network have no set, which one short full pass proves.
    if (std::exchange(untried_, false) && wantsAny && open()) finish(search, full_, budget);
    for (const std::uint64_t end = search.work() + budget / 2; open() && search.work() < end;) {
      if (shallow_.limit < lowerBound_) {
        // One more at a time while that is dear, and faster where each step is cheap.
        shallow_ = {k_, std::min(most, lowerBound_ + (lowerBound_ - firstBound_) / 3), full_.done};
        shallow_.cut = full_.cut;
      }
      if (!finish(search, shallow_, end - search.work())) break;
    }
    if (open() && wantsAny) finish(search, full_, budget);
  }

  [[nodiscard]] Answer answer() const {
    if (!sets_.has(k_)) {
      return proved() ? Answer{.status = Status::kNone} : Answer{.status = Status::kUnknown, .lowerBound = lowerBound_};
    }
    return {proved() ? Status::kOptimal : Status::kFeasible, sets_.attackers(k_), k_,
            std::min(lowerBound_, sets_.size(k_))};
  }

 private:
  bool finish(TargetSearch& search, Pass& pass, std::uint64_t budget) {
    if (!search.advance(pass, budget, lowerBound_)) return false;
    raiseBound(pass.cut ? pass.limit + 1 : kMaxNodes);
    return true;
  }

  const BestSets& sets_;
  std::size_t k_, lowerBound_, firstBound_ = 0;
  Pass shallow_, full_;
  bool untried_ = true;
};

// Calls `round` with a growing budget until it has nothing left to do or the time is up.
template <class Round>
void inRounds(const Graph& graph, Monitor& monitor, Round&& round) {
  std::uint64_t budget = std::max(kLeastBudget, kLeastBudgetPerNode * graph.nodeCount());
  while (!monitor.expired() && budget < kLastBudget && round(budget)) budget *= 4;
}

DistanceMatrix distancesOf(const Graph& graph, Knowledge knowledge, Monitor& monitor) {
  requireTwoNodes(graph.nodeCount());
  return {graph, knowledge, monitor};
}

void recall(Instance& instance, const Answer& earlier, Question& question) {
  question.raiseBound(earlier.status == Status::kNone ? kMaxNodes : earlier.lowerBound);
  if (earlier.attackers.empty() || earlier.attackers.size() >= instance.spectrum.sets.size(question.k())) return;
  instance.spectrum.sets.offer(smallestClasses(instance.distances, earlier.attackers).mu, earlier.attackers);
}

}  // namespace

Instance::Instance(Graph network, Knowledge knowledge, Monitor& monitor)
    : graph(std::move(network)),
      distances(distancesOf(graph, knowledge, monitor)),
      spectrum(atLeastSpectrum(graph, distances, monitor)) {}

std::vector<Answer> solveExactly(Instance& instance, const ExactRequest& request, Monitor& monitor) {
  std::vector<Question> questions;
  for (const std::size_t k : request.ks) questions.emplace_back(instance.spectrum, instance.graph.nodeCount(), k);
  for (std::size_t index = 0; index < std::min(questions.size(), request.earlier.size()); ++index) {
    recall(instance, request.earlier[index], questions[index]);
  }
  std::vector<std::pair<std::size_t, std::size_t>> told(questions.size());
  const auto tell = [&] {
    for (std::size_t index = 0; request.onAnswer && index < questions.size(); ++index) {
      const Question& question = questions[index];
      const std::pair state(question.lowerBound(), instance.spectrum.sets.size(question.k()));
      if (std::exchange(told[index], state) != state) request.onAnswer(question.k(), question.answer());
    }
  };
  tell();
  TargetSearch search(instance.graph, instance.distances, instance.spectrum, monitor, tell);
  inRounds(instance.graph, monitor, [&](std::uint64_t budget) {
    for (Question& question : questions) {
      if (!question.proved() && !monitor.expired()) question.work(search, budget);
    }
    return !std::all_of(questions.begin(), questions.end(), std::mem_fn(&Question::proved));
  });
  tell();
  std::vector<Answer> answers(questions.size());
  std::transform(questions.begin(), questions.end(), answers.begin(), std::mem_fn(&Question::answer));
  return answers;
}

Answer traceExactly(const Graph& graph, Knowledge knowledge, std::size_t k, Monitor& monitor, StepLog& log) {
  requirePositive(k, "k");
  const DistanceMatrix distances = distancesOf(graph, knowledge, monitor);
  const std::size_t nodeCount = graph.nodeCount();
  Spectrum blank{.sets = BestSets(nodeCount), .starts = allNodes(nodeCount)};
  blank.chainEnds.assign(nodeCount, {.k = nodeCount});
  Pass pass{k, nodeCount};
  const bool ended = TargetSearch(graph, distances, blank, monitor, {}, &log).advance(pass, kLastBudget, 0);
  Answer answer{.status = ended ? Status::kNone : Status::kUnknown, .lowerBound = ended ? 0U : 1U};
  if (blank.sets.has(k)) {
    answer = {ended ? Status::kOptimal : Status::kFeasible, blank.sets.attackers(k), k, ended ? blank.sets.size(k) : 1};
  }
  noteEnd(&log, answer.attackers, answer.mu);
  return answer;
}

Guarantee solveAnonymity(Instance& instance, std::size_t l, Monitor& monitor) {
  requirePositive(l, "ℓ");
  const std::size_t most = std::min(l, instance.graph.nodeCount() - 1);
  const auto reached = [&](const Question& question) { return instance.spectrum.sets.size(question.k()) <= most; };
  const auto possible = [&](const Question& question) { return question.lowerBound() <= most || reached(question); };
  std::vector<Question> questions;
  while (questions.empty() || !reached(questions.back())) {
    questions.emplace_back(instance.spectrum, instance.graph.nodeCount(), questions.size() + 1);
  }
  const auto worst = [&] { return std::find_if(questions.begin(), questions.end(), reached); };
  const auto lowest = [&] { return std::find_if(questions.begin(), questions.end(), possible); };
  const auto settled = [&] { return lowest() == worst() && worst()->proved(); };
  TargetSearch search(instance.graph, instance.distances, instance.spectrum, monitor);
  inRounds(instance.graph, monitor, [&](std::uint64_t budget) {
    for (auto question = lowest(); question <= worst() && !monitor.expired(); ++question) {
      question->work(search, budget, most);
    }
    return !settled();
  });
  Guarantee guarantee{worst()->answer(), lowest()->k()};
  if (!settled()) guarantee.worst.status = Status::kFeasible;
  guarantee.exposed = smallestClasses(instance.distances, guarantee.worst.attackers).nodes;
  return guarantee;
}

}  // namespace antidim
