#include "attack/defence.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <bit>

#include "attack/defence_proof.h"
#include "attack/ring_table.h"
#include "graph/generators.h"
#include "oracle.h"
#include "samples.h"

namespace antidim {
namespace {

constexpr Knowledge kKinds[] = {Knowledge::kDistance, Knowledge::kAdjacency};

std::size_t smallestCrowd(const Graph& graph, Knowledge knowledge) {
  const oracle::Table table = oracle::distances(graph, knowledge);
  std::size_t smallest = table.size();
  for (Node node = 0; node < table.size(); ++node) smallest = std::min(smallest, oracle::mu(table, {node}));
  return smallest;
}

void expectDefends(const Graph& graph, Knowledge knowledge, std::size_t k, const Edges& added) {
  const Graph defended = withEdges(graph, added);
  EXPECT_EQ(defended.edgeCount(), graph.edgeCount() + added.size());
  EXPECT_GE(smallestCrowd(defended, knowledge), k);
}

Defence defendWithin(std::uint64_t work, const Graph& graph, Knowledge knowledge, std::size_t k) {
  Monitor monitor;
  Defence defence = defend(graph, knowledge, k, monitor, work);
  expectDefends(graph, knowledge, k, defence.added);
  return defence;
}

// Against the true minimum: the first answer, the last, and the exact search without the local one's help.
void expectMinimum(const Graph& graph, Knowledge knowledge, std::size_t k, std::size_t fewest) {
  SCOPED_TRACE(samples::describe(graph) + ", k = " + std::to_string(k));
  EXPECT_LE(defendWithin(0, graph, knowledge, k).lowerBound, fewest);
  const Defence defence = defendWithin(kNoWorkLimit, graph, knowledge, k);
  EXPECT_EQ(defence.added.size(), fewest);
  EXPECT_EQ(defence.lowerBound, fewest);
  DefenceProof proof(graph, knowledge, k, [](std::uint64_t /*work*/) { return false; });
  if (fewest > 0) {
    ASSERT_EQ(proof.search(fewest - 1), Status::kNone);
  }
  ASSERT_EQ(proof.search(fewest), Status::kFeasible);
  expectDefends(graph, knowledge, k, proof.added());
}

// By k, the fewest edges over all sets of new ones.
std::vector<std::size_t> bruteForce(const Graph& graph, Knowledge knowledge) {
  Edges missing = generate::complete(graph.nodeCount()).edges();
  std::erase_if(missing, [&](Edge edge) { return graph.adjacent(edge.first, edge.second); });
  std::vector<std::size_t> fewest(graph.nodeCount(), missing.size());
  for (unsigned choice = 0; choice < 1U << missing.size(); ++choice) {
    Edges added;
    for (std::size_t index = 0; index < missing.size(); ++index) {
      if ((choice >> index & 1U) != 0) added.push_back(missing[index]);
    }
    const Graph grown = withEdges(graph, added);
    // Only to save time: a leaf singles out its neighbour.
    const Nodes nodes = allNodes(graph.nodeCount());
    const bool hasLeaf = std::any_of(nodes.begin(), nodes.end(), [&](Node node) { return grown.degree(node) == 1; });
    for (std::size_t k = hasLeaf ? 1 : smallestCrowd(grown, knowledge); k > 0; --k) {
      fewest[k] = std::min(fewest[k], added.size());
    }
  }
  return fewest;
}

void expectEveryMinimum(const Graph& graph) {
  for (const Knowledge knowledge : kKinds) {
    const std::vector<std::size_t> fewest = bruteForce(graph, knowledge);
    for (std::size_t k = 1; k < graph.nodeCount(); ++k) expectMinimum(graph, knowledge, k, fewest[k]);
  }
}

TEST(Defence, IsTheMinimumOfBruteForceForEveryK) {
  for (std::size_t nodeCount = 2; nodeCount <= 6; ++nodeCount) {
    for (const Graph& graph : samples::allConnected(nodeCount)) expectEveryMinimum(graph);
  }
  Random random(3);
  for (int round = 0; round < 40; ++round) expectEveryMinimum(samples::random(3 + round % 3, 0.25, random));
  for (int checked = 0; checked < 12;) {
    const Graph graph = samples::structured(10, random);
    if (generate::complete(graph.nodeCount()).edgeCount() > graph.edgeCount() + 9) continue;
    expectEveryMinimum(graph);
    ++checked;
  }
}

bool canDefend(const Graph& graph, std::size_t k, std::size_t edgesLeft, const Edges& pairs, std::size_t from = 0) {
  if (edgesLeft == 0) return smallestCrowd(graph, Knowledge::kDistance) >= k;
  for (std::size_t index = from; index < pairs.size(); ++index) {
    if (canDefend(withEdges(graph, {pairs[index]}), k, edgesLeft - 1, pairs, index + 1)) return true;
  }
  return false;
}

// These have the long distances, twins and lone nodes that the smallest graphs lack.
TEST(Defence, IsTheMinimumOfBruteForceOnSparseGraphs) {
  Random random(4);
  int checked = 0;
  for (int round = 0; round < 40; ++round) {
    const Graph graph = round % 2 == 0 ? samples::structured(10, random) : samples::random(10, 0.3, random);
    const Edges pairs = generate::complete(graph.nodeCount()).edges();
    for (std::size_t fewest = 0; fewest <= 2; ++fewest) {
      if (!canDefend(graph, 2, fewest, pairs)) continue;
      expectMinimum(graph, Knowledge::kDistance, 2, fewest);
      ++checked;
      break;
    }
  }
  EXPECT_GT(checked, 20);
}

TEST(Defence, IsProvedOnADrawingOfTwelve) {
  for (std::uint64_t seed = 1; seed <= 3; ++seed) {
    for (std::size_t k = 2; k < 12; ++k) {
      const Defence defence = defendWithin(kNoWorkLimit, generate::randomTree(12, seed), Knowledge::kDistance, k);
      EXPECT_EQ(defence.added.size(), defence.lowerBound);
    }
  }
}

TEST(Defence, StartsNearTheBoundForAnyK) {
  for (const Graph& graph : {generate::randomTree(90, 2), generate::path(120), generate::grid(10, 12)}) {
    for (const std::size_t k : {2, 3, 4, 5, 8, 20}) {
      const Defence first = defendWithin(0, graph, Knowledge::kDistance, k);
      EXPECT_LE(first.added.size(), first.lowerBound + graph.nodeCount()) << k;
    }
  }
}

TEST(Defence, OnlyImprovesWithMoreWork) {
  const Graph graph = generate::randomTree(90, 2);
  for (const std::size_t k : {2, 3, 5}) {
    const Defence first = defendWithin(0, graph, Knowledge::kDistance, k);
    Defence last = first;
    for (std::uint64_t work = 100'000; work < 7'000'000; work *= 4) {
      const Defence next = defendWithin(work, graph, Knowledge::kDistance, k);
      EXPECT_LE(next.added.size(), last.added.size());
      EXPECT_GE(next.lowerBound, last.lowerBound);
      last = next;
    }
    EXPECT_LT(last.added.size(), first.added.size());
  }
}

TEST(Defence, RefusesCrowdsThatCannotBe) {
  Monitor monitor;
  EXPECT_THROW(defend(generate::complete(5), Knowledge::kDistance, 5, monitor), InputError);
  EXPECT_THROW(defend(generate::complete(5), Knowledge::kDistance, 0, monitor), InputError);
  EXPECT_THROW(defend(generate::path(5000), Knowledge::kDistance, 1000, monitor), InputError);
}

void expectInStep(const RingTable& table, Knowledge knowledge) {
  Edges edges;
  for (const Node node : allNodes(table.graph().nodeCount())) {
    for (const Node other : table.graph().neighbours(node)) edges.emplace_back(node, other);
  }
  const oracle::Table truth = oracle::distances({table.graph().nodeCount(), edges}, knowledge);
  for (Node node = 0; node < truth.size(); ++node) {
    for (Node other = 0; other < truth.size(); ++other) ASSERT_EQ(table.distance(node, other), truth[node][other]);
    ASSERT_EQ(table.faults(node) > 0, oracle::mu(truth, {node}) < table.k());
  }
}

TEST(RingTable, FollowsEdgesThatComeAndGo) {
  Random random(5);
  for (int round = 0; round < 24; ++round) {
    const Knowledge knowledge = kKinds[round % 4 == 0 ? 1 : 0];
    const Graph graph = samples::random(16, 0.15, random);
    RingTable table(graph, knowledge, 2 + round % 3);
    for (int step = 0; step < 20; ++step) {
      table.beginTrial();
      for (int changes = 0; changes <= step % 3; ++changes) {
        const Node node = random.below(16);
        const Nodes& around = table.graph().neighbours(node);
        table.toggle({node, around.empty() || random.chance(0.5) ? (node + 1 + random.below(15)) % 16 : around[0]});
      }
      expectInStep(table, knowledge);
      if (random.chance(0.5)) {
        table.keep();
      } else {
        table.undo();
        expectInStep(table, knowledge);
      }
    }
  }
}

TEST(RingTable, WidensWhenADistanceOutgrowsAByte) {
  RingTable table(generate::cycle(301), Knowledge::kDistance, 2);
  table.beginTrial();
  table.toggle({0, 300});
  for (Node node = 0; node <= 300; ++node) ASSERT_EQ(table.distance(node, 0), node);
  EXPECT_EQ(table.faults(150), 0U);
  EXPECT_EQ(table.faults(0), 300U);
  table.undo();
  EXPECT_EQ(table.distance(0, 300), 1);
  EXPECT_EQ(table.nextAttacker(0), kNoNode);
}

}  // namespace
}  // namespace antidim
