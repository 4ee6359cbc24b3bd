#include "samples.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <map>
#include <set>

namespace antidim::samples {
namespace {

// The largest adjacency code over the numberings that sort nodes by degree and their neighbours' degrees.
class CanonicalCode {
 public:
  explicit CanonicalCode(const Graph& graph) : n_(graph.nodeCount()) {
    for (Node node = 0; node < n_; ++node) {
      for (const Node other : graph.neighbours(node)) {
        rows_[node] |= 1U << other;
        keys_[node] += 1ULL << (3 * graph.degree(other));
      }
    }
    sortedKeys_ = keys_;
    std::sort(sortedKeys_.rbegin(), sortedKeys_.rend());
    place(0, 0, 0);
  }
  [[nodiscard]] std::uint32_t value() const { return best_; }

 private:
  void place(std::size_t count, std::uint32_t used, std::uint32_t code) {
    if (count == n_) best_ = std::max(best_, code);
    for (Node node = 0; count < n_ && node < n_; ++node) {
      if ((used >> node & 1U) != 0 || keys_[node] != sortedKeys_[count]) continue;
      std::uint32_t longer = code;
      for (std::size_t before = 0; before < count; ++before)
        longer = longer << 1U | (rows_[node] >> order_[before] & 1U);
      order_[count] = node;
      place(count + 1, used | 1U << node, longer);
    }
  }

