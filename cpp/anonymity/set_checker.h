#pragma once

#include <vector>

#include "anonymity/answer.h"
#include "graph/distance_matrix.h"
#include "graph/node_set.h"

namespace antidim {

// Measures attacker sets again before they are reported. It reads the distances, and shares no other code with the
// searches.
//
// Each attacker has a random 64-bit weight, and a node's hash is the weighted sum of its distances to the attackers.
// Nodes with the same hash form a class. Two different metric representations have the same hash with a chance of at
// most 2^-49. The hashes of the last set are reused, so a set costs O(n) for each node in which it differs from that
// one.
class SetChecker {
 public:
  explicit SetChecker(const DistanceMatrix& distances);

  // Each `require` throws CheckError if the claim is false.
  // The set has `size` nodes, and its smallest class has `mu`.
  void require(const NodeSet& attackers, std::size_t size, std::size_t mu);
  // The attackers are distinct nodes, and have the answer's mu. An answer without attackers claims no set.
  void require(const Answer& answer);
  // The same, and the victim is alone in its class.
  void requireSingledOut(const Answer& answer, Node victim);

 private:
  void updateHashes(const NodeSet& attackers);
  void addToHashes(const Nodes& nodes, const Nodes& attackers, std::uint64_t sign);
  [[nodiscard]] std::size_t smallestClassSize(const Nodes& others) const;

  const DistanceMatrix& distances_;
  NodeSet everyone_;
  // The last set, and the nodes outside it. Only those have a valid hash.
  NodeSet attackers_, hashed_;
  std::vector<std::uint64_t> weights_, hashes_;
};

}  // namespace antidim
