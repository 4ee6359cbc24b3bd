#include <gtest/gtest.h>

#include <algorithm>
#include <bit>

#include "attack/exposure.h"
#include "attack/planting.h"
#include "graph/generators.h"
#include "oracle.h"
#include "samples.h"

namespace antidim {
namespace {

std::size_t crowdOf(const oracle::Table& table, Node victim, const Nodes& attackers) {
  return static_cast<std::size_t>(std::count_if(table.begin(), table.end(), [&](const auto& row) {
    return std::all_of(attackers.begin(), attackers.end(), [&](Node at) { return row[at] == table[victim][at]; });
  }));
}

TEST(Exposure, AgreesWithBruteForce) {
  samples::forEachCase(60, [](const Graph& graph, Knowledge knowledge, const oracle::Table& table) {
    Monitor monitor;
    const DistanceMatrix distances(graph, knowledge, monitor);
    const auto victim = static_cast<Node>(graph.edgeCount() % graph.nodeCount());
    std::size_t crowd = graph.nodeCount();
    std::size_t fewest = graph.nodeCount();
    for (unsigned choice = 1; choice < 1U << graph.nodeCount(); ++choice) {
      const auto size = static_cast<std::size_t>(std::popcount(choice));
      if ((choice >> victim & 1U) != 0 || size > fewest) continue;
      Nodes attackers = allNodes(graph.nodeCount());
      std::erase_if(attackers, [&](Node node) { return (choice >> node & 1U) == 0; });
      if (size == 1) crowd = std::min(crowd, crowdOf(table, victim, attackers));
      if (crowdOf(table, victim, attackers) == 1) fewest = size;
    }
    const Exposure exposure = exposures(distances)[victim];
    ASSERT_EQ(exposure.crowd, crowd);
    ASSERT_EQ(crowdOf(table, victim, {exposure.attacker}), crowd);
    const Answer answer = singleOut(distances, victim, monitor);
    ASSERT_EQ(answer.status, Status::kOptimal);
    ASSERT_EQ(answer.attackers.size(), fewest);
    ASSERT_EQ(crowdOf(table, victim, answer.attackers), 1U);
    ASSERT_EQ(std::count(answer.attackers.begin(), answer.attackers.end(), victim), 0);
  });
}

std::uint64_t countMatches(const Planting& planting, Nodes& tuple) {
  const Pattern& pattern = planting.pattern;
  if (tuple.size() == pattern.degrees.size()) return 1;
  std::uint64_t count = 0;
  for (Node node = 0; node < planting.published.nodeCount(); ++node) {
    bool fits = planting.published.degree(node) == pattern.degrees[tuple.size()];
    for (std::size_t index = 0; index < tuple.size(); ++index) {
      const bool joined = (pattern.mutual[tuple.size()] >> index & 1U) != 0;
      fits = fits && tuple[index] != node && planting.published.adjacent(tuple[index], node) == joined;
    }
    tuple.push_back(node);
    if (fits) count += countMatches(planting, tuple);
    tuple.pop_back();
  }
  return count;
}

TEST(Attack, FindsEveryMatchAndNeverLosesAVictim) {
  Random random(8);
  std::size_t unique = 0;
  for (int round = 0; round < 300; ++round) {
    const Graph graph = samples::random(12, 0.3, random);
    const Nodes victims{1, 5, 7};
    const Planting planting = plant(graph, victims, 2 + random.below(5), random);
    Monitor monitor;
    const Recovery recovery = recover(planting.published, planting.pattern, monitor);
    Nodes tuple;
    ASSERT_TRUE(recovery.finished);
    ASSERT_EQ(recovery.matches(), countMatches(planting, tuple));
    ASSERT_EQ(recovery.levels.back().kept.size(), std::min<std::uint64_t>(recovery.matches(), kMaxKeptTuples));
    unique += recovery.matches() == 1 ? 1 : 0;
    for (std::size_t index = 0; index < victims.size(); ++index) {
      const Nodes& suspects = recovery.suspects[index];
      ASSERT_EQ(std::count(suspects.begin(), suspects.end(), planting.publishedAs[victims[index]]), 1);
      ASSERT_TRUE(recovery.matches() > 1 || suspects.size() == 1);
    }
  }
  EXPECT_GT(unique, 50U);
  EXPECT_LT(unique, 300U);
}

TEST(Attack, TrialsCountWhatASingleAttackCallsSuccess) {
  const Graph graph = generate::barabasiAlbert(10, 2, 1);
  std::size_t despiteSeveralMatches = 0;
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    Monitor monitor;
    Random random(seed);
    const Nodes victims{2, 5, 6, 8};
    const Planting planting = plant(graph, victims, 3, random);
    const Recovery recovery = recover(planting.published, planting.pattern, monitor);
    ASSERT_EQ(trialAttacks(graph, victims, 3, 1, seed, monitor).front().successes, recovery.succeeded() ? 1U : 0U);
    const Planting lone = plant(graph, {2}, 5, random);
    const Recovery found = recover(lone.published, lone.pattern, monitor);
    despiteSeveralMatches += found.succeeded() && found.matches() > 1 ? 1 : 0;
  }
  EXPECT_GT(despiteSeveralMatches, 0U);
}

TEST(Attack, SucceedsMoreOftenWithMoreAccountsAndKnowsItsLimits) {
  const Graph graph = generate::barabasiAlbert(60, 2, 1);
  Monitor monitor;
  const std::vector<TrialRow> rows = trialAttacks(graph, {3, 9}, 9, 40, 1, monitor);
  EXPECT_EQ(rows.front().accounts, 2U);
  EXPECT_LT(rows.front().successes, 10U);
  EXPECT_GT(rows.back().successes, 30U);
  Random random(1);
  EXPECT_THROW(plant(graph, {1, 2, 3, 4}, 2, random), InputError);
  const Planting planting = plant(graph, {1}, 4, random);
  Monitor hurried(0);
  EXPECT_FALSE(recover(planting.published, planting.pattern, hurried).finished);
}

}  // namespace
}  // namespace antidim
