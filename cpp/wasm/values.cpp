#include "wasm/values.h"

#include <algorithm>

namespace antidim::wasm {

val object(Fields fields) {
  val result = val::object();
  for (const auto& [name, value] : fields) result.set(name, value);
  return result;
}

val numberOrNull(std::size_t value) {
  return value == 0 ? val::null() : number(value);
}

val toValue(const Answer& answer) {
  return object({{"status", enumValue(answer.status)},
                 {"size", numberOrNull(answer.attackers.size())},
                 {"lowerBound", numberOrNull(answer.lowerBound)},
                 {"attackers", numbers(answer.attackers)},
                 {"mu", numberOrNull(answer.mu)}});
}

val toValue(const Spectrum& spectrum) {
  return list(spectrum.everyK(), [&](std::size_t k) { return toValue(spectrum.atLeast(k)); });
}

val toValue(const std::vector<Edge>& edges) {
  return list(edges, [](const Edge& edge) { return numbers(Nodes{edge.first, edge.second}); });
}

val toValue(const Graph& graph) {
  return object({{"nodeCount", number(graph.nodeCount())}, {"edges", toValue(graph.edges())}});
}

val nodeOrNull(Node node) {
  return node == kNoNode ? val::null() : number(node);
}

val distanceOrNull(Distance distance) {
  return distance == kUnreachable ? val::null() : number(distance);
}

Nodes nodesFrom(const val& array) {
  return emscripten::convertJSArrayToNumberVector<Node>(array);
}

Graph graphFrom(const val& request) {
  const val input = request["graph"];
  const Nodes ends = nodesFrom(input["ends"]);
  std::vector<Edge> edges(ends.size() / 2);
  for (std::size_t edge = 0; edge < edges.size(); ++edge) edges[edge] = {ends[2 * edge], ends[2 * edge + 1]};
  return {countFrom(input["nodeCount"], "The number of nodes", 0), edges};
}

Knowledge knowledgeFrom(const val& request) {
  return enumFrom<Knowledge>(request["graph"]["knowledge"], "The kind of knowledge");
}

std::size_t countFrom(const val& value, const std::string& name, std::size_t least) {
  const double count = value.isNumber() ? value.as<double>() : std::nan("");
  if (!(count >= static_cast<double>(least)) || count != std::floor(count)) {
    throw InputError(name + " must be a whole number of at least " + std::to_string(least) + ".");
  }
  return static_cast<std::size_t>(std::min(count, 4'294'967'295.0));
}

Monitor monitorFrom(const val& request) {
  const val onProgress = request["onProgress"];
  const val limit = request["timeLimit"];
  const double limitSeconds = limit.isUndefined() ? Monitor::kNoLimit : limit.as<double>();
  if (onProgress.isUndefined()) return Monitor(limitSeconds);
  return Monitor(limitSeconds, [listener = val(onProgress)](Stage stage, double fraction) mutable {
    listener(object({{"stage", enumValue(stage)}, {"fraction", val(fraction)}}));
  });
}

std::uint64_t seedFrom(const val& request) {
  return request["seed"].isUndefined() ? 1 : countFrom(request["seed"], "The seed", 0);
}

DistanceMatrix distancesFrom(const val& request, Monitor& monitor) {
  return {graphFrom(request), knowledgeFrom(request), monitor};
}

}  // namespace antidim::wasm
