#include "graph/elimination.h"

#include <algorithm>

#include "graph/simd.h"

namespace antidim {
namespace {

// A node with more links than this stays: the bit-parallel search finds its distances more cheaply.
constexpr std::ptrdiff_t kMostLinks = 12;

}  // namespace

Elimination::Elimination(const Graph& graph, ByteRows rows, Monitor& monitor)
    : rows_(rows), gone_(rows.stride, 0), degrees_(graph.nodeCount()) {
  const std::size_t nodeCount = graph.nodeCount();
  for (Node node = 0; node < nodeCount; ++node) {
    std::fill_n(rows[node], rows.stride, kUnreachableByte);
    for (const Node other : graph.neighbours(node)) rows[node][other] = 1;
    rows[node][node] = 0;
    degrees_[node] = static_cast<std::ptrdiff_t>(graph.degree(node));
  }
  // Nodes with the fewest links are taken out first, since that adds the fewest links between their neighbours.
  for (std::ptrdiff_t most = 1; most <= kMostLinks; ++most) {
    for (Nodes waiting = allNodes(nodeCount); !waiting.empty();) {
      const Node node = waiting.back();
      waiting.pop_back();
      if (gone_[node] != 0 || degrees_[node] > most) continue;
      takeOut(node);
      const Nodes& neighbours = takenWithNeighbours_.back().second;
      waiting.insert(waiting.end(), neighbours.begin(), neighbours.end());
    }
    monitor.report(Stage::kDistances, share(takenWithNeighbours_.size(), 2 * nodeCount));
  }
}

Nodes Elimination::core() const {
  Nodes nodes = allNodes(degrees_.size());
  std::erase_if(nodes, [&](Node node) { return gone_[node] != 0; });
  return nodes;
}

void Elimination::restore(Monitor& monitor) {
  for (; !takenWithNeighbours_.empty(); takenWithNeighbours_.pop_back()) {
    const auto& [node, neighbours] = takenWithNeighbours_.back();
    for (const Node via : neighbours) shorten(node, via);
    if (node % 256 == 0) monitor.report(Stage::kDistances, 1 - share(takenWithNeighbours_.size(), 2 * degrees_.size()));
  }
}

void Elimination::takeOut(Node node) {
  gone_[node] = kUnreachableByte;
  Nodes neighbours = stayingNeighbours(node);
  for (const Node neighbour : neighbours) {
    const auto isNew = [&](Node other) { return rows_[neighbour][other] == kUnreachableByte; };
    degrees_[neighbour] += std::count_if(neighbours.begin(), neighbours.end(), isNew) - 1;
    shorten(neighbour, node);
  }
  takenWithNeighbours_.emplace_back(node, std::move(neighbours));
}

Nodes Elimination::stayingNeighbours(Node node) const {
  Nodes neighbours;
  const std::uint8_t* row = rows_[node];
  for (Node first = 0; first < degrees_.size(); first += kByteLanes) {
    if (!anySet(~(loadVector(row + first) | loadVector(gone_.data() + first)))) continue;
    for (Node other = first; other < first + kByteLanes; ++other) {
      if ((row[other] | gone_[other]) != kUnreachableByte) neighbours.push_back(other);
    }
  }
  return neighbours;
}

void Elimination::shorten(Node node, Node via) {
  std::uint8_t* row = rows_[node];
  const std::uint8_t* onward = rows_[via];
  const Bytes128 length = Bytes128{} + row[via];
  for (std::size_t first = 0, end = degrees_.size(); first < end; first += kByteLanes) {
    const Bytes128 saturatedSum = lesser(loadVector<Bytes128>(onward + first), ~length) + length;
    storeVector(row + first, lesser(loadVector<Bytes128>(row + first), saturatedSum));
  }
}

}  // namespace antidim
