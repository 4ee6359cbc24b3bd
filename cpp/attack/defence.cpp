#include "attack/defence.h"

#include <algorithm>

#include "anonymity/classes.h"
#include "attack/defence_proof.h"
#include "attack/exposure.h"
#include "attack/odd_cycles.h"
#include "attack/rewiring.h"

namespace antidim {
namespace {

// Work is counted in steps, of which a laptop takes some 200 million a second.
constexpr std::uint64_t kWorkBetweenClockReadings = 100'000;
constexpr std::size_t kEdgesBeforeHub = 10;
// What the odd-cycle answer gets before the search starts again from better edges.
constexpr std::uint64_t kWorkOnFirstAnswer = 20'000'000;
// For comparing rivals, shared among the edges that an attempt is expected to add.
constexpr std::uint64_t kWorkToGrow = 1'500'000'000;
constexpr std::uint64_t kMostWorkOnOneEdge = 20'000'000;
constexpr std::size_t kMostRivals = 1500;

// The exact search gets most of the work on graphs that it can hope to finish, and a little on larger
// ones, where it still rules out an edge or two.
constexpr std::size_t kMostNodesProvedInEarnest = 24;
constexpr std::uint64_t kLeastWorkToProve = 1'000'000;
constexpr std::size_t kMostNodesProved = 500;
// It recurses once for each edge.
constexpr std::size_t kMostEdgesProved = 500;

// How much work without a gain ends the search. Each second of the time limit buys some: most on a small graph, where a
// proof is in reach, and on a large one, where each move is dear.
double patience(const Graph& graph, const Monitor& monitor) {
  const std::size_t count = graph.nodeCount();
  const double perSecond = count <= kMostNodesProvedInEarnest ? 6e7 : 1e7 + 3e4 * static_cast<double>(count);
  return std::max(1e8, monitor.limitSeconds() * perSecond);
}

constexpr double kLeastSeconds = 1;

// About how long it takes to compute all distances and look at each. Neither a table of rings nor the final check can
// be interrupted, so the search leaves this much time for them.
double secondsForDistances(const Graph& graph) {
  return 8e-9 * static_cast<double>(graph.nodeCount() * graph.nodeCount());
}

class DefenceSearch {
 public:
  DefenceSearch(const Graph& graph, Knowledge knowledge, std::size_t k, Monitor& monitor, std::uint64_t mostWork,
                std::uint64_t seed)
      : graph_(graph),
        knowledge_(knowledge),
        k_(k),
        rule_(graph, knowledge, k),
        monitor_(monitor),
        mostWork_(mostWork),
        random_(seed) {}

  // Nothing if the time was too short for a first answer.
  std::optional<Defence> run() {
    best_.lowerBound = rule_.fewestEdges(rule_.totalShortfall(EditableGraph(graph_)));
    requireRoom(graph_, best_.lowerBound);
    for (; !startFromOddCycles(); reach_ = reach_ == kUnreachable ? 2 : 1) {
      if (isLateForFirstAnswer()) return std::nullopt;
    }
    for (std::uint64_t nextProofAt = 0; !isOver(); ++attempt_) {
      if (work_ >= nextProofAt) {
        prove();
        nextProofAt = work_ * 3 / 2;
      }
      if (!isOver()) startAfresh();
    }
    return best_;
  }

 private:
  [[nodiscard]] bool isOver() const { return stopped_ || best_.added.size() == best_.lowerBound; }

  [[nodiscard]] bool isLateForFirstAnswer() const {
    return monitor_.elapsed() + secondsForDistances(graph_) > std::max(kLeastSeconds, monitor_.limitSeconds());
  }

  void spend(std::uint64_t work) {
    work_ += work;
    if (work_ < nextClockReading_) return;
    nextClockReading_ = work_ + kWorkBetweenClockReadings;
    monitor_.report(Stage::kSearch, monitor_.timeUsed());
    stopped_ = stopped_ || monitor_.elapsed() + secondsForDistances(graph_) >= monitor_.limitSeconds() ||
               work_ >= mostWork_ || static_cast<double>(work_ - lastGainAt_) > patience(graph_, monitor_);
  }

