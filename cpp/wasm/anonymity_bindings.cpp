#include <emscripten/bind.h>

#include "anonymity/classes.h"
#include "exact/instance.h"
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

val atLeast(const val& request) {
  Monitor monitor = monitorFrom(request);
  Instance instance(graphFrom(request), knowledgeFrom(request), monitor);
  return atLeastValue(instance);
}

}  // namespace

EMSCRIPTEN_BINDINGS(solvers) {
  emscripten::function("measure", guarded<measureSet>);
  emscripten::function("atLeast", guarded<atLeast>);
}

}  // namespace antidim::wasm
