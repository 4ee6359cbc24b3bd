#include "attack/editable_graph.h"

#include <algorithm>

namespace antidim {

EditableGraph::EditableGraph(const Graph& graph) : neighbours_(graph.nodeCount()) {
  for (const Edge& edge : graph.edges()) add(edge);
}

bool EditableGraph::adjacent(Node first, Node second) const {
  const Nodes& list = neighbours_[first];
  return std::find(list.begin(), list.end(), second) != list.end();
}

void EditableGraph::add(Edge edge) {
  neighbours_[edge.first].push_back(edge.second);
  neighbours_[edge.second].push_back(edge.first);
}

void EditableGraph::remove(Edge edge) {
  const auto forget = [](Nodes& list, Node node) {
    *std::find(list.rbegin(), list.rend(), node) = list.back();
    list.pop_back();
  };
  forget(neighbours_[edge.first], edge.second);
  forget(neighbours_[edge.second], edge.first);
}

void requireRoom(const Graph& graph, std::size_t newEdges) {
  requireAtMost(graph.edgeCount() + newEdges, kMaxEdges, ErrorCode::kDefenceTooLarge);
}

Graph withEdges(const Graph& graph, const Edges& added) {
  Edges edges = graph.edges();
  edges.insert(edges.end(), added.begin(), added.end());
  return {graph.nodeCount(), edges};
}

}  // namespace antidim
