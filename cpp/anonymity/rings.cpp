#include "anonymity/rings.h"

#include <algorithm>
#include <utility>

#include "graph/simd.h"

namespace antidim {
namespace {

// For more rings than this, one tally of the row is quicker than a vector pass for each.
constexpr std::size_t kMostRingsCountedApart = 24;
// Separate counters for neighbouring nodes, so that equal distances do not wait for each other's store.
constexpr std::size_t kTallies = 4;

// A row of one-byte distances, read sixteen nodes at a time.
class ByteRow {
 public:
  ByteRow(const std::uint8_t* row, std::size_t nodeCount) : row_(row), whole_(nodeCount / kByteLanes * kByteLanes) {
    for (std::size_t node = whole_; node < nodeCount; ++node) tail_[node - whole_] = row[node];
  }

  [[nodiscard]] std::uint8_t farthest() const {
    Bytes128 most = tail_;
    for (std::size_t first = 0; first < whole_; first += kByteLanes) most = at(first) > most ? at(first) : most;
    std::uint8_t result = 0;
    for (unsigned lane = 0; lane < kByteLanes; ++lane) result = std::max<std::uint8_t>(result, most[lane]);
    return result;
  }

  [[nodiscard]] std::size_t count(std::uint8_t distance) const {
    std::size_t total = 0;
    Bytes128 equal = -reinterpret_cast<Bytes128>(tail_ == distance);
    std::size_t first = 0;
    do {
      // Few enough that no lane overflows.
      const std::size_t end = std::min(whole_, first + std::size_t{254} * kByteLanes);
      for (; first < end; first += kByteLanes) equal -= reinterpret_cast<Bytes128>(at(first) == distance);
      for (unsigned lane = 0; lane < kByteLanes; ++lane) total += equal[lane];
      equal = Bytes128{};
    } while (first < whole_);
    return total;
  }

  // Some node must be at that distance.
  [[nodiscard]] Node find(std::uint8_t distance) const {
    Node node = 0;
    while (node < whole_ && !anySet(reinterpret_cast<Bits128>(at(node) == distance))) node += kByteLanes;
    while (row_[node] != distance) ++node;
    return node;
  }

 private:
  [[nodiscard]] Bytes128 at(std::size_t first) const { return loadVector<Bytes128>(row_ + first); }

  const std::uint8_t* row_;
  std::size_t whole_;
  // The nodes after the last whole sixteen, and then zeros.
  Bytes128 tail_{};
};

// The nearest ring and then the farthest, since one of them often has a single node and ends the search.
SmallestRing byPasses(const ByteRow& row, std::uint8_t farthest) {
  std::uint8_t best = 1;
  std::size_t bestSize = row.count(best);
  for (std::uint8_t distance = farthest; distance > 1 && bestSize != 1; --distance) {
    const std::size_t size = row.count(distance);
    if (size == 0 || (bestSize != 0 && size >= bestSize)) continue;
    best = distance;
    bestSize = size;
  }
  return {bestSize, row.find(best)};
}

}  // namespace

RingCounter::RingCounter(const DistanceMatrix& distances)
    : distances_(distances), counts_(kTallies * std::max<std::size_t>(distances.nodeCount() + 1, 256), 0) {}

SmallestRing RingCounter::smallest(Node attacker) {
  const std::size_t nodeCount = distances_.nodeCount();
  if (!distances_.isNarrow())
    return distances_.withRow(attacker, [&](const auto* row) { return byTally(row, nodeCount); });
  const ByteRow row(distances_.narrowRow(attacker), nodeCount);
  const std::uint8_t farthest = row.farthest();
  return farthest <= kMostRingsCountedApart ? byPasses(row, farthest)
                                            : byTally(distances_.narrowRow(attacker), farthest);
}

// All distances from `farthest` on count as one, which is where "unreachable" goes.
template <class Value>
SmallestRing RingCounter::byTally(const Value* row, std::size_t farthest) {
  const std::size_t nodeCount = distances_.nodeCount();
  const auto slot = [&](Value value) { return kTallies * std::min<std::size_t>(value, farthest); };
  std::uint32_t* counts = counts_.data();
  std::size_t node = 0;
  for (; node + kTallies <= nodeCount; node += kTallies) {
    for (std::size_t tally = 0; tally < kTallies; ++tally) ++counts[slot(row[node + tally]) + tally];
  }
  for (; node < nodeCount; ++node) ++counts[slot(row[node])];
  std::size_t bestSize = nodeCount;
  std::size_t bestSlot = 0;
  for (std::size_t ring = 0; ring <= kTallies * farthest; ring += kTallies) {
    std::size_t size = 0;
    for (std::size_t tally = 0; tally < kTallies; ++tally) size += std::exchange(counts[ring + tally], 0);
    if (ring == 0 || size == 0 || size >= bestSize) continue;
    bestSize = size;
    bestSlot = ring;
  }
  const Value* member = std::find_if(row, row + nodeCount, [&](Value value) { return slot(value) == bestSlot; });
  return {bestSize, static_cast<Node>(member - row)};
}

}  // namespace antidim
