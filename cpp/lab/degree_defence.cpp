#include "lab/degree_defence.h"

#include <set>

namespace antidim {
namespace {

constexpr Schedule kDegreeSchedule{.hot = 0.35, .cold = 0.1, .firstWeight = 0.7, .lastWeight = 1.3};
// On larger graphs a random edge almost never helps, so the greedy method is repeated instead.
constexpr std::size_t kMostNodesAnnealedForDegrees = 300;

// A graph with its degrees in falling order.
class DegreeState {
 public:
  DegreeState(const Graph& graph, std::size_t k)
      : graph_(graph), k_(k), rises_(nodeCount() + 1), starts_(rises_), sums_(rises_) {
    for (Node node = 0; node < nodeCount(); ++node) sorted_.push_back(static_cast<Node>(graph.degree(node)));
    std::sort(sorted_.rbegin(), sorted_.rend());
  }

  [[nodiscard]] std::size_t nodeCount() const { return graph_.nodeCount(); }
  [[nodiscard]] std::size_t degree(Node node) const { return graph_.degree(node); }
  [[nodiscard]] bool adjacent(Node first, Node second) const { return graph_.adjacent(first, second); }
  [[nodiscard]] std::uint64_t workPerMove() const { return 100 + nodeCount() * k_; }
  [[nodiscard]] std::size_t holders(std::size_t degree) const {
    const auto [first, last] = std::equal_range(sorted_.begin(), sorted_.end(), degree, std::greater<>());
    return static_cast<std::size_t>(last - first);
  }

  void toggle(Edge edge) {
    const bool removes = adjacent(edge.first, edge.second);
    for (const Node end : {edge.first, edge.second}) {
      const auto [first, last] = std::equal_range(sorted_.begin(), sorted_.end(), degree(end), std::greater<>());
      removes ? --*(last - 1) : ++*first;
    }
    removes ? graph_.remove(edge) : graph_.add(edge);
  }

  // The least total rise that cuts the degrees into runs of k to 2k - 1 equal ones. O(nk).
  std::size_t faults() {
    for (std::size_t end = 1; end <= nodeCount(); ++end) {
      sums_[end] = sums_[end - 1] + sorted_[end - 1];
      rises_[end] = kNoRuns;
      for (std::size_t length = k_; length < 2 * k_ && length <= end; ++length) {
        const std::size_t start = end - length;
        const std::size_t rise = rises_[start] + length * sorted_[start] - (sums_[end] - sums_[start]);
        if (rise >= rises_[end]) continue;
        rises_[end] = rise;
        starts_[end] = start;
      }
    }
    return rises_.back();
  }

  // By rank, how far each degree rises. Call `faults` first.
  [[nodiscard]] Nodes shortfalls() const {
    Nodes result(nodeCount());
    for (std::size_t end = nodeCount(); end > 0; end = starts_[end]) {
      for (std::size_t rank = starts_[end]; rank < end; ++rank) result[rank] = sorted_[starts_[end]] - sorted_[rank];
    }
    return result;
  }

 private:
  static constexpr std::size_t kNoRuns = 2 * kMaxNodes * kMaxNodes;

  EditableGraph graph_;
  std::size_t k_;
  Nodes sorted_;
  std::vector<std::size_t> rises_, starts_, sums_;
};

// Links the nodes whose degrees must rise to each other, and then to nodes that can best afford another edge. That may
// leave new degrees rare, so it repeats. It ends, at the complete graph if not before.
Edges greedyDegrees(const Graph& graph, std::size_t k, Budget& budget, Random& random) {
  DegreeState state(graph, k);
  Edges added;
  Nodes order = allNodes(graph.nodeCount());
  while (state.faults() > 0) {
    random.shuffle(order);
    std::stable_sort(order.begin(), order.end(), [&](Node a, Node b) { return state.degree(a) > state.degree(b); });
    Nodes shortfalls = state.shortfalls();
    Nodes needy = allNodes(order.size());
    std::erase_if(needy, [&](Node rank) { return shortfalls[rank] == 0; });
    std::stable_sort(needy.begin(), needy.end(), [&](Node a, Node b) { return shortfalls[a] > shortfalls[b]; });
    const auto join = [&](Node rank, Node other) {
      if (rank == other || state.adjacent(order[other], order[rank])) return;
      state.toggle(added.emplace_back(order[rank], order[other]));
      --shortfalls[rank];
      if (shortfalls[other] > 0) --shortfalls[other];
    };
    const auto canAfford = [&](Node node) {
      return state.holders(state.degree(node)) > k && state.holders(state.degree(node) + 1) + 1 >= k;
    };
    for (const Node rank : needy) {
      for (auto other = needy.begin(); other != needy.end() && shortfalls[rank] > 0; ++other) {
        if (shortfalls[*other] > 0) join(rank, *other);
      }
      for (const bool isChoosy : {true, false}) {
        for (auto other = static_cast<Node>(order.size()); other-- > 0 && shortfalls[rank] > 0;) {
          if (!isChoosy || canAfford(order[other])) join(rank, other);
        }
      }
      requireRoom(graph, added.size());
    }
    budget.spend(100 * (state.workPerMove() + added.size()) + 10 * graph.edgeCount());
  }
  return added;
}

}  // namespace

Defence equaliseDegrees(const Graph& graph, std::size_t k, Budget& budget, Random& random) {
  const DegreeState original(graph, k);
  Defence best{greedyDegrees(graph, k, budget, random), (DegreeState(original).faults() + 1) / 2};
  inGrowingRounds(budget, original.workPerMove(), 500'000, [&](std::uint64_t moves) {
    if (best.added.size() == best.lowerBound) return false;
    const Edges start = greedyDegrees(graph, k, budget, random);
    if (start.size() < best.added.size()) best.added = start;
    if (graph.nodeCount() > kMostNodesAnnealedForDegrees) return true;
    DegreeState state(withEdges(graph, start), k);
    anneal(state, start, kDegreeSchedule, moves, best.lowerBound, best.added, budget, random);
    return true;
  });
  return best;
}

}  // namespace antidim
