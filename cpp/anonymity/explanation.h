#pragma once

#include <vector>

#include "graph/distance_matrix.h"

// The exact search's two kinds of move, without its shortcuts, so that a person can follow a proof on a small graph.
// A pick makes any node an attacker. A forced move does so with every class of fewer than k nodes, which all larger
// sets with mu >= k must hold.
namespace antidim {

// One pick and the forced moves after it.
struct Attempt {
  Node pick = kNoNode;
  // The nodes that join in each forced move, sorted.
  std::vector<Nodes> forced{};
  // At least k, or 0 if nobody is left.
  std::size_t mu = 0;
};

// One for each node that is not among `attackers`, which must be distinct. O(n^4) at worst.
std::vector<Attempt> attemptsAfter(const DistanceMatrix& distances, std::size_t k, const Nodes& attackers);

// Picks that lead from no attackers to `goal`, which must have mu >= k. Each is one that forces the most.
std::vector<Attempt> routeTo(const DistanceMatrix& distances, std::size_t k, const Nodes& goal);

struct TallyRow {
  std::size_t mu = 0;
  std::size_t sets = 0;
  // The size of the smallest of those sets.
  std::size_t fewest = 0;
};

struct Tally {
  // By rising mu, without empty rows.
  std::vector<TallyRow> rows;
  // False if there were more than `mostSets` sets, and the count was given up.
  bool complete = true;
};

// The sets in which picks and forced moves can end, when picking goes on as long as mu > k. Every set with mu = k
// contains one of them that has mu = k too, so a complete tally proves the fewest attackers, or that there are none.
Tally tallyAttempts(const DistanceMatrix& distances, std::size_t k, std::size_t mostSets);

// All attacker sets of at most `l` nodes. In a complete tally the first row has the k of (k,l)-anonymity.
Tally tallyPlacements(const DistanceMatrix& distances, std::size_t l, std::size_t mostSets);

}  // namespace antidim
