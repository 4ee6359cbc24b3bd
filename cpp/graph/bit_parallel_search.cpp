#include "graph/bit_parallel_search.h"

#include <algorithm>
#include <bit>

namespace antidim {
namespace {

// Source i is bit i / 16 of byte i % 16, which lets `transposeBits` produce the distances in source order.
Bits128 sourceBit(std::size_t index) {
  std::array<std::uint8_t, 16> bytes{};
  bytes[index % 16] = static_cast<std::uint8_t>(1U << (index / 16));
  return loadVector(bytes.data());
}

template <unsigned Shift>
void swapBlocks(std::array<Bits128, 8>& rows, std::uint64_t mask) {
  for (unsigned row = 0; row < 8; ++row) {
    if ((row & Shift) != 0) continue;
    const Bits128 changed = ((rows[row] >> Shift) ^ rows[row + Shift]) & mask;
    rows[row + Shift] ^= changed;
    rows[row] ^= changed << Shift;
  }
}

// In each byte lane, bit b of row j becomes bit j of row b.
void transposeBits(std::array<Bits128, 8>& rows) {
  swapBlocks<4>(rows, 0x0f0f0f0f0f0f0f0fULL);
  swapBlocks<2>(rows, 0x3333333333333333ULL);
  swapBlocks<1>(rows, 0x5555555555555555ULL);
}

using Tile = std::array<Bytes128, kByteLanes>;

// Four perfect shuffles of a 16 x 16 tile exchange its rows and columns.
void transposeBytes(Tile& tile) {
  for (int round = 0; round < 4; ++round) {
    const Tile before = tile;
    for (std::size_t row = 0; row < 8; ++row) {
      const Bytes128 a = before[row];
      const Bytes128 b = before[row + 8];
      tile[2 * row] = __builtin_shufflevector(a, b, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
      tile[2 * row + 1] = __builtin_shufflevector(a, b, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31);
    }
  }
}

}  // namespace

BitParallelSearch::BitParallelSearch(const Graph& graph)
    : graph_(graph), seen_(graph.nodeCount()), frontier_(graph.nodeCount()), arriving_(graph.nodeCount()) {}

bool BitParallelSearch::fillRows(std::span<const Node> sources, ByteRows rows) {
  std::fill(seen_.begin(), seen_.end(), Bits128{});
  planesInUse_ = 0;
  Bits128 sourceBits{};
  for (const Node source : sources) {
    sourceBits |= arriving_[source] = sourceBit(arrivals_.size());
    arrivals_.push_back(source);
  }
  for (unsigned level = 0;; ++level) {
    settle(level);
    if (frontierNodes_.empty()) break;
    if (level == kUnreachableByte) return false;
    // Pushing bits out from the frontier costs about four times as much an edge as every node pulling them in, but
    // visits only the frontier's edges.
    if (frontierArcs_ * 2 < graph_.edgeCount()) {
      pushFromFrontier();
    } else {
      pullFromNeighbours(sourceBits);
    }
  }
  writeRows(sources, rows);
  return true;
}

void BitParallelSearch::pushFromFrontier() {
  for (const Node node : frontierNodes_) {
    for (const Node other : graph_.neighbours(node)) {
      const Bits128 fresh = frontier_[node] & ~seen_[other];
      if (!anySet(fresh)) continue;
      if (!anySet(arriving_[other])) arrivals_.push_back(other);
      arriving_[other] |= fresh;
    }
  }
}

void BitParallelSearch::pullFromNeighbours(Bits128 sources) {
  const Bits128* frontier = frontier_.data();
  for (Node node = 0; node < seen_.size(); ++node) {
    const Bits128 missing = sources & ~seen_[node];
    if (!anySet(missing)) continue;
    Bits128 fresh{};
    for (const Node other : graph_.neighbours(node)) fresh |= frontier[other];
    fresh &= missing;
    if (!anySet(fresh)) continue;
    arriving_[node] = fresh;
    arrivals_.push_back(node);
  }
}

// The arrivals become the frontier, at distance `level`.
void BitParallelSearch::settle(unsigned level) {
  for (const Node node : frontierNodes_) frontier_[node] = Bits128{};
  frontier_.swap(arriving_);
  frontierNodes_.swap(arrivals_);
  arrivals_.clear();
  frontierArcs_ = 0;
  for (const Node node : frontierNodes_) {
    seen_[node] |= frontier_[node];
    frontierArcs_ += graph_.degree(node);
  }
  if (level >> planesInUse_ != 0) planes_[planesInUse_++].assign(seen_.size(), Bits128{});
  for (unsigned bits = level; bits != 0; bits &= bits - 1) {
    Bits128* plane = planes_[static_cast<std::size_t>(std::countr_zero(bits))].data();
    for (const Node node : frontierNodes_) plane[node] |= frontier_[node];
  }
}

// A node's distances from the sources, in their order.
std::array<Bytes128, 8> BitParallelSearch::distancesTo(Node node) const {
  const Bits128 unreached = ~seen_[node];
  std::array<Bits128, 8> bits;
  for (std::size_t bit = 0; bit < 8; ++bit) bits[bit] = bit < planesInUse_ ? planes_[bit][node] | unreached : unreached;
  transposeBits(bits);
  return loadVector<std::array<Bytes128, 8>>(bits.data());
}

// The sources' rows lie far apart in memory, so each is written a whole cache line at a time.
void BitParallelSearch::writeRows(std::span<const Node> sources, ByteRows rows) const {
  constexpr std::size_t kLine = ByteRows::kPadding;
  std::array<std::array<Tile, kLine / kByteLanes>, 8> tiles{};
  for (Node first = 0; first < seen_.size(); first += kLine) {
    for (Node offset = 0; offset < std::min(kLine, seen_.size() - first); ++offset) {
      const std::array<Bytes128, 8> distances = distancesTo(first + offset);
      for (std::size_t group = 0; group < 8; ++group)
        tiles[group][offset / kByteLanes][offset % kByteLanes] = distances[group];
    }
    for (std::size_t source = 0; source < sources.size(); ++source) {
      std::uint8_t* line = rows[sources[source]] + first;
      for (Tile& tile : tiles[source / kByteLanes]) {
        if (source % kByteLanes == 0) transposeBytes(tile);
        storeVector(std::exchange(line, line + kByteLanes), tile[source % kByteLanes]);
      }
    }
  }
}

}  // namespace antidim
