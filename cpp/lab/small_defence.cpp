#include "lab/small_defence.h"

#include <array>
#include <bit>

namespace antidim {
namespace {

using Word = std::uint64_t;

constexpr std::size_t kWordNodes = 64;
constexpr double kMostAttackerSets = 600;
constexpr Schedule kSmallSchedule{.hot = 0.45, .cold = 0.14, .firstWeight = 0.4, .lastWeight = 1.2};

double subsets(std::size_t count, std::size_t size) {
  double result = 1;
  for (std::size_t taken = 0; taken < size; ++taken) result *= share(count - std::min(count, taken), taken + 1);
  return result;
}

double attackerSets(std::size_t count, std::size_t l) {
  double total = 0;
  for (std::size_t size = 1; size <= std::min(l, count); ++size) total += subsets(count, size);
  return total;
}

class SmallState {
 public:
  SmallState(const Graph& graph, Knowledge knowledge, std::size_t k, std::size_t l)
      : count_(graph.nodeCount()),
        knowledge_(knowledge),
        k_(static_cast<int>(k)),
        l_(l),
        workPerMove_(100 + count_ * count_ + static_cast<std::uint64_t>(attackerSets(count_, l) * 10) * l * l),
        rings_(count_) {
    for (const Edge& edge : graph.edges()) toggle(edge);
  }

  [[nodiscard]] std::size_t nodeCount() const { return count_; }
  [[nodiscard]] bool adjacent(Node first, Node second) const { return (neighbours_[first] >> second & 1U) != 0; }
  [[nodiscard]] std::uint64_t workPerMove() const { return workPerMove_; }
  void toggle(Edge edge) {
    neighbours_[edge.first] ^= Word{1} << edge.second;
    neighbours_[edge.second] ^= Word{1} << edge.first;
  }

  // Over all sets of at most l attackers, how many nodes would have to enter or leave their small classes.
  std::size_t faults() {
    const Word all = ~Word{0} >> (kWordNodes - count_);
    for (Node source = 0; source < count_; ++source) {
      std::vector<Word>& rings = rings_[source];
      rings.clear();
      Word unseen = all ^ Word { 1 } << source;
      for (Word ring = neighbours_[source]; ring != 0;) {
        rings.push_back(ring);
        unseen ^= ring;
        Word next = 0;
        for (; ring != 0 && (unseen & ~next) != 0; ring &= ring - 1)
          next |= neighbours_[static_cast<Node>(std::countr_zero(ring))];
        ring = knowledge_ == Knowledge::kDistance ? next & unseen : 0;
      }
      if (unseen != 0) rings.push_back(unseen);
    }
    return faultsWithin(all, 0, l_);
  }

 private:
  // Splits one class by each further attacker from `first` on.
  [[nodiscard]] std::size_t faultsWithin(Word members, Node first, std::size_t room) const {
    std::size_t total = 0;
    for (Node attacker = first; attacker < count_; ++attacker) {
      for (const Word ring : rings_[attacker]) {
        const int size = std::popcount(members & ring);
        if (size < k_) {
          total += static_cast<std::size_t>(std::min(size, k_ - size));
        } else if (room > 1) {
          total += faultsWithin(members & ring, attacker + 1, room - 1);
        }
      }
    }
    return total;
  }

  std::size_t count_;
  Knowledge knowledge_;
  int k_;
  std::size_t l_;
  std::uint64_t workPerMove_;
  std::array<Word, kWordNodes> neighbours_{};
  // By attacker, the nodes at each distance.
  std::vector<std::vector<Word>> rings_;
};

// Whether `room` more of the edges, from `first` on, give a solution. It is then in `chosen`.
bool chooseEdges(SmallState& state, const Edges& edges, std::size_t first, std::size_t room, Edges& chosen,
                 Budget& budget) {
  if (room == 0) return budget.spend(state.workPerMove()) && state.faults() == 0;
  for (std::size_t at = first; at + room <= edges.size() && budget.left() > 0; ++at) {
    state.toggle(chosen.emplace_back(edges[at]));
    if (chooseEdges(state, edges, at + 1, room - 1, chosen, budget)) return true;
    state.toggle(edges[at]);
    chosen.pop_back();
  }
  return false;
}

}  // namespace

bool isSmallToDefend(std::size_t nodeCount, std::size_t l) {
  return nodeCount <= kWordNodes && attackerSets(nodeCount, l) <= kMostAttackerSets;
}

void improveOnSmallGraph(const Graph& graph, Knowledge knowledge, std::size_t k, std::size_t l, Defence& best,
                         Budget& budget, Random& random) {
  const SmallState original(graph, knowledge, k, l);
  Edges absent;
  for (Node second = 0; second < graph.nodeCount(); ++second) {
    for (Node first = 0; first < second; ++first) {
      if (!graph.adjacent(first, second)) absent.emplace_back(first, second);
    }
  }
  const auto isAffordable = [&](std::size_t size) {
    return subsets(absent.size(), size) * static_cast<double>(original.workPerMove()) <
           static_cast<double>(budget.left()) / 4;
  };
  while (best.lowerBound < best.added.size() && isAffordable(best.lowerBound)) {
    SmallState state = original;
    if (Edges chosen; chooseEdges(state, absent, 0, best.lowerBound, chosen, budget)) {
      best.added = chosen;
    } else if (budget.left() > 0) {
      ++best.lowerBound;
    }
  }
  inGrowingRounds(budget, original.workPerMove(), 300 * absent.size(), [&](std::uint64_t moves) {
    const Edges start = random.chance(0.5) ? best.added : Edges{};
    SmallState state(withEdges(graph, start), knowledge, k, l);
    anneal(state, start, kSmallSchedule, moves, best.lowerBound, best.added, budget, random);
    return best.added.size() > best.lowerBound;
  });
}

}  // namespace antidim
