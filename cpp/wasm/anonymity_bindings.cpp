#include <emscripten/bind.h>

#include "anonymity/classes.h"
#include "anonymity/spectrum.h"
#include "wasm/values.h"

namespace antidim::wasm {
namespace {

val classValue(const NodeClass& nodeClass) {
  const auto distance = [](Distance value) { return value == kUnreachable ? val::null() : number(value); };
  return object({{"distances", list(nodeClass.distances, distance)}, {"nodes", numbers(nodeClass.nodes)}});
}

val measureSet(const val& request) {
  const val kept = request["distancesKept"];
  const Measurement result = measure(graphFrom(request), knowledgeFrom(request), nodesFrom(request["attackers"]),
                                     kept.isUndefined() ? kMaxNodes : countFrom(kept, "distancesKept", 0));
  return object({{"mu", number(result.mu)}, {"classes", list(result.classes, classValue)}});
}

val atLeast(const val& request) {
  Monitor monitor = monitorFrom(request);
  const Spectrum spectrum =
      atLeastSpectrum(DistanceMatrix(graphFrom(request), knowledgeFrom(request), monitor), monitor);
  val answers = val::array();
  for (std::size_t k = 1; k <= spectrum.kOpt(); ++k) answers.call<void>("push", toValue(spectrum.atLeast(k)));
  return answers;
}

}  // namespace

EMSCRIPTEN_BINDINGS(anonymity) {
  emscripten::function("measure", guarded<measureSet>);
  emscripten::function("atLeast", guarded<atLeast>);
}

}  // namespace antidim::wasm
