#pragma once

#include <vector>

#include "anonymity/closure.h"
#include "graph/random.h"

namespace antidim {

// Finds nodes that are interchangeable from one attacker set on: some permutation of the other nodes maps one to the
// other and keeps every class and every distance. It guesses by individualisation and refinement, without
// backtracking, and then checks every distance. So it may miss a symmetry, but never claims a false one.
class Orbits {
 public:
  Orbits(const DistanceMatrix& distances, const Closure& closure, const Cells& cells);

  // Whether the permutations found so far lead from one node to the other.
  [[nodiscard]] bool together(Node first, Node second) { return root(first) == root(second); }
  // Looks for a permutation that takes `from` to `to`. O(n) when their distances differ, and O(n^2) as a rule if not.
  bool connect(Node from, Node to);
  // In the unit of Closure::work.
  [[nodiscard]] std::uint64_t work() const { return work_; }

 private:
  using Colours = std::vector<std::uint64_t>;

  Node root(Node node);
  // Adds each node's distance from `centre`, times `weight`, to its colour. Returns a hash of the colours' multiset.
  std::uint64_t recolour(Colours& colours, Node centre, std::uint64_t weight);
  bool chooseImage(std::size_t index);
  bool keepsDistances();

  const DistanceMatrix& distances_;
  Nodes nodes_, parents_;
  // The colours before and after the permutation, and the images, are indexed like `nodes_`.
  Colours classes_, before_, after_;
  std::vector<std::size_t> images_;
  // Arbitrary choices give permutations that move many nodes, so that few are needed.
  Random random_{7};
  std::uint64_t work_ = 0;
};

}  // namespace antidim
