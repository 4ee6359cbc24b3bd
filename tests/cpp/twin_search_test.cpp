#include "exact/twin_search.h"

#include "exact_checks.h"
#include "graph/generators.h"
#include "samples.h"

namespace antidim {
namespace {

using namespace exact_checks;

constexpr std::uint64_t kAmpleBudget = std::uint64_t{1} << 40U;

// Compares each k that the budget settles with `expected`, in which 0 means that no set exists. Returns the least one.
std::size_t expectSettledRight(const Graph& graph, Knowledge knowledge, std::uint64_t budget,
                               const std::vector<std::size_t>& expected) {
  Monitor monitor;
  Instance instance(graph, knowledge, monitor);
  const std::size_t settledFrom = settleByTwins(instance, budget);
  const oracle::Table table = oracle::distances(graph, knowledge);
  for (std::size_t k = settledFrom; k <= expected.size(); ++k) {
    const Nodes attackers = instance.spectrum.sets.members(k).nodes();
    EXPECT_EQ(attackers.size(), expected[k - 1]) << "k = " << k << " in " << samples::describe(graph);
    EXPECT_TRUE(attackers.empty() || oracle::mu(table, attackers) == k) << samples::describe(graph);
  }
  return settledFrom;
}

TEST(TwinSearch, AgreesWithBruteForceOnAllSmallGraphs) {
  samples::forEachCase(300, [](const Graph& graph, Knowledge knowledge, const oracle::Table& table) {
    EXPECT_EQ(expectSettledRight(graph, knowledge, kAmpleBudget, oracle::bruteForce(table).exactly), 1U);
  });
}

TEST(TwinSearch, AgreesWithBruteForceOnGraphsOfTwinClassesWithAnyBudget) {
  Random random(31);
  for (int round = 0; round < 400 && !HasFailure(); ++round) {
    const Graph graph = samples::withTwinClasses(8 + random.below(7), 1 + random.below(7), random);
    const Knowledge knowledge = random.chance(0.3) ? Knowledge::kAdjacency : Knowledge::kDistance;
    const std::vector<std::size_t> expected = oracle::bruteForce(oracle::distances(graph, knowledge)).exactly;
    EXPECT_EQ(expectSettledRight(graph, knowledge, kAmpleBudget, expected), 1U);
    expectSettledRight(graph, knowledge, random.below(2000), expected);
  }
}

TEST(TwinSearch, AgreesWithTheOtherSearchesOnLargerGraphs) {
  Random random(37);
  for (int round = 0; round < 120 && !HasFailure(); ++round) {
    const Graph graph = samples::withTwinClasses(40 + random.below(50), 2 + random.below(10), random);
    const Knowledge knowledge = random.chance(0.3) ? Knowledge::kAdjacency : Knowledge::kDistance;
    const std::vector<std::size_t> expected = sizesOf(everyK(graph, knowledge, {.useTwinSearch = false}).answers);
    EXPECT_EQ(expectSettledRight(graph, knowledge, kAmpleBudget, expected), 1U);
    const Solved paused = everyK(graph, knowledge, {.mostWork = 0});
    expectHonest(paused.answers, expected);
    Effort rest;
    if (paused.report.state != SearchState::kSettled) rest.earlier = {paused.report.progress};
    EXPECT_EQ(sizesOf(everyK(graph, knowledge, rest).answers), expected);
  }
}

TEST(TwinSearch, SettlesLargeClassesWithoutTheOtherSearches) {
  const std::vector<std::size_t> sizes =
      sizesOf(everyK(generate::star(600), Knowledge::kDistance, {.mostWork = 0}).answers);
  ASSERT_EQ(sizes.size(), 599U);
  // The centre and all but k leaves attack.
  for (std::size_t k = 2; k <= 599; ++k) EXPECT_EQ(sizes[k - 1], 600 - k) << k;
  for (const Graph& graph : {generate::completeBipartite(40, 300), generate::complete(200)}) {
    EXPECT_EQ(everyK(graph, Knowledge::kDistance, {.mostWork = 0}).report.state, SearchState::kSettled);
  }
}

}  // namespace
}  // namespace antidim
