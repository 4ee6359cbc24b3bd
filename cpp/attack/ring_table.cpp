#include "attack/ring_table.h"

#include <algorithm>

#include "graph/bit_parallel_search.h"
#include "graph/breadth_first.h"

namespace antidim {
namespace {

static_assert(kMaxNodes < kUnreachable, "Nodes and ring sizes are kept in 16 bits.");

constexpr std::size_t kBatch = BitParallelSearch::kBatch;
constexpr std::uint16_t kUnreachableRing = 0;

}  // namespace

RingTable::RingTable(const Graph& graph, Knowledge knowledge, std::size_t k)
    : graph_(graph),
      knowledge_(knowledge),
      k_(k),
      count_(graph.nodeCount()),
      stride_((count_ + ByteRows::kPadding - 1) / ByteRows::kPadding * ByteRows::kPadding),
      lowBytes_(count_ * stride_),
      faults_(count_, 0) {
  fillDistances(graph);
  Nodes sizes(count_ + 2);
  for (Node attacker = 0; attacker < count_; ++attacker) {
    for (Node node = 0; node < count_; ++node) ++sizes[ringOf(attacker, node)];
    // Ring 1 is the attacker itself. A node without neighbours may still have non-neighbours, in ring 3.
    for (Ring ring = 0; ring < sizes.size() && (ring <= 3 || sizes[ring] > 0); ++ring) {
      const auto size = static_cast<int>(std::exchange(sizes[ring], 0));
      if (ring != 1) resize(attacker, ring, size);
    }
  }
  work_ += count_ * count_;
}

void RingTable::fillDistances(const Graph& graph) {
  bool filled = knowledge_ == Knowledge::kDistance;
  BitParallelSearch batches(graph);
  const Nodes nodes = allNodes(count_);
  for (std::size_t first = 0; filled && first < count_; first += kBatch) {
    filled = batches.fillRows(std::span(nodes).subspan(first, std::min(kBatch, count_ - first)),
                              {lowBytes_.data(), stride_});
  }
  if (filled) {
    for (std::uint8_t& distance : lowBytes_) ++distance;
    return;
  }
  BreadthFirstSearch search(graph, knowledge_);
  std::vector<Distance> row(count_);
  for (Node from = 0; from < count_; ++from) {
    search.fill(from, row);
    for (Node to = 0; to < count_; ++to) store(from, to, static_cast<Ring>(row[to] + 1));
  }
}

Node RingTable::nextAttacker(Node start) const {
  for (Node attacker = start; attacker < count_; ++attacker) {
    if (faults_[attacker] > 0) return attacker;
  }
  for (Node attacker = 0; attacker < start; ++attacker) {
    if (faults_[attacker] > 0) return attacker;
  }
  return kNoNode;
}

inline void RingTable::store(Node from, Node to, Ring ring) {
  lowBytes_[from * stride_ + to] = static_cast<std::uint8_t>(ring);
  if (highBytes_.empty()) {
    if (ring >> 8U == 0) return;
    highBytes_.resize(lowBytes_.size());
  }
  highBytes_[from * stride_ + to] = static_cast<std::uint8_t>(ring >> 8U);
}

inline void RingTable::resize(Node attacker, Ring ring, int step) {
  const std::size_t at = ring * count_ + attacker;
  if (at >= ringSizes_.size()) ringSizes_.resize((ring + 1) * count_);
  const std::size_t before = ringSizes_[at];
  const std::size_t after = ringSizes_[at] += step;
  if (before >= k_ && after >= k_) return;
  const auto fault = [&](std::size_t size) { return size < k_ ? std::min(size, k_ - size) : 0; };
  faults_[attacker] += fault(after) - fault(before);
}

void RingTable::move(Node source, Node target, Ring before, Ring after) {
  for (int side = 0; side < 2; ++side) {
    store(source, target, after);
    resize(source, before, -1);
    resize(source, after, 1);
    std::swap(source, target);
  }
  work_ += 8;
}

void RingTable::change(Node source, Node target, Ring before, Ring after) {
  if (inTrial_) changes_.push_back({static_cast<std::uint16_t>(source), static_cast<std::uint16_t>(target), before});
  move(source, target, before, after);
}

void RingTable::toggleInGraph(Edge edge) {
  if (graph_.adjacent(edge.first, edge.second)) {
    graph_.remove(edge);
  } else {
    graph_.add(edge);
  }
}

void RingTable::toggle(Edge edge) {
  const auto [first, second] = edge;
  const bool adding = distance(first, second) != 1;
  if (inTrial_) toggled_.push_back(edge);
  toggleInGraph(edge);
  if (knowledge_ == Knowledge::kAdjacency) return change(first, second, ringOf(first, second), adding ? 2 : 3);

  const auto update = [&](Node source, const Source& parent) {
    seen_[source] = 1;
    const std::size_t begin = targets_.size();
    if (adding) {
      shorten(source, parent, edge);
    } else {
      lengthen(source, parent);
    }
    if (targets_.size() > begin) sources_.push_back({source, begin, targets_.size()});
  };
  listFarSide(edge, adding);
  sources_.clear();
  update(first, {first, 0, targets_.size()});
  // Breadth first, so that a node is reached from a neighbour that is nearer to the edge.
  for (std::size_t next = 0; next < sources_.size();) {
    const Source parent = sources_[next++];
    for (const Node source : graph_.neighbours(parent.node)) {
      if (seen_[source] == 0) update(source, parent);
    }
    work_ += graph_.degree(parent.node);
  }
}

// The nodes that the edge's first end reaches best through the edge, nearest first. They become `targets_` and seen.
void RingTable::listFarSide(Edge edge, bool adding) {
  const auto [first, second] = edge;
  seen_.assign(count_, 0);
  seen_[second] = 1;
  targets_.assign(1, second);
  for (std::size_t next = 0; next < targets_.size(); ++next) {
    const Nodes& neighbours = graph_.neighbours(targets_[next]);
    for (const Node node : neighbours) {
      if (seen_[node] != 0 || distance(second, node) + (adding ? 1 : 0) >= distance(first, node)) continue;
      seen_[node] = 1;
      targets_.push_back(node);
    }
    work_ += neighbours.size();
  }
}

// Of the parent's targets, lists and updates those that the new edge brings nearer to `source`.
void RingTable::shorten(Node source, const Source& parent, Edge edge) {
  for (std::size_t index = parent.begin; index < parent.end; ++index) {
    const Node target = targets_[index];
    const int through = distance(edge.first, source) + 1 + distance(edge.second, target);
    ++work_;
    if (through < distance(target, source)) {
      change(source, target, ringOf(target, source), static_cast<Ring>(through + 1));
      targets_.push_back(target);
    } else if (index == parent.begin) {
      // The first target is the edge's other end, through which all the others would be reached.
      return;
    }
  }
}

// Of the parent's targets, lists and updates those that are farther from `source` without the removed edge. As in
// Ramalingam and Reps (1996): forget the distances that no neighbour supports, and find them again from those around.
void RingTable::lengthen(Node source, const Source& parent) {
  const std::size_t begin = targets_.size();
  formerRings_.clear();
  for (std::size_t index = parent.begin; index < parent.end; ++index) {
    const Node target = targets_[index];
    const Ring ring = ringOf(source, target);
    const Nodes& around = graph_.neighbours(target);
    const auto supports = [&](Node other) {
      ++work_;
      return ringOf(source, other) + 1 == ring;
    };
    if (std::none_of(around.begin(), around.end(), supports)) {
      store(source, target, kUnreachableRing);
      targets_.push_back(target);
      formerRings_.push_back(ring);
    } else if (index == parent.begin) {
      return;
    }
  }
  queue_.clear();
  for (std::size_t index = begin; index < targets_.size(); ++index) {
    const Node target = targets_[index];
    Distance nearest = kUnreachable;
    for (const Node other : graph_.neighbours(target)) nearest = std::min(nearest, distance(source, other));
    work_ += 2 * graph_.degree(target);
    if (nearest == kUnreachable) continue;
    store(source, target, static_cast<Ring>(nearest + 2));
    // Only targets before this one have not yet seen its distance.
    if (index > begin) queue_.push_back(target);
  }
  for (std::size_t next = 0; next < queue_.size(); ++next) {
    const int further = distance(source, queue_[next]) + 1;
    for (const Node other : graph_.neighbours(queue_[next])) {
      if (distance(source, other) <= further) continue;
      store(source, other, static_cast<Ring>(further + 1));
      queue_.push_back(other);
      work_ += graph_.degree(other);
    }
  }
  for (std::size_t index = begin; index < targets_.size(); ++index) {
    change(source, targets_[index], static_cast<Ring>(formerRings_[index - begin]), ringOf(source, targets_[index]));
  }
}

void RingTable::keep() {
  inTrial_ = false;
  toggled_.clear();
  changes_.clear();
}

void RingTable::undo() {
  for (std::size_t index = changes_.size(); index-- > 0;) {
    const auto [source, target, before] = changes_[index];
    move(source, target, ringOf(target, source), before);
  }
  for (const Edge& edge : toggled_) toggleInGraph(edge);
  keep();
}

}  // namespace antidim
