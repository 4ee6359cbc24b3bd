#include <emscripten/bind.h>

#include <functional>
#include <optional>

#include "exact/guarantee.h"
#include "wasm/values.h"

namespace antidim::wasm {
namespace {

struct JobResult {
  // Made only on demand: all attacker sets of a large network can take more memory than its distances.
  std::function<val()> value;
  Standing standing{};
};

JobResult analyze(const val& request, Instance& instance, Effort effort, Monitor& monitor) {
  ExactRequest exact{.ks = instance.spectrum.everyK(), .effort = std::move(effort)};
  if (val onFinding = request["onFinding"]; !onFinding.isUndefined() && exact.effort.shard.index == 0) {
    if (exact.effort.earlier.empty()) onFinding(object({{"atLeast", toValue(instance.spectrum)}}));
    exact.onAnswer = [onFinding](std::size_t k, const Answer& answer) mutable {
      onFinding(object({{"k", number(k)}, {"exactly", toValue(answer)}}));
    };
  }
  ExactResult result = solveExactly(instance, exact, monitor);
  return {[&instance, answers = std::move(result.answers)] {
            const val exactly = list(answers, [](const Answer& answer) { return toValue(answer); });
            return object({{"atLeast", toValue(instance.spectrum)}, {"exactly", exactly}});
          },
          std::move(result.standing)};
}

JobResult fewest(const val& request, Instance& instance, Effort effort, Monitor& monitor) {
  const std::size_t k = countFrom(request["k"], "k");
  if (enumFrom<Problem>(request["problem"], "The problem") == Problem::kAtLeast) {
    return {[&instance, k] { return toValue(instance.spectrum.atLeast(k)); }};
  }
  ExactResult result = solveExactly(instance, {.ks = {k}, .effort = std::move(effort)}, monitor);
  return {[answer = std::move(result.answers.front())] { return toValue(answer); }, std::move(result.standing)};
}

JobResult anonymity(const val& request, Instance& instance, Effort effort, Monitor& monitor) {
  Guarantee guarantee = solveAnonymity(instance, countFrom(request["l"], "ℓ"), monitor, std::move(effort));
  Standing standing = std::move(guarantee.standing);
  return {[found = std::move(guarantee)] {
            return object({{"worst", toValue(found.worst)},
                           {"kLowerBound", number(found.kLowerBound)},
                           {"exposed", numbers(found.exposed)}});
          },
          std::move(standing)};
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
  Effort effort{.shard = {countFrom(shard["index"], "A shard", 0), countFrom(shard["count"], "The number of shards")}};
  for (const val& words : emscripten::vecFromJSArray<val>(request["earlier"]))
    effort.earlier.push_back(nodesFrom(words));
  return effort;
}

val searchSlice(const val& request) {
  // Kept between the slices of a search only to save finding the distances again.
  static std::optional<Instance> kept;
  Monitor monitor = monitorFrom(request);
  Graph graph = graphFrom(request);
  const Knowledge knowledge = knowledgeFrom(request);
  if (!kept || kept->graph != graph || kept->knowledge != knowledge) kept.emplace(std::move(graph), knowledge, monitor);
  const auto [value, standing] =
      run(enumFrom<SearchJob>(request["job"], "The job"), request, *kept, effortFrom(request), monitor);
  val result = val::null();
  if (standing.state == SearchState::kSettled || request["isLast"].isTrue()) {
    result = value();
    kept.reset();
  }
  const val words(emscripten::typed_memory_view(standing.progress.size(), standing.progress.data()));
  return object({{"result", result}, {"state", enumValue(standing.state)}, {"progress", words.call<val>("slice")}});
}

}  // namespace

EMSCRIPTEN_BINDINGS(search) {
  emscripten::function("analyze", guarded<whole<SearchJob::kAnalyze>>);
  emscripten::function("fewest", guarded<whole<SearchJob::kFewest>>);
  emscripten::function("anonymity", guarded<whole<SearchJob::kAnonymity>>);
  emscripten::function("searchSlice", guarded<searchSlice>);
}

}  // namespace antidim::wasm
