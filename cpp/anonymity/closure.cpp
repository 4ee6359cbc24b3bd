#include "anonymity/closure.h"

#include <algorithm>

#include "graph/simd.h"

namespace antidim {
namespace {

// The slot of a piece that is too small to stay.
constexpr std::uint32_t kAbsorbed = ~std::uint32_t{0};

// For fewer new attackers than this, looking at their links does not pay.
constexpr std::size_t kLeastFlood = 8;
// Smaller cells are sorted whole.
constexpr std::size_t kLeastPeeled = 32;

bool anyWithin(const Cells& cells, Cell target) {
  return std::any_of(cells.begin(), cells.end(), [&](Cell cell) { return cell.within(target); });
}

}  // namespace

std::size_t smallestSize(const Cells& cells) {
  return std::min_element(cells.begin(), cells.end(), [](Cell a, Cell b) { return a.size() < b.size(); })->size();
}

Closure::Closure(const DistanceMatrix& distances, const Graph* graph)
    : distances_(distances),
      graph_(graph),
      order_(allNodes(distances.nodeCount())),
      scratch_(order_.size()),
      banned_(distances.blankMarks()),
      isAttacker_(distances.blankMarks()),
      slots_(distances.valueRange(), 0),
      values_(order_.size() + 1) {
  std::fill(banned_.begin() + static_cast<std::ptrdiff_t>(order_.size()), banned_.end(), 1);
}

Nodes Closure::freeNodes() const {
  Nodes nodes;
  for (Node first = 0; first < order_.size(); first += kByteLanes) {
    const Bytes128 taken = loadVector<Bytes128>(&banned_[first]) | loadVector<Bytes128>(&isAttacker_[first]);
    if (!anySet(reinterpret_cast<Bits128>(taken == 0))) continue;
    for (Node node = first; node < first + kByteLanes; ++node) {
      if ((banned_[node] | isAttacker_[node]) == 0) nodes.push_back(node);
    }
  }
  return nodes;
}

Closure::Outcome Closure::add(Node attacker, const Rules& rules, Cells& cells) {
  const std::size_t next = attackers_.size();
  const Outcome outcome = absorb(attacker, rules);
  return outcome == Outcome::kClosed ? propagate(next, rules, cells) : outcome;
}

Closure::Outcome Closure::absorbSmallClasses(const Rules& rules, Cells& cells) {
  const std::size_t next = attackers_.size();
  const Outcome outcome = dropSmallClasses(rules, cells);
  return outcome == Outcome::kClosed ? propagate(next, rules, cells) : outcome;
}

// Absorbs the classes of fewer than k nodes, and leaves it to the caller to split the others by them.
Closure::Outcome Closure::dropSmallClasses(const Rules& rules, Cells& cells) {
  for (const Cell cell : cells) {
    if (cell.size() >= rules.k) continue;
    for (const Node node : members(cell)) {
      if (const Outcome outcome = absorb(node, rules); outcome != Outcome::kClosed) return outcome;
    }
  }
  std::erase_if(cells, [&](Cell cell) { return cell.size() < rules.k; });
  return anyWithin(cells, rules.target) ? Outcome::kClosed : Outcome::kLostTarget;
}

Cells Closure::classesOf(const Nodes& attackers) {
  retreat(0);
  Cells cells{everyone()};
  // One at a time: `propagate` expects those that wait to have left their classes.
  for (const Node attacker : attackers)
    add(attacker, {.k = 1, .maxSize = attackers.size(), .target = everyone()}, cells);
  return cells;
}

Closure::Outcome Closure::absorb(Node node, const Rules& rules) {
  if (banned_[node] != 0) {
    blocker_ = node;
    return Outcome::kTookBanned;
  }
  if (attackers_.size() >= rules.maxSize) return Outcome::kTooLarge;
  attackers_.push_back(node);
  isAttacker_[node] = 1;
  return Outcome::kClosed;
}

// Splits the cells by each attacker from `next` on, which may add more.
Closure::Outcome Closure::propagate(std::size_t next, const Rules& rules, Cells& cells) {
  // In an avalanche most attackers split nothing. One vector pass finds those that do for the price of this many.
  const std::size_t passCost = order_.size() / 32 + 8;
  std::size_t sincePass = 0;
  bool filtered = false;
  std::size_t flooded = next;
  for (; next < attackers_.size(); ++next) {
    if (graph_ != nullptr && attackers_.size() > flooded + kLeastFlood) {
      if (const Outcome outcome = flood(flooded, rules, cells); outcome != Outcome::kClosed) return outcome;
      flooded = attackers_.size();
    }
    if (sincePass >= passCost && attackers_.size() - next > 2 * passCost) {
      splitters_ = distances_.blankMarks();
      for (const Cell cell : cells) {
        distances_.markSplitters(members(cell), splitters_);
        work_ += cell.size() * passCost;
      }
      filtered = true;
      sincePass = 0;
    }
    if (filtered && splitters_[attackers_[next]] == 0) continue;
    ++sincePass;
    finer_.clear();
    const Outcome outcome = distances_.withRow(attackers_[next], [&](const auto* row) {
      for (const Cell cell : cells) {
        if (const Outcome piece = split(cell, row, rules); piece != Outcome::kClosed) return piece;
      }
      return Outcome::kClosed;
    });
    if (outcome != Outcome::kClosed) return outcome;
    cells.swap(finer_);
    if (!anyWithin(cells, rules.target)) return Outcome::kLostTarget;
  }
  return Outcome::kClosed;
}

// An attacker's neighbours make up whole classes. So if fewer than k of them are left, all are absorbed, and no row of
// distances need be read. Does that for each attacker from `next` on.
Closure::Outcome Closure::flood(std::size_t next, const Rules& rules, Cells& cells) {
  const std::size_t sizeBefore = attackers_.size();
  for (; next < attackers_.size(); ++next) {
    const std::span<const Node> neighbours = graph_->neighbours(attackers_[next]);
    std::size_t left = 0;
    for (auto node = neighbours.begin(); node != neighbours.end() && left < rules.k; ++node, ++work_) {
      left += 1 - isAttacker_[*node];
    }
    if (left == 0 || left == rules.k) continue;
    for (const Node node : neighbours) {
      if (isAttacker_[node] != 0) continue;
      if (const Outcome outcome = absorb(node, rules); outcome != Outcome::kClosed) return outcome;
    }
  }
  return attackers_.size() == sizeBefore ? Outcome::kClosed : dropAbsorbed(rules, cells);
}

// Takes the attackers out of the cells, and absorbs what is then left of a cell if that is too small.
Closure::Outcome Closure::dropAbsorbed(const Rules& rules, Cells& cells) {
  for (Cell& cell : cells) {
    work_ += cell.size();
    Node* first = order_.data() + cell.begin;
    const Node* end = std::partition(first, first + cell.size(), [&](Node node) { return isAttacker_[node] == 0; });
    cell.end = cell.begin + static_cast<std::uint32_t>(end - first);
  }
  return dropSmallClasses(rules, cells);
}

template <class Value>
Closure::Outcome Closure::split(Cell cell, const Value* row, const Rules& rules) {
  work_ += cell.size();
  const Node* order = order_.data();
  const Value firstValue = row[order[cell.begin]];
  std::uint32_t index = cell.begin + 1;
  while (index < cell.end && row[order[index]] == firstValue) ++index;
  if (index < cell.end)
    return distribute(cell.size() < kLeastPeeled ? cell : peel(cell, index, row, rules), row, rules);
  // At distance 0 is the attacker itself, which has left its class.
  if (firstValue != 0) finer_.push_back(cell);
  return Outcome::kClosed;
}

// Most attackers take only a few nodes out of a large class. So one quick pass sets aside all that are as far away as
// its first node, as those before `index` are known to be. Returns what is left to sort.
template <class Value>
Cell Closure::peel(Cell cell, std::uint32_t index, const Value* row, const Rules& rules) {
  Node* order = order_.data();
  Node* others = scratch_.data();
  const Value common = row[order[cell.begin]];
  std::uint32_t end = index;
  for (; index < cell.end; ++index) {
    const Node node = order[index];
    order[end] = others[index - end] = node;
    end += static_cast<std::uint32_t>(row[node] == common);
  }
  std::copy_n(others, cell.end - end, order + end);
  if (common == 0 || end - cell.begin < rules.k) return cell;
  finer_.push_back({cell.begin, end});
  return {end, cell.end};
}

// A counting sort of the cell by distance, with the nodes that leave put last.
template <class Value>
Closure::Outcome Closure::distribute(Cell cell, const Value* row, const Rules& rules) {
  work_ += 2 * cell.size();
  std::uint32_t* slots = slots_.data();
  std::size_t valueCount = 0;
  for (const Node node : members(cell)) {
    if (slots[row[node]]++ == 0) values_[valueCount++] = row[node];
  }
  const std::span<const Distance> values(values_.data(), valueCount);
  std::uint32_t end = cell.begin;
  for (const Distance value : values) {
    const std::uint32_t count = slots[value];
    slots[value] = value == 0 || count < rules.k ? kAbsorbed : end;
    if (slots[value] == kAbsorbed) continue;
    finer_.push_back({end, end + count});
    end += count;
  }
  Outcome outcome = Outcome::kClosed;
  Node* scratch = scratch_.data();
  for (const Node node : members(cell)) {
    const Value value = row[node];
    if (slots[value] != kAbsorbed) {
      scratch[slots[value]++] = node;
      continue;
    }
    scratch[end++] = node;
    if (value != 0 && (outcome = absorb(node, rules)) != Outcome::kClosed) break;
  }
  for (const Distance value : values) slots[value] = 0;
  if (outcome == Outcome::kClosed) std::copy(scratch + cell.begin, scratch + cell.end, order_.data() + cell.begin);
  return outcome;
}

}  // namespace antidim
