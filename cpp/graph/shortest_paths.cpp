#include "graph/shortest_paths.h"

#include "graph/breadth_first.h"

namespace antidim {
namespace {

void requireNode(const Graph& graph, Node node) {
  if (node >= graph.nodeCount()) refuse(ErrorCode::kPathEndMissing);
}

}  // namespace

Spread spreadFrom(const Graph& graph, Knowledge knowledge, Node source) {
  requireNode(graph, source);
  Spread spread{std::vector<Distance>(graph.nodeCount()), Nodes(graph.nodeCount(), kNoNode)};
  BreadthFirstSearch(graph, knowledge).fill(source, spread.distances);
  for (Node node = 0; node < graph.nodeCount(); ++node) {
    if (knowledge == Knowledge::kAdjacency && spread.distances[node] > 1) continue;
    for (const Node other : graph.neighbours(node)) {
      if (spread.distances[other] + 1 != spread.distances[node]) continue;
      spread.parents[node] = other;
      break;
    }
  }
  return spread;
}

std::vector<Nodes> shortestPaths(const Graph& graph, Knowledge knowledge, const Nodes& sources, Node target) {
  const Nodes parents = spreadFrom(graph, knowledge, target).parents;
  std::vector<Nodes> paths;
  for (const Node source : sources) {
    requireNode(graph, source);
    Nodes path{source};
    while (parents[path.back()] != kNoNode) path.push_back(parents[path.back()]);
    paths.push_back(path.back() == target ? path : Nodes{});
  }
  return paths;
}

}  // namespace antidim
