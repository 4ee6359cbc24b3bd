#include "exact/splits.h"

#include <algorithm>
#include <array>

#include "graph/random.h"

namespace antidim {
namespace {

constexpr std::size_t kLanes = sizeof(Bytes128);

void addPiece(Split& split, Distance value, std::uint32_t size, std::size_t k) {
  split.shape += scramble(std::uint64_t{value} << 32U | size);
  if (value == 0) {
    split.inside = true;
  } else if (size < k) {
    split.absorbed += size;
  } else {
    if (split.smallest == 0 || size < split.smallest) split.smallest = size;
    if (size <= split.largest) return;
    split.largest = size;
    split.largestValue = value;
  }
}

// The least value above `value` in each lane, or an arbitrary one if there is none. Adds how often `value` occurs.
Bytes128 countAndAdvance(std::span<const Bytes128> rows, Bytes128 value, std::array<std::uint32_t, kLanes>& sizes) {
  const Bytes128 above = value + 1;
  Bytes128 leastGap = ~Bytes128{};
  while (!rows.empty()) {
    const std::size_t fitting = std::min<std::size_t>(rows.size(), 255);
    Bytes128 equal{};
    for (const Bytes128 row : rows.first(fitting)) {
      equal -= reinterpret_cast<Bytes128>(row == value);
      const Bytes128 gap = row - above;
      leastGap = gap < leastGap ? gap : leastGap;
    }
    for (std::size_t lane = 0; lane < kLanes; ++lane) sizes[lane] += equal[lane];
    rows = rows.subspan(fitting);
  }
  return above + leastGap;
}

}  // namespace

std::vector<Split> SplitCounter::count(const Closure& closure, const Cells& cells, Cell target, std::size_t k) {
  const std::span<const Node> members = closure.members(target);
  std::size_t wantedCount = 0;
  for (const Cell cell : cells) {
    for (const Node node : closure.members(cell)) wantedCount += wanted_[node] = closure.isBanned(node) ? 0 : 1;
    work_ += cell.size();
  }
  std::vector<Split> splits;
  splits.reserve(wantedCount);
  for (Node first = 0; first < distances_.nodeCount(); first += kLanes) {
    std::uint8_t* wanted = wanted_.data() + first;
    if (!anySet(loadVector(wanted))) continue;
    if (distances_.isNarrow() && std::count(wanted, wanted + kLanes, 1) > 2) {
      countSixteen(first, members, k, splits);
    } else {
      for (Node lane = 0; lane < kLanes; ++lane) {
        if (wanted[lane] != 0) splits.push_back(countOne(first + lane, members, k));
      }
    }
    storeVector(wanted, Bytes128{});
  }
  std::erase_if(splits, [&](const Split& split) { return split.largest == members.size(); });
  return splits;
}

Split SplitCounter::countOne(Node attacker, std::span<const Node> members, std::size_t k) {
  work_ += members.size();
  values_.clear();
  distances_.withRow(attacker, [&](const auto* row) {
    for (const Node node : members) {
      if (counts_[row[node]]++ == 0) values_.push_back(row[node]);
    }
  });
  Split split{.attacker = attacker};
  for (const Distance value : values_) addPiece(split, value, std::exchange(counts_[value], 0), k);
  return split;
}

// Distances are symmetric, so each member's row holds its distances to sixteen attackers side by side.
void SplitCounter::countSixteen(Node first, std::span<const Node> members, std::size_t k, std::vector<Split>& splits) {
  columns_.resize(members.size());
  for (std::size_t index = 0; index < members.size(); ++index) {
    columns_[index] = loadVector<Bytes128>(distances_.narrowRow(members[index]) + first);
  }
  const std::size_t begin = splits.size();
  for (Node attacker = first; attacker < first + kLanes; ++attacker) {
    if (wanted_[attacker] != 0) splits.push_back({.attacker = attacker});
  }
  std::array<std::size_t, kLanes> counted{};
  Bytes128 value{};
  for (std::size_t unfinished = splits.size() - begin; unfinished > 0;) {
    work_ += members.size() / 2 + kLanes;
    std::array<std::uint32_t, kLanes> sizes{};
    std::array<std::uint8_t, kLanes> values{};
    storeVector(values.data(), value);
    value = countAndAdvance(columns_, value, sizes);
    for (Split& split : std::span(splits).subspan(begin)) {
      const Node lane = split.attacker - first;
      if (sizes[lane] == 0 || counted[lane] == members.size()) continue;
      addPiece(split, values[lane], sizes[lane], k);
      if ((counted[lane] += sizes[lane]) == members.size()) --unfinished;
    }
  }
}

}  // namespace antidim
