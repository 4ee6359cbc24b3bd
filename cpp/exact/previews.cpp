#include "exact/previews.h"

#include <algorithm>
#include <cstring>

#include "graph/byte_rows.h"
#include "graph/simd.h"

namespace antidim {
namespace {

// One count for each of sixteen attackers. Passed by reference, since no register holds it.
using Counts = std::int16_t __attribute__((vector_size(2 * kByteLanes)));

bool anyLane(const Counts& counts) {
  const auto* bytes = reinterpret_cast<const std::uint8_t*>(&counts);
  return anySet(loadVector(bytes) | loadVector(bytes + kByteLanes));
}

// Adds how many of the rows have `value` in each of the sixteen columns from `first` on.
void addMatches(std::span<const std::uint8_t* const> rows, Node first, std::uint8_t value, Counts& counts) {
  const Bytes128 wanted = Bytes128{} + value;
  while (!rows.empty()) {
    const std::size_t fitting = std::min<std::size_t>(rows.size(), 255);
    Bytes128 matches{};
#pragma GCC unroll 4
    for (const std::uint8_t* row : rows.first(fitting)) {
      matches -= reinterpret_cast<Bytes128>(loadVector<Bytes128>(row + first) == wanted);
    }
    counts += __builtin_convertvector(matches, Counts);
    rows = rows.subspan(fitting);
  }
}

std::uint8_t lastValueOf(const DistanceMatrix& distances) {
  std::uint8_t largest = 0;
  // Adding one turns "unreachable" into 0.
  std::uint8_t pastLongest = 0;
  for (Node node = 0; node < distances.nodeCount(); ++node) {
    for (const std::uint8_t value : std::span(distances.narrowRow(node), distances.nodeCount())) {
      largest = std::max(largest, value);
      pastLongest = std::max(pastLongest, static_cast<std::uint8_t>(value + 1));
    }
  }
  return std::min(largest, pastLongest);
}

}  // namespace

Previewer::Previewer(const DistanceMatrix& distances)
    : distances_(distances),
      lastValue_(lastValueOf(distances)),
      rows_(distances.nodeCount()),
      groupOf_(distances.nodeCount() + kByteLanes, -1) {}

const std::vector<Preview>& Previewer::previews(const Closure& closure, const Cells& cells, std::size_t leastK) {
  group(closure, cells);
  previews_.clear();
  for (Node first = 0; first < distances_.nodeCount(); first += kByteLanes) {
    previewSixteen(first, leastK);
    for (std::int16_t& index : std::span(groupOf_).subspan(first, kByteLanes)) {
      if (index >= 0) ++groups_[static_cast<std::size_t>(std::exchange(index, -1))].barredEnd;
    }
  }
  return previews_;
}

void Previewer::group(const Closure& closure, const Cells& cells) {
  // Small classes first: they are the likeliest to rule out all sixteen attackers, which saves counting the others.
  sorted_ = cells;
  std::sort(sorted_.begin(), sorted_.end(), [](Cell a, Cell b) { return a.size() < b.size(); });
  groups_.clear();
  for (const Cell cell : sorted_) {
    std::size_t end = cell.begin;
    for (const Node node : closure.members(cell)) {
      if (closure.isBanned(node)) {
        rows_[end++] = distances_.narrowRow(node);
      } else {
        groupOf_[node] = static_cast<std::int16_t>(groups_.size());
      }
    }
    groups_.push_back({cell.begin, end, end});
  }
  for (Node node = 0; node < distances_.nodeCount(); ++node) {
    if (groupOf_[node] >= 0)
      rows_[groups_[static_cast<std::size_t>(groupOf_[node])].end++] = distances_.narrowRow(node);
  }
  work_ += 3 * distances_.nodeCount();
}

void Previewer::previewSixteen(Node first, std::size_t leastK) {
  Counts groupOf;
  std::memcpy(&groupOf, groupOf_.data() + first, sizeof groupOf);
  Counts alive = groupOf >= 0;
  Counts mu = Counts{} + static_cast<std::int16_t>(kMaxNodes);
  Counts ceiling = mu;
  const std::span<const std::uint8_t* const> rows = rows_;
  for (std::size_t index = 0; index < groups_.size(); ++index) {
    if (!anyLane(alive)) return;
    const auto [begin, end, barredEnd] = groups_[index];
    // A comparison gives -1 where it holds: an attacker leaves its own class.
    Counts left = static_cast<std::int16_t>(end - begin) + (groupOf == static_cast<std::int16_t>(index));
    Counts barredLeft = Counts{} + static_cast<std::int16_t>(barredEnd - begin);
    for (std::uint8_t value = 1; anyLane(left & alive); ++value) {
      Counts piece = left;
      Counts barred = barredLeft;
      if (value < lastValue_) {
        barred = Counts{};
        addMatches(rows.subspan(begin, barredEnd - begin), first, value, barred);
        piece = barred;
        addMatches(rows.subspan(barredEnd, end - barredEnd), first, value, piece);
        work_ += (end - begin) / 2 + kByteLanes;
      }
      mu = ((piece > 0) & (piece < mu)) ? piece : mu;
      ceiling = ((barred > 0) & (piece < ceiling)) ? piece : ceiling;
      left -= piece;
      barredLeft -= barred;
    }
    alive &= ceiling >= static_cast<std::int16_t>(leastK);
  }
  for (Node lane = 0; lane < kByteLanes; ++lane) {
    if (alive[lane] == 0) continue;
    previews_.push_back(
        {first + lane, static_cast<std::uint16_t>(mu[lane]), static_cast<std::uint16_t>(ceiling[lane])});
  }
  work_ += std::uint64_t{2} * kByteLanes;
}

}  // namespace antidim
