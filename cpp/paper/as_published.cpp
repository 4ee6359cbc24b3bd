#include "paper/as_published.h"

#include <algorithm>

#include "anonymity/set_checker.h"
#include "anonymity/spectrum.h"
#include "paper/chains.h"
#include "paper/floyd_warshall.h"
#include "paper/greedy_cover.h"
#include "paper/shortcuts.h"

namespace antidim {
namespace {

// Algorithm II cannot tell whether its set is a smallest one. The one-pass method can, in a fraction of the time.
Answer graded(Answer answer, const Graph& graph, const DistanceMatrix& distances, Monitor& monitor) {
  if (answer.status != Status::kFeasible) return answer;
  const Spectrum spectrum = atLeastSpectrum(graph, distances, monitor);
  if (answer.mu < spectrum.kOpt()) return answer;
  answer.lowerBound = spectrum.sets.size(answer.mu);
  if (answer.lowerBound == answer.attackers.size()) answer.status = Status::kOptimal;
  return answer;
}

Answer exactly(const Graph& graph, const DistanceMatrix& distances, std::size_t k, Monitor& monitor) {
  const std::optional<Shortcut> shortcut = findShortcut(graph, k);
  if (k >= graph.nodeCount()) return {.status = Status::kNone};
  if (shortcut && shortcut->theorem == Theorem::kOneClass) return tryAllComplements(distances, k, monitor);
  if (k > 1) refuse(ErrorCode::kNoPublishedAlgorithm);
  if (shortcut && shortcut->theorem == Theorem::kLeaf) return {Status::kOptimal, shortcut->attackers, 1, 1};
  Answer answer = algorithmFive(distances, monitor, nullptr);
  if (shortcut && (answer.attackers.empty() || answer.attackers.size() > shortcut->size)) {
    answer = {answer.lowerBound == shortcut->size ? Status::kOptimal : Status::kFeasible, shortcut->attackers, 1,
              answer.lowerBound};
  }
  return answer;
}

Answer runAlgorithm(const Graph& graph, const DistanceMatrix& distances, const PublishedRequest& request,
                    Monitor& monitor, StepLog* log) {
  switch (request.algorithm) {
    case Published::kOne:
      return algorithmOne(distances, request.k, monitor, log);
    case Published::kTwo:
      return graded(algorithmTwo(distances, monitor, log), graph, distances, monitor);
    case Published::kThree:
      return algorithmThree(distances, request.k, request.seed, monitor, log);
    case Published::kFour:
      return algorithmFour(distances, request.seed, monitor, log);
    case Published::kFive:
      return algorithmFive(distances, monitor, log);
    case Published::kExactly:
      break;
  }
  return exactly(graph, distances, request.k, monitor);
}

}  // namespace

Answer runAsPublished(const Graph& graph, Knowledge knowledge, const PublishedRequest& request, Monitor& monitor,
                      StepLog* log) {
  const DistanceMatrix distances = floydWarshall(graph, knowledge, monitor);
  Answer answer = runAlgorithm(graph, distances, request, monitor, log);
  SetChecker(distances).require(answer);
  return answer;
}

}  // namespace antidim
