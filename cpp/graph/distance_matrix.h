#pragma once

#include <memory>
#include <span>
#include <vector>

#include "graph/graph.h"
#include "graph/monitor.h"

namespace antidim {

// All distances: one byte each when the diameter is under 255, else two.
class DistanceMatrix {
 public:
  DistanceMatrix(const Graph& graph, Knowledge knowledge, Monitor& monitor);
  // From n * n distances, row by row.
  DistanceMatrix(std::size_t nodeCount, std::span<const Distance> table);

  [[nodiscard]] std::size_t nodeCount() const { return nodeCount_; }
  [[nodiscard]] bool isNarrow() const { return narrow_ != nullptr; }
  // Every stored value is below this.
  [[nodiscard]] std::size_t valueRange() const { return isNarrow() ? 1U << 8U : 1U << 16U; }
  [[nodiscard]] Distance at(Node from, Node to) const;

  // Calls `use` with a pointer to the node's stored values, of either width. Equal values mean equal distances, and
  // only the node itself has 0.
  template <class Use>
  auto withRow(Node node, Use&& use) const {
    if (isNarrow()) return use(static_cast<const std::uint8_t*>(narrow_.get() + node * stride_));
    return use(static_cast<const Distance*>(wide_.get() + node * stride_));
  }

  template <class Use>
  void withRows(Node first, Node second, Use&& use) const {
    withRow(first, [&](const auto* row) { use(row, row - first * stride_ + second * stride_); });
  }

  // The node's distances, if they take one byte each. The row is padded to a whole number of vectors.
  [[nodiscard]] const std::uint8_t* narrowRow(Node node) const { return narrow_.get() + node * stride_; }

  // Makes marks[w] non-zero for each node w that is not equally far from all of `nodes`. O(|nodes| * n / 16).
  void markSplitters(std::span<const Node> nodes, std::vector<std::uint8_t>& marks) const;
  // Zeros for `markSplitters`, which works past the last node to the end of a vector.
  [[nodiscard]] std::vector<std::uint8_t> blankMarks() const { return std::vector<std::uint8_t>(stride_, 0); }

 private:
  bool fillNarrow(const Graph& graph, Monitor& monitor);
  void fillWide(const Graph& graph, Monitor& monitor);
  void fillAdjacency(const Graph& graph);

  std::size_t nodeCount_;
  std::size_t stride_;
  // Arrays and not std::vector, which would spend time on zeroing up to 400 MB that is about to be overwritten.
  std::unique_ptr<std::uint8_t[]> narrow_;
  std::unique_ptr<Distance[]> wide_;
};

}  // namespace antidim
