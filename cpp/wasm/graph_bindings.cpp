#include <emscripten/bind.h>

#include "graph/generators.h"
#include "graph/layout.h"
#include "graph/shortest_paths.h"
#include "graph/statistics.h"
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

Graph generated(const val& request) {
  const auto is = [&](const char* family) { return request["family"].strictlyEquals(val(family)); };
  const auto count = [&](int index) { return countFrom(request["parameters"][index], "parameters", 0); };
  const auto probability = [&](int index) { return request["parameters"][index].as<double>(); };
  if (is("path")) return generate::path(count(0));
  if (is("cycle")) return generate::cycle(count(0));
  if (is("star")) return generate::star(count(0));
  if (is("wheel")) return generate::wheel(count(0));
  if (is("complete")) return generate::complete(count(0));
  if (is("bipartite")) return generate::completeBipartite(count(0), count(1));
  if (is("grid")) return generate::grid(count(0), count(1));
  if (is("cylinder")) return generate::cylinder(count(0), count(1));
  if (is("rook")) return generate::rook(count(0), count(1));
  if (is("torus")) return generate::torus(count(0), count(1));
  if (is("hypercube")) return generate::hypercube(count(0));
  if (is("petersen")) return generate::petersen();
  if (is("generalised-petersen")) return generate::generalisedPetersen(count(0), count(1));
  const std::uint64_t seed = seedFrom(request);
  if (is("tree")) return generate::randomTree(count(0), seed);
  if (is("erdos-renyi")) return generate::erdosRenyi(count(0), probability(1), seed);
  if (is("barabasi-albert")) return generate::barabasiAlbert(count(0), count(1), seed);
  if (is("watts-strogatz")) return generate::wattsStrogatz(count(0), count(1), probability(2), seed);
  refuse(ErrorCode::kUnknownFamily);
}

val generateGraph(const val& request) {
  return toValue(generated(request));
}

val statisticsOf(const val& request) {
  Monitor monitor = monitorFrom(request);
  const Statistics result = statistics(graphFrom(request), monitor);
  return object({{"averageDistance", val(result.averageDistance)}, {"clustering", val(result.clustering)}});
}

val spread(const val& request) {
  const auto source = static_cast<Node>(countField(request, "source", 0));
  const Spread result = spreadFrom(graphFrom(request), knowledgeFrom(request), source);
  return object({{"distances", list(result.distances, distanceOrNull)}, {"parents", list(result.parents, nodeOrNull)}});
}

val paths(const val& request) {
  const auto target = static_cast<Node>(countField(request, "target", 0));
  return list(shortestPaths(graphFrom(request), knowledgeFrom(request), nodesFrom(request["sources"]), target),
              numbers<Node>);
}

}  // namespace

EMSCRIPTEN_BINDINGS(graph) {
  emscripten::function("components", guarded<componentsOf>);
  emscripten::function("layOut", guarded<layOut>);
  emscripten::function("generate", guarded<generateGraph>);
  emscripten::function("spread", guarded<spread>);
  emscripten::function("paths", guarded<paths>);
  emscripten::function("statistics", guarded<statisticsOf>);
}

}  // namespace antidim::wasm
