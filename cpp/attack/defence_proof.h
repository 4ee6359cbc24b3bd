#pragma once

#include <functional>

#include "anonymity/answer.h"
#include "attack/degree_rule.h"

namespace antidim {

// Branch and bound over all sets of new edges. Exponential, and n^2 bytes.
//
// While some node's degree falls short, one of the new edges is at that node. After that, while some attacker has a
// thin ring, one of the new edges changes that ring. The search tries each such edge in turn and bans it from the later
// branches, so it meets no set twice, and it turns back where the shortfalls need more edges than are left.
class DefenceProof {
 public:
  // Asked now and then, with the steps taken since it was last asked.
  using Stop = std::function<bool(std::uint64_t work)>;

  DefenceProof(const Graph& graph, Knowledge knowledge, std::size_t k, Stop stop);

  // Whether at most that many edges defend the graph: kFeasible with them in `added`, kNone, or kUnknown if stopped.
  // Only after kNone may it be called again.
  Status search(std::size_t mostEdges);
  [[nodiscard]] const Edges& added() const { return added_; }

 private:
  enum class Pair : std::uint8_t { kOpen, kJoined, kBanned };

  [[nodiscard]] std::size_t shortfall(Node node) const { return rule_.shortfall(graph_.degree(node)); }
  [[nodiscard]] bool isOpen(Node first, Node second) const { return pairs_[first * count_ + second] == Pair::kOpen; }
  void set(Edge edge, Pair state);
  [[nodiscard]] bool areAlike(Node first, Node second, Node apartFrom) const;
  Status branch(std::size_t edgesLeft, std::size_t totalShortfall);
  void listEdgesAtShortNode(bool onlyShortPartners);
  Distance firstThinRing(Node attacker);
  bool listEdgesAtThinRing(bool any);

  EditableGraph graph_;
  Knowledge knowledge_;
  std::size_t k_, count_;
  DegreeRule rule_;
  Stop stop_;
  std::uint64_t work_ = 0;
  // By first * count_ + second.
  std::vector<Pair> pairs_;
  Edges added_;
  // The edges to try at each depth of the search, one depth after the other.
  Edges choices_;
  // The latest attacker found with a thin ring. It is tried first, as it is likely to have one still.
  Node attacker_ = 0;
  std::vector<Distance> distances_;
  Nodes queue_;
};

}  // namespace antidim
