#include "symmetry/isomorphism.h"

#include <algorithm>
#include <map>

#include "graph/twins.h"
#include "symmetry/automorphism_search.h"

namespace antidim {
namespace {

using Colours = std::vector<std::uint64_t>;

// Up to this many nodes, the degrees determine a graph.
constexpr std::size_t kMostNodesKnownByDegrees = 4;

// Union-find, in which the lowest node stands for its class.
class Classes {
 public:
  explicit Classes(std::size_t count) : parents_(allNodes(count)), isOpen_(count, false) {}

  Node lowest(Node node) {
    while (parents_[node] != node) node = parents_[node] = parents_[parents_[node]];
    return node;
  }
  void join(Node first, Node second) {
    const Node a = lowest(first), b = lowest(second);
    parents_[std::max(a, b)] = std::min(a, b);
  }
  void leaveOpen(const Nodes& nodes) {
    for (const Node node : nodes) isOpen_[node] = true;
  }

  Grouping finish() {
    Grouping result{parents_};
    Nodes sizes(parents_.size(), 0);
    for (Node& node : result.lowest) ++sizes[node = lowest(node)];
    for (Node node = 0; node < parents_.size(); ++node) {
      if (isOpen_[node]) result.isComplete = false;
      if (isOpen_[node] && sizes[result.lowest[node]] == 1) result.undecided.push_back(node);
    }
    return result;
  }

 private:
  Nodes parents_;
  std::vector<bool> isOpen_;
};

// Refinement cannot tell two triangles from a hexagon, so the size of its component is each node's first colour.
Colours componentSizes(const Adjacency& graph) {
  Colours sizes(graph.size(), 0);
  Nodes queue;
  for (Node start = 0; start < graph.size(); ++start) {
    if (sizes[start] > 0) continue;
    queue.assign(1, start);
    sizes[start] = 1;
    for (std::size_t next = 0; next < queue.size(); ++next) {
      for (const Node other : graph[queue[next]]) {
        if (std::exchange(sizes[other], 1) == 0) queue.push_back(other);
      }
    }
    for (const Node node : queue) sizes[node] = queue.size();
  }
  return sizes;
}

// False if the time ran out.
bool joinOrbitsIn(const Nodes& cell, AutomorphismSearch& search, Classes& orbits, Monitor& monitor) {
  std::map<std::uint64_t, Nodes> earlierByTrace;
  for (const Node node : cell) {
    // The cell is sorted, so a node that is not the lowest of its class has been dealt with.
    if (orbits.lowest(node) != node) continue;
    if (monitor.expired()) return false;
    Nodes& earlier = earlierByTrace[search.traceOf(node)];
    Status status = Status::kNone;
    for (auto other = earlier.begin(); other != earlier.end() && status == Status::kNone; ++other) {
      status = search.find(*other, node);
    }
    if (status == Status::kUnknown) return false;
    if (status == Status::kNone) {
      earlier.push_back(node);
    } else {
      for (const auto& [from, to] : search.moves()) orbits.join(from, to);
    }
  }
  return true;
}

Classes withTwinsJoined(const Graph& graph) {
  Classes classes(graph.nodeCount());
  const Nodes nextTwin = twinRings(graph);
  for (Node node = 0; node < graph.nodeCount(); ++node) classes.join(node, nextTwin[node]);
  return classes;
}

// Builds the subgraphs that the neighbours of a node induce.
class Neighbourhoods {
 public:
  explicit Neighbourhoods(const Graph& graph) : graph_(graph), places_(graph.nodeCount(), kNoNode) {}

  Nodes sortedDegrees(Node centre) {
    Nodes degrees(graph_.degree(centre), 0);
    forEachEdge(centre, [&](Node from, Node /*to*/) { ++degrees[from]; });
    std::sort(degrees.begin(), degrees.end());
    return degrees;
  }

  Adjacency subgraph(Node centre) {
    Adjacency result(graph_.degree(centre));
    forEachEdge(centre, [&](Node from, Node to) { result[from].push_back(to); });
    return result;
  }

 private:
  template <class Use>
  void forEachEdge(Node centre, Use use) {
    const std::span<const Node> around = graph_.neighbours(centre);
    for (Node place = 0; place < around.size(); ++place) places_[around[place]] = place;
    for (Node place = 0; place < around.size(); ++place) {
      for (const Node other : graph_.neighbours(around[place])) {
        if (places_[other] != kNoNode) use(place, places_[other]);
      }
    }
    for (const Node node : around) places_[node] = kNoNode;
  }

