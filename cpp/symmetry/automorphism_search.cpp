#include "symmetry/automorphism_search.h"

#include <algorithm>
#include <memory>

#include "graph/graph.h"

namespace antidim {
namespace {

// A branch that fails within so many steps is cheaper to repeat than to avoid.
constexpr std::uint64_t kMostStepsToRepeat = 20;

}  // namespace

AutomorphismSearch::AutomorphismSearch(const Adjacency& graph, const std::vector<std::uint64_t>& colours,
                                       Monitor& monitor)
    : graph_(graph),
      monitor_(monitor),
      left_(graph, colours),
      right_(left_),
      images_(allNodes(graph.size())),
      sources_(images_) {}

std::uint64_t AutomorphismSearch::traceOf(Node node) {
  const std::uint64_t trace = left_.individualise(node);
  left_.undo(0);
  return trace;
}

Status AutomorphismSearch::find(Node from, Node to) {
  return left_.cellOf(from) == left_.cellOf(to) ? match(from, to) : Status::kNone;
}

Status AutomorphismSearch::match(Node from, Node to) {
  if (++steps_ % 64 == 0 && monitor_.expired()) return Status::kUnknown;
  const std::size_t before = left_.splits().size();
  const bool areAlike = left_.individualise(from) == right_.individualise(to) &&
                        std::equal(&left_.splits()[before], left_.splits().data() + left_.splits().size(),
                                   &right_.splits()[before], right_.splits().data() + right_.splits().size());
  const Status status = areAlike ? complete() : Status::kNone;
  left_.undo(before);
  right_.undo(before);
  return status;
}

Status AutomorphismSearch::complete() {
  if (singletonsGiveAutomorphism()) return Status::kFeasible;
  const Node from = branchingNode();
  if (from == kNoNode) return Status::kNone;
  const std::uint32_t cell = left_.cellOf(from);
  Nodes targets = right_.members(cell);
  // A target that is in this cell on both sides can probably stay where it is, so it is tried last.
  std::partition(targets.begin(), targets.end(), [&](Node node) { return left_.cellOf(node) != cell; });
  // A target fails too if a symmetry of the right side takes a failed target to it. Without this, each part of the
  // graph that was matched earlier would multiply the work by the number of its symmetries.
  Nodes failed;
  std::unique_ptr<AutomorphismSearch> stabiliser;
  for (const Node to : targets) {
    Status alike = Status::kNone;
    for (auto other = failed.begin(); other != failed.end() && alike == Status::kNone; ++other) {
      if (!stabiliser) stabiliser = std::make_unique<AutomorphismSearch>(graph_, right_.colours(), monitor_);
      alike = monitor_.expired() ? Status::kUnknown : stabiliser->find(*other, to);
    }
    if (alike == Status::kUnknown) return alike;
    if (alike == Status::kFeasible) continue;
    const std::uint64_t before = steps_;
    if (const Status status = match(from, to); status != Status::kNone) return status;
    if (steps_ - before > kMostStepsToRepeat) failed.push_back(to);
  }
  return Status::kNone;
}

// Maps the nodes that are alone in their cells, closes each chain of them to a cycle, and fixes all other nodes.
bool AutomorphismSearch::singletonsGiveAutomorphism() {
  moves_.clear();
  const auto record = [&](Node from, Node to) {
    images_[from] = to;
    sources_[to] = from;
    moves_.emplace_back(from, to);
  };
  for (const std::uint32_t split : left_.splits()) {
    for (const std::uint32_t cell : {split, left_.cellOf(left_.at(split - 1))}) {
      const Node from = left_.at(cell);
      if (left_.size(cell) == 1 && from != right_.at(cell) && images_[from] == from) record(from, right_.at(cell));
    }
  }
  // A copy, since the loop adds moves.
  for (const auto& [first, image] : std::vector(moves_)) {
    if (sources_[first] != first) continue;
    Node last = first;
    while (images_[last] != last) last = images_[last];
    record(last, first);
  }
  const bool keepsEdges = std::all_of(moves_.begin(), moves_.end(), [&](Edge move) {
    const Nodes& around = graph_[move.second];
    return std::all_of(graph_[move.first].begin(), graph_[move.first].end(),
                       [&](Node other) { return std::binary_search(around.begin(), around.end(), images_[other]); });
  });
  for (const auto& [from, to] : moves_) {
    images_[from] = from;
    sources_[to] = to;
  }
  return keepsEdges;
}

// A node that is not alone yet, and is in different cells on the two sides. Small and late cells come first, so that
// one part of the graph is finished before the next.
Node AutomorphismSearch::branchingNode() const {
  const auto rivals = [&](Node node) { return left_.size(left_.cellOf(node)); };
  Node best = kNoNode;
  for (const std::uint32_t split : left_.splits()) {
    for (std::uint32_t at = split; at < split + left_.size(split); ++at) {
      for (const Node node : {left_.at(at), right_.at(at)}) {
        const bool differs = rivals(node) > 1 && left_.cellOf(node) != right_.cellOf(node);
        if (differs && (best == kNoNode || rivals(node) <= rivals(best))) best = node;
      }
    }
  }
  if (best != kNoNode) return best;
  // Only a collision of two traces leads here.
  for (Node node = 0; node < graph_.size(); ++node) {
    if (rivals(node) > 1) return node;
  }
  return kNoNode;
}

}  // namespace antidim