  std::size_t n_;
  std::array<std::uint32_t, 8> rows_{}, order_{};
  std::array<std::uint64_t, 8> keys_{}, sortedKeys_{};
  std::uint32_t best_ = 0;
};

}  // namespace

Graph fromEdges(std::size_t nodeCount, const std::vector<Edge>& edges) {
  return {nodeCount, edges};
}

Graph random(std::size_t nodeCount, double density, Random& random) {
  std::vector<Edge> edges;
  for (Node a = 0; a < nodeCount; ++a) {
    for (Node b = 0; b < a; ++b) {
      if (random.chance(density)) edges.emplace_back(a, b);
    }
  }
  return {nodeCount, edges};
}

Graph shuffled(const Graph& graph, Random& random) {
  Nodes names = allNodes(graph.nodeCount());
  random.shuffle(names);
  std::vector<Edge> edges = graph.edges();
  for (Edge& edge : edges) edge = {names[edge.first], names[edge.second]};
  return {graph.nodeCount(), edges};
}

// A connected graph is a connected graph and one more node.
const std::vector<Graph>& allConnected(std::size_t nodeCount) {
  static std::map<std::size_t, std::vector<Graph>> known{{1, {fromEdges(1, {})}}};
  if (known.count(nodeCount) != 0) return known[nodeCount];
  std::vector<Graph> graphs;
  std::set<std::uint32_t> codes;
  const auto last = static_cast<Node>(nodeCount - 1);
  for (const Graph& smaller : allConnected(last)) {
    for (std::uint32_t links = 1; links < 1U << last; ++links) {
      std::vector<Edge> edges = smaller.edges();
      for (Node node = 0; node < last; ++node) {
        if ((links >> node & 1U) != 0) edges.emplace_back(node, last);
      }
      Graph graph(nodeCount, edges);
      if (codes.insert(CanonicalCode(graph).value()).second) graphs.push_back(std::move(graph));
    }
  }
  return known[nodeCount] = std::move(graphs);
}

Graph structured(std::size_t maxNodes, Random& source) {
  Node count = 1 + source.below(std::min<std::size_t>(6, maxNodes - 1));
  std::vector<Edge> edges = random(count, source.fraction(), source).edges();
  const std::size_t wanted = maxNodes - source.below(std::min<std::size_t>(4, maxNodes - count));
  while (count < wanted) {
    // Copies of one small group, all tied to the same old nodes, and sometimes to each other.
    const Graph group = random(1 + source.below(std::min<std::size_t>(3, wanted - count)), 0.75, source);
    const Node first = count;
    const double tieChance = std::array{0.0, 0.25, 0.5, 1.0}[source.below(4)];
    const bool tiedAlike = source.chance(0.7);
    const bool copiesJoined = source.chance(0.25);
    std::vector<Edge> ties;
    for (Node old = 0; old < first; ++old) {
      const bool tied = source.chance(tieChance);
      for (Node member = 0; member < group.nodeCount(); ++member) {
        if (tied && (tiedAlike || source.chance(0.5))) ties.emplace_back(old, member);
      }
    }
    for (Node copies = 1 + source.below(4); copies > 0 && count + group.nodeCount() <= wanted; --copies) {
      for (const auto& [a, b] : group.edges()) edges.emplace_back(count + a, count + b);
      for (const auto& [old, member] : ties) edges.emplace_back(old, count + member);
      for (Node member = 0; copiesJoined && member < group.nodeCount(); ++member) {
        for (Node earlier = first; earlier < count; ++earlier) edges.emplace_back(earlier, count + member);
      }
      count += static_cast<Node>(group.nodeCount());
    }
  }
  return shuffled({count, edges}, source);
}

std::vector<Graph> symmetric(std::size_t count, std::size_t maxNodes, Random& source) {
  std::vector<Graph> graphs;
  while (graphs.size() < count) {
    const Node partSize = 2 + source.below(3);
    const Node parts = static_cast<Node>(maxNodes) / partSize - source.below(2);
    const Graph part = random(partSize, 0.7, source);
    const Graph frame = random(parts, source.fraction(), source);
    const std::size_t kind = graphs.size() % 4;
    const Node nodeCount = kind == 2 ? static_cast<Node>(maxNodes) - source.below(2) : partSize * parts;
    const std::uint64_t pattern = source.next();
    const Node firstSide = partSize * (1 + source.below(2));
    const auto inOnePart = [&](Node a, Node b) {
      return a / partSize == b / partSize && part.adjacent(a % partSize, b % partSize);
    };
    const auto product = [&](Node a, Node b) {
      return inOnePart(a, b) || (a % partSize == b % partSize && frame.adjacent(a / partSize, b / partSize));
    };
    const auto join = [&](Node a, Node b) { return b < firstSide ? inOnePart(a, b) : a < firstSide || b == a + 1; };
    const auto circulant = [&](Node a, Node b) { return (pattern >> std::min(b - a, nodeCount + a - b) & 1U) != 0; };
    const auto copiesOnHub = [&](Node a, Node b) {
      return inOnePart(a, b) || (a < partSize && b >= partSize && (pattern >> (4 * a + b % partSize) & 1U) != 0);
    };
    const std::array<std::function<bool(Node, Node)>, 4> areLinked{product, join, circulant, copiesOnHub};
    std::vector<Edge> edges;
    for (Node b = 0; b < nodeCount; ++b) {
      for (Node a = 0; a < b; ++a) {
        if (areLinked[kind](a, b)) edges.emplace_back(a, b);
      }
    }
    graphs.push_back(shuffled({nodeCount, edges}, source));
  }
  return graphs;
}

Graph withTwinClasses(std::size_t nodeCount, std::size_t classCount, Random& source) {
  const Graph frame = random(classCount, source.fraction(), source);
  const std::uint64_t joined = source.next();
  Nodes classOf(nodeCount);
  for (Node& index : classOf) index = std::min(source.below(classCount), source.below(classCount + 2));
  std::vector<Edge> edges;
  for (Node first = 0; first < nodeCount; ++first) {
    for (Node second = 0; second < first; ++second) {
      const auto [a, b] = std::pair(classOf[first], classOf[second]);
      if (a == b ? (joined >> a & 1U) != 0 : frame.adjacent(a, b)) edges.emplace_back(first, second);
    }
  }
  return {nodeCount, edges};
}

std::vector<Graph> smallGraphs(std::size_t structuredCount) {
  std::vector<Graph> graphs;
  for (std::size_t nodeCount = 2; nodeCount <= 7; ++nodeCount) {
    graphs.insert(graphs.end(), allConnected(nodeCount).begin(), allConnected(nodeCount).end());
  }
  Random source(2016);
  for (std::size_t index = 0; index < structuredCount; ++index) graphs.push_back(structured(13, source));
  return graphs;
}

void forEachCase(std::size_t structuredCount,
                 const std::function<void(const Graph&, Knowledge, const oracle::Table&)>& check) {
  for (const Graph& graph : smallGraphs(structuredCount)) {
    for (const Knowledge knowledge : {Knowledge::kDistance, Knowledge::kAdjacency}) {
      SCOPED_TRACE(describe(graph) + (knowledge == Knowledge::kAdjacency ? ", adjacency" : ""));
      check(graph, knowledge, oracle::distances(graph, knowledge));
      if (testing::Test::HasFailure()) return;
    }
  }
}

std::string describe(const Graph& graph) {
  std::string text = std::to_string(graph.nodeCount()) + " nodes:";
  for (const auto& [a, b] : graph.edges()) text += " " + std::to_string(a) + "-" + std::to_string(b);
  return text;
}

}  // namespace antidim::samples