  Rewiring paired(const DegreeRule& rule, std::size_t span, Distance reach) {
    Edges edges = pairShortNodes(graph_, rule, span, random_);
    if (reach != kUnreachable) {
      const Edges spokes = spokesOfHub(withEdges(graph_, edges), reach);
      edges.insert(edges.end(), spokes.begin(), spokes.end());
    }
    return {graph_, knowledge_, k_, std::move(edges), random_};
  }

  // False if the time is up, or the method makes no progress: for larger k each edge can thin as many rings as it
  // fixes. A hub ends that, so it gives up at about what a hub would cost.
  bool startFromOddCycles() {
    if (isLateForFirstAnswer()) return false;
    Rewiring rewiring = paired(rule_, usualSpan(graph_), reach_);
    const std::size_t mostEdges = rewiring.edges().size() + kEdgesBeforeHub + graph_.nodeCount() / 4;
    while (!rewiring.defends()) {
      if ((reach_ > 1 && rewiring.edges().size() > mostEdges) || isLateForFirstAnswer()) return false;
      rewiring.addEdge();
      requireRoom(graph_, rewiring.edges().size());
    }
    best_.added = rewiring.edges();
    // The method adds nothing to a graph that is defended already.
    if (!best_.added.empty()) best_.lowerBound = std::max<std::size_t>(best_.lowerBound, 1);
    rewiring.takeWork();
    spend(0);
    improve(rewiring, kWorkOnFirstAnswer);
    // Where most edges are there for the degrees' sake, moving them gains more than a fresh start does.
    if (best_.added.size() <= 2 * best_.lowerBound && work_ >= kWorkOnFirstAnswer) improve(rewiring, kNoWorkLimit);
    return true;
  }

  // The first fresh start takes the most care, as a large graph has time for no other. The later ones vary.
  void startAfresh() {
    const bool careful = attempt_ == 0;
    const DegreeRule rule = careful || random_.chance(0.5) ? rule_ : rule_.joiningLoners();
    const std::size_t span = careful ? usualSpan(graph_) : kLeastSpan + random_.below(kMostSpan - kLeastSpan + 1);
    Rewiring rewiring = paired(rule, span, attempt_ % 4 == 0 ? reach_ : kUnreachable);
    // A defence of one size does not mean that there is one of each larger size, so attempts stop growing at any size.
    const std::size_t gap = best_.added.size() - best_.lowerBound;
    const std::size_t mostEdges = best_.added.size() - 1 - (careful || random_.chance(0.5) ? 0 : random_.below(gap));
    const std::size_t rivals = careful || random_.chance(0.5) ? std::min(kMostRivals, 4 * graph_.nodeCount()) : 0;
    while (!isOver() && !rewiring.defends() && rewiring.edges().size() < mostEdges) {
      rewiring.addEdge(rivals, std::min(kWorkToGrow / gap, kMostWorkOnOneEdge));
      if (careful) lastGainAt_ = work_;
      spend(rewiring.takeWork());
    }
    improve(rewiring, kNoWorkLimit);
  }

  // Until the total work is `until`, or it has gone without a gain for a number of moves that grows with each attempt.
  void improve(Rewiring& rewiring, std::uint64_t until) {
    const std::uint64_t mostMoves =
        std::uint64_t{5 + rewiring.edges().size()} * (50 + graph_.nodeCount()) * (4 + attempt_) / 10;
    for (std::uint64_t moves = 0; moves < mostMoves; ++moves) {
      spend(rewiring.takeWork());
      if (rewiring.edges().size() < best_.added.size() && rewiring.defends()) {
        best_.added = rewiring.edges();
        lastGainAt_ = work_;
        moves = 0;
      }
      if (isOver() || work_ >= until) return;
      if (rewiring.edges().size() >= best_.added.size()) {
        rewiring.dropEdge();
      } else {
        rewiring.tryMove();
      }
    }
  }

