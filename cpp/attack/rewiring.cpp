#include "attack/rewiring.h"

#include "attack/odd_cycles.h"

namespace antidim {
namespace {

// These and the chances below were set by trial on published networks. None of them is delicate.
constexpr int kDropsCompared = 12;
constexpr std::size_t kMovesBetweenWeighings = 20;
constexpr std::uint64_t kWorkToChooseStep = 50;

}  // namespace

Rewiring::Rewiring(const Graph& graph, Knowledge knowledge, std::size_t k, Edges edges, Random& random)
    : k_(k),
      random_(random),
      edges_(std::move(edges)),
      table_(withEdges(graph, edges_), knowledge, k),
      weights_(graph.nodeCount(), 1) {
  cost_ = cost();
}

// kNoEnd if none is wanted.
template <class Wanted>
Rewiring::End Rewiring::randomEnd(Wanted wanted) {
  End chosen = kNoEnd;
  std::size_t found = 0;
  for (End end = 0; end < 2 * edges_.size(); ++end) {
    if (wanted(end) && random_.below(++found) == 0) chosen = end;
  }
  work_ += 2 * edges_.size();
  return chosen;
}

Rewiring::End Rewiring::randomEndAt(Node node) {
  return randomEnd([&](End end) { return nodeAt(end) == node; });
}

// Any end, if none is spare.
Rewiring::End Rewiring::randomSpareEnd() {
  const End spare = randomEnd([&](End end) { return isSpare(end); });
  return spare == kNoEnd ? random_.below(2 * edges_.size()) : spare;
}

Node Rewiring::wander(Node from, std::size_t steps) {
  const EditableGraph& graph = table_.graph();
  for (; steps > 0 && graph.degree(from) > 0; --steps) from = graph.neighbours(from)[random_.below(graph.degree(from))];
  return from;
}

// A node in a thin ring, that ring's attacker, or a node near either.
Node Rewiring::troubledNode() {
  const std::size_t count = weights_.size();
  const Node attacker = table_.nextAttacker(random_.below(count));
  Node node = attacker;
  if (random_.chance(0.7)) {
    for (node = random_.below(count); !table_.exposes(attacker, node);) node = node + 1 == count ? 0 : node + 1;
  }
  return random_.chance(0.3) ? wander(node, 1 + random_.below(2)) : node;
}

// It may be a loop, or there already.
Edge Rewiring::randomNewEdge() {
  const std::size_t count = weights_.size();
  if (random_.chance(0.1)) return edgeAgainst(table_, table_.nextAttacker(random_.below(count)));
  const Node node = troubledNode();
  return {node, random_.chance(0.5) ? troubledNode() : random_.below(count)};
}

// Takes two spare ends away: those of one edge, or those of two, whose other ends are then joined.
Rewiring::Step Rewiring::randomDrop() {
  const End spareEdge = randomEnd([&](End end) { return isSpare(end) && isSpare(end ^ 1U); });
  if (spareEdge != kNoEnd && random_.chance(0.7)) return {spareEdge};
  const End first = randomSpareEnd();
  const End second = randomSpareEnd();
  if (first / 2 == second / 2) return {first};
  return {first, {nodeAt(first ^ 1U), nodeAt(second ^ 1U)}, second};
}

Rewiring::Step Rewiring::randomMove() {
  const std::size_t count = weights_.size();
  const Node node = random_.chance(0.85) ? troubledNode() : random_.below(count);
  Node partner = random_.below(count);
  if (random_.chance(0.5)) partner = random_.chance(0.5) ? troubledNode() : wander(node, 2 + random_.below(3));

  const End own = random_.chance(0.6) ? randomEndAt(node) : kNoEnd;
  if (own == kNoEnd) {
    // A spare end comes to the node. If the edge's other end is spare too, that may go to the partner.
    const End spare = randomSpareEnd();
    return {spare, {node, isSpare(spare ^ 1U) && random_.chance(0.7) ? partner : nodeAt(spare ^ 1U)}};
  }
  // The node's own edge turns to the partner, or trades ends with another edge.
  if (isSpare(own ^ 1U) && random_.chance(0.7)) return {own, {node, partner}};
  End traded = randomEndAt(partner);
  if (traded == kNoEnd) traded = random_.below(2 * edges_.size());
  return {own, {node, nodeAt(traded)}, traded, {nodeAt(own ^ 1U), nodeAt(traded ^ 1U)}};
}

std::uint64_t Rewiring::cost() {
  std::uint64_t total = 0;
  for (Node node = 0; node < weights_.size(); ++node) total += std::uint64_t{weights_[node]} * table_.faults(node);
  work_ += weights_.size();
  return total;
}

std::uint64_t Rewiring::costWith(Edge edge) {
  table_.beginTrial();
  table_.toggle(edge);
  const std::uint64_t total = cost();
  table_.undo();
  return total;
}

// Takes the step as a trial, for the caller to keep or undo. Nothing if it would add a loop or an edge that is there.
std::optional<std::uint64_t> Rewiring::costAfter(const Step& step) {
  work_ += kWorkToChooseStep;
  table_.beginTrial();
  // Adding comes first, so that the graph does not fall apart in between, which would change most distances.
  for (const Edge& edge : {step.edge, step.secondEdge}) {
    if (edge == kNoEdge) continue;
    if (table_.distance(edge.first, edge.second) <= 1) return std::nullopt;
    table_.toggle(edge);
  }
  table_.toggle(edges_[step.end / 2]);
  if (step.secondEnd != kNoEnd) table_.toggle(edges_[step.secondEnd / 2]);
  return cost();
}

void Rewiring::keep(const Step& step) {
  table_.keep();
  edges_[step.end / 2] = step.edge;
  if (step.secondEnd != kNoEnd) edges_[step.secondEnd / 2] = step.secondEdge;
  std::erase(edges_, kNoEdge);
}

void Rewiring::addEdge(std::size_t mostRivals, std::uint64_t mostWork) {
  const std::size_t count = weights_.size();
  const std::uint64_t until = work() + mostWork;
  Edge best = edgeAgainst(table_, table_.nextAttacker(mostRivals == 0 ? 0 : random_.below(count)));
  std::uint64_t least = mostRivals == 0 ? 0 : costWith(best);
  for (std::size_t tried = 0; tried < mostRivals && least > 0 && work() < until; ++tried) {
    const Edge rival = randomNewEdge();
    if (table_.distance(rival.first, rival.second) <= 1) continue;
    const std::uint64_t after = costWith(rival);
    if (after >= least) continue;
    least = after;
    best = rival;
  }
  table_.toggle(edges_.emplace_back(best));
  cost_ = cost();
}

void Rewiring::dropEdge() {
  Step best{0};
  std::uint64_t least = std::numeric_limits<std::uint64_t>::max();
  for (int tries = 0; tries < kDropsCompared && least > 0; ++tries) {
    const Step step = randomDrop();
    const std::optional<std::uint64_t> after = costAfter(step);
    table_.undo();
    if (!after || *after >= least) continue;
    least = *after;
    best = step;
  }
  cost_ = costAfter(best).value_or(0);
  keep(best);
}

void Rewiring::tryMove() {
  const Step step = randomMove();
  const std::optional<std::uint64_t> after = costAfter(step);
  if (after && *after <= cost_) {
    if (*after < cost_) movesInVain_ = 0;
    cost_ = *after;
    keep(step);
  } else {
    table_.undo();
  }
  if (++movesInVain_ < kMovesBetweenWeighings) return;
  movesInVain_ = 0;
  for (Node attacker = 0; attacker < weights_.size(); ++attacker) {
    if (table_.faults(attacker) > 0) ++weights_[attacker];
  }
  cost_ = cost();
}

}  // namespace antidim
