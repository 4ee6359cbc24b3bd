#include "exact/bases.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <map>

#include "graph/errors.h"
#include "samples.h"

namespace antidim {
namespace {

constexpr std::size_t kNoBasisLimit = 1U << 20U;

// By k, the smallest sets with mu = k among all 2^n subsets, in lexicographic order.
std::map<std::size_t, std::vector<Nodes>> basesByBruteForce(const oracle::Table& table) {
  std::map<std::size_t, std::vector<Nodes>> byK;
  for (std::uint32_t bits = 1; bits + 1 < 1U << table.size(); ++bits) {
    Nodes set;
    for (Node node = 0; node < table.size(); ++node) {
      if ((bits >> node & 1U) != 0) set.push_back(node);
    }
    std::vector<Nodes>& bases = byK[oracle::mu(table, set)];
    if (!bases.empty() && set.size() < bases.front().size()) bases.clear();
    if (bases.empty() || set.size() == bases.front().size()) bases.push_back(set);
  }
  for (auto& entry : byK) std::sort(entry.second.begin(), entry.second.end());
  return byK;
}

BasisList basesOf(const Graph& graph, Knowledge knowledge, std::size_t k, const Nodes& known, std::size_t most,
                  double seconds = Monitor::kNoLimit) {
  Monitor monitor(seconds);
  return listBases(graph, DistanceMatrix(graph, knowledge, monitor), k, known, most, monitor);
}

void expectAllBases(const Graph& graph, Knowledge knowledge, const oracle::Table& table) {
  for (auto [k, expected] : basesByBruteForce(table)) {
    SCOPED_TRACE("k = " + std::to_string(k) + " in " + samples::describe(graph));
    std::rotate(expected.begin(), expected.end() - 1, expected.end());
    // A limit that is reached but not passed still gives a complete list.
    const BasisList all = basesOf(graph, knowledge, k, expected.front(), expected.size());
    EXPECT_EQ(all.bases, expected);
    EXPECT_TRUE(all.complete);
    if (expected.size() == 1) continue;
    const BasisList cut = basesOf(graph, knowledge, k, expected.front(), expected.size() - 1);
    EXPECT_EQ(cut.bases.size(), expected.size() - 1);
    EXPECT_FALSE(cut.complete);
  }
}

Graph starWithLeaves(Node leafCount) {
  std::vector<Edge> edges;
  for (Node leaf = 1; leaf <= leafCount; ++leaf) edges.emplace_back(0, leaf);
  return {leafCount + 1, edges};
}

TEST(Bases, MatchBruteForce) {
  samples::forEachCase(30, expectAllBases);
}

TEST(Bases, MatchBruteForceWithTwinsAndSymmetries) {
  Random random(19);
  std::vector<Graph> graphs = samples::symmetric(20, 12, random);
  for (std::size_t round = 0; round < 60; ++round)
    graphs.push_back(samples::withTwinClasses(8 + round % 5, 2 + round % 6, random));
  for (const Graph& graph : graphs) expectAllBases(graph, Knowledge::kDistance, oracle::distances(graph));
}

TEST(Bases, OfAStarAreItsCentreWithAllButKLeaves) {
  const BasisList list = basesOf(starWithLeaves(30), Knowledge::kDistance, 28, {0, 1, 2}, kNoBasisLimit);
  EXPECT_EQ(list.bases.size(), 30 * 29 / 2);
  EXPECT_TRUE(list.complete);
}

TEST(Bases, AreNotCompleteWhenTimeRunsOut) {
  const BasisList list = basesOf(starWithLeaves(60), Knowledge::kDistance, 30, allNodes(31), kNoBasisLimit, 0);
  EXPECT_EQ(list.bases.front(), allNodes(31));
  EXPECT_FALSE(list.complete);
}

TEST(Bases, RefuseAKnownSetThatIsNoBasis) {
  const Graph star = starWithLeaves(4);
  // The first has another mu, and the second is not a smallest set.
  EXPECT_THROW(basesOf(star, Knowledge::kDistance, 2, {0}, kNoBasisLimit), CheckError);
  EXPECT_THROW(basesOf(star, Knowledge::kDistance, 1, {1, 2}, kNoBasisLimit), CheckError);
}

}  // namespace
}  // namespace antidim
