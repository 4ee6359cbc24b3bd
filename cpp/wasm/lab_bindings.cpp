#include "wasm/lab_bindings.h"

#include <emscripten/bind.h>

#include "lab/active.h"
#include "lab/cost.h"
#include "lab/planted_trials.h"

namespace antidim::wasm {
namespace {

// Each call gives 53 bits from the platform's secure source.
std::function<double()> secureRandom() {
  return [stock = Nodes()]() mutable {
    if (stock.empty()) stock = nodesFrom(val::global("crypto").call<val>("getRandomValues", words(Nodes(1024))));
    const std::uint64_t bits = std::uint64_t{stock.back()} << 32U | stock[stock.size() - 2];
    stock.resize(stock.size() - 2);
    return static_cast<double>(bits >> 11U) * 0x1p-53;
  };
}

val passiveRisk(const val& request) {
  Monitor monitor = monitorFrom(request);
  const Grouping grouping = passiveClasses(graphFrom(request), enumField<Passive>(request, "attacker"), monitor);
  Nodes sizes(grouping.lowest.size(), 0), alone = allNodes(sizes.size());
  for (const Node lowest : grouping.lowest) ++sizes[lowest];
  std::erase_if(alone, [&](Node node) {
    return sizes[grouping.lowest[node]] > 1 ||
           std::binary_search(grouping.undecided.begin(), grouping.undecided.end(), node);
  });
  return object({{"singledOut", numbers(alone)},
                 {"undecided", numbers(grouping.undecided)},
                 {"classOf", numbers(grouping.lowest)},
                 {"isComplete", val(grouping.isComplete)}});
}

val activeRiskOf(const val& request) {
  Monitor monitor = monitorFrom(request);
  const ActiveRisk risk = activeRisk(distancesFrom(request, monitor), countField(request, "l"), monitor);
  Nodes alone = allNodes(risk.attackers.size());
  std::erase_if(alone, [&](Node node) { return risk.attackers[node].empty(); });
  return object({{"singledOut", numbers(alone)},
                 {"undecided", numbers(risk.undecided)},
                 {"settledUpTo", number(risk.settledUpTo)},
                 {"attackers", list(risk.attackers, numbers<Node>)}});
}

val surroundings(const val& request) {
  const Graph graph = graphFrom(request);
  const std::size_t node = countField(request, "node", 0);
  if (node >= graph.nodeCount()) refuse(ErrorCode::kVictimMissing);
  const std::span<const Node> around = graph.neighbours(static_cast<Node>(node));
  const Nodes neighbours(around.begin(), around.end());
  Edges among = inducedSubgraph(graph, neighbours).edges();
  for (Edge& edge : among) edge = {neighbours[edge.first], neighbours[edge.second]};
  return object({{"neighbours", numbers(neighbours)},
                 {"neighbourDegrees", numbers(neighbourDegrees(graph, static_cast<Node>(node)))},
                 {"linksAmongNeighbours", toValue(among)}});
}

val releaseGraph(const val& request) {
  Monitor monitor = monitorFrom(request);
  const Graph graph = graphFrom(request);
  const DefenceSettings settings = defenceFrom(request);
  const Release result = release(graph, settings, monitor);
  const Edges added = edgesNotIn(result.graph, graph);
  const bool isSearched = settings.method != Method::kEdits && settings.method != Method::kNoise;
  const bool isFewest = isSearched && added.size() == result.lowerBound;
  return object({{"status", enumValue(isFewest ? Status::kOptimal : Status::kFeasible)},
                 {"added", toValue(added)},
                 {"removed", toValue(edgesNotIn(graph, result.graph))},
                 {"falsePeople", number(result.graph.nodeCount() - graph.nodeCount())},
                 {"lowerBound", number(result.lowerBound)},
                 {"released", toValue(result.graph)}});
}

val cost(const val& request) {
  Monitor monitor = monitorFrom(request);
  const Graph original = graphFrom(request), released = graphFrom(object({{"graph", request["released"]}}));
  if (released.nodeCount() < original.nodeCount()) refuse(ErrorCode::kEdgeEndMissing);
  const Cost found = costOf(original, released, monitor);
  const auto change = [](double before, double after) {
    return object({{"before", val(before)}, {"after", val(after)}});
  };
  return object({{"added", number(found.added)},
                 {"removed", number(found.removed)},
                 {"falsePeople", number(found.falsePeople)},
                 {"realShare", val(found.realShare)},
                 {"meanDistance", change(found.before.averageDistance, found.after.averageDistance)},
                 {"clustering", change(found.before.clustering, found.after.clustering)},
                 {"centralKept", number(found.centralKept)},
                 {"centralCount", number(found.centralCount)}});
}

val plantedRates(const val& request) {
  Monitor monitor = monitorFrom(request);
  const TrialPlan plan{countField(request, "accounts"), countField(request, "victims"), countField(request, "runs"),
                       seedFrom(request)};
  const PlantedTrials found = plantedTrials(graphFrom(request), defenceFrom(request), plan, monitor);
  const auto rate = [](SuccessSum value) {
    return object({{"successes", val(value.successes)}, {"undecided", number(value.undecided)}});
  };
  return object({{"runs", number(found.runs)}, {"exact", rate(found.exact)}, {"tolerant", rate(found.tolerant)}});
}

}  // namespace

DefenceSettings defenceFrom(const val& request) {
  const val given = request["defence"];
  if (given.isUndefined()) return {};
  const auto countOr = [&](const char* field, std::size_t least, std::size_t usual) {
    return given[field].isUndefined() ? usual : countField(given, field, least);
  };
  DefenceSettings settings{.method = enumField<Method>(given, "method"),
                           .knowledge = knowledgeFrom(request),
                           .k = countOr("k", 1, 2),
                           .l = countOr("l", 1, 1),
                           .falsePeople = countOr("falsePeople", 0, 0),
                           .seed = seedFrom(given)};
  if (!given["effort"].isUndefined()) settings.effort = std::clamp(given["effort"].as<double>(), 0.0, 1.0);
  if (settings.method == Method::kEdits) {
    const Nodes ends = nodesFrom(given["flips"].call<val>("flat"));
    for (std::size_t at = 1; at < ends.size(); at += 2) settings.flips.emplace_back(ends[at - 1], ends[at]);
  }
  if (settings.method == Method::kNoise) {
    settings.epsilon = given["epsilon"].isNumber() ? given["epsilon"].as<double>() : -1;
    if (!(settings.epsilon >= 0)) refuse(ErrorCode::kEpsilonRange);
    if (given["seed"].isUndefined()) settings.secretRandom = secureRandom();
  }
  return settings;
}

EMSCRIPTEN_BINDINGS(lab) {
  emscripten::function("passiveRisk", guarded<passiveRisk>);
  emscripten::function("activeRisk", guarded<activeRiskOf>);
  emscripten::function("surroundings", guarded<surroundings>);
  emscripten::function("release", guarded<releaseGraph>);
  emscripten::function("cost", guarded<cost>);
  emscripten::function("plantedTrials", guarded<plantedRates>);
}

}  // namespace antidim::wasm
