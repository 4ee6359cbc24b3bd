#include "oracle.h"

#include <algorithm>
#include <bit>
#include <map>

namespace antidim::oracle {

Table distances(const Graph& graph, Knowledge knowledge) {
  const std::size_t n = graph.nodeCount();
  const std::vector<Edge> edges = graph.edges();
  Table table(n, std::vector<Distance>(n, kUnreachable));
  for (Node source = 0; source < n; ++source) {
    std::vector<Distance>& row = table[source];
    row[source] = 0;
    for (bool changed = true; changed;) {
      changed = false;
      const auto relax = [&](Node from, Node to) {
        if (row[from] + 1 >= row[to]) return;
        row[to] = static_cast<Distance>(row[from] + 1);
        changed = true;
      };
      for (const auto& [a, b] : edges) relax(a, b);
      std::for_each(edges.rbegin(), edges.rend(), [&](Edge edge) { relax(edge.second, edge.first); });
    }
    if (knowledge == Knowledge::kDistance) continue;
    for (Distance& distance : row) distance = std::min<Distance>(distance, 2);
  }
  return table;
}

std::size_t mu(const Table& table, const Nodes& attackers) {
  std::map<std::vector<Distance>, std::size_t> sizes;
  for (Node node = 0; node < table.size(); ++node) {
    if (std::find(attackers.begin(), attackers.end(), node) != attackers.end()) continue;
    std::vector<Distance> representation;
    for (const Node attacker : attackers) representation.push_back(table[attacker][node]);
    ++sizes[representation];
  }
  std::size_t smallest = table.size();
  for (const auto& [representation, size] : sizes) smallest = std::min(smallest, size);
  return smallest;
}

Optima bruteForce(const Table& table) {
  const std::size_t n = table.size();
  // Bit w of differ[u * n + v]: w tells u from v.
  std::vector<std::uint32_t> differ(n * n, 0);
  for (std::size_t pair = 0; pair < n * n; ++pair) {
    for (Node w = 0; w < n; ++w) differ[pair] |= table[w][pair / n] != table[w][pair % n] ? 1U << w : 0;
  }
  Optima optima;
  for (std::uint32_t set = 1; set + 1 < 1U << n; ++set) {
    std::size_t smallest = n;
    for (Node u = 0; u < n && smallest > 1; ++u) {
      if ((set >> u & 1U) != 0) continue;
      std::size_t size = 0;
      for (Node v = 0; v < n; ++v) size += (differ[u * n + v] & set) == 0 ? 1 : 0;
      smallest = std::min(smallest, size);
    }
    if (smallest > optima.exactly.size()) optima.exactly.resize(smallest, 0);
    std::size_t& best = optima.exactly[smallest - 1];
    const auto size = static_cast<std::size_t>(std::popcount(set));
    if (best == 0 || size < best) best = size;
  }
  optima.atLeast = optima.exactly;
  for (std::size_t k = optima.atLeast.size() - 1; k >= 1; --k) {
    std::size_t& below = optima.atLeast[k - 1];
    if (below == 0 || optima.atLeast[k] < below) below = optima.atLeast[k];
  }
  return optima;
}

}  // namespace antidim::oracle
