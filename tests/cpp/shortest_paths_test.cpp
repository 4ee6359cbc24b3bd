#include "graph/shortest_paths.h"

#include <gtest/gtest.h>

#include "oracle.h"
#include "samples.h"

namespace antidim {
namespace {

TEST(ShortestPaths, FollowLinksAndAreAsLongAsTheDistance) {
  samples::forEachCase(60, [](const Graph& graph, Knowledge knowledge, const oracle::Table& table) {
    const auto target = static_cast<Node>(graph.edgeCount() % graph.nodeCount());
    ASSERT_EQ(spreadFrom(graph, knowledge, target).distances, table[target]);
    const std::vector<Nodes> paths = shortestPaths(graph, knowledge, allNodes(graph.nodeCount()), target);
    for (Node source = 0; source < graph.nodeCount(); ++source) {
      const Distance distance = table[source][target];
      const bool known = knowledge == Knowledge::kAdjacency ? distance < 2 : distance != kUnreachable;
      const Nodes& path = paths[source];
      ASSERT_EQ(path.size(), known ? distance + 1U : 0U);
      if (!known) continue;
      ASSERT_EQ(Edge(path.front(), path.back()), Edge(source, target));
      for (std::size_t step = 1; step < path.size(); ++step) ASSERT_TRUE(graph.adjacent(path[step - 1], path[step]));
    }
  });
}

}  // namespace
}  // namespace antidim
