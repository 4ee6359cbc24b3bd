#pragma once

#include <optional>

#include "anonymity/classes.h"
#include "anonymity/set_checker.h"
#include "anonymity/spectrum.h"

namespace antidim {

// A graph with all that the exact searches start from. Its best sets improve as they run.
class Instance {
 public:
  // Needs n >= 2. Runs to its end whatever the monitor's time limit.
  Instance(Graph network, Knowledge known, Monitor& monitor);
  // The checker refers to the distances, so an instance cannot be copied or moved.
  Instance(const Instance&) = delete;
  Instance& operator=(const Instance&) = delete;

  // The fewest attackers with mu >= k, for each of `ks`. The sets are checked.
  std::vector<Verdict> atLeast(const std::vector<std::size_t>& ks);
  // Measures the best sets that the verdicts name, each only once. Throws CheckError if one has another mu or size.
  void check(std::span<const Verdict> verdicts);

  Graph graph;
  Knowledge knowledge;
  DistanceMatrix distances;
  Spectrum spectrum;
  // Set once the twin search has run: from this k on, the best set is optimal, or there is no set.
  std::optional<std::size_t> settledFrom;

 private:
  SetChecker checker_;
  // By mu, the serial number of the set that was checked last.
  std::vector<std::size_t> checked_;
};

}  // namespace antidim
