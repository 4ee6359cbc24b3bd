#include "lab/active.h"

#include <algorithm>
#include <bit>

#include "attack/exposure.h"
#include "graph/random.h"

namespace antidim {
namespace {

using Mask = std::vector<std::uint64_t>;

// A lookalike is a node that the attackers cannot tell from the victim yet. Its tellers are the nodes that could.
class VictimSearch {
 public:
  VictimSearch(const DistanceMatrix& distances, Node victim, Monitor& monitor)
      : distances_(distances),
        victim_(victim),
        monitor_(monitor),
        words_(distances.nodeCount() / 64 + 1),
        tellers_(distances.nodeCount()),
        untold_(distances.nodeCount()) {
    const std::size_t count = distances.nodeCount();
    std::vector<Edge> ranked;
    for (Node node = 0; node < count; ++node) {
      Node tellers = 0;
      distances.withRows(node, victim, [&](const auto* row, const auto* victimRow) {
        for (std::size_t other = 0; other < count; ++other) tellers += row[other] != victimRow[other] ? 1 : 0;
      });
      if (node != victim) ranked.emplace_back(tellers, node);
    }
    std::sort(ranked.begin(), ranked.end());
    for (const Edge& entry : ranked) lookalikes_.push_back(entry.second);
  }

  // kFeasible with at most `room` attackers, kNone, or kUnknown if the time is up.
  Status run(std::size_t room, Nodes& attackers) {
    left_.assign(room + 1, Mask(words_));
    options_ = left_;
    left_[room] = maskOf(lookalikes_.size(), [](std::size_t /*rank*/) { return true; });
    allowed_ = maskOf(distances_.nodeCount(), [&](std::size_t node) { return node != victim_; });
    return cover(room, attackers) ? Status::kFeasible : isLate_ ? Status::kUnknown : Status::kNone;
  }

 private:
  template <class Test>
  [[nodiscard]] Mask maskOf(std::size_t count, Test test) const {
    Mask mask(words_, 0);
    for (std::size_t at = 0; at < count; ++at) mask[at / 64] |= std::uint64_t{test(at)} << (at % 64);
    return mask;
  }

  // Most searches need only a few of these masks, so each is made when it is first used.
  const Mask& tellersOf(std::size_t rank) {
    if (!tellers_[rank].empty()) return tellers_[rank];
    distances_.withRows(lookalikes_[rank], victim_, [&](const auto* row, const auto* victimRow) {
      tellers_[rank] = maskOf(distances_.nodeCount(), [&](std::size_t node) { return row[node] != victimRow[node]; });
    });
    return tellers_[rank];
  }

  const Mask& untoldBy(Node attacker) {
    if (!untold_[attacker].empty()) return untold_[attacker];
    distances_.withRow(attacker, [&](const auto* row) {
      untold_[attacker] =
          maskOf(lookalikes_.size(), [&](std::size_t rank) { return row[lookalikes_[rank]] == row[victim_]; });
    });
    return untold_[attacker];
  }

  // Some attacker must tell the hardest lookalike from the victim, and the last attacker must tell all that are left.
  // False if no lookalike is left.
  bool findOptions(std::size_t room) {
    Mask& options = options_[room] = allowed_;
    bool hasLookalike = false;
    for (std::size_t word = 0; word < words_; ++word) {
      for (std::uint64_t bits = left_[room][word]; bits != 0; bits &= bits - 1) {
        const Mask& tellers = tellersOf(64 * word + static_cast<std::size_t>(std::countr_zero(bits)));
        std::uint64_t any = 0;
        for (std::size_t at = 0; at < words_; ++at) any |= options[at] &= tellers[at];
        hasLookalike = true;
        if (room != 1 || any == 0) return true;
      }
    }
    return hasLookalike;
  }

