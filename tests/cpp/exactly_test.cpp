#include "exact/exactly.h"

#include <gtest/gtest.h>

#include <algorithm>

#include "graph/generators.h"
#include "oracle.h"
#include "samples.h"

namespace antidim {
namespace {

std::vector<Answer> everyK(const Graph& graph, Knowledge knowledge = Knowledge::kDistance, Monitor monitor = Monitor(),
                           std::vector<Answer> earlier = {}) {
  Instance instance(graph, knowledge, monitor);
  ExactRequest request{.ks = {}, .earlier = std::move(earlier)};
  while (request.ks.size() < instance.spectrum.kOpt()) request.ks.push_back(request.ks.size() + 1);
  return solveExactly(instance, request, monitor);
}

std::vector<std::size_t> sizesOf(const std::vector<Answer>& answers) {
  std::vector<std::size_t> sizes;
  for (const Answer& answer : answers) {
    EXPECT_EQ(answer.status, answer.attackers.empty() ? Status::kNone : Status::kOptimal);
    EXPECT_EQ(answer.lowerBound, answer.attackers.size());
    sizes.push_back(answer.attackers.size());
  }
  return sizes;
}

void expectTrueSets(const oracle::Table& table, const std::vector<Answer>& answers) {
  for (std::size_t k = 1; k <= answers.size(); ++k) {
    if (answers[k - 1].attackers.empty()) continue;
    EXPECT_EQ(oracle::mu(table, answers[k - 1].attackers), k);
  }
}

TEST(Exactly, AgreesWithBruteForce) {
  samples::forEachCase(500, [](const Graph& graph, Knowledge knowledge, const oracle::Table& table) {
    const std::vector<std::size_t> expected = oracle::bruteForce(table).exactly;
    const std::vector<Answer> answers = everyK(graph, knowledge);
    ASSERT_EQ(sizesOf(answers), expected);
    expectTrueSets(table, answers);
    Monitor monitor;
    for (std::size_t k = 1; k <= expected.size() + 1; ++k) {
      Instance instance(graph, knowledge, monitor);
      StepLog log{50};
      const std::size_t size = k <= expected.size() ? expected[k - 1] : 0;
      ASSERT_EQ(
          sizesOf({solveExactly(instance, {.ks = {k}}, monitor)[0], traceExactly(graph, knowledge, k, monitor, log)}),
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
    const std::vector<std::size_t> sizes = sizesOf(everyK(graph));
    ASSERT_EQ(sizesOf(everyK(samples::shuffled(graph, random))), sizes);
    for (std::size_t k = 1; k <= sizes.size(); ++k) {
      Monitor monitor;
      StepLog log;
      ASSERT_EQ(traceExactly(graph, Knowledge::kDistance, k, monitor, log).attackers.size(), sizes[k - 1]);
    }
  }
}

TEST(Exactly, SolvesAWindmillOfFiftyTriangles) {
  std::vector<Edge> edges = generate::star(101).edges();
  for (Node node = 1; node < 101; node += 2) edges.emplace_back(node, node + 1);
  const std::vector<std::size_t> sizes = sizesOf(everyK({101, edges}));
  ASSERT_EQ(sizes.size(), 100U);
  for (std::size_t k = 3; k <= 100; ++k) EXPECT_EQ(sizes[k - 1], k % 2 == 0 ? 101 - k : 0) << k;
}

TEST(Exactly, IsHonestWithoutTimeAndGoesOnFromThere) {
  const Graph graph = generate::hypercube(5);
  const std::vector<std::size_t> sizes = sizesOf(everyK(graph));
  const std::vector<Answer> hurried = everyK(graph, Knowledge::kDistance, Monitor(0));
  expectTrueSets(oracle::distances(graph), hurried);
  for (std::size_t index = 0; index < sizes.size(); ++index) {
    const Answer& answer = hurried[index];
    EXPECT_LE(answer.lowerBound, sizes[index] == 0 ? graph.nodeCount() : sizes[index]);
    EXPECT_TRUE(answer.status != Status::kOptimal || answer.attackers.size() == sizes[index]);
    EXPECT_TRUE(answer.status != Status::kNone || sizes[index] == 0);
  }
  EXPECT_EQ(hurried[2].status, Status::kUnknown);
  EXPECT_EQ(sizesOf(everyK(graph, Knowledge::kDistance, Monitor(), hurried)), sizes);
  EXPECT_EQ(sizesOf(everyK(graph, Knowledge::kDistance, Monitor(0), everyK(graph))), sizes);
}

TEST(Anonymity, AgreesWithBruteForce) {
  samples::forEachCase(200, [](const Graph& graph, Knowledge knowledge, const oracle::Table& table) {
    const std::vector<std::size_t> sizes = oracle::bruteForce(table).exactly;
    for (const std::size_t l : {1U, 2U, 3U, 5U, 100U}) {
      const auto least =
          std::find_if(sizes.begin(), sizes.end(), [&](std::size_t size) { return size > 0 && size <= l; });
      Monitor monitor;
      Instance instance(graph, knowledge, monitor);
      const Guarantee guarantee = solveAnonymity(instance, l, monitor);
      ASSERT_EQ(guarantee.kLowerBound, static_cast<std::size_t>(least - sizes.begin() + 1));
      ASSERT_EQ(oracle::mu(table, guarantee.worst.attackers), guarantee.kLowerBound);
      ASSERT_EQ(sizesOf({guarantee.worst})[0], *least);
      ASSERT_EQ(guarantee.exposed.size() % guarantee.kLowerBound, 0U);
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
