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

// In which lanes some row has `value`.
Bytes128 occurs(std::span<const Bytes128> rows, Bytes128 value) {
  Bytes128 found{};
  for (const Bytes128 row : rows) found |= reinterpret_cast<Bytes128>(row == value);
  return found;
}

}  // namespace

std::vector<Split> SplitCounter::count(const Closure& closure, Cell target, std::size_t k) {
  const Nodes attackers = closure.freeNodes();
  work_ += distances_.nodeCount() / 8 + attackers.size() + target.size();
  members_.assign(closure.members(target).begin(), closure.members(target).end());
  const auto isBanned = [&](Node node) { return closure.isBanned(node); };
  bannedCount_ =
      static_cast<std::size_t>(std::partition(members_.begin(), members_.end(), isBanned) - members_.begin());
  std::vector<Split> splits;
  for (std::span<const Node> rest = attackers; !rest.empty();) {
    const auto isNear = [&](Node node) { return node / kLanes == rest.front() / kLanes; };
    const auto near =
        rest.first(static_cast<std::size_t>(std::find_if_not(rest.begin(), rest.end(), isNear) - rest.begin()));
    if (distances_.isNarrow() && near.size() > 1) {
      countSixteen(near, k, splits);
    } else {
      for (const Node attacker : near) splits.push_back(countOne(attacker, k));
    }
    rest = rest.subspan(near.size());
  }
  std::erase_if(splits, [&](const Split& split) { return split.largest == target.size(); });
  return splits;
}

Split SplitCounter::countOne(Node attacker, std::size_t k) {
  work_ += members_.size();
  return distances_.withRow(attacker, [&](const auto* row) {
    // The first member's distance is counted apart: it is often that of all, and one counter would hold up the loop.
    const Distance common = row[members_.front()];
    std::uint32_t commonCount = 0;
    values_.assign(1, common);
    for (const Node node : members_) {
      if (row[node] == common) {
        ++commonCount;
      } else if (counts_[row[node]]++ == 0) {
        values_.push_back(row[node]);
      }
    }
    counts_[common] = commonCount;
    Split split{.attacker = attacker};
    for (const Distance value : values_) addPiece(split, value, counts_[value], k);
    const std::span<const Node> banned = std::span(members_).first(bannedCount_);
    split.takesBanned = split.absorbed > 0 &&
                        std::any_of(banned.begin(), banned.end(), [&](Node node) { return counts_[row[node]] < k; });
    for (const Distance value : values_) counts_[value] = 0;
    return split;
  });
}

// The attackers are among sixteen nodes in a row. Distances are symmetric, so each member's row holds its distances to
// all of them side by side.
void SplitCounter::countSixteen(std::span<const Node> attackers, std::size_t k, std::vector<Split>& splits) {
  const Node first = attackers.front() / kLanes * kLanes;
  const std::uint8_t* origin = distances_.narrowRow(0) + first;
  const auto stride = static_cast<std::size_t>(distances_.narrowRow(1) - distances_.narrowRow(0));
  const auto distancesOf = [=](Node member) { return loadVector<Bytes128>(origin + member * stride); };
  Bytes128 value = ~Bytes128{};
  Bytes128 most{};
  for (const Node member : members_) {
    const Bytes128 row = distancesOf(member);
    value = lesser(value, row);
    most = row > most ? row : most;
  }
  work_ += members_.size() / 2;
  const std::size_t begin = splits.size();
  for (const Node attacker : attackers) {
    const Node lane = attacker - first;
    if (value[lane] != most[lane] || most[lane] == 0) splits.push_back({.attacker = attacker});
  }
  if (splits.size() == begin) return;
  columns_.resize(members_.size());
  std::transform(members_.begin(), members_.end(), columns_.begin(), distancesOf);
  std::array<std::size_t, kLanes> counted{};
  for (std::size_t unfinished = splits.size() - begin; unfinished > 0;) {
    work_ += members_.size() / 2 + kLanes;
    std::array<std::uint32_t, kLanes> sizes{};
    std::array<std::uint8_t, kLanes> values{};
    std::array<std::uint8_t, kLanes> hasBanned{};
    storeVector(values.data(), value);
    storeVector(hasBanned.data(), occurs(std::span(columns_).first(bannedCount_), value));
    value = countAndAdvance(columns_, value, sizes);
    for (Split& split : std::span(splits).subspan(begin)) {
      const Node lane = split.attacker - first;
      if (sizes[lane] == 0 || counted[lane] == members_.size()) continue;
      addPiece(split, values[lane], sizes[lane], k);
      split.takesBanned |= sizes[lane] < k && hasBanned[lane] != 0;
      if ((counted[lane] += sizes[lane]) == members_.size()) --unfinished;
    }
  }
}

}  // namespace antidim
