#include "anonymity/explanation.h"

#include <gtest/gtest.h>

#include <algorithm>

#include "exact_checks.h"
#include "graph/generators.h"
#include "oracle.h"
#include "samples.h"

namespace antidim {
namespace {

constexpr std::size_t kAllSets = 1U << 14U;

// Checks that each forced move takes exactly the nodes in classes of fewer than k.
void follow(const oracle::Table& table, std::size_t k, const Attempt& attempt, Nodes& attackers) {
  attackers.push_back(attempt.pick);
  for (const Nodes& forced : attempt.forced) {
    Nodes expected = allNodes(table.size());
    std::erase_if(expected, [&](Node node) {
      const auto alike = std::count_if(table.begin(), table.end(), [&](const auto& row) {
        return std::all_of(attackers.begin(), attackers.end(), [&](Node at) { return row[at] == table[node][at]; });
      });
      return std::count(attackers.begin(), attackers.end(), node) > 0 || static_cast<std::size_t>(alike) >= k;
    });
    ASSERT_EQ(forced, expected);
    attackers.insert(attackers.end(), forced.begin(), forced.end());
  }
  ASSERT_EQ(attempt.mu, attackers.size() == table.size() ? 0 : oracle::mu(table, attackers));
  ASSERT_TRUE(attempt.mu == 0 || attempt.mu >= k);
}

TEST(Explanation, ReachesWhatBruteForceFinds) {
  samples::forEachCase(30, [](const Graph& graph, Knowledge knowledge, const oracle::Table& table) {
    Monitor monitor;
    Instance instance(graph, knowledge, monitor);
    const std::vector<std::size_t> exactly = oracle::bruteForce(table).exactly;
    const std::size_t k = 1 + graph.edgeCount() % (exactly.size() + 1);
    const std::size_t fewest = k <= exactly.size() ? exactly[k - 1] : 0;
    const Tally tally = tallyAttempts(instance.distances, k, kAllSets);
    ASSERT_TRUE(tally.complete);
    ASSERT_EQ(!tally.rows.empty() && tally.rows.front().mu == k ? tally.rows.front().fewest : 0, fewest);
    const std::vector<Attempt> attempts = attemptsAfter(instance.distances, k, {});
    ASSERT_EQ(attempts.size(), graph.nodeCount());
    for (const Attempt& attempt : attempts) {
      Nodes attackers;
      follow(table, k, attempt, attackers);
    }
    if (fewest == 0) return;
    const Nodes goal = exact_checks::solve(instance, {.ks = {k}}).answers.front().attackers;
    Nodes reached;
    for (const Attempt& attempt : routeTo(instance.distances, k, goal)) follow(table, k, attempt, reached);
    std::sort(reached.begin(), reached.end());
    ASSERT_EQ(reached, goal);
  });
}

TEST(Explanation, TalliesEveryPlacement) {
  samples::forEachCase(30, [](const Graph& graph, Knowledge knowledge, const oracle::Table& table) {
    Monitor monitor;
    std::vector<std::size_t> sets(graph.nodeCount(), 0);
    for (Node first = 0; first < graph.nodeCount(); ++first) {
      ++sets[oracle::mu(table, {first})];
      for (Node second = 0; graph.nodeCount() > 2 && second < first; ++second) {
        ++sets[oracle::mu(table, {first, second})];
      }
    }
    for (const TallyRow row : tallyPlacements({graph, knowledge, monitor}, 2, kAllSets).rows) sets[row.mu] -= row.sets;
    ASSERT_EQ(sets, std::vector<std::size_t>(graph.nodeCount(), 0));
  });
}

TEST(Explanation, SaysWhenItGaveUpCounting) {
  Monitor monitor;
  const DistanceMatrix distances(generate::complete(5), Knowledge::kDistance, monitor);
  EXPECT_TRUE(tallyPlacements(distances, 2, 15).complete);
  EXPECT_FALSE(tallyPlacements(distances, 2, 14).complete);
  EXPECT_TRUE(tallyAttempts(distances, 3, 15).complete);
  EXPECT_FALSE(tallyAttempts(distances, 3, 14).complete);
}

}  // namespace
}  // namespace antidim
