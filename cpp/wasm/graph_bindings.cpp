#include <emscripten/bind.h>

#include "graph/layout.h"
#include "wasm/values.h"

namespace antidim::wasm {
namespace {

val componentsOf(const val& request) {
  return list(components(graphFrom(request)), numbers<Node>);
}

val layOut(const val& request) {
  return list(forceLayout(graphFrom(request)), [](Point point) {
    return object({{"x", val(point.x)}, {"y", val(point.y)}});
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(graph) {
  emscripten::function("components", guarded<componentsOf>);
  emscripten::function("layOut", guarded<layOut>);
}

}  // namespace antidim::wasm
