#include "anonymity/spectrum.h"

#include <algorithm>
#include <array>
#include <numeric>

#include "anonymity/classes.h"
#include "anonymity/closure.h"
#include "graph/random.h"

namespace antidim {
namespace {

// The smallest class that one attacker leaves.
struct SmallestRing {
  std::size_t size;
  Node member;
};

class RingCounter {
 public:
  explicit RingCounter(std::size_t nodeCount)
      : nodeCount_(nodeCount), counts_(kLanes * std::max<std::size_t>(nodeCount + 1, 256), 0) {}

  template <class Value>
  SmallestRing smallest(const Value* row) {
    // Among two-byte distances, n stands for "unreachable".
    const std::size_t last = sizeof(Value) == 1 ? 255 : nodeCount_;
    const auto slot = [&](Value value) { return kLanes * std::min<std::size_t>(value, last); };
    std::uint32_t* counts = counts_.data();
    std::size_t node = 0;
    for (; node + kLanes <= nodeCount_; node += kLanes) {
      for (std::size_t lane = 0; lane < kLanes; ++lane) ++counts[slot(row[node + lane]) + lane];
    }
    for (; node < nodeCount_; ++node) ++counts[slot(row[node])];
    std::size_t bestSize = nodeCount_;
    std::size_t bestSlot = 0;
    for (std::size_t ring = 0; ring <= kLanes * last; ring += kLanes) {
      std::size_t size = 0;
      for (std::size_t lane = 0; lane < kLanes; ++lane) size += std::exchange(counts[ring + lane], 0);
      if (ring == 0 || size == 0 || size >= bestSize) continue;
      bestSize = size;
      bestSlot = ring;
    }
    const Value* member = std::find_if(row, row + nodeCount_, [&](Value value) { return slot(value) == bestSlot; });
    return {bestSize, static_cast<Node>(member - row)};
  }

 private:
  // Separate counters for neighbouring nodes, so that equal distances do not wait for each other's store.
  static constexpr std::size_t kLanes = 4;

  std::size_t nodeCount_;
  std::vector<std::uint32_t> counts_;
};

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

Answer Spectrum::atLeast(std::size_t k) const {
  requirePositive(k, "k");
  if (k > kOpt()) return {.status = Status::kNone};
  const std::size_t mu = bestMu[k - 1];
  return {.status = Status::kOptimal, .attackers = sets.attackers(mu), .mu = mu, .lowerBound = sets.size(mu)};
}

Spectrum atLeastSpectrum(const Graph& graph, const DistanceMatrix& distances, Monitor& monitor) {
  const std::size_t nodeCount = distances.nodeCount();
  requireTwoNodes(nodeCount);
  Spectrum spectrum{.sets = BestSets(nodeCount)};
  RingCounter counter(nodeCount);
  std::vector<SmallestRing> rings;
  for (Node node = 0; node < nodeCount; ++node) {
    rings.push_back(distances.withRow(node, [&](const auto* row) { return counter.smallest(row); }));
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