  const Graph& graph_;
  Nodes places_;
};

// Puts the two graphs side by side, each under a new node that is linked to all of it, and tries to swap those two.
Status areIsomorphic(const Adjacency& first, const Adjacency& second, Monitor& monitor) {
  if (first == second) return Status::kFeasible;
  Adjacency both;
  Colours colours;
  for (const Adjacency* part : {&first, &second}) {
    const auto offset = static_cast<Node>(both.size());
    const auto top = static_cast<Node>(offset + part->size());
    Nodes all;
    for (const Nodes& neighbours : *part) {
      all.push_back(static_cast<Node>(both.size()));
      for (Node& other : both.emplace_back(neighbours)) other += offset;
      both.back().push_back(top);
    }
    both.push_back(all);
    for (const std::uint64_t size : componentSizes(*part)) colours.push_back(size);
    colours.push_back(0);
  }
  return AutomorphismSearch(both, colours, monitor)
      .find(static_cast<Node>(first.size()), static_cast<Node>(both.size() - 1));
}

// The centres' neighbourhoods have the same degrees. False if the time ran out.
bool joinIsomorphic(const Nodes& centres, Neighbourhoods& neighbourhoods, Classes& classes, Monitor& monitor) {
  std::map<std::uint64_t, std::vector<std::pair<Node, Adjacency>>> earlierByTrace;
  for (const Node centre : centres) {
    if (monitor.expired()) return false;
    Adjacency own = neighbourhoods.subgraph(centre);
    auto& earlier = earlierByTrace[Partition(own, componentSizes(own)).firstTrace()];
    Status status = Status::kNone;
    for (auto other = earlier.begin(); other != earlier.end() && status == Status::kNone; ++other) {
      status = areIsomorphic(other->second, own, monitor);
      if (status == Status::kFeasible) classes.join(other->first, centre);
    }
    if (status == Status::kUnknown) return false;
    if (status == Status::kNone) earlier.emplace_back(centre, std::move(own));
  }
  return true;
}

}  // namespace

Grouping exactOrbits(const Graph& graph, Monitor& monitor) {
  Adjacency lists;
  for (Node node = 0; node < graph.nodeCount(); ++node) {
    lists.emplace_back(graph.neighbours(node).begin(), graph.neighbours(node).end());
  }
  AutomorphismSearch search(lists, componentSizes(lists), monitor);
  Classes orbits = withTwinsJoined(graph);
  for (std::uint32_t cell = 0; cell < graph.nodeCount(); cell += search.cells().size(cell)) {
    Nodes members = search.cells().members(cell);
    std::sort(members.begin(), members.end());
    const bool isOneOrbit =
        std::all_of(members.begin(), members.end(), [&](Node node) { return orbits.lowest(node) == members.front(); });
    if (isOneOrbit) continue;
    monitor.report(Stage::kSearch, share(cell, graph.nodeCount()));
    if (!joinOrbitsIn(members, search, orbits, monitor)) orbits.leaveOpen(members);
  }
  return orbits.finish();
}

Grouping neighbourhoodClasses(const Graph& graph, Monitor& monitor) {
  Classes classes = withTwinsJoined(graph);
  std::map<std::size_t, Nodes> byDegree;
  for (Node node = 0; node < graph.nodeCount(); ++node) {
    if (classes.lowest(node) == node) byDegree[graph.degree(node)].push_back(node);
  }
  Neighbourhoods neighbourhoods(graph);
  for (const auto& [degree, nodes] : byDegree) {
    if (nodes.size() == 1) continue;
    if (monitor.expired()) {
      classes.leaveOpen(nodes);
      continue;
    }
    std::map<Nodes, Nodes> byDegreesWithin;
    for (const Node node : nodes) byDegreesWithin[neighbourhoods.sortedDegrees(node)].push_back(node);
    for (const auto& [degrees, centres] : byDegreesWithin) {
      // Single edges and lone nodes can be arranged in only one way.
      if (degree <= kMostNodesKnownByDegrees || degrees.back() <= 1 || centres.size() == 1) {
        for (const Node centre : centres) classes.join(centres.front(), centre);
      } else if (!joinIsomorphic(centres, neighbourhoods, classes, monitor)) {
        classes.leaveOpen(centres);
      }
    }
  }
  return classes.finish();
}

}  // namespace antidim
