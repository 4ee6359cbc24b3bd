#pragma once

#include "lab/release.h"
#include "lab/tolerant_search.h"

namespace antidim {

// The graph that is published when the defence is applied after the planting. It keeps the numbers of
// `planting.published`, and any false people come after them. The defence does only a small share of its usual work.
Graph defendPlanted(const Planting& planting, DefenceSettings settings, Monitor& monitor);

// The victims' numbers in the published graph.
Nodes publishedVictims(const Planting& planting, const Nodes& victims);

struct SuccessSum {
  // The sum of the chances of success, over the trials whose search ended.
  double successes = 0;
  // The trials whose search did not end. Each could have any chance from 0 to 1.
  std::size_t undecided = 0;
};

struct PlantedTrials {
  std::size_t runs = 0;
  SuccessSum exact{}, tolerant{};
};

struct TrialPlan {
  std::size_t accounts = 8, victims = 2, runs = 30;
  std::uint64_t seed = 1;
};

// Each trial draws its victims, plants the accounts, applies the defence, and runs both searches. Every defence meets
// the same plantings. There are fewer runs if the time is up.
PlantedTrials plantedTrials(const Graph& graph, const DefenceSettings& settings, const TrialPlan& plan,
                            Monitor& monitor);

}  // namespace antidim
