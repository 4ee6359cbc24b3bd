#include "attack/exposure.h"

#include <algorithm>
#include <bit>

#include "anonymity/classes.h"
#include "anonymity/set_checker.h"
#include "paper/greedy_cover.h"

namespace antidim {
namespace {

using Bits = std::vector<std::uint64_t>;

// Each level takes stack. A larger cover is reported with its bounds.
constexpr std::size_t kMaxDepth = 1000;

// Branches on the attackers that can tell the hardest lookalike from the victim.
class CoverSearch {
 public:
  CoverSearch(const DistanceMatrix& distances, Node victim, Monitor& monitor)
      : monitor_(monitor), allowed_(distances.nodeCount() / 64 + 1, ~std::uint64_t{0}) {
    allowed_[victim / 64] ^= bit(victim);
    for (Node node = 0; node < distances.nodeCount(); ++node) {
      Bits& tellers = tellers_.emplace_back(allowed_.size(), 0);
      distances.withRows(node, victim, [&](const auto* row, const auto* victimRow) {
        for (Node other = 0; other < distances.nodeCount(); ++other) {
          tellers[other / 64] |= row[other] != victimRow[other] ? bit(other) : 0;
        }
      });
    }
  }

  // A lookalike's tellers are the attackers that tell it from the victim. Puts those with the fewest first, and
  // returns how many share no teller: each of them needs an attacker of its own.
  std::size_t rank(Nodes& lookalikes) const {
    std::vector<std::pair<int, Node>> counts;
    for (const Node node : lookalikes) {
      int count = 0;
      for (std::size_t word = 0; word < allowed_.size(); ++word)
        count += std::popcount(tellers_[node][word] & allowed_[word]);
      counts.emplace_back(count, node);
    }
    std::sort(counts.begin(), counts.end());
    Bits taken(allowed_.size(), 0);
    std::size_t disjoint = 0;
    for (std::size_t index = 0; index < counts.size(); ++index) {
      const Bits& tellers = tellers_[lookalikes[index] = counts[index].second];
      if (!std::equal(taken.begin(), taken.end(), tellers.begin(), [](auto a, auto b) { return (a & b) == 0; }))
        continue;
      for (std::size_t word = 0; word < taken.size(); ++word) taken[word] |= tellers[word] & allowed_[word];
      ++disjoint;
    }
    return disjoint;
  }

  // Appends at most `room` attackers that cover the lookalikes. False if there are none, or the time is up.
  bool cover(Nodes lookalikes, std::size_t room, Nodes& attackers) {
    if (lookalikes.empty()) return true;
    if (room == 0) return false;
    Bits options = allowed_;
    if (room == 1) {
      for (const Node node : lookalikes) keepTellersOf(node, options);
    } else {
      monitor_.report(Stage::kSearch, monitor_.timeUsed());
      if (monitor_.expired() || rank(lookalikes) > room) return false;
      keepTellersOf(lookalikes.front(), options);
    }
    const Bits allowedBefore = allowed_;
    for (std::size_t word = 0; word < options.size(); ++word) {
      for (; options[word] != 0; options[word] &= options[word] - 1) {
        const auto attacker = static_cast<Node>(64 * word + static_cast<std::size_t>(std::countr_zero(options[word])));
        Nodes left = lookalikes;
        std::erase_if(left, [&](Node node) { return (tellers_[node][word] & bit(attacker)) != 0; });
        allowed_[word] ^= bit(attacker);
        if (!cover(std::move(left), room - 1, attackers)) continue;
        attackers.push_back(attacker);
        return true;
      }
    }
    allowed_ = allowedBefore;
    return false;
  }

 private:
  static std::uint64_t bit(Node node) { return std::uint64_t{1} << (node % 64); }

  void keepTellersOf(Node node, Bits& options) const {
    for (std::size_t word = 0; word < options.size(); ++word) options[word] &= tellers_[node][word];
  }

  Monitor& monitor_;
  Bits allowed_;
  // By node, the attackers at another distance from it than from the victim.
  std::vector<Bits> tellers_;
};

}  // namespace

std::vector<Exposure> exposures(const DistanceMatrix& distances) {
  const std::size_t nodeCount = distances.nodeCount();
  requireTwoNodes(nodeCount);
  std::vector<Exposure> result(nodeCount);
  std::vector<std::size_t> ringSizes(distances.valueRange(), 0);
  for (Node attacker = 0; attacker < nodeCount; ++attacker) {
    distances.withRow(attacker, [&](const auto* row) {
      for (Node node = 0; node < nodeCount; ++node) ++ringSizes[row[node]];
      for (Node node = 0; node < nodeCount; ++node) {
        if (node != attacker && ringSizes[row[node]] < result[node].crowd)
          result[node] = {ringSizes[row[node]], attacker};
      }
      for (Node node = 0; node < nodeCount; ++node) ringSizes[row[node]] = 0;
    });
  }
  return result;
}

Answer singleOut(const DistanceMatrix& distances, Node victim, Monitor& monitor) {
  requireTwoNodes(distances.nodeCount());
  if (victim >= distances.nodeCount()) refuse(ErrorCode::kVictimMissing);
  Answer answer{Status::kFeasible, greedyCover(distances, victim), 1, 1};
  if (answer.attackers.size() > 1) {
    Nodes others = allNodes(distances.nodeCount());
    std::erase(others, victim);
    CoverSearch search(distances, victim, monitor);
    // Greedy takes a single attacker whenever one is enough.
    answer.lowerBound = std::max<std::size_t>(2, search.rank(others));
    while (answer.lowerBound < std::min(answer.attackers.size(), kMaxDepth) && !monitor.expired()) {
      if (Nodes found; search.cover(others, answer.lowerBound, found)) {
        answer.attackers = found;
      } else if (!monitor.expired()) {
        ++answer.lowerBound;
      }
    }
  }
  std::sort(answer.attackers.begin(), answer.attackers.end());
  if (answer.lowerBound == answer.attackers.size()) answer.status = Status::kOptimal;
  SetChecker(distances).requireSingledOut(answer, victim);
  return answer;
}

}  // namespace antidim
