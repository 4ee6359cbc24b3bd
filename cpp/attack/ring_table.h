#pragma once

#include "graph/distance_matrix.h"

namespace antidim {

// Distances under added edges, with the number of (attacker, node) pairs in which the one attacker singles the node
// out. A new edge (a, b) changes only distances from nodes much nearer to a to nodes much nearer to b, so adding or
// trying one costs O(n) plus the product of those two counts.
class RingTable {
 public:
  explicit RingTable(const DistanceMatrix& distances);

  [[nodiscard]] std::size_t exposedPairs() const { return exposedPairs_; }
  [[nodiscard]] bool adjacent(Node first, Node second) const { return distances_[first * count_ + second] == 1; }
  // Each pair as (attacker, node). O(n^2).
  [[nodiscard]] std::vector<Edge> listExposedPairs() const;
  // Distances read so far.
  [[nodiscard]] std::uint64_t work() const { return work_; }

  // What `exposedPairs` would be with this edge.
  std::size_t tryEdge(Edge edge);
  void addEdge(Edge edge);

 private:
  struct Change {
    Node first, second;
    Distance before, after;
  };

  void shorten(Edge edge);
  void moveRing(Node attacker, Distance from, Distance to);

  std::size_t count_;
  // Unreachable is `count_`.
  std::vector<Distance> distances_;
  // At attacker * (count_ + 1) + distance.
  std::vector<std::uint16_t> ringSizes_;
  // By attacker: how many nodes it singles out.
  std::vector<std::size_t> exposedBy_;
  std::size_t exposedPairs_ = 0;
  std::vector<Change> changes_;
  std::uint64_t work_ = 0;
};

}  // namespace antidim
