#include "lab/passive.h"

#include <algorithm>
#include <map>

namespace antidim {

Nodes neighbourDegrees(const Graph& graph, Node node) {
  Nodes degrees;
  for (const Node other : graph.neighbours(node)) degrees.push_back(static_cast<Node>(graph.degree(other)));
  std::sort(degrees.begin(), degrees.end());
  return degrees;
}

Grouping passiveClasses(const Graph& graph, Passive attacker, Monitor& monitor) {
  if (attacker == Passive::kStructure) return exactOrbits(graph, monitor);
  if (attacker == Passive::kNeighbourhood) return neighbourhoodClasses(graph, monitor);
  Grouping result;
  std::map<Nodes, Node> lowestWith;
  for (Node node = 0; node < graph.nodeCount(); ++node) {
    Nodes known =
        attacker == Passive::kDegree ? Nodes{static_cast<Node>(graph.degree(node))} : neighbourDegrees(graph, node);
    result.lowest.push_back(lowestWith.emplace(std::move(known), node).first->second);
  }
  return result;
}

}  // namespace antidim
