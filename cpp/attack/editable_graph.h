#pragma once

#include "graph/graph.h"

namespace antidim {

// A graph whose edges come and go. Neighbours are in no order.
class EditableGraph {
 public:
  explicit EditableGraph(const Graph& graph);

  [[nodiscard]] std::size_t nodeCount() const { return neighbours_.size(); }
  [[nodiscard]] std::size_t degree(Node node) const { return neighbours_[node].size(); }
  [[nodiscard]] const Nodes& neighbours(Node node) const { return neighbours_[node]; }
  [[nodiscard]] bool adjacent(Node first, Node second) const;

  // The edge must be absent.
  void add(Edge edge);
  // The edge must be present. O(1) for the latest one.
  void remove(Edge edge);

 private:
  std::vector<Nodes> neighbours_;
};

using Edges = std::vector<Edge>;

// Throws InputError if so many new edges would take the graph past kMaxEdges.
void requireRoom(const Graph& graph, std::size_t newEdges);
Graph withEdges(const Graph& graph, const Edges& added);

}  // namespace antidim
