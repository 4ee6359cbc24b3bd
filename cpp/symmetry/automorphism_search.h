#pragma once

#include "anonymity/answer.h"
#include "graph/monitor.h"
#include "symmetry/partition.h"

namespace antidim {

// Decides whether some automorphism takes one node to another, by individualisation and refinement of two partitions
// side by side. As in saucy (Darga, Sakallah and Markov, 2008), it branches only where the two differ, so a symmetry
// that moves few nodes costs little. Each automorphism is checked edge by edge. Exponential at worst.
class AutomorphismSearch {
 public:
  // Neighbour lists must be sorted. Automorphisms must keep the colours.
  AutomorphismSearch(const Adjacency& graph, const std::vector<std::uint64_t>& colours, Monitor& monitor);

  // Nodes in different cells are in different orbits.
  [[nodiscard]] const Partition& cells() const { return left_; }
  // So are nodes with different traces. The node must not be alone in its cell.
  std::uint64_t traceOf(Node node);
  // kFeasible if there is such an automorphism, kNone if there is none, and kUnknown if the time is up.
  Status find(Node from, Node to);
  // The nodes that the last automorphism moves, each with its image.
  [[nodiscard]] const std::vector<Edge>& moves() const { return moves_; }

 private:
  Status match(Node from, Node to);
  Status complete();
  bool singletonsGiveAutomorphism();
  [[nodiscard]] Node branchingNode() const;

  const Adjacency& graph_;
  Monitor& monitor_;
  Partition left_, right_;
  std::vector<Edge> moves_;
  // Between calls, each node is its own image and source.
  Nodes images_, sources_;
  std::uint64_t steps_ = 0;
};

}  // namespace antidim
