#include "anonymity/spectrum.h"

#include <algorithm>
#include <array>
#include <numeric>

#include "anonymity/classes.h"
#include "anonymity/closure.h"
#include "anonymity/rings.h"
#include "graph/random.h"

namespace antidim {
namespace {

// A chain ends when it absorbs an earlier start, so the nodes that most chains absorb first start first. Ties are
// shuffled, which keeps a numbering along a path from making every chain long.
Nodes orderStarts(const std::vector<SmallestRing>& rings) {
  std::vector<std::size_t> votes(rings.size(), 0);
  for (const SmallestRing& ring : rings) ++votes[ring.member];
  Nodes starts = allNodes(rings.size());
  Random(1).shuffle(starts);
  std::stable_sort(starts.begin(), starts.end(), [&](Node a, Node b) { return votes[a] > votes[b]; });
  return starts;
}

ChainEnd followChain(Node start, std::size_t firstMu, Closure& closure, BestSets& sets) {
  Closure::Rules rules{.k = firstMu + 1, .maxSize = closure.everyone().size(), .target = closure.everyone()};
  Cells cells{closure.everyone()};
  Closure::Outcome outcome = closure.add(start, rules, cells);
  while (outcome == Closure::Outcome::kClosed) {
    const std::size_t mu = smallestSize(cells);
    sets.offer(mu, closure.attackers());
    rules.k = mu + 1;
    outcome = closure.absorbSmallClasses(rules, cells);
  }
  closure.retreat(0);
  return {rules.k, outcome == Closure::Outcome::kTookBanned ? closure.blocker() : kNoNode};
}

std::vector<std::size_t> bestMuByK(const BestSets& sets, std::size_t nodeCount) {
  std::size_t best = nodeCount - 1;
  while (!sets.has(best)) --best;
  std::vector<std::size_t> bestMu(best);
  for (std::size_t k = best; k >= 1; --k) {
    if (sets.size(k) <= sets.size(best)) best = k;
    bestMu[k - 1] = best;
  }
  return bestMu;
}

}  // namespace

std::vector<std::size_t> Spectrum::everyK() const {
  std::vector<std::size_t> ks(kOpt());
  std::iota(ks.begin(), ks.end(), 1);
  return ks;
}

Verdict Spectrum::atLeast(std::size_t k) const {
  requirePositive(k, "k");
  if (k > kOpt()) return {.status = Status::kNone};
  return sets.verdict(bestMu[k - 1], kMaxNodes);
}

Spectrum atLeastSpectrum(const Graph& graph, const DistanceMatrix& distances, Monitor& monitor) {
  const std::size_t nodeCount = distances.nodeCount();
  requireTwoNodes(nodeCount);
  Spectrum spectrum{.sets = BestSets(nodeCount)};
  RingCounter counter(distances);
  std::vector<SmallestRing> rings;
  for (Node node = 0; node < nodeCount; ++node) {
    rings.push_back(counter.smallest(node));
    spectrum.sets.offer(rings.back().size, std::array{node});
    if (node % 64 == 0) monitor.report(Stage::kAtLeast, share(node, 2 * nodeCount));
  }
  spectrum.starts = orderStarts(rings);
  spectrum.chainEnds.resize(nodeCount);
  Closure closure(distances, &graph);
  std::size_t done = nodeCount;
  for (const Node start : spectrum.starts) {
    const auto [mu, member] = rings[start];
    if (closure.isBanned(member)) {
      spectrum.chainEnds[start] = {mu + 1, member};
    } else {
      spectrum.chainEnds[start] = followChain(start, mu, closure, spectrum.sets);
      monitor.report(Stage::kAtLeast, share(done, 2 * nodeCount));
    }
    closure.setBanned(start, true);
    ++done;
  }
  spectrum.bestMu = bestMuByK(spectrum.sets, nodeCount);
  return spectrum;
}

}  // namespace antidim
