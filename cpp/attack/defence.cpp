#include "attack/defence.h"

#include <algorithm>
#include <optional>

#include "anonymity/classes.h"
#include "attack/exposure.h"
#include "attack/ring_table.h"
#include "graph/random.h"

namespace antidim {
namespace {

using Edges = std::vector<Edge>;

constexpr std::size_t kMostNodesTriedFully = 150;
constexpr std::size_t kMostSamples = 4000;
// Work, not time, ends a sample and the retries, so that a network always gets the same proposal.
constexpr std::uint64_t kWorkPerSample = 12'000'000;
constexpr std::uint64_t kWorkForRetries = 200'000'000;
constexpr int kMostAttempts = 30;

Graph withEdges(const Graph& graph, const Edges& added) {
  Edges edges = graph.edges();
  edges.insert(edges.end(), added.begin(), added.end());
  return {graph.nodeCount(), edges};
}

bool isSafe(const Graph& graph, Knowledge knowledge) {
  Monitor unwatched;
  const std::vector<Exposure> all = exposures(DistanceMatrix(graph, knowledge, unwatched));
  return std::all_of(all.begin(), all.end(), [](Exposure exposure) { return exposure.crowd > 1; });
}

// Most of a sample's ends are attackers who expose somebody, or those exposed.
Edges edgesToTry(const RingTable& table, std::size_t nodeCount, Random& random) {
  Edges edges;
  if (nodeCount <= kMostNodesTriedFully) {
    for (Node second = 1; second < nodeCount; ++second) {
      for (Node first = 0; first < second; ++first) edges.emplace_back(first, second);
    }
    random.shuffle(edges);
  } else {
    const Edges pairs = table.listExposedPairs();
    const auto involved = [&] {
      const Edge pair = pairs[random.below(pairs.size())];
      return random.chance(0.7) ? pair.first : pair.second;
    };
    while (edges.size() < kMostSamples) {
      const Node first = involved();
      const Node second = random.chance(0.7) ? involved() : random.below(nodeCount);
      edges.emplace_back(std::min(first, second), std::max(first, second));
    }
  }
  std::erase_if(edges, [&](Edge edge) { return edge.first == edge.second || table.adjacent(edge.first, edge.second); });
  return edges;
}

// Gives up past `mostEdges`, or when the time is up.
std::optional<Edges> addGreedily(RingTable& table, std::size_t nodeCount, std::size_t mostEdges, Random& random,
                                 Monitor& monitor) {
  Edges added;
  const std::size_t pairsAtFirst = table.exposedPairs();
  while (table.exposedPairs() > 0) {
    if (added.size() >= mostEdges || monitor.expired()) return std::nullopt;
    std::optional<std::pair<std::size_t, Edge>> best;
    const std::uint64_t workLimit = table.work() + kWorkPerSample;
    for (const Edge& edge : edgesToTry(table, nodeCount, random)) {
      const std::size_t left = table.tryEdge(edge);
      if (!best || left < best->first) best = {left, edge};
      if (left == 0 || (nodeCount > kMostNodesTriedFully && table.work() > workLimit)) break;
    }
    if (!best) return std::nullopt;
    table.addEdge(added.emplace_back(best->second));
    monitor.report(Stage::kSearch, 1 - share(std::min(table.exposedPairs(), pairsAtFirst), pairsAtFirst));
  }
  return added;
}

// With two nodes joined to all, no distance is above 2 and no node has one neighbour. That leaves those with one
// non-neighbour, to whom they are joined in turn.
Edges joinTwoHubs(const Graph& graph) {
  const std::size_t count = graph.nodeCount();
  Nodes nodes = allNodes(count);
  std::stable_sort(nodes.begin(), nodes.end(), [&](Node a, Node b) { return graph.degree(a) > graph.degree(b); });
  std::vector<std::size_t> degrees(count);
  for (const Node node : nodes) degrees[node] = graph.degree(node);
  Edges added;
  Nodes waiting{nodes[0], nodes[1]};
  std::vector<bool> joinedToAll(count, false);
  while (!waiting.empty()) {
    const Node hub = waiting.back();
    waiting.pop_back();
    if (joinedToAll[hub]) continue;
    for (const Node other : nodes) {
      if (other != hub && !joinedToAll[other] && !graph.adjacent(hub, other)) {
        added.emplace_back(std::min(hub, other), std::max(hub, other));
        ++degrees[other];
      }
      if (degrees[other] == count - 2 && !joinedToAll[other]) waiting.push_back(other);
    }
    joinedToAll[hub] = true;
  }
  return added;
}

void dropNeedless(const Graph& graph, Knowledge knowledge, Edges& added, std::size_t lowerBound, Monitor& monitor) {
  // A leaf's only new edge is needed, which saves most of the checks.
  std::vector<std::size_t> degrees(graph.nodeCount());
  const Graph defended = withEdges(graph, added);
  for (Node node = 0; node < degrees.size(); ++node) degrees[node] = defended.degree(node);
  for (std::size_t index = added.size(); index-- > 0 && added.size() > lowerBound && !monitor.expired();) {
    const auto [first, second] = added[index];
    if (degrees[first] == 2 || degrees[second] == 2) continue;
    Edges fewer = added;
    fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(index));
    if (!isSafe(withEdges(graph, fewer), knowledge)) continue;
    added = std::move(fewer);
    --degrees[first];
    --degrees[second];
  }
}

}  // namespace

Defence defend(const Graph& graph, Knowledge knowledge, Monitor& monitor) {
  const std::size_t nodeCount = graph.nodeCount();
  requireTwoNodes(nodeCount);
  if (nodeCount == 2) {
    throw InputError("It cannot be done with two nodes: either one singles out the other, linked or not.");
  }
  requireAtMost(nodeCount, kMaxDefendedNodes, "nodes", "The defence");
  const DistanceMatrix distances(graph, knowledge, monitor);
  if (RingTable(distances).exposedPairs() == 0) return {};
  std::size_t leaves = 0;
  for (Node node = 0; node < nodeCount; ++node) leaves += graph.degree(node) == 1 ? 1 : 0;
  Defence best{joinTwoHubs(graph), std::max<std::size_t>(1, (leaves + 1) / 2)};
  Random random(1);
  std::uint64_t work = 0;
  for (int attempt = 0; attempt < kMostAttempts && work < kWorkForRetries && !monitor.expired(); ++attempt) {
    RingTable table(distances);
    std::optional<Edges> added = addGreedily(table, nodeCount, best.added.size() + 2, random, monitor);
    work += table.work();
    if (!added) continue;
    // Every single edge has been tried, and none was enough.
    if (nodeCount <= kMostNodesTriedFully && added->size() > 1)
      best.lowerBound = std::max<std::size_t>(best.lowerBound, 2);
    dropNeedless(graph, knowledge, *added, best.lowerBound, monitor);
    if (added->size() < best.added.size()) best.added = std::move(*added);
    if (best.added.size() == best.lowerBound) break;
  }
  std::sort(best.added.begin(), best.added.end());
  if (!isSafe(withEdges(graph, best.added), knowledge)) throw InputError("No defence was found that passes the check.");
  return best;
}

}  // namespace antidim
