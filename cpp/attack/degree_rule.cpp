#include "attack/degree_rule.h"

#include <algorithm>

namespace antidim {

namespace {

// A loner, a node without edges, is in the class that the others cannot reach. To fill that class it takes k loners, or
// a second component besides the largest, and a component with an edge has more than k nodes.
bool mayKeepLoners(const Graph& graph, std::size_t k) {
  const std::vector<Nodes> parts = components(graph);
  std::size_t loners = 0;
  for (const Nodes& part : parts) loners += part.size() == 1 ? 1 : 0;
  return loners >= k || std::max(parts.front().size(), k + 1) + (k + 1) < graph.nodeCount();
}

}  // namespace

DegreeRule::DegreeRule(const Graph& graph, Knowledge knowledge, std::size_t k)
    : k_(k),
      others_(graph.nodeCount() - 1),
      keepsLoners_(knowledge == Knowledge::kAdjacency || mayKeepLoners(graph, k)) {}

DegreeRule DegreeRule::joiningLoners() const {
  DegreeRule stricter = *this;
  stricter.keepsLoners_ = false;
  return stricter;
}

std::size_t DegreeRule::totalShortfall(const EditableGraph& graph) const {
  std::size_t total = 0;
  for (Node node = 0; node <= others_; ++node) total += shortfall(graph.degree(node));
  return total;
}

std::size_t DegreeRule::fewestEdges(std::size_t totalShortfall) const {
  // New edges have an even number of ends, so an odd total means that some node gets more than it needs. With 2k + 1
  // nodes the only degrees are 0, k and 2k, so it gets k more.
  const std::size_t surplus = others_ == 2 * k_ ? k_ : 1;
  return (totalShortfall + totalShortfall % 2 * surplus) / 2;
}

Edges DegreeRule::forcedEdges(const Graph& graph) const {
  EditableGraph grown(graph);
  Edges forced;
  for (bool changed = true; changed;) {
    changed = false;
    for (Node hub = 0; hub <= others_; ++hub) {
      const std::size_t missing = others_ - grown.degree(hub);
      if (missing == 0 || shortfall(grown.degree(hub)) < missing) continue;
      std::vector<bool> joined(graph.nodeCount(), false);
      for (const Node other : grown.neighbours(hub)) joined[other] = true;
      for (Node other = 0; other <= others_; ++other) {
        if (other != hub && !joined[other]) grown.add(forced.emplace_back(hub, other));
      }
      requireRoom(graph, forced.size());
      changed = true;
    }
  }
  return forced;
}

}  // namespace antidim
