#pragma once

#include "anonymity/answer.h"
#include "anonymity/steps.h"
#include "graph/distance_matrix.h"

// Algorithms I to IV of Chatterjee, DasGupta, Mobasheri, Srinivasan and Yero, step for step. From a start node they
// keep moving all smallest classes into the attacker set, and compute mu afresh each time: O(n^3) a start node.
// At the monitor's time limit they return the best so far, as kFeasible or kUnknown. The log may be null.
namespace antidim {

// The fewest attackers with mu >= k, from every start node.
Answer algorithmOne(const DistanceMatrix& distances, std::size_t k, Monitor& monitor, StepLog* log);

// A set with mu = k_opt. It need not be a smallest one, so it is kFeasible unless it is a single node.
Answer algorithmTwo(const DistanceMatrix& distances, Monitor& monitor, StepLog* log);

// Algorithms I and II from random start nodes. They may miss every good one, so they never say kOptimal or kNone.
Answer algorithmThree(const DistanceMatrix& distances, std::size_t k, std::uint64_t seed, Monitor& monitor,
                      StepLog* log);
// The paper's number of draws needs the k that is sought; the best so far stands in for it.
Answer algorithmFour(const DistanceMatrix& distances, std::uint64_t seed, Monitor& monitor, StepLog* log);

// ceil(2 n ln n / k).
std::size_t drawCount(std::size_t nodeCount, std::size_t k);

struct SuccessRate {
  std::size_t runs = 0;
  // The runs that found a smallest set.
  std::size_t successes = 0;
  std::size_t draws = 0;
  // The paper's 1 - 1/n^2.
  double claimed = 0;
};

// Algorithm III with the seeds `seed`, `seed` + 1, ... Fewer runs are made if the time is up.
SuccessRate trialAlgorithmThree(const DistanceMatrix& distances, std::size_t k, std::size_t runs, std::uint64_t seed,
                                Monitor& monitor);

}  // namespace antidim
