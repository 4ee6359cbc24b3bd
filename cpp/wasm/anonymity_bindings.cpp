#include <emscripten/bind.h>

#include "anonymity/classes.h"
#include "exact/exactly.h"
#include "wasm/values.h"

namespace antidim::wasm {
namespace {

val classValue(const NodeClass& nodeClass) {
  return object({{"distances", list(nodeClass.distances, distanceOrNull)}, {"nodes", numbers(nodeClass.nodes)}});
}

val measureSet(const val& request) {
  const val kept = request["distancesKept"];
  const Measurement result = measure(graphFrom(request), knowledgeFrom(request), nodesFrom(request["attackers"]),
                                     kept.isUndefined() ? kMaxNodes : countFrom(kept, "distancesKept", 0));
  return object({{"mu", number(result.mu)}, {"classes", list(result.classes, classValue)}});
}

val atLeastValue(const Spectrum& spectrum) {
  val answers = val::array();
  for (std::size_t k = 1; k <= spectrum.kOpt(); ++k) answers.call<void>("push", toValue(spectrum.atLeast(k)));
  return answers;
}

val atLeast(const val& request) {
  Monitor monitor = monitorFrom(request);
  return atLeastValue(Instance(graphFrom(request), knowledgeFrom(request), monitor).spectrum);
}

Answer earlierAnswer(const val& answer) {
  if (answer.isUndefined()) return {};
  if (enumFrom<Status>(answer["status"], "A status") == Status::kNone) return {.status = Status::kNone};
  return {.attackers = nodesFrom(answer["attackers"]), .lowerBound = countFrom(answer["lowerBound"], "A lower bound")};
}

val analyze(const val& request) {
  Monitor monitor = monitorFrom(request);
  Instance instance(graphFrom(request), knowledgeFrom(request), monitor);
  const val atLeastAnswers = atLeastValue(instance.spectrum);
  const val earlier = request["earlier"];
  ExactRequest exact;
  for (std::size_t k = 1; k <= instance.spectrum.kOpt(); ++k) {
    exact.ks.push_back(k);
    if (!earlier.isUndefined()) exact.earlier.push_back(earlierAnswer(earlier[k - 1]));
  }
  if (val onFinding = request["onFinding"]; !onFinding.isUndefined()) {
    onFinding(object({{"atLeast", atLeastAnswers}}));
    exact.onAnswer = [onFinding](std::size_t k, const Answer& answer) mutable {
      onFinding(object({{"k", number(k)}, {"exactly", toValue(answer)}}));
    };
  }
  const auto convert = [](const Answer& answer) { return toValue(answer); };
  return object({{"atLeast", atLeastAnswers}, {"exactly", list(solveExactly(instance, exact, monitor), convert)}});
}

val fewest(const val& request) {
  const std::size_t k = countFrom(request["k"], "k");
  const bool exactly = enumFrom<Problem>(request["problem"], "The problem") == Problem::kExactly;
  Monitor monitor = monitorFrom(request);
  Instance instance(graphFrom(request), knowledgeFrom(request), monitor);
  return toValue(exactly ? solveExactly(instance, {.ks = {k}}, monitor).front() : instance.spectrum.atLeast(k));
}

val anonymity(const val& request) {
  const std::size_t l = countFrom(request["l"], "ℓ");
  Monitor monitor = monitorFrom(request);
  Instance instance(graphFrom(request), knowledgeFrom(request), monitor);
  const Guarantee guarantee = solveAnonymity(instance, l, monitor);
  return object({{"worst", toValue(guarantee.worst)},
                 {"kLowerBound", number(guarantee.kLowerBound)},
                 {"exposed", numbers(guarantee.exposed)}});
}

}  // namespace

EMSCRIPTEN_BINDINGS(solvers) {
  emscripten::function("measure", guarded<measureSet>);
  emscripten::function("atLeast", guarded<atLeast>);
  emscripten::function("analyze", guarded<analyze>);
  emscripten::function("fewest", guarded<fewest>);
  emscripten::function("anonymity", guarded<anonymity>);
}

}  // namespace antidim::wasm
