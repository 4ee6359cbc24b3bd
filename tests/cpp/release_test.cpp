#include "lab/release.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <map>
#include <numeric>

#include "graph/generators.h"
#include "lab/cost.h"
#include "lab/planted_trials.h"
#include "samples.h"
#include "symmetry/isomorphism.h"

namespace antidim {
namespace {

std::size_t smallestMu(const Graph& graph, Knowledge knowledge, std::size_t l) {
  const oracle::Table table = oracle::distances(graph, knowledge);
  std::size_t least = graph.nodeCount();
  for (unsigned set = 1; set + 1 < 1U << graph.nodeCount(); ++set) {
    if (static_cast<std::size_t>(std::popcount(set)) > l) continue;
    Nodes attackers = allNodes(graph.nodeCount());
    std::erase_if(attackers, [&](Node node) { return (set >> node & 1U) == 0; });
    least = std::min(least, oracle::mu(table, attackers));
  }
  return least;
}

bool keepsPromise(const Graph& graph, const DefenceSettings& settings) {
  if (settings.method == Method::kDistances) return smallestMu(graph, settings.knowledge, settings.l) >= settings.k;
  Monitor monitor;
  Nodes values = exactOrbits(graph, monitor).lowest;
  for (Node node = 0; settings.method == Method::kDegree && node < values.size(); ++node)
    values[node] = graph.degree(node);
  return std::all_of(values.begin(), values.end(), [&](Node value) {
    return static_cast<std::size_t>(std::count(values.begin(), values.end(), value)) >= settings.k;
  });
}

std::size_t fewestEdgesByBruteForce(const Graph& graph, const DefenceSettings& settings) {
  const Edges absent = edgesNotIn(generate::complete(graph.nodeCount()), graph);
  std::size_t fewest = absent.size();
  for (unsigned set = 0; set < 1U << absent.size(); ++set) {
    Edges added;
    for (std::size_t at = 0; at < absent.size(); ++at) {
      if ((set >> at & 1U) != 0) added.push_back(absent[at]);
    }
    if (added.size() < fewest && keepsPromise(withEdges(graph, added), settings)) fewest = added.size();
  }
  return fewest;
}

TEST(Release, KeepsItsPromiseAndItsLowerBound) {
  Random random(3);
  for (int index = 0; index < 240; ++index) {
    const Graph graph =
        samples::random(6 + (index % 2 == 0 ? 0 : random.below(6)), 0.2 + 0.5 * random.fraction(), random);
    const DefenceSettings settings{
        .method = std::array{Method::kDistances, Method::kDegree, Method::kSymmetry}[index % 3],
        .knowledge = random.chance(0.3) ? Knowledge::kAdjacency : Knowledge::kDistance,
        .k = 1 + random.below(3),
        .l = 1 + random.below(3),
        .seed = random.next(),
        .effort = 0.02};
    Monitor monitor(index % 5 == 0 ? 0 : Monitor::kNoLimit);
    const Release result = release(graph, settings, monitor);
    SCOPED_TRACE(samples::describe(graph) + " case " + std::to_string(index));
    ASSERT_TRUE(edgesNotIn(graph, result.graph).empty());
    ASSERT_TRUE(keepsPromise(result.graph, settings));
    if (graph.nodeCount() == 6 && graph.edgeCount() > 5 && settings.method != Method::kSymmetry) {
      ASSERT_LE(result.lowerBound, fewestEdgesByBruteForce(graph, settings));
    }
  }
}

TEST(Release, RefusesTooFewNodes) {
  Monitor monitor;
  EXPECT_THROW(release(generate::path(4), {.method = Method::kDistances, .k = 3, .l = 2}, monitor), InputError);
  EXPECT_THROW(release(generate::path(4), {.method = Method::kDegree, .k = 5}, monitor), InputError);
}

TEST(Release, DefendsAHugeGraphWithoutTime) {
  Edges edges;
  for (Node first = 0; first < 19'998; first += 3)
    edges.insert(edges.end(), {{first, first + 1}, {first, first + 2}, {first + 1, first + 2}});
  Monitor late(0);
  const Graph graph = release(Graph(19'998, edges), {.method = Method::kDistances, .k = 4}, late).graph;
  EXPECT_EQ(graph.degree(0), 19'997U);
  for (Node node = 0; node < graph.nodeCount(); ++node) ASSERT_GE(graph.degree(node), 4U);
}

TEST(Noise, FlipsEveryPairWithTheSameProbability) {
  constexpr int kRuns = 4000;
  const Graph graph = generate::path(5);
  std::map<Edge, int> flips;
  for (int run = 0; run < kRuns; ++run) {
    Monitor monitor;
    const Graph noisy =
        release(graph, {.method = Method::kNoise, .epsilon = 1, .seed = static_cast<std::uint64_t>(run)}, monitor)
            .graph;
    for (const Edge& edge : edgesNotIn(noisy, graph)) ++flips[edge];
    for (const Edge& edge : edgesNotIn(graph, noisy)) ++flips[edge];
  }
  ASSERT_EQ(flips.size(), 10U);
  for (const auto& [edge, count] : flips) EXPECT_NEAR(share(count, kRuns), 1 / (1 + std::exp(1.0)), 0.025);
}

TEST(Cost, CountsWhatChanged) {
  Monitor monitor;
  // The path 0..6 loses its middle node's links, and gains a link and a false person.
  const Graph path = generate::path(7);
  const Graph released = release(path, {.flips = {{2, 3}, {3, 4}, {0, 6}, {0, 7}}, .falsePeople = 1}, monitor).graph;
  const Cost cost = costOf(path, released, monitor);
  EXPECT_EQ(std::tuple(cost.added, cost.removed, cost.falsePeople), std::tuple(2U, 2U, 1U));
  EXPECT_DOUBLE_EQ(cost.realShare, 4.0 / 6);
  EXPECT_DOUBLE_EQ(cost.before.averageDistance, 8.0 / 3);
  EXPECT_DOUBLE_EQ(cost.after.averageDistance, 50.0 / 21);
  // Of 1 to 5, only 1 and 5 stay. The others are now 0, 6 and 7.
  EXPECT_EQ(cost.centralKept, 2U);
}

// Tries every ordered tuple of three nodes.
double successByBruteForce(const Graph& graph, const Pattern& pattern, Node victim, int tolerance) {
  const auto count = static_cast<Node>(graph.nodeCount());
  std::map<int, std::vector<double>> chances;
  for (Node code = 0; code < count * count * count; ++code) {
    const Nodes tuple{code % count, code / count % count, code / count / count};
    if (tuple[0] == tuple[1] || tuple[0] == tuple[2] || tuple[1] == tuple[2]) continue;
    const auto accountsOf = [&](Node node) {
      return AccountSet{graph.adjacent(node, tuple[0])} | AccountSet{graph.adjacent(node, tuple[1])} << 1U |
             AccountSet{graph.adjacent(node, tuple[2])} << 2U;
    };
    int twiceDeviation = 0;
    for (std::size_t at = 0; at < 3; ++at) {
      twiceDeviation += std::popcount(accountsOf(tuple[at]) ^ pattern.mutual[at]) +
                        2 * std::abs(static_cast<int>(graph.degree(tuple[at]) - pattern.degrees[at]));
    }
    std::map<int, Nodes> byDifference;
    if (tolerance == 0) byDifference[0] = {};
    for (Node node = 0; node < count; ++node) {
      if (std::count(tuple.begin(), tuple.end(), node) == 0 && accountsOf(node) != 0)
        byDifference[std::popcount(accountsOf(node) ^ pattern.signatures[0])].push_back(node);
    }
    const Nodes suspects = byDifference.empty() ? Nodes{} : byDifference.begin()->second;
    chances[twiceDeviation / 2].push_back(
        std::count(suspects.begin(), suspects.end(), victim) > 0 ? share(1, suspects.size()) : 0);
  }
  const auto& [deviation, all] = *chances.begin();
  return deviation > tolerance ? 0 : std::accumulate(all.begin(), all.end(), 0.0) / static_cast<double>(all.size());
}

TEST(TolerantSearch, AgreesWithBruteForce) {
  Random random(8);
  for (int index = 0; index < 150; ++index) {
    const Planting planting = plant(samples::random(7, 0.35, random), {2}, 3, random);
    Monitor monitor;
    const Graph published =
        defendPlanted(planting, {.method = Method::kNoise, .epsilon = 1.0 + index % 4, .seed = random.next()}, monitor);
    for (const int tolerance : {0, 1, 6}) {
      const Node victim = planting.publishedAs[2];
      ASSERT_NEAR(searchTolerantly(published, planting.pattern, {victim}, tolerance, 1U << 30U, monitor).success,
                  successByBruteForce(published, planting.pattern, victim, tolerance), 1e-9);
    }
  }
}

TEST(PlantedTrials, NeverSucceedMoreOftenThanOneInKUnderSymmetry) {
  Random random(9);
  double most = 0;
  for (std::size_t index = 0; index < 60; ++index) {
    const std::size_t k = 2 + index % 3;
    Monitor monitor;
    const PlantedTrials trials =
        plantedTrials(samples::random(12, 0.25, random), {.method = Method::kSymmetry, .k = k},
                      {.accounts = 3 + index % 4, .victims = 1 + index % 2, .runs = 1, .seed = index}, monitor);
    ASSERT_EQ(trials.runs, 1U);
    for (const SuccessSum rate : {trials.exact, trials.tolerant}) {
      ASSERT_EQ(rate.undecided, 0U);
      most = std::max(most, rate.successes * static_cast<double>(k));
    }
  }
  EXPECT_NEAR(most, 1, 1e-9);
}

}  // namespace
}  // namespace antidim
