#include <gtest/gtest.h>

#include <algorithm>
#include <bit>
#include <map>
#include <set>

#include "graph/generators.h"
#include "lab/active.h"
#include "lab/passive.h"
#include "samples.h"

namespace antidim {
namespace {

// Whether the map from `first` to `second`, of which `images` is the start, can be completed to an isomorphism.
bool extendsToIsomorphism(const Graph& first, const Graph& second, const Nodes& order, Nodes& images) {
  const std::size_t last = images.size() - 1;
  if (first.degree(order[last]) != second.degree(images[last])) return false;
  for (std::size_t earlier = 0; earlier < last; ++earlier) {
    if (images[earlier] == images[last] ||
        first.adjacent(order[earlier], order[last]) != second.adjacent(images[earlier], images[last])) {
      return false;
    }
  }
  if (images.size() == order.size()) return true;
  for (Node image = 0; image < order.size(); ++image) {
    images.push_back(image);
    if (extendsToIsomorphism(first, second, order, images)) return true;
    images.pop_back();
  }
  return false;
}

bool mapsNodeTo(const Graph& first, Node from, const Graph& second, Node to) {
  Nodes order = allNodes(first.nodeCount()), images{to};
  std::swap(order[0], order[from]);
  return extendsToIsomorphism(first, second, order, images);
}

bool looksAlike(const Graph& graph, Passive attacker, Node first, Node second) {
  const auto around = [&](Node node) { return Nodes(graph.neighbours(node).begin(), graph.neighbours(node).end()); };
  const auto degrees = [&](Node node) {
    std::multiset<std::size_t> all;
    for (const Node other : around(node)) all.insert(graph.degree(other));
    return all;
  };
  if (graph.degree(first) != graph.degree(second)) return false;
  if (attacker == Passive::kDegree || graph.degree(first) == 0) return true;
  if (attacker == Passive::kNeighbourDegrees) return degrees(first) == degrees(second);
  if (attacker == Passive::kStructure) return mapsNodeTo(graph, first, graph, second);
  const Graph one = inducedSubgraph(graph, around(first)), other = inducedSubgraph(graph, around(second));
  const Nodes images = allNodes(one.nodeCount());
  return std::any_of(images.begin(), images.end(), [&](Node image) { return mapsNodeTo(one, 0, other, image); });
}

TEST(Passive, AgreesWithBruteForce) {
  Random random(5);
  std::vector<Graph> graphs = samples::symmetric(60, 10, random);
  for (int index = 0; index < 150; ++index) graphs.push_back(samples::structured(9, random));
  for (const Graph& graph : samples::allConnected(7)) graphs.push_back(samples::shuffled(graph, random));
  for (const Graph& graph : graphs) {
    for (const Passive attacker :
         {Passive::kDegree, Passive::kNeighbourDegrees, Passive::kNeighbourhood, Passive::kStructure}) {
      Monitor monitor;
      Nodes expected(graph.nodeCount(), 0);
      for (Node node = 0; node < graph.nodeCount(); ++node) {
        while (expected[node] < node && !looksAlike(graph, attacker, expected[node], node)) ++expected[node];
      }
      const Grouping found = passiveClasses(graph, attacker, monitor);
      ASSERT_EQ(found.lowest, expected) << samples::describe(graph) << " attacker " << static_cast<int>(attacker);
      ASSERT_TRUE(found.isComplete);
    }
  }
}

TEST(Passive, CallsNobodyAloneWhomItHadNoTimeToCompare) {
  for (const Passive attacker : {Passive::kNeighbourhood, Passive::kStructure}) {
    Monitor late(0);
    const Grouping found = passiveClasses(generate::cycle(9), attacker, late);
    EXPECT_FALSE(found.isComplete);
    EXPECT_EQ(found.undecided, allNodes(9));
  }
}

// By node, the fewest attackers that single it out.
std::vector<std::size_t> fewestByBruteForce(const oracle::Table& table) {
  const std::size_t count = table.size();
  std::vector<std::size_t> fewest(count, count);
  for (unsigned set = 1; set < 1U << count; ++set) {
    std::map<std::vector<Distance>, Nodes> classes;
    for (Node node = 0; node < count; ++node) {
      std::vector<Distance> distances;
      for (Node attacker = 0; attacker < count; ++attacker) {
        if ((set >> attacker & 1U) != 0) distances.push_back(table[attacker][node]);
      }
      if ((set >> node & 1U) == 0) classes[distances].push_back(node);
    }
    for (const auto& [distances, nodes] : classes) {
      if (nodes.size() == 1) fewest[nodes[0]] = std::min<std::size_t>(fewest[nodes[0]], std::popcount(set));
    }
  }
  return fewest;
}

TEST(Active, AgreesWithBruteForce) {
  Random random(6);
  for (int index = 0; index < 120; ++index) {
    const Graph graph =
        index % 2 == 0 ? samples::structured(9, random) : samples::random(2 + random.below(8), 0.45, random);
    const Knowledge knowledge = index % 3 == 0 ? Knowledge::kAdjacency : Knowledge::kDistance;
    const std::vector<std::size_t> fewest = fewestByBruteForce(oracle::distances(graph, knowledge));
    for (const std::size_t l : {1, 2, 3, 20}) {
      Monitor monitor;
      const ActiveRisk risk = activeRisk(DistanceMatrix(graph, knowledge, monitor), l, monitor);
      for (Node node = 0; node < graph.nodeCount(); ++node) {
        ASSERT_EQ(risk.attackers[node].size(), fewest[node] <= l ? fewest[node] : 0) << samples::describe(graph);
      }
      ASSERT_TRUE(risk.undecided.empty());
    }
  }
}

TEST(Active, LeavesTheRestUndecidedWhenTheTimeIsUp) {
  Monitor late(0);
  const DistanceMatrix distances(generate::cycle(7), Knowledge::kDistance, late);
  EXPECT_TRUE(activeRisk(distances, 1, late).undecided.empty());
  EXPECT_EQ(activeRisk(distances, 2, late).undecided, allNodes(7));
}

}  // namespace
}  // namespace antidim
