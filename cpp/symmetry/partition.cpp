#include "symmetry/partition.h"

#include <algorithm>

#include "graph/graph.h"
#include "graph/random.h"

namespace antidim {

Partition::Partition(const Adjacency& graph, const std::vector<std::uint64_t>& colours)
    : graph_(graph),
      order_(allNodes(graph.size())),
      positions_(graph.size()),
      cellOf_(graph.size()),
      ends_(graph.size()),
      counts_(graph.size(), 0),
      touchedIn_(graph.size(), 0),
      queued_(graph.size(), false) {
  std::sort(order_.begin(), order_.end(), [&](Node first, Node second) { return colours[first] < colours[second]; });
  std::uint32_t cell = 0;
  for (std::uint32_t position = 0; position < order_.size(); ++position) {
    const Node node = order_[position];
    if (colours[node] != colours[order_[cell]]) cell = position;
    positions_[node] = position;
    cellOf_[node] = cell;
    ends_[cell] = position + 1;
    enqueue(cell);
    firstTrace_ = scramble(firstTrace_ + colours[node]);
  }
  firstTrace_ ^= refine();
  splits_.clear();
}

void Partition::moveTo(Node node, std::uint32_t position) {
  const Node other = order_[position];
  std::swap(order_[positions_[node]], order_[position]);
  std::swap(positions_[node], positions_[other]);
}

// Makes the positions up to `end` a new cell, and ends the cell that they were in before them.
void Partition::splitAt(std::uint32_t position, std::uint32_t end) {
  ends_[cellOf_[order_[position - 1]]] = position;
  ends_[position] = end;
  for (std::uint32_t at = position; at < end; ++at) cellOf_[order_[at]] = position;
  splits_.push_back(position);
}

void Partition::enqueue(std::uint32_t cell) {
  if (!queued_[cell]) queue_.push_back(cell);
  queued_[cell] = true;
}

std::uint64_t Partition::individualise(Node node) {
  const std::uint32_t end = ends_[cellOf_[node]];
  moveTo(node, end - 1);
  splitAt(end - 1, end);
  enqueue(end - 1);
  return refine();
}

void Partition::undo(std::size_t splitCount) {
  for (; splits_.size() > splitCount; splits_.pop_back()) {
    const std::uint32_t cell = splits_.back();
    const std::uint32_t before = cellOf_[order_[cell - 1]];
    for (std::uint32_t at = cell; at < ends_[cell]; ++at) cellOf_[order_[at]] = before;
    ends_[before] = ends_[cell];
  }
}

std::uint64_t Partition::refine() {
  std::uint64_t trace = 1;
  // The queue grows during the loop.
  for (std::size_t next = 0; next < queue_.size(); ++next) {  // NOLINT(modernize-loop-convert)
    const std::uint32_t splitter = queue_[next];
    queued_[splitter] = false;
    splitter_.assign(&order_[splitter], order_.data() + ends_[splitter]);
    for (const Node node : splitter_) {
      for (const Node other : graph_[node]) {
        if (counts_[other]++ > 0) continue;
        // The nodes that have a neighbour in the splitter gather at the end of their cell.
        const std::uint32_t cell = cellOf_[other];
        if (touchedIn_[cell]++ == 0) touchedCells_.push_back(cell);
        moveTo(other, ends_[cell] - touchedIn_[cell]);
      }
    }
    std::sort(touchedCells_.begin(), touchedCells_.end());
    for (const std::uint32_t cell : touchedCells_) splitByCounts(cell, trace);
    touchedCells_.clear();
  }
  queue_.clear();
  return trace;
}

void Partition::splitByCounts(std::uint32_t cell, std::uint64_t& trace) {
  const std::uint32_t end = ends_[cell];
  const std::uint32_t firstTouched = end - std::exchange(touchedIn_[cell], 0);
  std::sort(&order_[firstTouched], order_.data() + end, [&](Node a, Node b) { return counts_[a] < counts_[b]; });
  starts_.assign(1, cell);
  std::uint32_t lastCount = 0;
  for (std::uint32_t at = firstTouched; at < end; ++at) {
    positions_[order_[at]] = at;
    const std::uint32_t count = std::exchange(counts_[order_[at]], 0);
    if (count == lastCount) continue;
    if (at > cell) starts_.push_back(at);
    trace = scramble(trace + (std::uint64_t{at} << 32U) + count);
    lastCount = count;
  }
  starts_.push_back(end);
  std::uint32_t largest = cell;
  for (std::size_t part = 1; part + 1 < starts_.size(); ++part) {
    splitAt(starts_[part], starts_[part + 1]);
    if (size(starts_[part]) > size(largest)) largest = starts_[part];
  }
  // The neighbours in one part follow from those in the other parts, so the largest part need not split anything.
  const std::uint32_t skipped = queued_[cell] ? cell : largest;
  for (std::size_t part = 0; part + 1 < starts_.size(); ++part) {
    if (starts_[part] != skipped) enqueue(starts_[part]);
  }
}

}  // namespace antidim
