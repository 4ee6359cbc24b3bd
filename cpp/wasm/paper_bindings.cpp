#include <emscripten/bind.h>

#include "exact/exactly.h"
#include "paper/as_published.h"
#include "paper/chains.h"
#include "paper/floyd_warshall.h"
#include "paper/greedy_cover.h"
#include "paper/reduction.h"
#include "paper/shortcuts.h"
#include "wasm/values.h"

namespace antidim::wasm {
namespace {

val stepValue(const Step& step) {
  return object({{"kind", enumValue(step.kind)},
                 {"attackers", numbers(step.attackers)},
                 {"marked", numbers(step.marked)},
                 {"subject", nodeOrNull(step.subject)},
                 {"value", number(step.value)},
                 {"best", numberOrNull(step.best)},
                 {"table", list(step.table, numbers<Node>)}});
}

PublishedRequest publishedFrom(const val& request) {
  return {enumField<Published>(request, "algorithm"), request["k"].isUndefined() ? 1 : countField(request, "k"),
          seedFrom(request)};
}

val published(const val& request) {
  Monitor monitor = monitorFrom(request);
  val answer = toValue(runAsPublished(graphFrom(request), knowledgeFrom(request), publishedFrom(request), monitor));
  answer.set("timedOut", monitor.expired());
  return answer;
}

val trace(const val& request) {
  Monitor monitor = monitorFrom(request);
  const Graph graph = graphFrom(request);
  const Knowledge knowledge = knowledgeFrom(request);
  StepLog log{countField(request, "mostSteps")};
  const Answer answer = request["algorithm"].strictlyEquals(val("search"))
                            ? traceExactly(graph, knowledge, countField(request, "k"), monitor, log)
                            : runAsPublished(graph, knowledge, publishedFrom(request), monitor, &log);
  return object({{"answer", toValue(answer)},
                 {"steps", list(log.steps, stepValue)},
                 {"skipped", number(log.skipped)},
                 {"timedOut", val(monitor.expired())}});
}

val shortcut(const val& request) {
  const std::optional<Shortcut> found = findShortcut(graphFrom(request), countField(request, "k"));
  if (!found) return val::null();
  return object({{"theorem", enumValue(found->theorem)},
                 {"size", number(found->size)},
                 {"attackers", numbers(found->attackers)},
                 {"victim", nodeOrNull(found->victim)}});
}

val greedyBound(const val& request) {
  return val(greedyFactor(countField(request, "nodeCount", 2)));
}

val trialRandomized(const val& request) {
  Monitor monitor = monitorFrom(request);
  const SuccessRate rate =
      trialAlgorithmThree(floydWarshall(graphFrom(request), knowledgeFrom(request), monitor), countField(request, "k"),
                          countField(request, "runs"), seedFrom(request), monitor);
  return object({{"runs", number(rate.runs)},
                 {"successes", number(rate.successes)},
                 {"draws", number(rate.draws)},
                 {"claimed", val(rate.claimed)}});
}

SetCover setCoverFrom(const val& request) {
  SetCover instance{countField(request, "elementCount"), {}};
  for (const val& set : emscripten::vecFromJSArray<val>(request["sets"])) instance.sets.push_back(nodesFrom(set));
  return instance;
}

val reduceCover(const val& request) {
  const Reduction reduction = reduce(setCoverFrom(request), countField(request, "k"));
  return object({{"graph", toValue(reduction.graph)},
                 {"groups", list(reduction.groups, numbers<Node>)},
                 {"groupEdges", toValue(reduction.groupEdges)}});
}

val coverToAttackers(const val& request) {
  return numbers(attackersFor(setCoverFrom(request), countField(request, "k"), nodesFrom(request["chosen"])));
}

val attackersToCover(const val& request) {
  return numbers(coverFrom(setCoverFrom(request), countField(request, "k"), nodesFrom(request["attackers"])));
}

}  // namespace

EMSCRIPTEN_BINDINGS(paper) {
  emscripten::function("published", guarded<published>);
  emscripten::function("trace", guarded<trace>);
  emscripten::function("shortcut", guarded<shortcut>);
  emscripten::function("greedyFactor", guarded<greedyBound>);
  emscripten::function("trialRandomized", guarded<trialRandomized>);
  emscripten::function("reduce", guarded<reduceCover>);
  emscripten::function("coverToAttackers", guarded<coverToAttackers>);
  emscripten::function("attackersToCover", guarded<attackersToCover>);
}

}  // namespace antidim::wasm
