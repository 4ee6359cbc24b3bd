#include <emscripten/bind.h>

#include <functional>
#include <optional>

#include "exact/bases.h"
#include "exact/guarantee.h"
#include "wasm/values.h"

namespace antidim::wasm {
namespace {

struct JobResult {
  // Made only on demand, because most slices do not return it.
  std::function<val()> value;
  SearchReport report{};
};

JobResult analyze(const val& request, Instance& instance, Effort effort, Monitor& monitor) {
  ExactRequest exact{.effort = std::move(effort)};
  if (!request["exact"].isFalse()) exact.ks = instance.spectrum.everyK();
  if (val onFinding = request["onFinding"]; !onFinding.isUndefined() && exact.effort.shard.index == 0) {
    if (exact.effort.earlier.empty()) onFinding(object({{"atLeast", atLeastValue(instance)}}));
    exact.onVerdict = [onFinding, &instance](std::size_t k, const Verdict& verdict) mutable {
      onFinding(object({{"k", number(k)}, {"exactly", toValue({&verdict, 1}, instance.spectrum.sets)[0]}}));
    };
  }
  ExactResult result = solveExactly(instance, exact, monitor);
  return {
      [&instance, verdicts = std::move(result.verdicts)] {
        return object({{"atLeast", atLeastValue(instance)}, {"exactly", toValue(verdicts, instance.spectrum.sets)}});
      },
      std::move(result.report)};
}

JobResult fewest(const val& request, Instance& instance, Effort effort, Monitor& monitor) {
  const std::size_t k = countField(request, "k");
  ExactResult result = enumField<Problem>(request, "problem") == Problem::kAtLeast
                           ? ExactResult{instance.atLeast({k}), {}}
                           : solveExactly(instance, {.ks = {k}, .effort = std::move(effort)}, monitor);
  return {[answer = instance.spectrum.sets.answer(result.verdicts.front())] { return toValue(answer); },
          std::move(result.report)};
}

JobResult anonymity(const val& request, Instance& instance, Effort effort, Monitor& monitor) {
  Guarantee guarantee = solveAnonymity(instance, countField(request, "l"), monitor, std::move(effort));
  SearchReport report = std::move(guarantee.report);
  return {[found = std::move(guarantee)] {
            return object({{"worst", toValue(found.worst)},
                           {"kLowerBound", number(found.kLowerBound)},
                           {"exposed", numbers(found.exposed)}});
          },
          std::move(report)};
}

JobResult run(SearchJob job, const val& request, Instance& instance, Effort effort, Monitor& monitor) {
  const auto operation = job == SearchJob::kAnalyze ? analyze : job == SearchJob::kFewest ? fewest : anonymity;
  return operation(request, instance, std::move(effort), monitor);
}

template <SearchJob Job>
val whole(const val& request) {
  Monitor monitor = monitorFrom(request);
  Instance instance(graphFrom(request), knowledgeFrom(request), monitor);
  return run(Job, request, instance, {}, monitor).value();
}

Effort effortFrom(const val& request) {
  const val shard = request["shard"];
  Effort effort{.shard = {countField(shard, "index", 0), countField(shard, "count")}};
  for (const val& progress : emscripten::vecFromJSArray<val>(request["earlier"]))
    effort.earlier.push_back(nodesFrom(progress));
  return effort;
}

val searchSlice(const val& request) {
  // Stays between the slices of a search, so that the distances are found only once.
  static std::optional<Instance> kept;
  Monitor monitor = monitorFrom(request);
  Graph graph = graphFrom(request);
  const Knowledge knowledge = knowledgeFrom(request);
  if (!kept || kept->graph != graph || kept->knowledge != knowledge) kept.emplace(std::move(graph), knowledge, monitor);
  const auto [value, report] = run(enumField<SearchJob>(request, "job"), request, *kept, effortFrom(request), monitor);
  val result = val::null();
  if (report.state == SearchState::kSettled || request["isLast"].isTrue()) {
    result = value();
    kept.reset();
  }
  return object({{"result", result}, {"state", enumValue(report.state)}, {"progress", words(report.progress)}});
}

val bases(const val& request) {
  Monitor monitor = monitorFrom(request);
  const Graph graph = graphFrom(request);
  const DistanceMatrix distances(graph, knowledgeFrom(request), monitor);
  const BasisList found = listBases(graph, distances, countField(request, "k"), nodesFrom(request["known"]),
                                    countField(request, "most"), monitor);
  return object({{"bases", list(found.bases, numbers<Node>)}, {"complete", val(found.complete)}});
}

}  // namespace

EMSCRIPTEN_BINDINGS(search) {
  emscripten::function("analyze", guarded<whole<SearchJob::kAnalyze>>);
  emscripten::function("fewest", guarded<whole<SearchJob::kFewest>>);
  emscripten::function("anonymity", guarded<whole<SearchJob::kAnonymity>>);
  emscripten::function("searchSlice", guarded<searchSlice>);
  emscripten::function("bases", guarded<bases>);
}

}  // namespace antidim::wasm
