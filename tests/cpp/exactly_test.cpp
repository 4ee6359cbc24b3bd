#include "exact/exactly.h"

#include <gtest/gtest.h>

#include <algorithm>

#include "exact/guarantee.h"
#include "exact_checks.h"
#include "graph/generators.h"
#include "oracle.h"
#include "samples.h"

namespace antidim {
namespace {

using namespace exact_checks;

TEST(Exactly, AgreesWithBruteForce) {
  samples::forEachCase(500, [](const Graph& graph, Knowledge knowledge, const oracle::Table& table) {
    const std::vector<std::size_t> expected = oracle::bruteForce(table).exactly;
    const std::vector<Answer> answers = everyK(graph, knowledge).answers;
    ASSERT_EQ(sizesOf(answers), expected);
    expectTrueSets(table, answers);
    Monitor monitor;
    for (std::size_t k = 1; k <= expected.size() + 1; ++k) {
      Instance instance(graph, knowledge, monitor);
      StepLog log{50};
      const std::size_t size = k <= expected.size() ? expected[k - 1] : 0;
      ASSERT_EQ(sizesOf({solve(instance, {.ks = {k}}).answers[0], traceExactly(graph, knowledge, k, monitor, log)}),
                (std::vector{size, size}));
      ASSERT_EQ(log.steps.back().attackers.size(), size);
    }
  });
}

// Too large for brute force, and large enough for orbits, quiet blocks and paused passes to matter.
TEST(Exactly, AgreesWithThePlainSearchInAnyNodeOrder) {
  Random random(11);
  std::vector<Graph> graphs{generate::hypercube(5), generate::torus(5, 6), generate::wheel(16),
                            generate::wattsStrogatz(26, 8, 0, 1), generate::erdosRenyi(40, 0.5, 1)};
  while (graphs.size() < 60) graphs.push_back(samples::structured(22, random));
  for (const Graph& graph : graphs) {
    SCOPED_TRACE(samples::describe(graph));
    const std::vector<std::size_t> sizes = sizesOf(everyK(graph).answers);
    ASSERT_EQ(sizesOf(everyK(samples::shuffled(graph, random)).answers), sizes);
    for (std::size_t k = 1; k <= sizes.size(); ++k) {
      Monitor monitor;
      StepLog log;
      ASSERT_EQ(traceExactly(graph, Knowledge::kDistance, k, monitor, log).attackers.size(), sizes[k - 1]);
    }
  }
}

TEST(Exactly, SolvesAWindmillOf150Triangles) {
  std::vector<Edge> edges = generate::star(301).edges();
  for (Node node = 1; node < 301; node += 2) edges.emplace_back(node, node + 1);
  const std::vector<std::size_t> sizes = sizesOf(everyK({301, edges}).answers);
  ASSERT_EQ(sizes.size(), 300U);
  for (std::size_t k = 3; k <= 300; ++k) EXPECT_EQ(sizes[k - 1], k % 2 == 0 ? 301 - k : 0) << k;
}

TEST(Exactly, AgreesWithBruteForceOnProductsJoinsCirculantsAndRepeatedParts) {
  Random random(17);
  for (const auto& [count, maxNodes] : {std::pair(40, 13), std::pair(16, 17)}) {
    for (const Graph& graph : samples::symmetric(count, maxNodes, random)) {
      const Knowledge knowledge = random.chance(0.3) ? Knowledge::kAdjacency : Knowledge::kDistance;
      const oracle::Table table = oracle::distances(graph, knowledge);
      const std::vector<std::size_t> expected = oracle::bruteForce(table).exactly;
      for (const Effort& effort : kMethods) {
        const std::vector<Answer> answers = everyK(graph, knowledge, effort).answers;
        ASSERT_EQ(sizesOf(answers), expected) << samples::describe(graph);
        expectTrueSets(table, answers);
      }
    }
  }
}

// The joint search has no targets, so it checks the code for those of more than 256 nodes.
TEST(Exactly, FindsTheSameByEitherMethodWhereTargetsAreLarge) {
  for (const Graph& graph : {generate::barabasiAlbert(330, 3, 1), generate::erdosRenyi(330, 0.025, 1)}) {
    for (const Knowledge knowledge : {Knowledge::kDistance, Knowledge::kAdjacency}) {
      const std::vector<Answer> answers = everyK(graph, knowledge, {.useJointSearch = false}).answers;
      EXPECT_EQ(sizesOf(answers), sizesOf(everyK(graph, knowledge, {.useTargets = false}).answers));
      expectTrueSets(oracle::distances(graph, knowledge), answers);
    }
  }
}

TEST(Exactly, ClaimsNothingUnprovedWithoutTime) {
  const Graph graph = generate::hypercube(5);
  const std::vector<Answer> hurried = everyK(graph, Knowledge::kDistance, {.mostWork = 0}).answers;
  expectTrueSets(oracle::distances(graph), hurried);
  expectHonest(hurried, sizesOf(everyK(graph).answers));
  EXPECT_EQ(hurried[2].status, Status::kUnknown);
}

Nodes inSmallestClasses(const oracle::Table& table, const Nodes& attackers) {
  const Nodes everybody = allNodes(table.size());
  const auto mu = static_cast<std::ptrdiff_t>(oracle::mu(table, attackers));
  Nodes nodes;
  std::copy_if(everybody.begin(), everybody.end(), std::back_inserter(nodes), [&](Node node) {
    const auto looksAlike = [&](Node other) {
      return std::all_of(attackers.begin(), attackers.end(), [&](Node attacker) {
        return attacker != node && table[attacker][node] == table[attacker][other];
      });
    };
    return std::count_if(everybody.begin(), everybody.end(), looksAlike) == mu;
  });
  return nodes;
}

TEST(Anonymity, AgreesWithBruteForce) {
  samples::forEachCase(200, [](const Graph& graph, Knowledge knowledge, const oracle::Table& table) {
    const std::vector<std::size_t> sizes = oracle::bruteForce(table).exactly;
    for (const std::size_t l : {1U, 2U, 3U, 5U, 100U}) {
      const auto least =
          std::find_if(sizes.begin(), sizes.end(), [&](std::size_t size) { return size > 0 && size <= l; });
      Monitor monitor;
      Instance instance(graph, knowledge, monitor);
      const Guarantee guarantee = solveAnonymity(instance, l, monitor, kMethods[(l + graph.edgeCount()) % 3]);
      ASSERT_EQ(guarantee.kLowerBound, static_cast<std::size_t>(least - sizes.begin() + 1));
      ASSERT_EQ(oracle::mu(table, guarantee.worst.attackers), guarantee.kLowerBound);
      ASSERT_EQ(sizesOf({guarantee.worst})[0], *least);
      ASSERT_EQ(guarantee.exposed, inSmallestClasses(table, guarantee.worst.attackers));
    }
  });
}

TEST(Anonymity, ClaimsNoGuaranteeThatItHasNotProved) {
  Monitor monitor(0);
  Instance instance(generate::petersen(), Knowledge::kDistance, monitor);
  const Guarantee guarantee = solveAnonymity(instance, 2, monitor);
  EXPECT_EQ(guarantee.worst.status, Status::kFeasible);
  EXPECT_EQ(guarantee.kLowerBound, 1U);
  EXPECT_EQ(guarantee.worst.mu, 3U);
}

}  // namespace
}  // namespace antidim