  // Each turn starts afresh with more work, so the last one has a fair share of all.
  void prove() {
    if (graph_.nodeCount() > kMostNodesProved || best_.added.size() > kMostEdgesProved) return;
    const std::uint64_t allowance = graph_.nodeCount() <= kMostNodesProvedInEarnest ? 4 * work_ : work_ / 16;
    const std::uint64_t until = work_ + kLeastWorkToProve + allowance;
    DefenceProof proof(graph_, knowledge_, k_, [&](std::uint64_t work) {
      spend(work);
      return stopped_ || work_ > until;
    });
    while (!isOver()) {
      const Status status = proof.search(best_.lowerBound);
      if (status == Status::kUnknown) return;
      if (status == Status::kNone) ++best_.lowerBound;
      if (status == Status::kFeasible) best_.added = proof.added();
      lastGainAt_ = work_;
    }
  }

  const Graph& graph_;
  Knowledge knowledge_;
  std::size_t k_;
  DegreeRule rule_;
  Monitor& monitor_;
  std::uint64_t mostWork_;
  Random random_;
  Defence best_;
  // How near to a hub the first answer had to bring everybody; kUnreachable if it did without one.
  Distance reach_ = kUnreachable;
  std::size_t attempt_ = 0;
  std::uint64_t work_ = 0, lastGainAt_ = 0, nextClockReading_ = 0;
  bool stopped_ = false;
};

// By the code that measures exposure, which shares nothing with the search's own account of the rings.
bool leavesCrowdsOf(std::size_t k, const Graph& graph, Knowledge knowledge) {
  // If somebody is linked to everybody, the only classes are a node's neighbours and its other nodes.
  const Nodes nodes = allNodes(graph.nodeCount());
  const auto strangers = [&](Node node) { return graph.nodeCount() - 1 - graph.degree(node); };
  if (std::any_of(nodes.begin(), nodes.end(), [&](Node node) { return strangers(node) == 0; })) {
    return std::all_of(nodes.begin(), nodes.end(), [&](Node node) {
      return graph.degree(node) >= k && (strangers(node) == 0 || strangers(node) >= k);
    });
  }
  Monitor unwatched;
  const std::vector<Exposure> all = exposures(DistanceMatrix(graph, knowledge, unwatched));
  return std::all_of(all.begin(), all.end(), [&](Exposure exposure) { return exposure.crowd >= k; });
}

}  // namespace

Defence defend(const Graph& graph, Knowledge knowledge, std::size_t k, Monitor& monitor, std::uint64_t mostWork,
               std::uint64_t seed) {
  const std::size_t count = graph.nodeCount();
  requireTwoNodes(count);
  requirePositive(k, "k");
  if (k >= count) throw InputError(ErrorCode::kDefenceImpossible, {.count = count, .most = count - 1});
  const Edges forced = DegreeRule(graph, knowledge, k).forcedEdges(graph);
  const Graph base = withEdges(graph, forced);
  const std::optional<Defence> found =
      k == 1 ? Defence{} : DefenceSearch(base, knowledge, k, monitor, mostWork, seed).run();
  const DegreeRule rule(base, knowledge, k);
  Defence defence =
      found ? *found : Defence{hubDefence(base, rule), rule.fewestEdges(rule.totalShortfall(EditableGraph(base)))};
  defence.added.insert(defence.added.end(), forced.begin(), forced.end());
  defence.lowerBound += forced.size();
  // A graph sorts its edges.
  defence.added = Graph(count, defence.added).edges();
  if (!leavesCrowdsOf(k, withEdges(graph, defence.added), knowledge)) throw CheckError();
  return defence;
}

}  // namespace antidim
