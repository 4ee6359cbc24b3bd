#pragma once

#include "graph/graph.h"

namespace antidim {

struct SetCover {
  std::size_t elementCount = 0;
  // Each lists its elements, from 0.
  std::vector<Nodes> sets;
};

// The graph of Theorem 2(a), whose k-metric antidimension is the size of a smallest cover.
struct Reduction {
  Graph graph;
  // The k hubs, then each element's clones, then each set's clones. There are k + sets + 1 clones of each.
  std::vector<Nodes> groups;
  // Between different groups, whose nodes are then all joined. Hubs, and an element's clones, are joined among
  // themselves too.
  std::vector<Edge> groupEdges;
};

// Every element must be in a set.
Reduction reduce(const SetCover& instance, std::size_t k);

// One clone of each chosen set. Their mu is k exactly when the sets cover all elements.
Nodes attackersFor(const SetCover& instance, std::size_t k, const Nodes& chosenSets);

// The sets with a clone among the attackers: a smallest cover, if those are the fewest attackers with mu = k.
Nodes coverFrom(const SetCover& instance, std::size_t k, const Nodes& attackers);

}  // namespace antidim
