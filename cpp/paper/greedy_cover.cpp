#include "paper/greedy_cover.h"

#include <algorithm>
#include <cmath>

namespace antidim {
namespace {

// The table of who rules out whom is logged only up to this size, since a larger one cannot be read on a screen.
constexpr std::size_t kMostTabledNodes = 40;

std::vector<Nodes> coverTable(const DistanceMatrix& distances, Node victim) {
  if (distances.nodeCount() > kMostTabledNodes) return {};
  std::vector<Nodes> table(distances.nodeCount());
  for (Node attacker = 0; attacker < table.size(); ++attacker) {
    for (Node node = 0; attacker != victim && node < table.size(); ++node) {
      if (distances.at(attacker, node) != distances.at(attacker, victim)) table[attacker].push_back(node);
    }
  }
  return table;
}

}  // namespace

Nodes greedyCover(const DistanceMatrix& distances, Node victim, StepLog* log) {
  const std::size_t nodeCount = distances.nodeCount();
  Nodes uncovered = allNodes(nodeCount);
  std::erase(uncovered, victim);
  std::vector<std::int16_t> gains(nodeCount, 0);
  const auto weigh = [&](Node node, std::int16_t weight) {
    distances.withRows(node, victim, [&](const auto* row, const auto* victimRow) {
      for (std::size_t other = 0; other < nodeCount; ++other) {
        gains[other] = static_cast<std::int16_t>(gains[other] + (row[other] != victimRow[other] ? weight : 0));
      }
    });
    gains[victim] = 0;
  };
  for (const Node node : uncovered) weigh(node, 1);
  note(log, [&] {
    return Step{
        .kind = StepKind::kVictim, .marked = uncovered, .subject = victim, .table = coverTable(distances, victim)};
  });
  Nodes attackers;
  while (!uncovered.empty()) {
    const auto attacker = static_cast<Node>(std::max_element(gains.begin(), gains.end()) - gains.begin());
    attackers.push_back(attacker);
    const std::size_t covered = std::erase_if(uncovered, [&](Node node) {
      const bool told = distances.at(attacker, node) != distances.at(attacker, victim);
      if (told) weigh(node, -1);
      return told;
    });
    note(log, [&] { return Step{StepKind::kCover, attackers, uncovered, victim, covered}; });
  }
  return attackers;
}

Answer algorithmFive(const DistanceMatrix& distances, Monitor& monitor, StepLog* log) {
  const std::size_t nodeCount = distances.nodeCount();
  Answer best{.status = Status::kUnknown, .lowerBound = 1};
  Node victim = 0;
  for (; victim < nodeCount && !monitor.expired(); ++victim) {
    const Nodes attackers = greedyCover(distances, victim, log);
    const bool better = best.attackers.empty() || attackers.size() < best.attackers.size();
    if (better) best = {Status::kFeasible, attackers, 1, 1};
    const StepKind kind = better ? StepKind::kRecord : StepKind::kDiscard;
    note(log, [&] { return Step{kind, attackers, {}, victim, 1, best.attackers.size()}; });
    monitor.report(Stage::kSearch, share(victim, nodeCount));
  }
  std::sort(best.attackers.begin(), best.attackers.end());
  if (victim == nodeCount && best.attackers.size() > 1) {
    // Greedy takes a single attacker whenever one is enough. The margin keeps rounding on the safe side.
    const double bound = std::ceil(static_cast<double>(best.attackers.size()) / greedyFactor(nodeCount) - 1e-9);
    best.lowerBound = std::max<std::size_t>(2, static_cast<std::size_t>(bound));
  }
  if (best.lowerBound == best.attackers.size()) best.status = Status::kOptimal;
  noteEnd(log, best.attackers, best.mu);
  return best;
}

double greedyFactor(std::size_t nodeCount) {
  return 1 + std::log(static_cast<double>(nodeCount - 1));
}

}  // namespace antidim
