#pragma once

#include <bit>
#include <span>
#include <vector>

#include "graph/types.h"

namespace antidim {

// A set of nodes with one bit for each: node v is bit v % 32 of word v / 32.
class NodeSet {
 public:
  using Words = std::vector<std::uint32_t>;
  static constexpr std::size_t kWordBits = 32;

  NodeSet() = default;
  explicit NodeSet(Words words) : words_(std::move(words)) {}
  explicit NodeSet(std::size_t nodeCount, std::span<const Node> nodes = {})
      : words_((nodeCount + kWordBits - 1) / kWordBits, 0) {
    for (const Node node : nodes) insert(node);
  }

  [[nodiscard]] const Words& words() const { return words_; }
  [[nodiscard]] bool contains(Node node) const { return (words_[node / kWordBits] & bit(node)) != 0; }
  void insert(Node node) { words_[node / kWordBits] |= bit(node); }
  void erase(Node node) { words_[node / kWordBits] &= ~bit(node); }

  [[nodiscard]] std::size_t size() const {
    std::size_t count = 0;
    for (const std::uint32_t word : words_) count += static_cast<std::size_t>(std::popcount(word));
    return count;
  }

  // In rising order.
  [[nodiscard]] Nodes nodes() const {
    Nodes members;
    members.reserve(size());
    for (std::size_t index = 0; index < words_.size(); ++index) {
      for (std::uint32_t word = words_[index]; word != 0; word &= word - 1) {
        members.push_back(static_cast<Node>(index * kWordBits) + static_cast<Node>(std::countr_zero(word)));
      }
    }
    return members;
  }

  // The nodes that are not in `other`, which must be a set for the same graph.
  [[nodiscard]] NodeSet without(const NodeSet& other) const {
    NodeSet rest = *this;
    for (std::size_t index = 0; index < words_.size(); ++index) rest.words_[index] &= ~other.words_[index];
    return rest;
  }

 private:
  static std::uint32_t bit(Node node) { return std::uint32_t{1} << (node % kWordBits); }

  Words words_;
};

}  // namespace antidim
