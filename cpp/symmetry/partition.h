#pragma once

#include <cstdint>
#include <vector>

#include "graph/types.h"

namespace antidim {

// Neighbour lists. Unlike Graph they have no size limit, since two neighbourhoods side by side may exceed it.
using Adjacency = std::vector<Nodes>;

// An ordered partition of the nodes in which the nodes of one cell have equally many neighbours in every cell (colour
// refinement). A cell is named by its first position. The cells, their order and the traces depend only on the
// structure, and never on how the nodes are numbered. Refining takes O(m log n) in all (Hopcroft's method).
class Partition {
 public:
  Partition(const Adjacency& graph, const std::vector<std::uint64_t>& colours);

  // A hash of how the first partition arose.
  [[nodiscard]] std::uint64_t firstTrace() const { return firstTrace_; }
  [[nodiscard]] std::uint32_t cellOf(Node node) const { return cellOf_[node]; }
  [[nodiscard]] std::uint32_t size(std::uint32_t cell) const { return ends_[cell] - cell; }
  [[nodiscard]] Node at(std::uint32_t position) const { return order_[position]; }
  [[nodiscard]] Nodes members(std::uint32_t cell) const { return {&order_[cell], order_.data() + ends_[cell]}; }
  // By node, its cell.
  [[nodiscard]] std::vector<std::uint64_t> colours() const { return {cellOf_.begin(), cellOf_.end()}; }
  // The cells that were split off, in order.
  [[nodiscard]] const Nodes& splits() const { return splits_; }

  // Gives a node that is not alone a cell of its own, and refines. Returns a hash of all that happened.
  std::uint64_t individualise(Node node);
  // Goes back to when there were so many splits.
  void undo(std::size_t splitCount);

 private:
  void moveTo(Node node, std::uint32_t position);
  void splitAt(std::uint32_t position, std::uint32_t end);
  void enqueue(std::uint32_t cell);
  std::uint64_t refine();
  void splitByCounts(std::uint32_t cell, std::uint64_t& trace);

  const Adjacency& graph_;
  Nodes order_, positions_, cellOf_, ends_, splits_;
  std::uint64_t firstTrace_ = 0;
  // Scratch space. By node, its neighbours in the splitting cell; by cell, how many of its nodes have some.
  Nodes counts_, touchedIn_, touchedCells_, queue_, splitter_, starts_;
  std::vector<bool> queued_;
};

}  // namespace antidim
