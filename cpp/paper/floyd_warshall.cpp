#include "paper/floyd_warshall.h"

#include <algorithm>

#include "anonymity/classes.h"

namespace antidim {

DistanceMatrix floydWarshall(const Graph& graph, Knowledge knowledge, Monitor& monitor) {
  const std::size_t count = graph.nodeCount();
  requireTwoNodes(count);
  requireAtMost(count, kMaxPaperNodes, ErrorCode::kTooManyNodesForPaper);
  // Longer than any path, and small enough to be added to itself.
  const auto far = static_cast<Distance>(knowledge == Knowledge::kAdjacency ? 2 : count);
  std::vector<Distance> table(count * count, far);
  for (Node node = 0; node < count; ++node) {
    table[node * count + node] = 0;
    for (const Node other : graph.neighbours(node)) table[node * count + other] = 1;
  }
  for (std::size_t via = 0; via < count; ++via) {
    const Distance* onward = &table[via * count];
    for (std::size_t from = 0; from < count; ++from) {
      Distance* row = &table[from * count];
      const Distance toVia = row[via];
      for (std::size_t to = 0; to < count; ++to) row[to] = std::min(row[to], static_cast<Distance>(toVia + onward[to]));
    }
    monitor.report(Stage::kDistances, share(via, count));
  }
  if (knowledge == Knowledge::kDistance) std::replace(table.begin(), table.end(), far, kUnreachable);
  return {count, table};
}

}  // namespace antidim
