#include "graph/generators.h"

#include <algorithm>
#include <queue>

#include "graph/node_set.h"
#include "graph/random.h"

namespace antidim::generate {
namespace {

using Edges = std::vector<Edge>;

void requireNodes(std::size_t count, std::size_t least) {
  requireRange(count, least, kMaxNodes, ErrorCode::kNodesRange);
}

void requireEdges(std::size_t count) {
  requireAtMost(count, kMaxEdges, ErrorCode::kTooManyEdges);
}

void requireProbability(double value) {
  if (!(value >= 0 && value <= 1)) refuse(ErrorCode::kProbabilityRange);
}

// Joins first, first + 1, ..., last.
Edges chain(Node first, std::size_t last) {
  Edges edges;
  for (Node node = first; node < last; ++node) edges.emplace_back(node, node + 1);
  return edges;
}

// Draws until it finds a node outside the set. There must be one.
Node drawOutside(const NodeSet& set, std::size_t nodeCount, Random& random) {
  Node node = random.below(nodeCount);
  while (set.contains(node)) node = random.below(nodeCount);
  return node;
}

// Which lines of a lattice close into cycles.
struct Wrapping {
  bool rows = false;
  bool columns = false;
};

Graph lattice(std::size_t rows, std::size_t columns, Wrapping wrapped) {
  requireRange(rows, wrapped.columns ? 3 : 1, kMaxNodes, ErrorCode::kRowsRange);
  requireRange(columns, wrapped.rows ? 3 : 1, kMaxNodes, ErrorCode::kColumnsRange);
  requireNodes(rows * columns, 2);
  Edges edges;
  for (std::size_t row = 0; row < rows; ++row) {
    for (std::size_t column = 0; column < columns; ++column) {
      const std::size_t node = row * columns + column;
      if (wrapped.rows || column + 1 < columns) edges.emplace_back(node, row * columns + (column + 1) % columns);
      if (wrapped.columns || row + 1 < rows) edges.emplace_back(node, (row + 1) % rows * columns + column);
    }
  }
  return {rows * columns, edges};
}

}  // namespace

Graph path(std::size_t nodeCount) {
  requireNodes(nodeCount, 2);
  return {nodeCount, chain(0, nodeCount - 1)};
}

Graph cycle(std::size_t nodeCount) {
  requireNodes(nodeCount, 3);
  Edges edges = chain(0, nodeCount - 1);
  edges.emplace_back(0, nodeCount - 1);
  return {nodeCount, edges};
}

Graph star(std::size_t nodeCount) {
  requireNodes(nodeCount, 2);
  return completeBipartite(1, nodeCount - 1);
}

Graph wheel(std::size_t nodeCount) {
  requireNodes(nodeCount, 4);
  Edges edges = chain(1, nodeCount - 1);
  edges.emplace_back(1, nodeCount - 1);
  for (Node node = 1; node < nodeCount; ++node) edges.emplace_back(0, node);
  return {nodeCount, edges};
}

Graph complete(std::size_t nodeCount) {
  return erdosRenyi(nodeCount, 1, 0);
}

Graph completeBipartite(std::size_t left, std::size_t right) {
  for (const std::size_t side : {left, right}) requireRange(side, 1, kMaxNodes - 1, ErrorCode::kSideRange);
  requireNodes(left + right, 2);
  requireEdges(left * right);
  Edges edges;
  for (Node first = 0; first < left; ++first) {
    for (Node second = 0; second < right; ++second) edges.emplace_back(first, left + second);
  }
  return {left + right, edges};
}

Graph grid(std::size_t rows, std::size_t columns) {
  return lattice(rows, columns, {});
}

Graph cylinder(std::size_t rows, std::size_t columns) {
  return lattice(rows, columns, {.rows = true});
}

Graph torus(std::size_t rows, std::size_t columns) {
  return lattice(rows, columns, {.rows = true, .columns = true});
}

Graph rook(std::size_t rows, std::size_t columns) {
  requireRange(rows, 1, kMaxNodes, ErrorCode::kRowsRange);
  requireRange(columns, 1, kMaxNodes, ErrorCode::kColumnsRange);
  const std::size_t nodeCount = rows * columns;
  requireNodes(nodeCount, 2);
  requireEdges(nodeCount * (rows + columns - 2) / 2);
  Edges edges;
  for (std::size_t node = 0; node < nodeCount; ++node) {
    for (std::size_t right = node + 1; right % columns != 0; ++right) edges.emplace_back(node, right);
    for (std::size_t below = node + columns; below < nodeCount; below += columns) edges.emplace_back(node, below);
  }
  return {nodeCount, edges};
}

Graph hypercube(std::size_t dimension) {
  static_assert(1U << 14U <= kMaxNodes);
  requireRange(dimension, 1, 14, ErrorCode::kDimensionRange);
  Edges edges;
  for (Node node = 0; node < 1U << dimension; ++node) {
    for (Node bit = 1; bit <= node; bit *= 2) {
      if ((node & bit) != 0) edges.emplace_back(node - bit, node);
    }
  }
  return {std::size_t{1} << dimension, edges};
}

Graph generalisedPetersen(std::size_t cycleLength, std::size_t step) {
  requireRange(cycleLength, 3, kMaxNodes / 2, ErrorCode::kOuterCycleRange);
  requireRange(step, 1, (cycleLength - 1) / 2, ErrorCode::kStepRange);
  Edges edges;
  for (Node node = 0; node < cycleLength; ++node) {
    edges.emplace_back(node, (node + 1) % cycleLength);
    edges.emplace_back(node, cycleLength + node);
    edges.emplace_back(cycleLength + node, cycleLength + (node + step) % cycleLength);
  }
  return {2 * cycleLength, edges};
}

Graph petersen() {
  return generalisedPetersen(5, 2);
}

Graph randomTree(std::size_t nodeCount, std::uint64_t seed) {
  requireNodes(nodeCount, 2);
  Random random(seed);
  Nodes sequence(nodeCount - 2);
  std::vector<std::size_t> mentions(nodeCount, 0);
  for (Node& node : sequence) ++mentions[node = random.below(nodeCount)];
  std::priority_queue<Node> leaves;
  for (Node node = 0; node < nodeCount; ++node) {
    if (mentions[node] == 0) leaves.push(node);
  }
  // Decoding removes the leaf with the highest number first, so node 0 is one of the last two nodes.
  sequence.push_back(0);
  Edges edges;
  for (const Node node : sequence) {
    edges.emplace_back(leaves.top(), node);
    leaves.pop();
    if (mentions[node] > 0 && --mentions[node] == 0) leaves.push(node);
  }
  return {nodeCount, edges};
}

Graph erdosRenyi(std::size_t nodeCount, double probability, std::uint64_t seed) {
  requireNodes(nodeCount, 2);
  requireProbability(probability);
  requireEdges(static_cast<std::size_t>(probability * static_cast<double>(nodeCount * (nodeCount - 1)) / 2));
  Random random(seed);
  Edges edges;
  for (Node second = 1; second < nodeCount; ++second) {
    for (Node first = 0; first < second; ++first) {
      if (random.chance(probability)) edges.emplace_back(first, second);
    }
  }
  return {nodeCount, edges};
}

Graph barabasiAlbert(std::size_t nodeCount, std::size_t links, std::uint64_t seed) {
  requireNodes(nodeCount, 2);
  requireRange(links, 1, nodeCount - 1, ErrorCode::kLinksRange);
  requireEdges(links * (nodeCount - links));
  Random random(seed);
  Edges edges = star(links + 1).edges();
  for (auto node = static_cast<Node>(links + 1); node < nodeCount; ++node) {
    NodeSet chosen(nodeCount);
    for (std::size_t count = 0; count < links;) {
      const Edge edge = edges[random.below(edges.size())];
      const Node other = random.chance(0.5) ? edge.first : edge.second;
      if (!chosen.contains(other)) ++count;
      chosen.insert(other);
    }
    for (const Node other : chosen.nodes()) edges.emplace_back(other, node);
  }
  return {nodeCount, edges};
}

Graph wattsStrogatz(std::size_t nodeCount, std::size_t degree, double rewiring, std::uint64_t seed) {
  requireNodes(nodeCount, 3);
  requireRange(degree, 2, nodeCount - 1, ErrorCode::kNeighboursRange);
  if (degree % 2 != 0) refuse(ErrorCode::kNeighboursOdd);
  requireProbability(rewiring);
  requireEdges(nodeCount * degree / 2);
  Edges edges;
  for (Node step = 1; step <= degree / 2; ++step) {
    for (Node node = 0; node < nodeCount; ++node) edges.emplace_back(node, (node + step) % nodeCount);
  }
  // By node, itself and its neighbours. In a dense graph one free node takes about n draws, so each must be cheap.
  // Drawing among the free nodes would be faster, but would change the graph of every seed.
  std::vector<NodeSet> taken(nodeCount, NodeSet(nodeCount));
  for (Node node = 0; node < nodeCount; ++node) taken[node].insert(node);
  const auto join = [&](Edge edge) {
    taken[edge.first].insert(edge.second);
    taken[edge.second].insert(edge.first);
  };
  std::for_each(edges.begin(), edges.end(), join);
  std::vector<std::size_t> degrees(nodeCount, degree);
  Random random(seed);
  for (auto& [kept, moved] : edges) {
    if (!random.chance(rewiring) || degrees[kept] == nodeCount - 1) continue;
    const Node old = std::exchange(moved, drawOutside(taken[kept], nodeCount, random));
    taken[kept].erase(old);
    taken[old].erase(kept);
    join({kept, moved});
    --degrees[old];
    ++degrees[moved];
  }
  return {nodeCount, edges};
}

}  // namespace antidim::generate
