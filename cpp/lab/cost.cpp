#include "lab/cost.h"

#include <algorithm>

#include "lab/release.h"

namespace antidim {

Cost costOf(const Graph& original, const Graph& released, Monitor& monitor) {
  constexpr std::size_t kCentral = 5;
  // Sums of the same fractions in another order may differ by this much.
  constexpr double kRounding = 1e-9;
  Cost cost{edgesNotIn(released, original).size(), edgesNotIn(original, released).size(),
            released.nodeCount() - original.nodeCount()};
  cost.realShare = share(released.edgeCount() - cost.added, released.edgeCount());
  cost.before = statistics(original, monitor);
  cost.after = released == original ? cost.before : statistics(released, monitor);
  const std::vector<double>&before = cost.before.closeness, &after = cost.after.closeness;
  Nodes ranked = allNodes(original.nodeCount());
  std::stable_sort(ranked.begin(), ranked.end(), [&](Node a, Node b) { return before[a] > before[b]; });
  cost.centralCount = std::min(kCentral, ranked.size());
  for (std::size_t rank = 0; rank < cost.centralCount; ++rank) {
    const auto isAhead = [&](double other) { return other > after[ranked[rank]] + kRounding; };
    if (static_cast<std::size_t>(std::count_if(after.begin(), after.end(), isAhead)) < kCentral) ++cost.centralKept;
  }
  return cost;
}

}  // namespace antidim
