#pragma once

#include <span>

#include "graph/graph.h"

namespace antidim {

// Plain breadth-first search from one source at a time. O(n + m) each.
class BreadthFirstSearch {
 public:
  explicit BreadthFirstSearch(const Graph& graph, Knowledge knowledge = Knowledge::kDistance)
      : graph_(graph), knowledge_(knowledge), queue_(graph.nodeCount()) {}

  // Writes every node's distance from `source` into `row`. Returns a farthest node that can be reached.
  Node fill(Node source, std::span<Distance> row);

 private:
  const Graph& graph_;
  Knowledge knowledge_;
  Nodes queue_;
};

}  // namespace antidim
