#include "lab/planted_trials.h"

namespace antidim {
namespace {

constexpr double kEffortInTrials = 0.01;
constexpr std::uint64_t kMostWorkOfOneSearch = 1'000'000'000;

}  // namespace

Graph defendPlanted(const Planting& planting, DefenceSettings settings, Monitor& monitor) {
  const std::size_t accounts = planting.pattern.degrees.size(), people = planting.publishedAs.size() - accounts;
  const auto renumbered = [&](Node node) {
    return node < people ? planting.publishedAs[node] : static_cast<Node>(node + accounts);
  };
  for (Edge& flip : settings.flips) flip = {renumbered(flip.first), renumbered(flip.second)};
  settings.effort = kEffortInTrials;
  Monitor quiet = monitor.silenced();
  return release(planting.published, settings, quiet).graph;
}

Nodes publishedVictims(const Planting& planting, const Nodes& victims) {
  Nodes result;
  for (const Node victim : victims) result.push_back(planting.publishedAs[victim]);
  return result;
}

PlantedTrials plantedTrials(const Graph& graph, const DefenceSettings& settings, const TrialPlan& plan,
                            Monitor& monitor) {
  PlantedTrials result;
  Random random(plan.seed);
  while (result.runs < plan.runs) {
    monitor.report(Stage::kSearch, std::max(monitor.timeUsed(), share(result.runs, plan.runs)));
    Nodes victims = allNodes(graph.nodeCount());
    random.shuffle(victims);
    victims.resize(std::min(plan.victims, victims.size()));
    const Planting planting = plant(graph, victims, plan.accounts, random);
    DefenceSettings own = settings;
    own.seed = random.next();
    const Graph published = defendPlanted(planting, own, monitor);
    PlantedTrials next = result;
    for (const std::size_t tolerance : {std::size_t{0}, kUsualTolerance}) {
      const Guesses guesses = searchTolerantly(published, planting.pattern, publishedVictims(planting, victims),
                                               tolerance, kMostWorkOfOneSearch, monitor);
      SuccessSum& rate = tolerance == 0 ? next.exact : next.tolerant;
      rate.successes += guesses.success;
      if (!guesses.finished) ++rate.undecided;
    }
    // A trial that the clock has cut short would not be the one that its seed names.
    if (monitor.expired()) break;
    result = next;
    ++result.runs;
  }
  return result;
}

}  // namespace antidim
