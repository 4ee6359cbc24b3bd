#pragma once

#include <vector>

#include "graph/distance_matrix.h"

namespace antidim {

// Nodes that the attackers cannot tell apart.
struct NodeClass {
  // Their metric representation, in the attackers' order. It may be cut short: see `measure`.
  std::vector<Distance> distances;
  Nodes nodes;
};

struct Measurement {
  // The size of the smallest class.
  std::size_t mu = 0;
  // Smallest first; equally large ones by their representations.
  std::vector<NodeClass> classes;
};

// Throws InputError unless there is room for an attacker and a victim.
void requireTwoNodes(std::size_t nodeCount);

// The classes of an attacker set, which must be neither empty nor all nodes and have no repeats. "Unreachable" is one
// more distance. Only the first `distancesKept` entries of each representation are returned, as all can take n^2 / 4.
// O(|attackers| * (n + m)).
Measurement measure(const Graph& graph, Knowledge knowledge, const Nodes& attackers,
                    std::size_t distancesKept = kMaxNodes);

struct SmallestClasses {
  std::size_t mu = 0;
  // The nodes of all the smallest classes, sorted.
  Nodes nodes{};
};

// From distances that are known already. O(|attackers| * n).
SmallestClasses smallestClasses(const DistanceMatrix& distances, const Nodes& attackers);

}  // namespace antidim
