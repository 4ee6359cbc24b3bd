#include "attack/odd_cycles.h"

#include <algorithm>
#include <numeric>

#include "graph/breadth_first.h"

namespace antidim {
namespace {

// The non-neighbour of lowest degree. Nodes without edges come last, since an edge would leave them short.
Node leastLinkedStranger(const RingTable& table, Node node) {
  const auto rank = [&](Node other) { return table.graph().degree(other) - 1; };
  Node best = kNoNode;
  for (Node other = 0; other < table.graph().nodeCount(); ++other) {
    if (table.distance(node, other) > 1 && (best == kNoNode || rank(other) < rank(best))) best = other;
  }
  return best;
}

Node hubOf(const Graph& graph) {
  Node hub = 0;
  for (Node node = 0; node < graph.nodeCount(); ++node) hub = graph.degree(node) > graph.degree(hub) ? node : hub;
  return hub;
}

}  // namespace

Edges spokesOfHub(const Graph& graph, Distance reach) {
  const Node hub = hubOf(graph);
  std::vector<Distance> distances(graph.nodeCount());
  BreadthFirstSearch(graph).fill(hub, distances);
  Edges spokes;
  for (Node node = 0; node < graph.nodeCount(); ++node) {
    if (distances[node] <= reach) continue;
    spokes.emplace_back(hub, node);
    for (const Node other : graph.neighbours(node)) distances[other] = std::min<Distance>(distances[other], 2);
  }
  return spokes;
}

Edges hubDefence(const Graph& graph, const DegreeRule& rule) {
  Edges added = spokesOfHub(graph, 1);
  EditableGraph grown(withEdges(graph, added));
  const auto isShort = [&](Node node) { return rule.shortfall(grown.degree(node)) > 0; };
  const auto count = static_cast<Node>(graph.nodeCount());
  // An edge can leave its other end with too few strangers, so this repeats. It ends at the complete graph, if not
  // before.
  for (std::size_t before = 0; before != added.size() + 1;) {
    before = added.size() + 1;
    for (Node node = 0; node < count; ++node) {
      for (const bool isChoosy : {true, false}) {
        for (Node step = 1; step < count && isShort(node); ++step) {
          const Node other = (node + step) % count;
          if ((!isChoosy || isShort(other)) && !grown.adjacent(node, other)) grown.add(added.emplace_back(node, other));
        }
      }
      requireRoom(graph, added.size());
    }
  }
  return added;
}

std::size_t usualSpan(const Graph& graph) {
  std::vector<Distance> row(graph.nodeCount());
  BreadthFirstSearch(graph).fill(hubOf(graph), row);
  std::erase(row, kUnreachable);
  return std::clamp(std::accumulate(row.begin(), row.end(), std::size_t{0}) / row.size(), kLeastSpan, kMostSpan);
}

Edges pairShortNodes(const Graph& graph, const DegreeRule& rule, std::size_t span, Random& random) {
  EditableGraph grown(graph);
  Edges added;
  const auto shortfall = [&](Node node) { return rule.shortfall(grown.degree(node)); };
  const auto joinIfShort = [&](Node node, Node other) {
    if (shortfall(node) == 0 || shortfall(other) == 0 || node == other || grown.adjacent(node, other)) return;
    grown.add(added.emplace_back(node, other));
  };
  Nodes order = allNodes(graph.nodeCount());
  random.shuffle(order);
  // A small component has too few nodes to fill its rings, so its nodes look for partners anywhere.
  const Nodes largest = components(graph).front();
  Nodes queue;
  std::vector<Distance> distances(graph.nodeCount(), kUnreachable);
  for (const Node node : order) {
    queue.clear();
    if (std::binary_search(largest.begin(), largest.end(), node)) distances[queue.emplace_back(node)] = 0;
    for (std::size_t next = 0; next < queue.size() && shortfall(node) > 0; ++next) {
      const Node from = queue[next];
      if (distances[from] >= span) joinIfShort(node, from);
      for (const Node other : grown.neighbours(from)) {
        if (distances[other] != kUnreachable) continue;
        distances[other] = distances[from] + 1;
        queue.push_back(other);
      }
    }
    for (const Node reached : queue) distances[reached] = kUnreachable;
    // Failing that, anybody will do.
    const std::size_t first = random.below(order.size());
    for (std::size_t offset = 0; offset < order.size() && shortfall(node) > 0; ++offset) {
      joinIfShort(node, order[(first + offset) % order.size()]);
    }
  }
  return added;
}

Edge edgeAgainst(const RingTable& table, Node attacker) {
  Distance nearest = kUnreachable;
  Distance farthest = 0;
  Node victim = kNoNode;
  for (Node node = 0; node < table.graph().nodeCount(); ++node) {
    if (!table.exposes(attacker, node)) continue;
    const Distance distance = table.distance(attacker, node);
    nearest = std::min(nearest, distance);
    if (distance > farthest) victim = node;
    farthest = std::max(farthest, distance);
  }
  if (nearest == 1) return {attacker, leastLinkedStranger(table, attacker)};
  if (farthest == 2 || farthest == kUnreachable) return {attacker, victim};
  // Close a cycle of odd length over the thin rings: its two halves then put two nodes at each distance.
  int level = nearest - ((farthest - nearest) % 2 == 1 ? 1 : 2);
  // For larger crowds two halves are not enough, and a longer pull empties the last rings of more attackers at once.
  if (table.k() > 2 && nearest == farthest) --level;
  Node anchor = victim;
  while (table.distance(attacker, anchor) > level) {
    const Nodes& around = table.graph().neighbours(anchor);
    anchor = *std::find_if(around.begin(), around.end(), [&](Node other) {
      return table.distance(attacker, other) < table.distance(attacker, anchor);
    });
  }
  return {anchor, victim};
}

}  // namespace antidim
