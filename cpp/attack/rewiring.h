#pragma once

#include <optional>

#include "attack/ring_table.h"
#include "graph/random.h"

namespace antidim {

// The steps of a local search for a defence with few edges: add edges until no ring is thin, then drop one of them and
// move the ends of the others until that holds again. A move stays unless it adds to the faults, and an attacker's
// faults weigh more the longer they last, which leads out of dead ends (Morris's breakout method, 1993). Steps take
// ends from nodes that have more than k neighbours where they can, so that no degree falls short.
class Rewiring {
 public:
  // Starts with these new edges.
  Rewiring(const Graph& graph, Knowledge knowledge, std::size_t k, Edges edges, Random& random);

  [[nodiscard]] bool defends() const { return table_.nextAttacker(0) == kNoNode; }
  [[nodiscard]] const Edges& edges() const { return edges_; }
  // The work done since this was last asked.
  std::uint64_t takeWork() { return work() - std::exchange(workTaken_, work()); }

  // Adds the odd-cycle method's next edge, or one of its random rivals that leaves fewer faults. Needs a thin ring.
  void addEdge(std::size_t mostRivals = 0, std::uint64_t mostWork = 0);
  // Needs an edge.
  void dropEdge();
  // Needs an edge, and a thin ring.
  void tryMove();

 private:
  // Edge i has the ends 2i and 2i + 1, so `end ^ 1` is the other end of the same edge.
  using End = std::uint32_t;
  static constexpr End kNoEnd = std::numeric_limits<End>::max();
  static constexpr Edge kNoEdge{kNoNode, kNoNode};
  // The edges at one or two ends give way to as many, or to one fewer.
  struct Step {
    End end;
    Edge edge = kNoEdge;
    End secondEnd = kNoEnd;
    Edge secondEdge = kNoEdge;
  };

  [[nodiscard]] std::uint64_t work() const { return table_.work() + work_; }
  [[nodiscard]] Node nodeAt(End end) const { return end % 2 == 0 ? edges_[end / 2].first : edges_[end / 2].second; }
  [[nodiscard]] bool isSpare(End end) const { return table_.graph().degree(nodeAt(end)) > k_; }
  template <class Wanted>
  End randomEnd(Wanted wanted);
  End randomEndAt(Node node);
  End randomSpareEnd();
  Node wander(Node from, std::size_t steps);
  Node troubledNode();
  Edge randomNewEdge();
  Step randomDrop();
  Step randomMove();
  std::uint64_t cost();
  std::uint64_t costWith(Edge edge);
  std::optional<std::uint64_t> costAfter(const Step& step);
  void keep(const Step& step);

  std::size_t k_;
  Random& random_;
  Edges edges_;
  RingTable table_;
  // By attacker.
  std::vector<std::uint32_t> weights_;
  std::uint64_t cost_ = 0;
  std::uint64_t work_ = 0, workTaken_ = 0;
  std::size_t movesInVain_ = 0;
};

}  // namespace antidim
