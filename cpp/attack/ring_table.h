#pragma once

#include "attack/editable_graph.h"

namespace antidim {

// All distances of a graph whose edges come and go, and the sizes of its rings. A ring is the nodes at one distance
// from one attacker, and is thin if it has some nodes but fewer than k. A graph without a thin ring is defended.
//
// An edge (a, b) changes only distances from nodes on a's side to nodes on b's side, and what changes for a node is
// part of what changes for its neighbour nearer to a (Ausiello, Italiano, Marchetti-Spaccamela and Nanni, 1991). So a
// change costs O(n + m) and about a degree for each distance that it changes. Memory is a byte a distance, or two
// once any distance exceeds 254.
class RingTable {
 public:
  RingTable(const Graph& graph, Knowledge knowledge, std::size_t k);

  [[nodiscard]] const EditableGraph& graph() const { return graph_; }
  [[nodiscard]] std::size_t k() const { return k_; }
  [[nodiscard]] Distance distance(Node from, Node to) const { return static_cast<Distance>(ringOf(from, to) - 1); }
  // Whether `node` is in a thin ring of `attacker`.
  [[nodiscard]] bool exposes(Node attacker, Node node) const {
    return node != attacker && ringSizes_[ringOf(attacker, node) * count_ + attacker] < k_;
  }
  // How many nodes would have to enter or leave the attacker's thin rings.
  [[nodiscard]] std::uint32_t faults(Node attacker) const { return faults_[attacker]; }
  // The first attacker with a thin ring, from `start` on and around; kNoNode if the graph is defended.
  [[nodiscard]] Node nextAttacker(Node start) const;
  // Steps taken so far: a measure of time that is the same on every machine.
  [[nodiscard]] std::uint64_t work() const { return work_; }

  // Adds the edge, or removes it if it is there.
  void toggle(Edge edge);
  // Changes from here on are remembered until `keep` or `undo`.
  void beginTrial() { inTrial_ = true; }
  void keep();
  void undo();

 private:
  // A distance plus one, which makes kUnreachable 0.
  using Ring = std::uint16_t;
  struct Change {
    std::uint16_t source, target;
    Ring before;
  };
  // A node on a's side, and where in `targets_` the nodes are to which its distance has changed.
  struct Source {
    Node node;
    std::size_t begin, end;
  };

  [[nodiscard]] Ring ringOf(Node from, Node to) const {
    const std::size_t at = from * stride_ + to;
    return highBytes_.empty() ? lowBytes_[at] : static_cast<Ring>(lowBytes_[at] | highBytes_[at] << 8U);
  }
  void store(Node from, Node to, Ring ring);
  void fillDistances(const Graph& graph);
  void resize(Node attacker, Ring ring, int step);
  void move(Node source, Node target, Ring before, Ring after);
  void change(Node source, Node target, Ring before, Ring after);
  void toggleInGraph(Edge edge);
  void listFarSide(Edge edge, bool adding);
  void shorten(Node source, const Source& parent, Edge edge);
  void lengthen(Node source, const Source& parent);

  EditableGraph graph_;
  Knowledge knowledge_;
  std::size_t k_, count_, stride_;
  // Rings by from * stride_ + to. The high bytes are empty while all of them would be 0.
  std::vector<std::uint8_t> lowBytes_, highBytes_;
  // By ring * count_ + attacker.
  std::vector<std::uint16_t> ringSizes_;
  std::vector<std::uint32_t> faults_;
  std::uint64_t work_ = 0;

  bool inTrial_ = false;
  Edges toggled_;
  std::vector<Change> changes_;

  // Scratch space of `toggle`.
  std::vector<Source> sources_;
  std::vector<std::uint8_t> seen_;
  Nodes targets_, formerRings_, queue_;
};

}  // namespace antidim
