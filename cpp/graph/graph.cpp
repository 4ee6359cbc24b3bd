#include "graph/graph.h"

#include <algorithm>
#include <numeric>

namespace antidim {

Graph::Graph(std::size_t nodeCount, std::span<const Edge> edges) {
  requireAtMost(nodeCount, kMaxNodes, ErrorCode::kTooManyNodes);
  requireAtMost(edges.size(), kMaxEdges, ErrorCode::kTooManyEdges);
  std::vector<std::uint32_t> ends(nodeCount + 1, 0);
  for (const auto& [first, second] : edges) {
    if (first >= nodeCount || second >= nodeCount) refuse(ErrorCode::kEdgeEndMissing);
    if (first == second) continue;
    ++ends[first + 1];
    ++ends[second + 1];
  }
  std::partial_sum(ends.begin(), ends.end(), ends.begin());
  Nodes unsorted(ends.back());
  for (const auto& [first, second] : edges) {
    if (first == second) continue;
    unsorted[ends[first]++] = second;
    unsorted[ends[second]++] = first;
  }
  offsets_.reserve(nodeCount + 1);
  offsets_.push_back(0);
  targets_.reserve(unsorted.size());
  Node* begin = unsorted.data();
  for (Node node = 0; node < nodeCount; ++node) {
    Node* end = unsorted.data() + ends[node];
    std::sort(begin, end);
    targets_.insert(targets_.end(), begin, std::unique(begin, end));
    offsets_.push_back(static_cast<std::uint32_t>(targets_.size()));
    begin = end;
  }
}

bool Graph::adjacent(Node first, Node second) const {
  const auto list = neighbours(first);
  return std::binary_search(list.begin(), list.end(), second);
}

std::vector<Edge> Graph::edges() const {
  std::vector<Edge> result;
  result.reserve(edgeCount());
  for (Node node = 0; node < nodeCount(); ++node) {
    for (const Node other : neighbours(node)) {
      if (node < other) result.emplace_back(node, other);
    }
  }
  return result;
}

Nodes allNodes(std::size_t count) {
  Nodes nodes(count);
  std::iota(nodes.begin(), nodes.end(), Node{0});
  return nodes;
}

std::vector<Nodes> components(const Graph& graph) {
  std::vector<Nodes> result;
  std::vector<bool> seen(graph.nodeCount(), false);
  for (Node root = 0; root < graph.nodeCount(); ++root) {
    if (seen[root]) continue;
    Nodes members{root};
    seen[root] = true;
    for (std::size_t next = 0; next < members.size(); ++next) {
      for (const Node other : graph.neighbours(members[next])) {
        if (!seen[other]) members.push_back(other);
        seen[other] = true;
      }
    }
    std::sort(members.begin(), members.end());
    result.push_back(std::move(members));
  }
  std::stable_sort(result.begin(), result.end(), [](const Nodes& a, const Nodes& b) { return a.size() > b.size(); });
  return result;
}

Graph inducedSubgraph(const Graph& graph, const Nodes& nodes) {
  std::vector<Edge> edges;
  for (Node index = 0; index < nodes.size(); ++index) {
    for (const Node other : graph.neighbours(nodes[index])) {
      if (other < nodes[index]) continue;
      const auto place = std::lower_bound(nodes.begin(), nodes.end(), other);
      if (place != nodes.end() && *place == other) edges.emplace_back(index, static_cast<Node>(place - nodes.begin()));
    }
  }
  return {nodes.size(), edges};
}

}  // namespace antidim
