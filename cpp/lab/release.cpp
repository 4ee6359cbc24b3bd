#include "lab/release.h"

#include <map>

#include "exact/guarantee.h"
#include "graph/twins.h"
#include "lab/block_table.h"
#include "lab/degree_defence.h"
#include "lab/pair_defence.h"
#include "lab/small_defence.h"
#include "symmetry/isomorphism.h"

namespace antidim {
namespace {

// The usual work of a search grows with the pairs of nodes, up to some ten seconds.
std::uint64_t usualWork(const Graph& graph, const DefenceSettings& settings, double workPerPair) {
  const auto pairs = static_cast<double>(graph.nodeCount() * graph.nodeCount());
  return static_cast<std::uint64_t>(settings.effort * std::min(pairs * workPerPair, 4e9));
}

Graph grown(const Graph& graph, std::size_t nodeCount, const Edges& added) {
  return withEdges(Graph(nodeCount, graph.edges()), added);
}

bool hasLargeTwinClasses(const Graph& graph, std::size_t size) {
  const std::vector<Nodes> classes = twinClasses(graph);
  return std::all_of(classes.begin(), classes.end(), [&](const Nodes& twins) { return twins.size() >= size; });
}

// True only with a proof. Twins that are not attackers share a class, so large classes of twins are one.
bool isAnonymous(const Graph& graph, const DefenceSettings& settings, Monitor monitor) {
  if (settings.k == 1 || hasLargeTwinClasses(graph, settings.k + settings.l)) return true;
  Instance instance(graph, settings.knowledge, monitor);
  return solveAnonymity(instance, settings.l, monitor).kLowerBound >= settings.k;
}

// A node with fewer than k + l - 1 neighbours can attack together with some of them, and leave too few of the rest.
std::size_t degreeShortfall(const Graph& graph, const DefenceSettings& settings) {
  const std::size_t needed = settings.k == 1 ? 0 : settings.k + settings.l - 1;
  std::size_t total = 0;
  for (Node node = 0; node < graph.nodeCount(); ++node) {
    if (graph.degree(node) > 0) total += needed - std::min(needed, graph.degree(node));
  }
  return total;
}

Defence defendAgainstSeveral(const Graph& graph, const DefenceSettings& settings, Monitor& monitor, Random& random) {
  const std::size_t count = graph.nodeCount(), k = settings.k;
  const std::size_t lowerBound = (degreeShortfall(graph, settings) + 1) / 2;
  if (lowerBound == 0 && isAnonymous(graph, settings, Monitor(std::max(1.0, monitor.limitSeconds() / 4)))) return {};
  const bool hasPairSearch = settings.l == 2 && count <= kMostNodesDefendedAgainstPairs;
  Budget forGroups(usualWork(graph, settings, hasPairSearch ? 2e3 : 3e5), monitor);
  Defence best{seatInTwinGroups(graph, k + settings.l, forGroups, random).added, lowerBound};
  Budget forPairs(usualWork(graph, settings, 6e5), monitor);
  if (hasPairSearch) defendAgainstPairs(graph, k, lowerBound, best.added, forPairs, random);
  return best;
}

Release releaseWithCrowds(const Graph& graph, const DefenceSettings& settings, Monitor& monitor, Random& random) {
  const std::size_t count = graph.nodeCount(), k = settings.k, l = settings.l;
  requirePositive(l, "l");
  if (k > 1 && l > 1 && (k > count || l > count - k)) {
    throw InputError(ErrorCode::kTooFewNodesToDefend,
                     {.count = count, .least = std::min(k, kMaxNodes) + std::min(l, kMaxNodes)});
  }
  const bool isSmall = isSmallToDefend(count, l);
  const std::uint64_t mostWork = settings.effort < 1 ? usualWork(graph, settings, 1e6) : kNoWorkLimit;
  Defence best = l == 1 || k == 1 ? defend(graph, settings.knowledge, k, monitor, mostWork, settings.seed)
                                  : defendAgainstSeveral(graph, settings, monitor, random);
  const std::size_t before = best.added.size();
  Budget budget(usualWork(graph, settings, count <= 40 ? 1e6 : 2e5), monitor);
  if (isSmall && before > best.lowerBound) improveOnSmallGraph(graph, settings.knowledge, k, l, best, budget, random);
  Release result{withEdges(graph, best.added), best.lowerBound};
  // `defend` has checked its own answer.
  const bool isChecked = (l == 1 && best.added.size() == before) || before == 0;
  if (!isChecked && !isAnonymous(result.graph, settings, Monitor())) throw CheckError();
  return result;
}

bool allOccurOften(const Nodes& values, std::size_t k) {
  std::map<Node, std::size_t> counts;
  for (const Node value : values) ++counts[value];
  return std::all_of(counts.begin(), counts.end(), [&](const auto& entry) { return entry.second >= k; });
}

Release releaseWithEqualDegrees(const Graph& graph, const DefenceSettings& settings, Monitor& monitor, Random& random) {
  Budget budget(usualWork(graph, settings, 5e5) / 2, monitor);
  const Defence best = equaliseDegrees(graph, settings.k, budget, random);
  Release result{withEdges(graph, best.added), best.lowerBound};
  Nodes degrees;
  for (Node node = 0; node < graph.nodeCount(); ++node) degrees.push_back(static_cast<Node>(result.graph.degree(node)));
  if (!allOccurOften(degrees, settings.k)) throw CheckError();
  return result;
}

Release releaseWithSymmetry(const Graph& graph, const DefenceSettings& settings, Monitor& monitor, Random& random) {
  const std::size_t k = settings.k;
  if (Monitor part(monitor.limitSeconds() / 4); allOccurOften(exactOrbits(graph, part).lowest, k)) return {graph};
  Budget budget(usualWork(graph, settings, 6e5), monitor);
  const Seating seating = seatInColumns(graph, k, budget, random);
  Release result{grown(graph, seating.nodes.size(), seating.added)};
  // The proof is one automorphism that moves every node in a cycle of k.
  Nodes next(seating.nodes.size(), kNoNode);
  for (std::size_t seat = 0; seat < next.size(); ++seat)
    next[seating.nodes[seat]] = seating.nodes[seat / k * k + (seat + 1) % k];
  if (std::count(next.begin(), next.end(), kNoNode) > 0) throw CheckError();
  for (const auto& [first, second] : result.graph.edges()) {
    if (!result.graph.adjacent(next[first], next[second])) throw CheckError();
  }
  return result;
}

// Draws the gaps between the flipped pairs, so it takes time in proportion to their number.
Edges randomFlips(std::size_t count, const DefenceSettings& settings, Random& random) {
  const double logOfKeeping = -std::log1p(std::exp(-settings.epsilon));
  Edges flips;
  Node later = 1;
  for (double earlier = -1; logOfKeeping < 0;) {
    const double fraction = settings.secretRandom ? settings.secretRandom() : random.fraction();
    earlier += 1 + std::floor(std::log1p(-fraction) / logOfKeeping);
    for (; later < count && earlier >= later; ++later) earlier -= later;
    if (later >= count) break;
    flips.emplace_back(static_cast<Node>(earlier), later);
    requireAtMost(flips.size(), kMaxEdges, ErrorCode::kTooManyEdges);
  }
  return flips;
}

Graph flipped(const Graph& graph, std::size_t nodeCount, const Edges& flips) {
  const Graph changes(nodeCount, flips);
  return withEdges(Graph(nodeCount, edgesNotIn(graph, changes)), edgesNotIn(changes, graph));
}

}  // namespace

Edges edgesNotIn(const Graph& graph, const Graph& other) {
  Edges edges = graph.edges();
  std::erase_if(edges,
                [&](Edge edge) { return edge.second < other.nodeCount() && other.adjacent(edge.first, edge.second); });
  return edges;
}

Release release(const Graph& graph, const DefenceSettings& settings, Monitor& monitor) {
  const std::size_t count = graph.nodeCount();
  requireTwoNodes(count);
  requirePositive(settings.k, "k");
  Random random(settings.seed);
  if (settings.method == Method::kEdits) return {flipped(graph, count + settings.falsePeople, settings.flips)};
  if (settings.method == Method::kNoise) return {flipped(graph, count, randomFlips(count, settings, random))};
  if (settings.method == Method::kDistances) return releaseWithCrowds(graph, settings, monitor, random);
  if (settings.k > count) throw InputError(ErrorCode::kTooFewNodesToDefend, {.count = count, .least = settings.k});
  return (settings.method == Method::kDegree ? releaseWithEqualDegrees : releaseWithSymmetry)(graph, settings, monitor,
                                                                                              random);
}

}  // namespace antidim
