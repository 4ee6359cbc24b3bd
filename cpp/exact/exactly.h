#pragma once

#include <functional>

#include "anonymity/steps.h"
#include "exact/instance.h"
#include "exact/progress.h"
#include "exact/pruning.h"

namespace antidim {

// How a search is run. None of it changes an answer that is proved.
struct Effort {
  Shard shard{};
  // The latest progress of every shard of the same search, this one included. Progress from a search with another
  // number of shards gives its sets and bounds, but its unfinished passes only if that number was 1.
  std::vector<PackedProgress> earlier{};
  // Like the monitor's time limit, but the same on every machine. In the unit of Closure::work.
  std::uint64_t mostWork = std::numeric_limits<std::uint64_t>::max() / 2;
  Pruning pruning{};
  bool useTargets = true;
  bool useJointSearch = true;
  bool useTwinSearch = true;
};

struct ExactRequest {
  // Each at least 1, in rising order.
  std::vector<std::size_t> ks{};
  // Larger sets are not sought.
  std::size_t mostAttackers = kMaxNodes;
  // Gives up every k above the least that has a set.
  bool leastKOnly = false;
  Effort effort{};
  // Called for each k at the start, and again whenever its verdict has improved. The set is checked.
  std::function<void(std::size_t k, const Verdict& verdict)> onVerdict{};
};

// kIdle: this shard has nothing left to do, and only the others can settle the rest.
enum class SearchState { kSettled, kPaused, kIdle };

// The state of a search when it returns, and what is needed to continue it.
struct SearchReport {
  SearchState state = SearchState::kSettled;
  // Empty if the only shard has settled the search.
  PackedProgress progress{};
  // The work that this call has done.
  std::uint64_t work = 0;
};

struct ExactResult {
  // One for each k asked. Their sets are checked, and are in the instance's best sets.
  std::vector<Verdict> verdicts;
  SearchReport report;
};

// The fewest attackers with mu = k, for each k asked. NP-hard, so at the monitor's time limit an answer may be only
// kFeasible or kUnknown, with a true lower bound. The target search and the joint search get equal work, and share
// findings.
ExactResult solveExactly(Instance& instance, const ExactRequest& request, Monitor& monitor);

// The target search for one k, without the at-least spectrum and most of its pruning, so that the steps can be
// followed.
Answer traceExactly(const Graph& graph, Knowledge knowledge, std::size_t k, Monitor& monitor, StepLog& log);

}  // namespace antidim
