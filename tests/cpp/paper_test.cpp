#include <gtest/gtest.h>

#include <bit>

#include "exact_checks.h"
#include "graph/generators.h"
#include "oracle.h"
#include "paper/as_published.h"
#include "paper/chains.h"
#include "paper/floyd_warshall.h"
#include "paper/greedy_cover.h"
#include "paper/reduction.h"
#include "paper/shortcuts.h"
#include "samples.h"

namespace antidim {
namespace {

Answer run(const Graph& graph, PublishedRequest request, Knowledge knowledge = Knowledge::kDistance,
           StepLog* log = nullptr) {
  Monitor monitor;
  return runAsPublished(graph, knowledge, request, monitor, log);
}

Answer exactly(const Graph& graph, std::size_t k) {
  Monitor monitor;
  Instance instance(graph, Knowledge::kDistance, monitor);
  return exact_checks::solve(instance, {.ks = {k}}).answers.front();
}

// `optimum` is 0 where there is no set.
void expectHonestAnswer(const Answer& answer, std::size_t optimum, const oracle::Table& table) {
  if (answer.status == Status::kNone || answer.status == Status::kOptimal) {
    EXPECT_EQ(answer.attackers.size(), optimum);
  }
  if (answer.attackers.empty()) return;
  EXPECT_EQ(oracle::mu(table, answer.attackers), answer.mu);
  EXPECT_LE(answer.lowerBound, optimum);
}

TEST(Paper, AlgorithmsOneToFourAgreeWithBruteForce) {
  samples::forEachCase(100, [](const Graph& graph, Knowledge knowledge, const oracle::Table& table) {
    std::vector<std::size_t> optima = oracle::bruteForce(table).atLeast;
    const Answer largest = run(graph, {Published::kTwo}, knowledge);
    ASSERT_EQ(largest.mu, optima.size());
    expectHonestAnswer(largest, optima.back(), table);
    const Answer drawn = run(graph, {Published::kFour}, knowledge);
    ASSERT_EQ(drawn.status, Status::kFeasible);
    expectHonestAnswer(drawn, optima.back(), table);
    optima.push_back(0);
    for (std::size_t k = 1; k <= optima.size(); ++k) {
      const Answer answer = run(graph, {Published::kOne, k}, knowledge);
      ASSERT_EQ(answer.status, k < optima.size() ? Status::kOptimal : Status::kNone);
      expectHonestAnswer(answer, optima[k - 1], table);
      const Answer lucky = run(graph, {Published::kThree, k, k}, knowledge);
      ASSERT_EQ(lucky.status, lucky.mu >= k ? Status::kFeasible : Status::kUnknown);
      expectHonestAnswer(lucky, optima[k - 1], table);
    }
  });
}

TEST(Paper, GreedyAndTheShortcutsAgreeWithBruteForce) {
  samples::forEachCase(200, [](const Graph& graph, Knowledge knowledge, const oracle::Table& table) {
    std::vector<std::size_t> optima = oracle::bruteForce(table).exactly;
    optima.resize(graph.nodeCount(), 0);
    const Answer greedy = run(graph, {Published::kFive}, knowledge);
    ASSERT_EQ(greedy.mu, 1U);
    expectHonestAnswer(greedy, optima[0], table);
    ASSERT_LE(share(greedy.attackers.size(), optima[0]), greedyFactor(graph.nodeCount()));
    for (std::size_t k = 1; k < graph.nodeCount(); ++k) {
      const std::optional<Shortcut> shortcut = findShortcut(graph, k);
      if (!shortcut) continue;
      ASSERT_LE(optima[k - 1], shortcut->size);
      ASSERT_TRUE(shortcut->theorem == Theorem::kOneClass || oracle::mu(table, shortcut->attackers) == 1);
      const Answer answer = run(graph, {Published::kExactly, k}, knowledge);
      ASSERT_EQ(answer.attackers.size(), optima[k - 1]);
      expectHonestAnswer(answer, optima[k - 1], table);
    }
  });
}

TEST(Paper, AlgorithmsOneAndTwoAgreeWithTheOnePassMethodOnLargerGraphs) {
  Random random(4);
  for (int round = 0; round < 6; ++round) {
    const Graph graph =
        round % 2 == 0 ? generate::barabasiAlbert(70, 2, random.next()) : samples::structured(70, random);
    Monitor monitor;
    const Spectrum spectrum = Instance(graph, Knowledge::kDistance, monitor).spectrum;
    ASSERT_EQ(run(graph, {Published::kTwo}).mu, spectrum.kOpt());
    for (const std::size_t k : {spectrum.kOpt() / 2 + 1, spectrum.kOpt()}) {
      ASSERT_EQ(run(graph, {Published::kOne, k}).attackers.size(), spectrum.atLeast(k).size);
    }
  }
}

TEST(Paper, FloydWarshallGivesLongAndMissingDistances) {
  Monitor monitor;
  const DistanceMatrix distances = floydWarshall({258, generate::path(257).edges()}, Knowledge::kDistance, monitor);
  EXPECT_EQ(distances.at(0, 256), 256);
  EXPECT_EQ(distances.at(0, 257), kUnreachable);
  EXPECT_THROW(run(generate::path(kMaxPaperNodes + 1), {}), InputError);
}

TEST(Paper, ALogChangesNoAnswerAndEndsWithItEvenWhenFull) {
  const Graph graph = generate::erdosRenyi(14, 0.3, 4);
  for (const Published algorithm :
       {Published::kOne, Published::kTwo, Published::kThree, Published::kFour, Published::kFive}) {
    StepLog log{5};
    const Answer answer = run(graph, {algorithm, 2}, Knowledge::kDistance, &log);
    EXPECT_EQ(answer.attackers, run(graph, {algorithm, 2}).attackers);
    EXPECT_EQ(log.steps.size(), 6U);
    EXPECT_GT(log.skipped, 0U);
    EXPECT_EQ(log.steps.back().attackers, answer.attackers);
  }
}

TEST(Correction, RandomDrawsMostlyMissTheCentreOfAStar) {
  Monitor monitor;
  const DistanceMatrix distances = floydWarshall(generate::star(100), Knowledge::kDistance, monitor);
  const SuccessRate rate = trialAlgorithmThree(distances, 99, 1000, 1, monitor);
  EXPECT_EQ(rate.draws, 10U);
  EXPECT_NEAR(share(rate.successes, rate.runs), 0.096, 0.03);
  EXPECT_DOUBLE_EQ(rate.claimed, 0.9999);
}

TEST(Correction, AlgorithmFourDrawsByTheBestKSoFar) {
  StepLog log{10'000};
  const Answer answer = run(generate::cycle(21), {Published::kFour}, Knowledge::kDistance, &log);
  std::vector<std::size_t> planned;
  for (const Step& step : log.steps) {
    if (step.kind == StepKind::kDraw) planned.push_back(step.value);
  }
  EXPECT_EQ(answer.mu, 2U);
  EXPECT_EQ(planned.front(), 128U);
  EXPECT_EQ(planned.size(), 64U);
}

TEST(Correction, TheReductionsExactCoverHasASixthOfTwelveSets) {
  const SetCover instance{6, {{0, 1, 2}, {3, 4, 5}, {0, 1, 3}, {2, 4, 5}, {0, 2, 4}, {1, 3, 5}}};
  EXPECT_EQ(exactly(reduce(instance, 3).graph, 3).attackers.size(), 2U);
}

TEST(Correction, TheoremTwoCNeedsMoreThanHalfTheNodes) {
  EXPECT_FALSE(findShortcut(generate::completeBipartite(3, 3), 2));
  EXPECT_EQ(exactly(generate::completeBipartite(3, 3), 2).attackers.size(), 1U);
}

TEST(Correction, TheoremThreeCHoldsAtDiameterOne) {
  EXPECT_EQ(run(generate::complete(2), {Published::kExactly}).attackers.size(), 1U);
  EXPECT_EQ(run(generate::complete(3), {Published::kExactly}).attackers.size(), 2U);
  EXPECT_EQ(findShortcut(generate::complete(3), 1).value_or(Shortcut{Theorem::kLeaf}).theorem, Theorem::kNoFourCycle);
}

TEST(Correction, AlgorithmTwoNeedNotReturnASmallestSet) {
  std::size_t larger = 0;
  for (const Graph& graph : samples::allConnected(6)) {
    const Answer answer = run(graph, {Published::kTwo});
    if (answer.attackers.size() == oracle::bruteForce(oracle::distances(graph)).atLeast.back()) continue;
    ++larger;
    EXPECT_EQ(answer.status, Status::kFeasible);
  }
  EXPECT_GT(larger, 0U);
}

bool covers(const SetCover& instance, const Nodes& sets) {
  unsigned covered = 0;
  for (const Node set : sets) {
    for (const Node element : instance.sets[set]) covered |= 1U << element;
  }
  return static_cast<std::size_t>(std::popcount(covered)) == instance.elementCount;
}

TEST(Reduction, TurnsCoversIntoAttackersAndBack) {
  Random random(3);
  for (int round = 0; round < 120; ++round) {
    SetCover instance{1 + random.below(4), std::vector<Nodes>(1 + random.below(4))};
    for (Node element = 0; element < instance.elementCount; ++element) {
      for (int copy = 0; copy < 2; ++copy) instance.sets[random.below(instance.sets.size())].push_back(element);
    }
    const std::size_t k = 1 + random.below(3);
    const Graph graph = reduce(instance, k).graph;
    const oracle::Table table = oracle::distances(graph);
    std::size_t smallest = instance.sets.size();
    for (unsigned choice = 1; choice < 1U << instance.sets.size(); ++choice) {
      Nodes sets = allNodes(instance.sets.size());
      std::erase_if(sets, [&](Node set) { return (choice >> set & 1U) == 0; });
      ASSERT_EQ(oracle::mu(table, attackersFor(instance, k, sets)) == k, covers(instance, sets)) << round;
      if (covers(instance, sets)) smallest = std::min(smallest, sets.size());
    }
    const Nodes attackers = exactly(graph, k).attackers;
    ASSERT_EQ(attackers.size(), smallest) << round;
    ASSERT_TRUE(covers(instance, coverFrom(instance, k, attackers))) << round;
  }
  EXPECT_THROW(reduce({2, {{0}}}, 1), InputError);
}

}  // namespace
}  // namespace antidim
