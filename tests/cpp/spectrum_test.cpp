#include "anonymity/spectrum.h"

#include <gtest/gtest.h>

#include "anonymity/classes.h"
#include "oracle.h"
#include "samples.h"

namespace antidim {
namespace {

Spectrum spectrumOf(const Graph& graph, Knowledge knowledge = Knowledge::kDistance) {
  Monitor monitor;
  return atLeastSpectrum(graph, DistanceMatrix(graph, knowledge, monitor), monitor);
}

TEST(Measure, GivesThePapersExample) {
  const Graph graph = samples::fromEdges(5, {{0, 1}, {1, 3}, {2, 3}, {2, 4}, {3, 4}});
  const Measurement result = measure(graph, Knowledge::kDistance, {3, 4});
  EXPECT_EQ(result.mu, 1U);
  ASSERT_EQ(result.classes.size(), 3U);
  EXPECT_EQ(result.classes[0].distances, (std::vector<Distance>{1, 1}));
  EXPECT_EQ(result.classes[1].distances, (std::vector<Distance>{1, 2}));
  EXPECT_EQ(result.classes[2].distances, (std::vector<Distance>{2, 3}));
  EXPECT_EQ(result.classes[2].nodes, Nodes{0});
}

TEST(Measure, AgreesWithTheDefinition) {
  Random random(5);
  for (const Graph& graph : samples::smallGraphs(300)) {
    Nodes attackers = allNodes(graph.nodeCount());
    random.shuffle(attackers);
    attackers.resize(1 + random.below(graph.nodeCount() - 1));
    const oracle::Table table = oracle::distances(graph);
    const Measurement result = measure(graph, Knowledge::kDistance, attackers);
    ASSERT_EQ(result.mu, oracle::mu(table, attackers)) << samples::describe(graph);
    std::size_t placed = attackers.size();
    for (const NodeClass& nodeClass : result.classes) {
      placed += nodeClass.nodes.size();
      for (const Node node : nodeClass.nodes) {
        for (std::size_t index = 0; index < attackers.size(); ++index) {
          ASSERT_EQ(nodeClass.distances[index], table[attackers[index]][node]);
        }
      }
    }
    ASSERT_EQ(placed, graph.nodeCount());
  }
}

TEST(Measure, FindsTheSmallestClassesOfManyAttackers) {
  Random random(6);
  for (int round = 0; round < 40; ++round) {
    const Graph graph = samples::random(60, 0.08, random);
    Nodes attackers = allNodes(60);
    random.shuffle(attackers);
    attackers.resize(1 + random.below(59));
    const Measurement expected = measure(graph, Knowledge::kDistance, attackers);
    Nodes nodes;
    for (const NodeClass& nodeClass : expected.classes) {
      if (nodeClass.nodes.size() == expected.mu)
        nodes.insert(nodes.end(), nodeClass.nodes.begin(), nodeClass.nodes.end());
    }
    std::sort(nodes.begin(), nodes.end());
    Monitor monitor;
    ASSERT_EQ(smallestClasses(DistanceMatrix(graph, Knowledge::kDistance, monitor), attackers).nodes, nodes);
  }
}

TEST(Measure, RefusesWhatIsNoAttackerSet) {
  const Graph graph = samples::fromEdges(3, {{0, 1}});
  for (const Nodes& attackers : std::vector<Nodes>{{}, {0, 1, 2}, {3}, {1, 1}}) {
    EXPECT_THROW(measure(graph, Knowledge::kDistance, attackers), InputError);
  }
  EXPECT_THROW(spectrumOf(samples::fromEdges(1, {})), InputError);
}

TEST(Spectrum, AgreesWithBruteForce) {
  samples::forEachCase(500, [](const Graph& graph, Knowledge knowledge, const oracle::Table& table) {
    const std::vector<std::size_t> expected = oracle::bruteForce(table).atLeast;
    const Spectrum spectrum = spectrumOf(graph, knowledge);
    ASSERT_EQ(spectrum.kOpt(), expected.size());
    for (std::size_t k = 1; k <= expected.size(); ++k) {
      const Answer answer = spectrum.sets.answer(spectrum.atLeast(k));
      ASSERT_EQ(answer.attackers.size(), expected[k - 1]);
      ASSERT_EQ(oracle::mu(table, answer.attackers), answer.mu);
      ASSERT_GE(answer.mu, k);
    }
    ASSERT_EQ(spectrum.atLeast(expected.size() + 1).status, Status::kNone);
  });
}

TEST(Spectrum, CountsTheConnectedGraphsThatAlwaysExposeSomebody) {
  const std::vector<std::size_t> graphCounts{6, 21, 112, 853, 11117};
  const std::vector<std::size_t> exposingCounts{1, 0, 1, 2, 13};
  for (std::size_t nodeCount = 4; nodeCount <= 8; ++nodeCount) {
    std::size_t exposing = 0;
    for (const Graph& graph : samples::allConnected(nodeCount)) exposing += spectrumOf(graph).kOpt() == 1 ? 1 : 0;
    EXPECT_EQ(samples::allConnected(nodeCount).size(), graphCounts[nodeCount - 4]);
    EXPECT_EQ(exposing, exposingCounts[nodeCount - 4]);
  }
}

}  // namespace
}  // namespace antidim
