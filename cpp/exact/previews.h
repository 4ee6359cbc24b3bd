#pragma once

#include <vector>

#include "anonymity/closure.h"

namespace antidim {

// What one more attacker would do to the current classes, counted without building the new ones.
struct Preview {
  Node attacker;
  // The size of the smallest class that it leaves, or kMaxNodes if it leaves none.
  std::uint16_t mu;
  // For any k above this, its closure takes a node that is banned or has a lower number.
  std::uint16_t ceiling;
};

// Distances are symmetric, so each member of a class holds its distances to sixteen attackers side by side, and one
// vector comparison counts it for them all.
class Previewer {
 public:
  // Needs one-byte distances.
  explicit Previewer(const DistanceMatrix& distances);

  // Of the nodes that are not banned and whose ceiling is at least `leastK`, by number. O(n^2 * diameter / 16).
  const std::vector<Preview>& previews(const Closure& closure, const Cells& cells, std::size_t leastK);
  // In the unit of Closure::work.
  [[nodiscard]] std::uint64_t work() const { return work_; }

 private:
  // A class, as a range of `rows_`. Its banned members come first, and then the others by number.
  struct Group {
    std::size_t begin, end;
    // The members before this are banned, or have lower numbers than the attackers being counted.
    std::size_t barredEnd;
  };

  void group(const Closure& closure, const Cells& cells);
  void previewSixteen(Node first, std::size_t leastK);

  const DistanceMatrix& distances_;
  // The nodes at the greatest distance need no counting, being the rest of the class. All other distances are less
  // than the limit here.
  std::uint8_t lastValue_;
  Cells sorted_;
  std::vector<Group> groups_;
  std::vector<const std::uint8_t*> rows_;
  // By node, the index of its group; -1 for attackers and banned nodes.
  std::vector<std::int16_t> groupOf_;
  std::vector<Preview> previews_;
  std::uint64_t work_ = 0;
};

}  // namespace antidim
