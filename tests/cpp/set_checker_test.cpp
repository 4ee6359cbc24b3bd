#include "anonymity/set_checker.h"

#include "exact/guarantee.h"
#include "exact_checks.h"
#include "graph/generators.h"
#include "samples.h"

namespace antidim {
namespace {

// Small steps reuse the last set's hashes, and large ones do not.
TEST(SetChecker, AcceptsOnlyTheTrueMuOfEachSetInASequence) {
  Random random(41);
  Monitor monitor;
  for (int round = 0; round < 60; ++round) {
    // The path needs two bytes for a distance.
    const Graph graph = round == 0 ? generate::path(300) : samples::structured(40, random);
    const Knowledge knowledge = round % 3 == 2 ? Knowledge::kAdjacency : Knowledge::kDistance;
    const oracle::Table table = oracle::distances(graph, knowledge);
    const DistanceMatrix distances(graph, knowledge, monitor);
    SetChecker checker(distances);
    Nodes order = allNodes(graph.nodeCount());
    for (int step = 0; step < 20; ++step) {
      if (random.chance(0.2)) random.shuffle(order);
      std::swap(order[0], order[random.below(order.size())]);
      const Nodes attackers(order.begin(), order.begin() + 1 + random.below(order.size() - 1));
      const std::size_t mu = oracle::mu(table, attackers);
      ASSERT_NO_THROW(checker.require({Status::kFeasible, attackers, mu}));
      ASSERT_THROW(checker.require({Status::kFeasible, attackers, step % 2 == 0 ? mu + 1 : mu - 1}), CheckError);
    }
  }
}

TEST(SetChecker, RefusesWhatIsNoAttackerSetOrMissesTheVictim) {
  Monitor monitor;
  const DistanceMatrix distances(generate::star(4), Knowledge::kDistance, monitor);
  SetChecker checker(distances);
  for (const Nodes& attackers : std::vector<Nodes>{{}, {0, 1, 2, 3}, {4}, {1, 1}}) {
    EXPECT_THROW(checker.require({Status::kOptimal, attackers, 1}), CheckError);
  }
  EXPECT_NO_THROW(checker.requireSingledOut({Status::kOptimal, {1}, 1}, 0));
  EXPECT_THROW(checker.requireSingledOut({Status::kOptimal, {1}, 1}, 2), CheckError);
}

TEST(SetChecker, StopsTheSearchesFromReportingAWrongSet) {
  Monitor monitor;
  Instance instance(generate::petersen(), Knowledge::kDistance, monitor);
  // One attacker has mu = 3 here.
  instance.spectrum.sets.offer(1, Nodes{0});
  EXPECT_THROW(solveExactly(instance, {.ks = {1}}, monitor), CheckError);
  EXPECT_THROW(solveAnonymity(instance, 2, monitor), CheckError);
  const auto mustNotBeCalled = [](std::size_t, const Verdict&) { ADD_FAILURE(); };
  EXPECT_THROW(solveExactly(instance, {.ks = {1}, .onVerdict = mustNotBeCalled}, monitor), CheckError);
  instance.spectrum.bestMu[0] = 1;
  EXPECT_THROW(instance.atLeast({1}), CheckError);
}

}  // namespace
}  // namespace antidim
