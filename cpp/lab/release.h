#pragma once

#include <functional>

#include "attack/editable_graph.h"
#include "graph/monitor.h"

namespace antidim {

// kEdits applies changes that the user has chosen. Without any, it is no defence at all.
enum class Method { kEdits, kDistances, kDegree, kSymmetry, kNoise };

struct DefenceSettings {
  Method method = Method::kEdits;
  Knowledge knowledge = Knowledge::kDistance;
  std::size_t k = 2, l = 1;
  double epsilon = 0;
  // For kEdits: the pairs whose link is added or removed, and the false people, who are numbered after the others.
  Edges flips{};
  std::size_t falsePeople = 0;
  std::uint64_t seed = 1;
  // If given, noise takes its random numbers in [0, 1) from here. Differential privacy needs numbers that stay secret.
  std::function<double()> secretRandom{};
  // The share of the usual work that a search may do.
  double effort = 1;
};

struct Release {
  // The original nodes, and then any false people.
  Graph graph;
  // For kDistances and kDegree, no fewer new edges will do. Otherwise 0.
  std::size_t lowerBound = 0;
};

// Applies a defence. What it promises is then checked by code that shares nothing with the search:
//   kDistances  at most l attackers leave no class of fewer than k nodes
//   kDegree     every degree occurs at least k times
//   kSymmetry   every orbit has at least k nodes
//   kNoise      nothing to check: each pair was flipped with probability 1 / (1 + e^epsilon)
// The time limit ends the search for a better answer, and there is always an answer. Throws InputError if the graph has
// too few nodes for k and l, or if the release would be too large.
Release release(const Graph& graph, const DefenceSettings& settings, Monitor& monitor);

// The edges of `graph` that `other` lacks, in order.
Edges edgesNotIn(const Graph& graph, const Graph& other);

}  // namespace antidim
