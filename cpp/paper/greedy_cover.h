#pragma once

#include "anonymity/answer.h"
#include "anonymity/steps.h"
#include "graph/distance_matrix.h"

namespace antidim {

// Attackers who single out `victim`, by Johnson's greedy set cover: an attacker covers itself and each node that it
// tells from the victim. Ties go to the lowest node. O(n^2).
Nodes greedyCover(const DistanceMatrix& distances, Node victim, StepLog* log = nullptr);

// Algorithm V: few attackers with mu = 1, the smallest greedy cover over all victims. O(n^3).
Answer algorithmFive(const DistanceMatrix& distances, Monitor& monitor, StepLog* log);

// Algorithm V is within this factor of the optimum: 1 + ln(n - 1).
double greedyFactor(std::size_t nodeCount);

}  // namespace antidim
