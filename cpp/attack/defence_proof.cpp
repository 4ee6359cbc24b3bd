#include "attack/defence_proof.h"

#include <algorithm>

namespace antidim {
namespace {

constexpr std::uint64_t kWorkBetweenStops = 20'000;
constexpr Distance kNoRing = 0;

}  // namespace

DefenceProof::DefenceProof(const Graph& graph, Knowledge knowledge, std::size_t k, Stop stop)
    : graph_(graph),
      knowledge_(knowledge),
      k_(k),
      count_(graph.nodeCount()),
      rule_(graph, knowledge, k),
      stop_(std::move(stop)),
      pairs_(count_ * count_, Pair::kOpen),
      distances_(count_),
      queue_(count_) {
  for (Node node = 0; node < count_; ++node) set({node, node}, Pair::kBanned);
  for (const Edge& edge : graph.edges()) set(edge, Pair::kJoined);
}

void DefenceProof::set(Edge edge, Pair state) {
  pairs_[edge.first * count_ + edge.second] = pairs_[edge.second * count_ + edge.first] = state;
}

// Whether swapping the two nodes keeps every pair as it is, but for their pairs with `apartFrom`.
bool DefenceProof::areAlike(Node first, Node second, Node apartFrom) const {
  if (graph_.degree(first) != graph_.degree(second)) return false;
  for (Node other = 0; other < count_; ++other) {
    if (other == first || other == second || other == apartFrom) continue;
    if (pairs_[first * count_ + other] != pairs_[second * count_ + other]) return false;
  }
  return true;
}

Status DefenceProof::search(std::size_t mostEdges) {
  const std::size_t total = rule_.totalShortfall(graph_);
  return rule_.fewestEdges(total) > mostEdges ? Status::kNone : branch(mostEdges, total);
}

Status DefenceProof::branch(std::size_t edgesLeft, std::size_t totalShortfall) {
  if (work_ >= kWorkBetweenStops && stop_(std::exchange(work_, 0))) return Status::kUnknown;
  const std::size_t begin = choices_.size();
  if (totalShortfall > 0) {
    listEdgesAtShortNode(totalShortfall == 2 * edgesLeft);
  } else if (knowledge_ == Knowledge::kAdjacency || !listEdgesAtThinRing(edgesLeft > 0)) {
    // To an attacker who knows only its neighbours, degrees are all that matters.
    return Status::kFeasible;
  }
  const std::size_t end = choices_.size();
  for (std::size_t index = begin; index < end; ++index) {
    const Edge edge = choices_[index];
    if (!isOpen(edge.first, edge.second)) continue;
    const std::size_t elsewhere = totalShortfall - shortfall(edge.first) - shortfall(edge.second);
    set(edge, Pair::kJoined);
    graph_.add(added_.emplace_back(edge));
    const std::size_t total = elsewhere + shortfall(edge.first) + shortfall(edge.second);
    if (rule_.fewestEdges(total) < edgesLeft) {
      const Status status = branch(edgesLeft - 1, total);
      if (status != Status::kNone) return status;
    }
    graph_.remove(edge);
    added_.pop_back();
    set(edge, Pair::kBanned);
    // An edge that is this one's mirror image would fail in the same way.
    for (std::size_t later = index + 1; edgesLeft > 1 && later < end && choices_[later].first == edge.first; ++later) {
      if (areAlike(edge.second, choices_[later].second, edge.first)) set(choices_[later], Pair::kBanned);
      ++work_;
    }
    work_ += 8;
  }
  for (std::size_t index = begin; index < end; ++index) set(choices_[index], Pair::kOpen);
  choices_.resize(begin);
  return Status::kNone;
}

// Takes the short node with the fewest partners to spare, and lists nothing if one has too few.
void DefenceProof::listEdgesAtShortNode(bool onlyShortPartners) {
  std::size_t partnerCount = 0;
  for (Node node = 0; node < count_; ++node) {
    if (!onlyShortPartners || shortfall(node) > 0) queue_[partnerCount++] = node;
  }
  const std::span partners(queue_.data(), partnerCount);
  Node chosen = kNoNode;
  std::size_t leastSpare = count_;
  for (const Node node : partners) {
    if (shortfall(node) == 0) continue;
    std::size_t open = 0;
    for (const Node other : partners) open += isOpen(node, other) ? 1 : 0;
    work_ += partnerCount;
    if (open < shortfall(node)) return;
    if (open - shortfall(node) >= leastSpare) continue;
    leastSpare = open - shortfall(node);
    chosen = node;
  }
  for (const Node other : partners) {
    if (isOpen(chosen, other)) choices_.emplace_back(chosen, other);
  }
}

// Fills `distances_` out to that ring, and leaves the nodes beyond it at kUnreachable.
Distance DefenceProof::firstThinRing(Node attacker) {
  std::fill(distances_.begin(), distances_.end(), kUnreachable);
  distances_[queue_[0] = attacker] = 0;
  std::size_t next = 0;
  std::size_t reached = 1;
  for (Distance distance = 1; next < reached && reached < count_; ++distance) {
    const std::size_t inner = reached;
    for (; next < inner; ++next) {
      for (const Node other : graph_.neighbours(queue_[next])) {
        if (distances_[other] == kUnreachable) distances_[queue_[reached++] = other] = distance;
      }
      work_ += 2 + graph_.degree(queue_[next]);
    }
    if (reached > inner && reached - inner < k_) return distance;
  }
  return reached < count_ && count_ - reached < k_ ? kUnreachable : kNoRing;
}

// False if no ring is thin. The rings out to distance d stay as they are unless a new edge leads from a node nearer
// than d to a node at least two steps farther out.
bool DefenceProof::listEdgesAtThinRing(bool any) {
  Distance ring = kNoRing;
  for (std::size_t tried = 0; (ring = firstThinRing(attacker_)) == kNoRing; attacker_ = (attacker_ + 1) % count_) {
    if (++tried == count_) return false;
  }
  for (Node inner = 0; any && inner < count_; ++inner) {
    if (distances_[inner] >= ring) continue;
    for (Node outer = 0; outer < count_; ++outer) {
      const bool changesRing =
          ring == kUnreachable ? distances_[outer] == ring : distances_[outer] > distances_[inner] + 1;
      if (changesRing && isOpen(inner, outer)) choices_.emplace_back(inner, outer);
    }
    work_ += count_;
  }
  return true;
}

}  // namespace antidim
