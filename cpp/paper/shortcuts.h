#pragma once

#include <optional>

#include "anonymity/answer.h"
#include "graph/distance_matrix.h"

namespace antidim {

enum class Theorem {
  // 2(c): with k > (n - 1) / 2 only one class fits, so the answer is n - k or none.
  kOneClass,
  // 3(b): a leaf singles out its neighbour.
  kLeaf,
  // 3(c): without a 4-cycle, two neighbours of a node have no other neighbour in common.
  kNoFourCycle,
};

struct Shortcut {
  Theorem theorem;
  // The answer is at most this; for kOneClass exactly this, if there is one.
  std::size_t size = 0;
  // With mu = 1; empty for kOneClass.
  Nodes attackers{};
  Node victim = kNoNode;
};

// The paper's shortcut for mu = k, if one applies. It holds for either knowledge. O(n^2).
std::optional<Shortcut> findShortcut(const Graph& graph, std::size_t k);

// Theorem 2(c)'s algorithm: tries every set of n - k nodes. Needs (n - 1) / 2 < k < n. O(n^(n - k + 1)).
Answer tryAllComplements(const DistanceMatrix& distances, std::size_t k, Monitor& monitor);

}  // namespace antidim
