#include "paper/shortcuts.h"

#include <algorithm>

#include "anonymity/classes.h"
#include "anonymity/closure.h"

namespace antidim {
namespace {

bool hasFourCycle(const Graph& graph) {
  Nodes reachedFrom(graph.nodeCount(), kNoNode);
  for (Node start = 0; start < graph.nodeCount(); ++start) {
    for (const Node middle : graph.neighbours(start)) {
      for (const Node end : graph.neighbours(middle)) {
        if (end != start && std::exchange(reachedFrom[end], start) == start) return true;
      }
    }
  }
  return false;
}

// In lexicographic order. Returns false after the last.
bool nextSubset(Nodes& subset, std::size_t nodeCount) {
  std::size_t index = subset.size();
  while (index > 0 && subset[index - 1] == nodeCount - subset.size() + index - 1) --index;
  if (index == 0) return false;
  for (++subset[index - 1]; index < subset.size(); ++index) subset[index] = subset[index - 1] + 1;
  return true;
}

// There is no distance matrix here, so the set is measured by breadth-first search.
Shortcut checked(const Graph& graph, Shortcut shortcut) {
  const std::vector<NodeClass> classes = measure(graph, Knowledge::kDistance, shortcut.attackers, 0).classes;
  const auto isVictim = [&](const NodeClass& found) { return found.nodes == Nodes{shortcut.victim}; };
  if (std::none_of(classes.begin(), classes.end(), isVictim)) throw CheckError();
  return shortcut;
}

}  // namespace

std::optional<Shortcut> findShortcut(const Graph& graph, std::size_t k) {
  requirePositive(k, "k");
  const std::size_t nodeCount = graph.nodeCount();
  if (k >= nodeCount) return std::nullopt;
  if (k == 1) {
    for (Node node = 0; node < nodeCount; ++node) {
      if (graph.degree(node) == 1) return checked(graph, {Theorem::kLeaf, 1, {node}, graph.neighbours(node)[0]});
    }
    if (graph.edgeCount() > 0 && !hasFourCycle(graph)) {
      Node victim = 0;
      while (graph.degree(victim) == 0) ++victim;
      const std::span<const Node> neighbours = graph.neighbours(victim);
      return checked(graph, {Theorem::kNoFourCycle, 2, {neighbours[0], neighbours[1]}, victim});
    }
  }
  if (2 * k > nodeCount - 1) return Shortcut{Theorem::kOneClass, nodeCount - k};
  return std::nullopt;
}

Answer tryAllComplements(const DistanceMatrix& distances, std::size_t k, Monitor& monitor) {
  Closure partition(distances);
  Nodes attackers = allNodes(distances.nodeCount() - k);
  do {
    if (partition.classesOf(attackers).size() == 1) return {Status::kOptimal, attackers, k, attackers.size()};
    if (monitor.expired()) return {.status = Status::kUnknown, .lowerBound = attackers.size()};
  } while (nextSubset(attackers, distances.nodeCount()));
  return {.status = Status::kNone};
}

}  // namespace antidim
