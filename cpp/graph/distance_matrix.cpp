#include "graph/distance_matrix.h"

#include <algorithm>

#include "graph/bit_parallel_search.h"
#include "graph/breadth_first.h"
#include "graph/elimination.h"
#include "graph/simd.h"

namespace antidim {
namespace {

// An odd number of cache lines, so that the entries of one column do not all fall into the same set of the cache.
std::size_t padded(std::size_t count) {
  return ((count + ByteRows::kPadding - 1) / ByteRows::kPadding | 1U) * ByteRows::kPadding;
}

// Searching from a node, and again from the farthest one, finds nearly every diameter that is too long for a byte
// before anything large is allocated.
bool seemsLong(const Graph& graph) {
  if (graph.nodeCount() <= kUnreachableByte) return false;
  BreadthFirstSearch search(graph);
  std::vector<Distance> row(graph.nodeCount());
  for (const Nodes& component : components(graph)) {
    if (component.size() <= kUnreachableByte) break;
    const Node farthest = search.fill(search.fill(component.front(), row), row);
    if (row[farthest] >= kUnreachableByte) return true;
  }
  return false;
}

// Whether a distance inside a component was too long for its byte, and reads as unreachable.
bool overflowed(const Graph& graph, ByteRows rows) {
  if (graph.nodeCount() <= kUnreachableByte) return false;
  for (const Nodes& component : components(graph)) {
    // If all of a component is this near to one node, every distance in it fits a byte.
    const auto isNear = [&](Node node) { return rows[component.front()][node] <= kUnreachableByte / 2; };
    if (std::all_of(component.begin(), component.end(), isNear)) continue;
    const auto outside = static_cast<std::ptrdiff_t>(graph.nodeCount() - component.size());
    for (const Node node : component) {
      if (std::count(rows[node], rows[node] + graph.nodeCount(), kUnreachableByte) != outside) return true;
    }
  }
  return false;
}

}  // namespace

DistanceMatrix::DistanceMatrix(const Graph& graph, Knowledge knowledge, Monitor& monitor)
    : nodeCount_(graph.nodeCount()), stride_(padded(nodeCount_)) {
  if (knowledge == Knowledge::kAdjacency) {
    fillAdjacency(graph);
  } else if (seemsLong(graph) || !fillNarrow(graph, monitor)) {
    narrow_.reset();
    fillWide(graph, monitor);
  }
}

DistanceMatrix::DistanceMatrix(std::size_t nodeCount, std::span<const Distance> table)
    : nodeCount_(nodeCount), stride_(padded(nodeCount)) {
  const auto fill = [&]<class Value>(std::unique_ptr<Value[]>& values) {
    values.reset(new Value[nodeCount_ * stride_]());
    // As a byte, kUnreachable is kUnreachableByte.
    for (std::size_t row = 0; row < nodeCount; ++row)
      std::copy_n(&table[row * nodeCount], nodeCount, &values[row * stride_]);
  };
  const auto fitsByte = [](Distance value) { return value < kUnreachableByte || value == kUnreachable; };
  if (std::all_of(table.begin(), table.end(), fitsByte)) {
    fill(narrow_);
  } else {
    fill(wide_);
  }
}

bool DistanceMatrix::fillNarrow(const Graph& graph, Monitor& monitor) {
  narrow_.reset(new std::uint8_t[nodeCount_ * stride_]);
  const ByteRows rows{narrow_.get(), stride_};
  Elimination elimination(graph, rows, monitor);
  const Nodes core = elimination.core();
  BitParallelSearch search(graph);
  for (std::span<const Node> left = core; !left.empty();) {
    const std::size_t batch = std::min(left.size(), BitParallelSearch::kBatch);
    if (!search.fillRows(left.first(batch), rows)) return false;
    left = left.subspan(batch);
    monitor.report(Stage::kDistances, share(nodeCount_ + core.size() - 2 * left.size(), 2 * nodeCount_));
  }
  elimination.restore(monitor);
  return !overflowed(graph, rows);
}

void DistanceMatrix::fillWide(const Graph& graph, Monitor& monitor) {
  wide_.reset(new Distance[nodeCount_ * stride_]);
  BreadthFirstSearch search(graph);
  for (Node source = 0; source < nodeCount_; ++source) {
    search.fill(source, {wide_.get() + source * stride_, stride_});
    monitor.report(Stage::kDistances, share(source, nodeCount_));
  }
}

void DistanceMatrix::fillAdjacency(const Graph& graph) {
  narrow_.reset(new std::uint8_t[nodeCount_ * stride_]);
  for (Node source = 0; source < nodeCount_; ++source) {
    std::uint8_t* row = narrow_.get() + source * stride_;
    std::fill_n(row, stride_, std::uint8_t{2});
    for (const Node other : graph.neighbours(source)) row[other] = 1;
    row[source] = 0;
  }
}

Distance DistanceMatrix::at(Node from, Node to) const {
  if (!isNarrow()) return wide_[from * stride_ + to];
  const std::uint8_t value = narrow_[from * stride_ + to];
  return value == kUnreachableByte ? kUnreachable : value;
}

// Distances are symmetric, so the members' rows hold every w's column side by side.
void DistanceMatrix::markSplitters(std::span<const Node> nodes, std::vector<std::uint8_t>& marks) const {
  std::uint8_t* out = marks.data();
  const std::size_t count = nodeCount_;
  for (const Node node : nodes.subspan(1)) {
    if (isNarrow()) {
      const std::uint8_t* first = narrow_.get() + nodes.front() * stride_;
      const std::uint8_t* row = narrow_.get() + node * stride_;
      for (std::size_t w = 0; w < count; w += sizeof(Bits128)) {
        storeVector(out + w, loadVector(out + w) | (loadVector(first + w) ^ loadVector(row + w)));
      }
    } else {
      const Distance* first = wide_.get() + nodes.front() * stride_;
      const Distance* row = wide_.get() + node * stride_;
      for (std::size_t w = 0; w < count; ++w) out[w] |= static_cast<std::uint8_t>(first[w] != row[w]);
    }
  }
}

}  // namespace antidim
