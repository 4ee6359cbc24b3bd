#include "attack/ring_table.h"

#include <algorithm>

namespace antidim {

RingTable::RingTable(const DistanceMatrix& distances)
    : count_(distances.nodeCount()),
      distances_(count_ * count_),
      ringSizes_(count_ * (count_ + 1), 0),
      exposedBy_(count_, 0) {
  for (Node attacker = 0; attacker < count_; ++attacker) {
    std::uint16_t* sizes = &ringSizes_[attacker * (count_ + 1)];
    for (Node node = 0; node < count_; ++node) {
      ++sizes[distances_[attacker * count_ + node] =
                  std::min(distances.at(attacker, node), static_cast<Distance>(count_))];
    }
    exposedPairs_ += exposedBy_[attacker] = static_cast<std::size_t>(std::count(sizes + 1, sizes + count_ + 1, 1));
  }
}

std::vector<Edge> RingTable::listExposedPairs() const {
  std::vector<Edge> pairs;
  for (Node attacker = 0; attacker < count_; ++attacker) {
    for (Node node = 0; exposedBy_[attacker] > 0 && node < count_; ++node) {
      const Distance distance = distances_[attacker * count_ + node];
      if (distance > 0 && ringSizes_[attacker * (count_ + 1) + distance] == 1) pairs.emplace_back(attacker, node);
    }
  }
  return pairs;
}

void RingTable::moveRing(Node attacker, Distance from, Distance to) {
  std::uint16_t* sizes = &ringSizes_[attacker * (count_ + 1)];
  const auto alone = [&] { return std::size_t{sizes[from] == 1} + std::size_t{sizes[to] == 1}; };
  const std::size_t before = alone();
  --sizes[from];
  ++sizes[to];
  exposedBy_[attacker] += alone() - before;
  exposedPairs_ += alone() - before;
}

// Moves the rings, and lists the distances that change.
void RingTable::shorten(Edge edge) {
  const Distance* fromFirst = &distances_[edge.first * count_];
  const Distance* fromSecond = &distances_[edge.second * count_];
  Nodes nearFirst;
  Nodes nearSecond;
  for (Node node = 0; node < count_; ++node) {
    if (fromFirst[node] + 1 < fromSecond[node]) nearFirst.push_back(node);
    if (fromSecond[node] + 1 < fromFirst[node]) nearSecond.push_back(node);
  }
  changes_.clear();
  for (const Node first : nearFirst) {
    const Distance* row = &distances_[first * count_];
    for (const Node second : nearSecond) {
      const auto shorter = static_cast<Distance>(fromFirst[first] + 1 + fromSecond[second]);
      if (shorter >= row[second]) continue;
      changes_.push_back({first, second, row[second], shorter});
      moveRing(first, row[second], shorter);
      moveRing(second, row[second], shorter);
    }
  }
  work_ += count_ + nearFirst.size() * nearSecond.size() + 16 * changes_.size();
}

std::size_t RingTable::tryEdge(Edge edge) {
  shorten(edge);
  const std::size_t result = exposedPairs_;
  for (const Change& change : changes_) {
    moveRing(change.first, change.after, change.before);
    moveRing(change.second, change.after, change.before);
  }
  return result;
}

void RingTable::addEdge(Edge edge) {
  shorten(edge);
  for (const Change& change : changes_) {
    distances_[change.first * count_ + change.second] = distances_[change.second * count_ + change.first] =
        change.after;
  }
}

}  // namespace antidim
