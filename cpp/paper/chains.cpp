#include "paper/chains.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include "anonymity/classes.h"
#include "graph/random.h"

namespace antidim {
namespace {

class Chains {
 public:
  // With a k the chains are Algorithm I's, and without one Algorithm II's.
  Chains(const DistanceMatrix& distances, std::optional<std::size_t> k, Monitor& monitor, StepLog* log)
      : distances_(distances), nodeCount_(distances.nodeCount()), k_(k), monitor_(monitor), log_(log) {
    if (k) requirePositive(*k, "k");
  }

  // Each of these returns false if the time limit stopped it.
  bool fromEveryNode() {
    for (Node start = 0; start < nodeCount_; ++start) {
      noteStep(StepKind::kStart, {start}, {}, 0);
      if (!follow(start)) return false;
      monitor_.report(Stage::kAtLeast, share(start, nodeCount_));
    }
    return true;
  }

  bool fromRandomNodes(std::uint64_t seed) {
    Random random(seed);
    const auto draws = [&] { return drawCount(nodeCount_, k_.value_or(std::max<std::size_t>(best_.mu, 1))); };
    for (std::size_t drawn = 0; drawn < draws(); ++drawn) {
      const Node start = random.below(nodeCount_);
      noteStep(StepKind::kDraw, {start}, {}, draws());
      if (!follow(start)) return false;
      monitor_.report(Stage::kSearch, share(drawn, draws()));
    }
    return true;
  }

  Answer finish(bool proved) {
    const bool found = !best_.attackers.empty();
    std::sort(best_.attackers.begin(), best_.attackers.end());
    best_.status = proved ? (found ? Status::kOptimal : Status::kNone) : (found ? Status::kFeasible : Status::kUnknown);
    best_.lowerBound = proved ? best_.attackers.size() : 1;
    noteEnd(log_, best_.attackers, best_.mu);
    return best_;
  }

  [[nodiscard]] std::size_t bestSize() const { return best_.attackers.size(); }

 private:
  bool follow(Node start) {
    Nodes attackers{start};
    while (attackers.size() < nodeCount_) {
      if (monitor_.expired()) return false;
      const auto [mu, smallest] = smallestClasses(distances_, attackers);
      noteStep(StepKind::kMeasure, attackers, smallest, mu);
      if (k_ ? mu >= *k_ && (best_.attackers.empty() || attackers.size() < bestSize()) : mu > best_.mu) {
        best_ = {.attackers = attackers, .mu = mu};
        noteStep(StepKind::kRecord, attackers, {}, mu);
        if (k_) return true;
      } else {
        attackers.insert(attackers.end(), smallest.begin(), smallest.end());
        noteStep(StepKind::kAbsorb, attackers, smallest, mu);
      }
    }
    noteStep(StepKind::kExhausted, attackers, {}, 0);
    return true;
  }

  void noteStep(StepKind kind, const Nodes& attackers, const Nodes& marked, std::size_t value) {
    note(log_, [&] { return Step{kind, attackers, marked, attackers.front(), value, k_ ? bestSize() : best_.mu}; });
  }

  const DistanceMatrix& distances_;
  std::size_t nodeCount_;
  std::optional<std::size_t> k_;
  Monitor& monitor_;
  StepLog* log_;
  Answer best_;
};

}  // namespace

Answer algorithmOne(const DistanceMatrix& distances, std::size_t k, Monitor& monitor, StepLog* log) {
  Chains chains(distances, k, monitor, log);
  return chains.finish(chains.fromEveryNode());
}

Answer algorithmTwo(const DistanceMatrix& distances, Monitor& monitor, StepLog* log) {
  Chains chains(distances, std::nullopt, monitor, log);
  const bool ended = chains.fromEveryNode();
  return chains.finish(ended && chains.bestSize() == 1);
}

Answer algorithmThree(const DistanceMatrix& distances, std::size_t k, std::uint64_t seed, Monitor& monitor,
                      StepLog* log) {
  Chains chains(distances, k, monitor, log);
  chains.fromRandomNodes(seed);
  return chains.finish(false);
}

Answer algorithmFour(const DistanceMatrix& distances, std::uint64_t seed, Monitor& monitor, StepLog* log) {
  Chains chains(distances, std::nullopt, monitor, log);
  chains.fromRandomNodes(seed);
  return chains.finish(false);
}

std::size_t drawCount(std::size_t nodeCount, std::size_t k) {
  const auto count = static_cast<double>(nodeCount);
  return static_cast<std::size_t>(std::ceil(2 * count * std::log(count) / static_cast<double>(k)));
}

SuccessRate trialAlgorithmThree(const DistanceMatrix& distances, std::size_t k, std::size_t runs, std::uint64_t seed,
                                Monitor& monitor) {
  const Answer optimum = algorithmOne(distances, k, monitor, nullptr);
  if (optimum.status == Status::kNone) refuse(ErrorCode::kNoSetReachesK);
  const std::size_t nodeCount = distances.nodeCount();
  SuccessRate rate{.draws = drawCount(nodeCount, k), .claimed = 1 - share(1, nodeCount * nodeCount)};
  for (; rate.runs < runs; ++rate.runs) {
    const Answer answer = algorithmThree(distances, k, seed + rate.runs, monitor, nullptr);
    if (monitor.expired()) break;
    if (answer.attackers.size() == optimum.attackers.size()) ++rate.successes;
  }
  return rate;
}

}  // namespace antidim
