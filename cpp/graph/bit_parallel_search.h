#pragma once

#include <array>
#include <vector>

#include "graph/byte_rows.h"
#include "graph/graph.h"
#include "graph/simd.h"

namespace antidim {

// Breadth-first search from 128 sources at once, one bit a source, after Then et al., "The More the Merrier" (2014).
// O(diameter * m) vector operations a batch, and never more of them than the 128 plain searches take steps.
class BitParallelSearch {
 public:
  static constexpr std::size_t kBatch = 128;

  explicit BitParallelSearch(const Graph& graph);

  // Writes the rows of at most kBatch sources. Returns false, writing nothing, when a distance does not fit a byte.
  bool fillRows(std::span<const Node> sources, ByteRows rows);

 private:
  void pushFromFrontier();
  void pullFromNeighbours(Bits128 sources);
  void settle(unsigned level);
  [[nodiscard]] std::array<Bytes128, 8> distancesTo(Node node) const;
  void writeRows(std::span<const Node> sources, ByteRows rows) const;

  const Graph& graph_;
  std::vector<Bits128> seen_, frontier_, arriving_;
  // Plane j holds bit j of each distance, so that a level costs a few ORs a node however many sources arrive.
  std::array<std::vector<Bits128>, 8> planes_;
  std::size_t planesInUse_ = 0;
  Nodes frontierNodes_, arrivals_;
  std::size_t frontierArcs_ = 0;
};

}  // namespace antidim
