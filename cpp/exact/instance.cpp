#include "exact/instance.h"

#include <algorithm>

namespace antidim {

Instance::Instance(Graph network, Knowledge known, Monitor& monitor)
    : graph(std::move(network)),
      knowledge(known),
      distances(graph, knowledge, monitor),
      spectrum(atLeastSpectrum(graph, distances, monitor)),
      checker_(distances),
      checked_(graph.nodeCount(), 0) {}

std::vector<Verdict> Instance::atLeast(const std::vector<std::size_t>& ks) {
  std::vector<Verdict> verdicts;
  verdicts.reserve(ks.size());
  for (const std::size_t k : ks) verdicts.push_back(spectrum.atLeast(k));
  check(verdicts);
  return verdicts;
}

void Instance::check(std::span<const Verdict> verdicts) {
  const BestSets& sets = spectrum.sets;
  // Sets that were found one after another are alike, which makes this order the cheapest for the checker.
  std::vector<std::pair<std::uint64_t, Node>> order;
  for (const Verdict& verdict : verdicts) {
    if (verdict.mu == 0) continue;
    if (verdict.size != sets.size(verdict.mu)) throw CheckError();
    order.emplace_back(sets.serial(verdict.mu), verdict.mu);
  }
  std::sort(order.begin(), order.end());
  for (const auto& [serial, mu] : order) {
    if (checked_[mu] == serial) continue;
    checker_.require(sets.members(mu), sets.size(mu), mu);
    checked_[mu] = sets.serial(mu);
  }
}

}  // namespace antidim
