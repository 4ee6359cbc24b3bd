#pragma once

#include <functional>

#include "anonymity/spectrum.h"
#include "anonymity/steps.h"

namespace antidim {

// A graph with all that the exact searches start from. Its best sets improve as they run.
struct Instance {
  // Needs n >= 2. Runs to its end whatever the monitor's time limit.
  Instance(Graph network, Knowledge knowledge, Monitor& monitor);

  Graph graph;
  DistanceMatrix distances;
  Spectrum spectrum;
};

struct ExactRequest {
  // Each at least 1.
  std::vector<std::size_t> ks;
  // An earlier run's answers for `ks`, or empty. Their sets are measured again; their bounds are trusted.
  std::vector<Answer> earlier{};
  // Hears of each k at the start, and again whenever its answer has improved.
  std::function<void(std::size_t k, const Answer& answer)> onAnswer{};
};

// The fewest attackers with mu = k, for each k asked. NP-hard, so at the monitor's time limit an answer may be only
// kFeasible or kUnknown, with a true lower bound. The k take turns, with a growing budget.
std::vector<Answer> solveExactly(Instance& instance, const ExactRequest& request, Monitor& monitor);

// The same search for one k, without its head start and its shortcuts, so that the steps can be followed.
Answer traceExactly(const Graph& graph, Knowledge knowledge, std::size_t k, Monitor& monitor, StepLog& log);

struct Guarantee {
  // The worst set found. kOptimal when no set of at most l nodes has a smaller mu, and no smaller set has the same.
  Answer worst;
  // No set of at most l nodes has a smaller mu.
  std::size_t kLowerBound = 1;
  // The nodes in the worst set's smallest classes, sorted.
  Nodes exposed{};
};

// (k,l)-anonymity: the smallest mu that at most l >= 1 attackers can reach.
Guarantee solveAnonymity(Instance& instance, std::size_t l, Monitor& monitor);

}  // namespace antidim
