#pragma once

#include <algorithm>
#include <cmath>

#include "attack/editable_graph.h"
#include "graph/monitor.h"
#include "graph/random.h"

namespace antidim {

// How long a search may run. Work is counted in steps, of which a laptop takes some 500 million a second. So a seed
// gives the same result on every machine, unless the time limit comes first.
class Budget {
 public:
  Budget(std::uint64_t work, Monitor& monitor) : total_(work), monitor_(monitor) {}

  [[nodiscard]] std::uint64_t left() const { return isLate_ ? 0 : total_ - std::min(total_, spent_); }
  // False once the work or the time is used up.
  bool spend(std::uint64_t work) {
    spent_ += work;
    if (spent_ >= nextClockReading_) {
      nextClockReading_ = spent_ + kWorkBetweenClockReadings;
      isLate_ = monitor_.expired();
      monitor_.report(Stage::kSearch,
                      std::max(monitor_.timeUsed(), 1 - static_cast<double>(left()) / static_cast<double>(total_ + 1)));
    }
    return left() > 0;
  }

 private:
  static constexpr std::uint64_t kWorkBetweenClockReadings = 500'000;

  std::uint64_t total_, spent_ = 0, nextClockReading_ = 0;
  bool isLate_ = false;
  Monitor& monitor_;
};

struct Schedule {
  // The temperature falls from the first value to the second. The weight of a fault, against 1 for an edge, rises.
  double hot, cold, firstWeight, lastWeight;
};

// Runs rounds of growing length while the budget lasts. A short time limit then still sees some rounds to their end,
// and a longer one only adds rounds. `round` gets its number of moves, and returns false to end the search.
template <class Round>
void inGrowingRounds(Budget& budget, std::uint64_t workPerMove, std::uint64_t mostMoves, Round round) {
  for (std::uint64_t moves = 2000; budget.left() >= workPerMove; moves = std::min(3 * moves, mostMoves)) {
    if (!round(std::min(moves, budget.left() / workPerMove))) return;
  }
}

// One round of simulated annealing over the added edges: add one, drop one, or move one end. `State` has toggle(edge),
// adjacent(a, b), faults(), nodeCount() and workPerMove(); it holds the graph with `added`, and a graph without faults
// is a solution. `best` is replaced by any solution with fewer edges.
template <class State>
void anneal(State& state, Edges added, const Schedule& schedule, std::uint64_t moves, std::size_t lowerBound,
            Edges& best, Budget& budget, Random& random) {
  auto faults = static_cast<double>(state.faults());
  for (std::uint64_t move = 0; move < moves && best.size() > lowerBound && budget.spend(state.workPerMove()); ++move) {
    const double done = static_cast<double>(move) / static_cast<double>(moves);
    const std::uint32_t kind = added.empty() ? 0 : random.below(4);
    const bool adds = kind != 1, drops = kind != 0;
    if (drops) std::swap(added[random.below(added.size())], added.back());
    const Edge old = drops ? added.back() : Edge{};
    const Node from = !drops ? random.below(state.nodeCount()) : kind == 2 ? old.first : old.second;
    const Edge fresh{from, random.below(state.nodeCount())};
    if (adds && (fresh.first == fresh.second || state.adjacent(fresh.first, fresh.second))) continue;
    const auto toggleBoth = [&] {
      if (drops) state.toggle(old);
      if (adds) state.toggle(fresh);
    };
    toggleBoth();
    const auto now = static_cast<double>(state.faults());
    const double weight = std::lerp(schedule.firstWeight, schedule.lastWeight, done);
    const double rise = (adds ? 1 : 0) - (drops ? 1 : 0) + weight * (now - faults);
    if (rise > 0 && !random.chance(std::exp(-rise / std::lerp(schedule.hot, schedule.cold, done)))) {
      toggleBoth();
      continue;
    }
    faults = now;
    if (drops) added.pop_back();
    if (adds) added.push_back(fresh);
    if (faults == 0 && added.size() < best.size()) best = added;
  }
}

}  // namespace antidim
