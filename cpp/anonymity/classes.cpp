#include "anonymity/classes.h"

#include <algorithm>
#include <optional>

#include "anonymity/closure.h"
#include "graph/breadth_first.h"

namespace antidim {
namespace {

Nodes othersThan(const Nodes& attackers, std::size_t nodeCount) {
  if (attackers.empty()) refuse(ErrorCode::kNoAttackers);
  std::vector<bool> attacks(nodeCount, false);
  for (const Node attacker : attackers) {
    if (attacker >= nodeCount) refuse(ErrorCode::kAttackerMissing);
    if (attacks[attacker]) refuse(ErrorCode::kAttackerRepeated);
    attacks[attacker] = true;
  }
  Nodes others;
  for (Node node = 0; node < nodeCount; ++node) {
    if (!attacks[node]) others.push_back(node);
  }
  if (others.empty()) refuse(ErrorCode::kOnlyAttackers);
  return others;
}

void appendPieces(NodeClass whole, const std::vector<Distance>& row, bool keepDistance, std::vector<NodeClass>& out) {
  Nodes& nodes = whole.nodes;
  const auto nearer = [&](Node a, Node b) { return row[a] < row[b]; };
  if (!std::is_sorted(nodes.begin(), nodes.end(), nearer)) std::stable_sort(nodes.begin(), nodes.end(), nearer);
  if (keepDistance) whole.distances.push_back(0);
  auto begin = nodes.begin();
  while (row[*begin] != row[nodes.back()]) {
    const auto end = std::upper_bound(begin, nodes.end(), *begin, nearer);
    if (keepDistance) whole.distances.back() = row[*begin];
    out.push_back({whole.distances, Nodes(begin, end)});
    begin = end;
  }
  nodes.erase(nodes.begin(), begin);
  if (keepDistance) whole.distances.back() = row[nodes.back()];
  out.push_back(std::move(whole));
}

}  // namespace

void requireTwoNodes(std::size_t nodeCount) {
  if (nodeCount < 2) refuse(nodeCount == 0 ? ErrorCode::kEmptyNetwork : ErrorCode::kOneNode);
}

Measurement measure(const Graph& graph, Knowledge knowledge, const Nodes& attackers, std::size_t distancesKept) {
  requireTwoNodes(graph.nodeCount());
  std::vector<NodeClass> classes{{{}, othersThan(attackers, graph.nodeCount())}};
  BreadthFirstSearch search(graph, knowledge);
  std::vector<Distance> row(graph.nodeCount());
  std::optional<DistanceMatrix> matrix;
  Monitor unwatched;
  // A row of the whole distance matrix costs about a tenth of a single search, so many attackers are measured on it.
  if (attackers.size() > 256 + graph.nodeCount() / 8) matrix.emplace(graph, knowledge, unwatched);
  std::vector<NodeClass> finer;
  for (std::size_t index = 0; index < attackers.size(); ++index) {
    if (matrix) {
      for (const NodeClass& whole : classes) {
        for (const Node node : whole.nodes) row[node] = matrix->at(attackers[index], node);
      }
    } else {
      search.fill(attackers[index], row);
    }
    finer.clear();
    for (NodeClass& whole : classes) appendPieces(std::move(whole), row, index < distancesKept, finer);
    classes.swap(finer);
  }
  std::stable_sort(classes.begin(), classes.end(),
                   [](const NodeClass& a, const NodeClass& b) { return a.nodes.size() < b.nodes.size(); });
  return {classes.front().nodes.size(), std::move(classes)};
}

SmallestClasses smallestClasses(const DistanceMatrix& distances, const Nodes& attackers) {
  othersThan(attackers, distances.nodeCount());
  Closure partition(distances);
  const Cells classes = partition.classesOf(attackers);
  SmallestClasses smallest{smallestSize(classes)};
  for (const Cell cell : classes) {
    const std::span<const Node> members = partition.members(cell);
    if (cell.size() == smallest.mu) smallest.nodes.insert(smallest.nodes.end(), members.begin(), members.end());
  }
  std::sort(smallest.nodes.begin(), smallest.nodes.end());
  return smallest;
}

}  // namespace antidim