  bool cover(std::size_t room, Nodes& attackers) {
    if (!findOptions(room)) return true;
    if (++steps_ % 1024 == 0) isLate_ = monitor_.expired();
    if (room == 0 || isLate_) return false;
    const Mask& options = options_[room];
    for (std::size_t word = 0; word < words_; ++word) {
      for (std::uint64_t bits = options[word]; bits != 0; bits &= bits - 1) {
        const auto attacker = static_cast<Node>(64 * word + static_cast<std::size_t>(std::countr_zero(bits)));
        const Mask& untold = untoldBy(attacker);
        for (std::size_t at = 0; at < words_; ++at) left_[room - 1][at] = left_[room][at] & untold[at];
        // The later branches need not try this attacker again.
        allowed_[word] ^= std::uint64_t{1} << (attacker % 64);
        if (!cover(room - 1, attackers)) continue;
        attackers.push_back(attacker);
        return true;
      }
    }
    for (std::size_t word = 0; word < words_; ++word) allowed_[word] |= options[word];
    return false;
  }

  const DistanceMatrix& distances_;
  Node victim_;
  Monitor& monitor_;
  std::size_t words_;
  // The fewest tellers first. Masks of lookalikes use these ranks.
  Nodes lookalikes_;
  std::vector<Mask> tellers_, untold_;
  // By the number of attackers that may still be chosen.
  std::vector<Mask> left_, options_;
  Mask allowed_;
  std::uint64_t steps_ = 0;
  bool isLate_ = false;
};

// Measures the set from scratch, and records it for everybody whom it singles out and who has no set yet.
void recordVictims(const DistanceMatrix& distances, const Nodes& attackers, ActiveRisk& risk) {
  std::vector<std::pair<std::uint64_t, Node>> hashes;
  for (Node node = 0; node < distances.nodeCount(); ++node) {
    std::uint64_t hash = 0;
    for (const Node attacker : attackers) hash = scramble(hash + 1 + distances.at(attacker, node));
    if (!std::binary_search(attackers.begin(), attackers.end(), node)) hashes.emplace_back(hash, node);
  }
  std::sort(hashes.begin(), hashes.end());
  for (std::size_t at = 0; at < hashes.size(); ++at) {
    const auto [hash, node] = hashes[at];
    const bool isShared =
        (at > 0 && hashes[at - 1].first == hash) || (at + 1 < hashes.size() && hashes[at + 1].first == hash);
    if (!isShared && risk.attackers[node].empty()) risk.attackers[node] = attackers;
  }
}

}  // namespace

ActiveRisk activeRisk(const DistanceMatrix& distances, std::size_t l, Monitor& monitor) {
  requirePositive(l, "l");
  const std::size_t count = distances.nodeCount();
  ActiveRisk risk{{}, {}, l};
  for (const Exposure exposure : exposures(distances)) {
    risk.attackers.push_back(exposure.crowd == 1 ? Nodes{exposure.attacker} : Nodes{});
  }
  const auto hasSet = [&](Node node) { return !risk.attackers[node].empty(); };
  const std::size_t most = std::min(l, count - 1);
  Nodes open = allNodes(count);
  std::erase_if(open, hasSet);
  for (std::size_t size = 2; size <= most && !open.empty(); ++size) {
    for (std::size_t index = 0; index < open.size(); ++index) {
      const Node victim = open[index];
      if (hasSet(victim)) continue;
      monitor.report(Stage::kSearch, share(index, open.size()));
      Nodes attackers;
      const Status status =
          monitor.expired() ? Status::kUnknown : VictimSearch(distances, victim, monitor).run(size, attackers);
      if (status == Status::kUnknown) {
        risk.undecided.assign(&open[size == most ? index : 0], open.data() + open.size());
        std::erase_if(risk.undecided, hasSet);
        risk.settledUpTo = size - 1;
        return risk;
      }
      if (status == Status::kNone) continue;
      std::sort(attackers.begin(), attackers.end());
      recordVictims(distances, attackers, risk);
      if (!hasSet(victim)) throw CheckError();
    }
    std::erase_if(open, hasSet);
  }
  return risk;
}

}  // namespace antidim
