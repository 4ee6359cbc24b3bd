#pragma once

#include <vector>

#include "anonymity/answer.h"
#include "anonymity/best_sets.h"
#include "graph/distance_matrix.h"

namespace antidim {

// How the chain of closures from one start node ended.
struct ChainEnd {
  // From this k on, the start's closure contains `earlier`, or is the whole graph if that is kNoNode.
  std::size_t k = 0;
  Node earlier = kNoNode;
};

// The fewest attackers with mu >= k, for every k.
struct Spectrum {
  BestSets sets;
  // At k - 1, the mu of the smallest set with mu >= k. Its length is k_opt.
  std::vector<std::size_t> bestMu{};
  // The start nodes in the order taken, and by node how their chains ended. The exact search goes on from these.
  Nodes starts{};
  std::vector<ChainEnd> chainEnds{};

  [[nodiscard]] std::size_t kOpt() const { return bestMu.size(); }
  // 1 to k_opt.
  [[nodiscard]] std::vector<std::size_t> everyK() const;
  // k >= 1. Past k_opt the answer is kNone.
  [[nodiscard]] Verdict atLeast(std::size_t k) const;
};

// An optimal set is the k-closure of any of its nodes, and one chain from a start node passes through its closure for
// every k in turn. A chain stops when it absorbs an earlier start, as from there on it contains that start's closure
// and cannot do better. Needs n >= 2. O(n^3) at worst, and about n^2 in practice.
Spectrum atLeastSpectrum(const Graph& graph, const DistanceMatrix& distances, Monitor& monitor);

}  // namespace antidim
