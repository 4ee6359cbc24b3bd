#pragma once

#include <span>
#include <vector>

#include "graph/types.h"

namespace antidim {

// A simple undirected graph on the nodes 0..n-1, with sorted neighbour lists.
class Graph {
 public:
  // Drops loops and repeats. Throws InputError past the limits, or for an end that is not a node.
  Graph(std::size_t nodeCount, std::span<const Edge> edges);

  bool operator==(const Graph&) const = default;

  [[nodiscard]] std::size_t nodeCount() const { return offsets_.size() - 1; }
  [[nodiscard]] std::size_t edgeCount() const { return targets_.size() / 2; }
  [[nodiscard]] std::size_t degree(Node node) const { return offsets_[node + 1] - offsets_[node]; }
  [[nodiscard]] std::span<const Node> neighbours(Node node) const {
    return {targets_.data() + offsets_[node], degree(node)};
  }
  [[nodiscard]] bool adjacent(Node first, Node second) const;
  // Each edge once, lower end first, in order.
  [[nodiscard]] std::vector<Edge> edges() const;

 private:
  std::vector<std::uint32_t> offsets_;
  Nodes targets_;
};

// The nodes 0 to count - 1.
Nodes allNodes(std::size_t count);

// Largest first; of two equally large, the one with the lower node. Each is sorted.
std::vector<Nodes> components(const Graph& graph);

// Node i of the result is nodes[i], which must be sorted.
Graph inducedSubgraph(const Graph& graph, const Nodes& nodes);

}  // namespace antidim
