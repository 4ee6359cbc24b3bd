#include "lab/block_table.h"

#include <unordered_map>

namespace antidim {
namespace {

struct Block {
  std::uint32_t id, size;
};

struct Columns {
  std::uint32_t k;

  [[nodiscard]] Block blockOf(Node first, Node second) const {
    if (first > second) std::swap(first, second);
    std::uint32_t shift = (second + k - first % k) % k;
    const bool isOneRow = first / k == second / k;
    if (isOneRow) shift = std::min(shift, k - shift);
    const std::uint32_t end = second / k * k + shift;
    return {first / k * static_cast<std::uint32_t>(kMaxNodes) + end, isOneRow && 2 * shift == k ? k / 2 : k};
  }
  void appendBlock(Node first, Node second, Edges& pairs) const {
    const auto moved = [&](Node seat, std::uint32_t by) { return seat / k * k + (seat + by) % k; };
    for (std::uint32_t by = 0; by < k; ++by) pairs.emplace_back(moved(first, by), moved(second, by));
  }
};

// Group g has the seats g, g + count, g + 2 count and so on.
struct TwinGroups {
  std::uint32_t count, seats;

  [[nodiscard]] Block blockOf(Node first, Node second) const {
    const std::uint32_t low = std::min(first % count, second % count), high = std::max(first % count, second % count);
    const auto size = [&](std::uint32_t group) { return (seats - group + count - 1) / count; };
    return {low * count + high, low == high ? size(low) * (size(low) - 1) / 2 : size(low) * size(high)};
  }
  void appendBlock(Node first, Node second, Edges& pairs) const {
    for (Node one = first % count; one < seats; one += count) {
      for (Node other = second % count; other < seats; other += count) pairs.emplace_back(one, other);
    }
  }
};

template <class Layout>
class BlockTable {
 public:
  BlockTable(const Graph& graph, Layout layout, Nodes seats)
      : graph_(graph), layout_(layout), seats_(std::move(seats)) {
    for (const auto& [first, second] : graph.edges()) count(first, second, 1);
  }

  // The edges of all blocks that are used.
  [[nodiscard]] std::int64_t edgeCount() const { return edgeCount_; }
  // By node.
  [[nodiscard]] const Nodes& seats() const { return seats_; }

  void swap(Node first, Node second) {
    countEdgesAt(first, second, -1);
    std::swap(seats_[first], seats_[second]);
    countEdgesAt(first, second, 1);
  }

 private:
  void count(Node first, Node second, int step) {
    const Block block = layout_.blockOf(seats_[first], seats_[second]);
    const auto entry = uses_.try_emplace(block.id, 0).first;
    if (entry->second == 0) edgeCount_ += block.size;
    entry->second += step;
    if (entry->second > 0) return;
    edgeCount_ -= block.size;
    uses_.erase(entry);
  }

  void countEdgesAt(Node first, Node second, int step) {
    for (const Node node : {first, second}) {
      if (node >= graph_.nodeCount()) continue;
      for (const Node other : graph_.neighbours(node)) {
        if (node == first || other != first) count(node, other, step);
      }
    }
  }

  const Graph& graph_;
  Layout layout_;
  Nodes seats_;
  std::unordered_map<std::uint32_t, int> uses_;
  std::int64_t edgeCount_ = 0;
};

// `scale` is the usual size of a block.
template <class Layout>
Seating seat(const Graph& graph, Layout layout, const Nodes& firstSeats, double scale, Budget& budget, Random& random) {
  const auto given = static_cast<std::int64_t>(graph.edgeCount());
  const std::size_t count = firstSeats.size();
  Nodes best = firstSeats;
  std::int64_t fewest = BlockTable(graph, layout, best).edgeCount();
  const std::uint64_t workPerMove = 50 + 250 * graph.edgeCount() / count;
  inGrowingRounds(budget, workPerMove, 100 * count * count, [&](std::uint64_t moves) {
    BlockTable table(graph, layout, best);
    // A short round has no time to cool down from a high temperature.
    const double hot = scale * (moves < 10 * count * count ? 0.1 : 0.45);
    for (std::uint64_t move = 0; move < moves && fewest > given && budget.spend(workPerMove); ++move) {
      const Node first = random.below(count), second = random.below(count);
      if (first == second) continue;
      const std::int64_t before = table.edgeCount();
      table.swap(first, second);
      const auto rise = static_cast<double>(table.edgeCount() - before);
      const double temperature = std::lerp(hot, scale * 0.08, static_cast<double>(move) / static_cast<double>(moves));
      if (rise > 0 && !random.chance(std::exp(-rise / temperature))) table.swap(first, second);
      if (table.edgeCount() >= fewest) continue;
      fewest = table.edgeCount();
      best = table.seats();
    }
    return fewest > given;
  });
  requireRoom(graph, static_cast<std::size_t>(fewest - given));

  Seating result{Nodes(count), {}};
  for (Node node = 0; node < count; ++node) result.nodes[best[node]] = node;
  std::unordered_map<std::uint32_t, int> isDone;
  Edges pairs;
  for (const auto& [first, second] : graph.edges()) {
    if (isDone[layout.blockOf(best[first], best[second]).id]++ == 0)
      layout.appendBlock(best[first], best[second], pairs);
  }
  for (const auto& [firstSeat, secondSeat] : pairs) {
    const Node first = result.nodes[firstSeat], second = result.nodes[secondSeat];
    const bool isNew = std::max(first, second) >= graph.nodeCount() || !graph.adjacent(first, second);
    if (first != second && isNew) result.added.push_back(std::minmax(first, second));
  }
  std::sort(result.added.begin(), result.added.end());
  result.added.erase(std::unique(result.added.begin(), result.added.end()), result.added.end());
  return result;
}

// By node, its rank in falling order of degree. Nodes of similar degree are the cheapest to make alike.
Nodes ranksByDegree(const Graph& graph, std::size_t count) {
  Nodes order = allNodes(graph.nodeCount()), ranks = allNodes(count);
  std::stable_sort(order.begin(), order.end(), [&](Node a, Node b) { return graph.degree(a) > graph.degree(b); });
  for (Node rank = 0; rank < order.size(); ++rank) ranks[order[rank]] = rank;
  return ranks;
}

}  // namespace

Seating seatInColumns(const Graph& graph, std::size_t k, Budget& budget, Random& random) {
  const std::size_t seats = (graph.nodeCount() + k - 1) / k * k;
  requireAtMost(seats, kMaxNodes, ErrorCode::kTooManyNodes);
  return seat(graph, Columns{static_cast<Node>(k)}, ranksByDegree(graph, seats), static_cast<double>(k), budget,
              random);
}

Seating seatInTwinGroups(const Graph& graph, std::size_t size, Budget& budget, Random& random) {
  const TwinGroups groups{static_cast<Node>(graph.nodeCount() / size), static_cast<Node>(graph.nodeCount())};
  Nodes inOrder;
  for (Node group = 0; group < groups.count; ++group) {
    for (Node place = group; place < groups.seats; place += groups.count) inOrder.push_back(place);
  }
  Nodes seats = ranksByDegree(graph, graph.nodeCount());
  for (Node& rank : seats) rank = inOrder[rank];
  return seat(graph, groups, seats, static_cast<double>(size * size), budget, random);
}

}  // namespace antidim
