#include "graph/graph.h"

#include <gtest/gtest.h>

#include <cmath>

#include "graph/distance_matrix.h"
#include "graph/generators.h"
#include "graph/layout.h"
#include "graph/statistics.h"
#include "oracle.h"
#include "samples.h"

namespace antidim {
namespace {

std::vector<Edge> chain(Node first, Node last) {
  std::vector<Edge> edges;
  for (Node node = first; node < last; ++node) edges.emplace_back(node, node + 1);
  return edges;
}

// Returns whether the matrix took one byte a distance.
bool expectRightDistances(const Graph& graph, Knowledge knowledge = Knowledge::kDistance) {
  Monitor monitor;
  const DistanceMatrix matrix(graph, knowledge, monitor);
  oracle::Table found(graph.nodeCount());
  for (Node from = 0; from < graph.nodeCount(); ++from) {
    for (Node to = 0; to < graph.nodeCount(); ++to) found[from].push_back(matrix.at(from, to));
  }
  EXPECT_TRUE(found == oracle::distances(graph, knowledge)) << samples::describe(graph);
  return matrix.isNarrow();
}

TEST(Graph, DropsLoopsAndRepeats) {
  EXPECT_EQ(samples::fromEdges(3, {{1, 0}, {0, 1}, {2, 2}, {2, 1}}).edges(), (std::vector<Edge>{{0, 1}, {1, 2}}));
}

TEST(Graph, RefusesStrayEndsAndTooManyNodes) {
  EXPECT_THROW(samples::fromEdges(2, {{0, 2}}), InputError);
  EXPECT_THROW(samples::fromEdges(kMaxNodes + 1, {}), InputError);
}

TEST(Graph, ListsComponentsLargestFirst) {
  EXPECT_EQ(components(samples::fromEdges(6, {{0, 5}, {2, 4}, {4, 3}})), (std::vector<Nodes>{{2, 3, 4}, {0, 5}, {1}}));
}

TEST(Distances, AreRightAcrossBatchEndsAndComponents) {
  Random random(1);
  for (const std::size_t nodeCount : {1, 2, 17, 127, 128, 129, 300}) {
    for (const double density : {0.0, 0.006, 0.02, 0.3}) {
      const Graph graph = samples::random(nodeCount, density, random);
      expectRightDistances(graph);
      expectRightDistances(graph, Knowledge::kAdjacency);
    }
  }
}

TEST(Distances, TakeTwoBytesFromDiameter255On) {
  // The last node is alone, so that a long distance could be mistaken for "unreachable".
  EXPECT_TRUE(expectRightDistances(Graph(256, chain(0, 254))));
  EXPECT_FALSE(expectRightDistances(Graph(257, chain(0, 255))));
  EXPECT_FALSE(expectRightDistances(Graph(402, chain(0, 400))));
}

TEST(Distances, WidenWhenTwoSearchesMissTheDiameter) {
  // A cycle of 400 with tails of 30 at 100 and 300: the searches from node 0 see 200, and the tails are 260 apart.
  std::vector<Edge> edges = chain(0, 399);
  for (const auto& part : {chain(400, 429), chain(430, 459), std::vector<Edge>{{399, 0}, {100, 400}, {300, 430}}}) {
    edges.insert(edges.end(), part.begin(), part.end());
  }
  EXPECT_FALSE(expectRightDistances(Graph(460, edges)));
}

TEST(Distances, AreRightWhereTreesAndPathsHangOnADenseCore) {
  Random random(2);
  for (const std::size_t coreSize : {20, 150}) {
    std::vector<Edge> edges = samples::random(coreSize, 0.8, random).edges();
    for (Node node = coreSize; node < 330; ++node) {
      for (std::size_t links = random.below(4); links > 0; --links) edges.emplace_back(node, random.below(node));
    }
    expectRightDistances(samples::shuffled(Graph(330, edges), random));
  }
}

TEST(Layout, KeepsNodesApartAcrossComponents) {
  Random random(3);
  for (int round = 0; round < 30; ++round) {
    const Graph graph = samples::structured(13, random);
    const std::vector<Point> points = forceLayout(graph);
    for (Node a = 0; a < points.size(); ++a) {
      for (Node b = 0; b < a; ++b) {
        EXPECT_GT(std::hypot(points[a].x - points[b].x, points[a].y - points[b].y), 0.15) << samples::describe(graph);
      }
    }
  }
}

TEST(Generators, HaveTheirSizesAndDegrees) {
  using namespace generate;
  const std::vector<std::tuple<Graph, std::size_t, std::size_t, std::size_t>> cases{
      {path(5), 5, 4, 1},
      {cycle(5), 5, 5, 2},
      {star(6), 6, 5, 5},
      {wheel(6), 6, 10, 5},
      {complete(6), 6, 15, 5},
      {completeBipartite(2, 3), 5, 6, 3},
      {grid(3, 4), 12, 17, 2},
      {cylinder(3, 4), 12, 20, 3},
      {torus(3, 4), 12, 24, 4},
      {rook(3, 4), 12, 30, 5},
      {generalisedPetersen(7, 3), 14, 21, 3},
      {hypercube(4), 16, 32, 4},
      {petersen(), 10, 15, 3},
      {wattsStrogatz(9, 4, 0, 1), 9, 18, 4}};
  for (const auto& [graph, nodeCount, edgeCount, firstDegree] : cases) {
    EXPECT_EQ(std::tuple(graph.nodeCount(), graph.edgeCount(), graph.degree(0)),
              std::tuple(nodeCount, edgeCount, firstDegree));
  }
  for (std::uint64_t seed = 0; seed < 50; ++seed) {
    EXPECT_EQ(components(randomTree(2 + seed, seed)).size(), 1U);
    EXPECT_EQ(randomTree(2 + seed, seed).edgeCount(), 1 + seed);
    EXPECT_EQ(barabasiAlbert(20, 3, seed).edgeCount(), 51U);
    EXPECT_EQ(wattsStrogatz(9, 6, 0.7, seed).edgeCount(), 27U);
    EXPECT_EQ(erdosRenyi(20, 0.3, seed).edges(), erdosRenyi(20, 0.3, seed).edges());
    EXPECT_NE(erdosRenyi(20, 0.3, seed).edges(), erdosRenyi(20, 0.3, seed + 1).edges());
  }
  EXPECT_THROW(complete(3000), InputError);
  EXPECT_THROW(grid(1U << 16U, 1U << 16U), InputError);
  EXPECT_THROW(erdosRenyi(5, 1.5, 1), InputError);
}

TEST(Statistics, LeaveOutPairsThatCannotReachEachOther) {
  Monitor monitor;
  const Statistics result = statistics(samples::fromEdges(5, {{0, 1}, {1, 2}, {0, 2}, {2, 3}}), monitor);
  EXPECT_DOUBLE_EQ(result.averageDistance, 8.0 / 6);
  EXPECT_DOUBLE_EQ(result.clustering, (1 + 1 + 1.0 / 3) / 5);
}

}  // namespace
}  // namespace antidim
