#include "lab/pair_defence.h"

namespace antidim {
namespace {

constexpr Schedule kPairSchedule{.hot = 0.45, .cold = 0.14, .firstWeight = 0.7, .lastWeight = 2};
// The random edges that each node gets at the start.
constexpr std::size_t kFirstDegree = 12;

class PairState {
 public:
  using Count = std::int16_t;

  PairState(const Graph& graph, std::size_t k)
      : count_(graph.nodeCount()),
        k_(static_cast<Count>(k)),
        linked_(count_ * count_, 0),
        common_(linked_),
        degrees_(count_, 0) {
    for (const Edge& edge : graph.edges()) flip(edge);
    for (Node node = 0; node < count_; ++node) faults_ += faultsAt(node, 0, count_) - faultsAt(node, 0, node + 1);
  }

  [[nodiscard]] std::size_t nodeCount() const { return count_; }
  [[nodiscard]] bool adjacent(Node first, Node second) const { return linked_[first * count_ + second] != 0; }
  [[nodiscard]] std::uint64_t workPerMove() const { return 150 + 4 * count_; }
  // The classes of 1 to k - 1 nodes, over all pairs of attackers.
  [[nodiscard]] int faults() const { return faults_; }

  void toggle(Edge edge) {
    faults_ -= faultsAt(edge);
    flip(edge);
    faults_ += faultsAt(edge);
  }

 private:
  void flip(Edge edge) {
    const auto step = static_cast<Count>(adjacent(edge.first, edge.second) ? -1 : 1);
    linked_[edge.first * count_ + edge.second] = linked_[edge.second * count_ + edge.first] = 0;
    for (const auto& [node, through] : {edge, Edge{edge.second, edge.first}}) {
      const Count* around = &linked_[through * count_];
      Count* row = &common_[node * count_];
      for (std::size_t other = 0; other < count_; ++other) {
        if (around[other] != 0) common_[other * count_ + node] = row[other] = static_cast<Count>(row[other] + step);
      }
      degrees_[node] = static_cast<Count>(degrees_[node] + step);
    }
    linked_[edge.first * count_ + edge.second] = linked_[edge.second * count_ + edge.first] = step > 0 ? 1 : 0;
  }

  // For the pairs of `node` and each of the others from `begin` to `end`. Written so that it is vectorised.
  [[nodiscard]] int faultsAt(Node node, std::size_t begin, std::size_t end) const {
    const Count* linked = &linked_[node * count_];
    const Count* common = &common_[node * count_];
    const Count* degrees = degrees_.data();
    const auto isSmall = [limit = static_cast<std::uint16_t>(k_ - 1)](int size) {
      return static_cast<std::uint16_t>(size - 1) < limit ? 1 : 0;
    };
    const Count own = degrees_[node], others = static_cast<Count>(count_ - 2);
    std::uint16_t total = 0;
    for (std::size_t other = begin; other < end; ++other) {
      const int both = common[other], first = own - linked[other] - both,
                second = degrees[other] - linked[other] - both;
      total = static_cast<std::uint16_t>(total + isSmall(both) + isSmall(first) + isSmall(second) +
                                         isSmall(others - both - first - second));
    }
    return total;
  }

  // For the pairs that contain an end of the edge.
  [[nodiscard]] int faultsAt(Edge edge) const {
    const auto [first, second] = edge;
    return faultsAt(first, 0, count_) + faultsAt(second, 0, count_) - faultsAt(first, first, first + 1) -
           faultsAt(second, second, second + 1) - faultsAt(first, second, second + 1);
  }

  std::size_t count_;
  Count k_;
  std::vector<Count> linked_, common_, degrees_;
  int faults_ = 0;
};

}  // namespace

void defendAgainstPairs(const Graph& graph, std::size_t k, std::size_t lowerBound, Edges& best, Budget& budget,
                        Random& random) {
  Nodes hubs = allNodes(graph.nodeCount());
  std::stable_sort(hubs.begin(), hubs.end(), [&](Node a, Node b) { return graph.degree(a) > graph.degree(b); });
  Edges spokes;
  for (std::size_t hub = 0; hub < k; ++hub) {
    for (std::size_t other = hub + 1; other < hubs.size(); ++other) {
      if (!graph.adjacent(hubs[hub], hubs[other])) spokes.emplace_back(hubs[hub], hubs[other]);
    }
  }
  if (spokes.size() >= best.size()) return;
  const PairState start(withEdges(graph, spokes), k);
  // Annealing only looks at how many edges the best answer has.
  Edges further(best.size() - spokes.size());
  const std::size_t fewestFurther = lowerBound - std::min(lowerBound, spokes.size());
  if (start.faults() == 0) further.clear();
  inGrowingRounds(budget, start.workPerMove(), 1000 * graph.nodeCount() * graph.nodeCount(), [&](std::uint64_t moves) {
    // In a dense random graph all classes are large. From there edges can go one by one, while a sparse start gets
    // stuck.
    Edges dense;
    for (Node second = 0; second < graph.nodeCount(); ++second) {
      for (Node first = 0; first < second; ++first) {
        if (!start.adjacent(first, second) && random.chance(std::min(0.5, share(kFirstDegree, graph.nodeCount()))))
          dense.emplace_back(first, second);
      }
    }
    PairState state(withEdges(withEdges(graph, spokes), dense), k);
    anneal(state, dense, kPairSchedule, moves, fewestFurther, further, budget, random);
    return further.size() > fewestFurther;
  });
  if (spokes.size() + further.size() == best.size()) return;
  best = spokes;
  best.insert(best.end(), further.begin(), further.end());
}

}  // namespace antidim
