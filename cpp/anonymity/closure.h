#pragma once

#include <span>
#include <vector>

#include "graph/distance_matrix.h"

namespace antidim {

// A class, as a range of Closure's node order. Splitting only reorders nodes within a class, so the cells of a smaller
// attacker set stay valid, and a piece of a cell is a range inside it.
struct Cell {
  std::uint32_t begin = 0;
  std::uint32_t end = 0;

  [[nodiscard]] std::size_t size() const { return end - begin; }
  [[nodiscard]] bool within(Cell other) const { return other.begin <= begin && end <= other.end; }
};
using Cells = std::vector<Cell>;

// mu. There must be a cell.
std::size_t smallestSize(const Cells& cells);

// A growing attacker set, with undo. A class smaller than k only shrinks as attackers are added, so every superset
// with mu >= k contains it; absorbing such classes until none is left gives the k-closure, the one smallest superset
// with mu >= k. O(n) for each node absorbed, and less once few nodes are left.
class Closure {
 public:
  struct Rules {
    std::size_t k;
    // Give up rather than grow past this many attackers.
    std::size_t maxSize;
    // Give up when no class inside this cell is left.
    Cell target;
  };
  enum class Outcome { kClosed, kTookBanned, kTooLarge, kLostTarget };

  // With the graph, long avalanches are followed along its links, which is faster but absorbs in another order.
  explicit Closure(const DistanceMatrix& distances, const Graph* graph = nullptr);

  // With no attackers, all nodes are in one class.
  [[nodiscard]] Cell everyone() const { return {0, static_cast<std::uint32_t>(order_.size())}; }
  [[nodiscard]] std::span<const Node> members(Cell cell) const { return {order_.data() + cell.begin, cell.size()}; }
  // In the order in which they joined.
  [[nodiscard]] const Nodes& attackers() const { return attackers_; }

  // Both take the current classes, all of at least k nodes for `add`, and leave the closure's. After any outcome but
  // kClosed the cells are spoilt and the caller must `retreat`.
  Outcome add(Node attacker, const Rules& rules, Cells& cells);
  Outcome absorbSmallClasses(const Rules& rules, Cells& cells);
  // Starts afresh with these attackers, who must be distinct, and absorbs nobody.
  Cells classesOf(const Nodes& attackers);
  // Keeps the first `size` attackers.
  void retreat(std::size_t size) {
    for (; attackers_.size() > size; attackers_.pop_back()) isAttacker_[attackers_.back()] = 0;
  }

  void setBanned(Node node, bool banned) { banned_[node] = static_cast<std::uint8_t>(banned); }
  [[nodiscard]] bool isBanned(Node node) const { return banned_[node] != 0; }
  // Those that are neither attackers nor banned, in rising order.
  [[nodiscard]] Nodes freeNodes() const;
  // The node behind the last kTookBanned.
  [[nodiscard]] Node blocker() const { return blocker_; }
  // Distances read so far: a clock that runs the same on every machine.
  [[nodiscard]] std::uint64_t work() const { return work_; }

 private:
  Outcome propagate(std::size_t next, const Rules& rules, Cells& cells);
  Outcome flood(std::size_t next, const Rules& rules, Cells& cells);
  Outcome dropSmallClasses(const Rules& rules, Cells& cells);
  Outcome dropAbsorbed(const Rules& rules, Cells& cells);
  template <class Value>
  Outcome split(Cell cell, const Value* row, const Rules& rules);
  template <class Value>
  Cell peel(Cell cell, std::uint32_t index, const Value* row, const Rules& rules);
  template <class Value>
  Outcome distribute(Cell cell, const Value* row, const Rules& rules);
  Outcome absorb(Node node, const Rules& rules);

  const DistanceMatrix& distances_;
  const Graph* graph_;
  Nodes order_, attackers_, scratch_;
  // By node, and padded to whole vectors with nodes that count as banned.
  std::vector<std::uint8_t> banned_, splitters_, isAttacker_;
  // By stored distance; all zero between splits.
  std::vector<std::uint32_t> slots_;
  std::vector<Distance> values_;
  Cells finer_;
  Node blocker_ = kNoNode;
  std::uint64_t work_ = 0;
};

}  // namespace antidim
