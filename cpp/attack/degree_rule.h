#pragma once

#include "attack/editable_graph.h"

namespace antidim {

// What crowds of k ask of degrees alone. A node's neighbours are one of its classes, and all its other classes are
// made of its non-neighbours. So each of these two groups is empty or has at least k nodes.
class DegreeRule {
 public:
  // For `graph` and all that is made of it by adding edges. Needs k < n.
  DegreeRule(const Graph& graph, Knowledge knowledge, std::size_t k);

  // The same, but nodes without edges must get some too. A defence may obey it, but need not.
  [[nodiscard]] DegreeRule joiningLoners() const;

  // The fewest new edges that a node of this degree needs.
  [[nodiscard]] std::size_t shortfall(std::size_t degree) const {
    if (degree == 0 && keepsLoners_) return 0;
    const std::size_t least = degree < k_ ? k_ : degree;
    return (least + k_ > others_ ? others_ : least) - degree;
  }
  [[nodiscard]] std::size_t totalShortfall(const EditableGraph& graph) const;
  // A lower bound on the new edges, from the sum of all shortfalls.
  [[nodiscard]] std::size_t fewestEdges(std::size_t totalShortfall) const;
  // The edges that every defence has: those of nodes that can only end up joined to everybody.
  [[nodiscard]] Edges forcedEdges(const Graph& graph) const;

 private:
  std::size_t k_;
  std::size_t others_;
  bool keepsLoners_;
};

}  // namespace antidim
