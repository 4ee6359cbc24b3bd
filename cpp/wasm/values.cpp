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

val toValue(std::span<const Verdict> verdicts, const BestSets& sets) {
  val answers = val::array();
  val bits = val::undefined();
  std::optional<std::size_t> muOfBits;
  for (const Verdict& verdict : verdicts) {
    if (std::exchange(muOfBits, verdict.mu) != verdict.mu) bits = words(sets.members(verdict.mu).words());
    answers.call<void>("push", object({{"status", enumValue(verdict.status)},
                                       {"size", numberOrNull(verdict.size)},
                                       {"lowerBound", numberOrNull(verdict.lowerBound)},
                                       {"attackerBits", bits},
                                       {"mu", numberOrNull(verdict.mu)}}));
  }
  return answers;
}

val atLeastValue(Instance& instance) {
  return toValue(instance.atLeast(instance.spectrum.everyK()), instance.spectrum.sets);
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
  return {countField(input, "nodeCount", 0), edges};
}

Knowledge knowledgeFrom(const val& request) {
  return enumField<Knowledge>(request["graph"], "knowledge");
}

std::size_t countFrom(const val& value, const char* field, std::size_t least) {
  const double count = value.isNumber() ? value.as<double>() : std::nan("");
  if (!(count >= static_cast<double>(least)) || count != std::floor(count)) {
    throw InputError(ErrorCode::kBadCount, {.least = least, .field = field});
  }
  return static_cast<std::size_t>(std::min(count, 4'294'967'295.0));
}

std::size_t countField(const val& request, const char* field, std::size_t least) {
  return countFrom(request[field], field, least);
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
  return request["seed"].isUndefined() ? 1 : countField(request, "seed", 0);
}

DistanceMatrix distancesFrom(const val& request, Monitor& monitor) {
  return {graphFrom(request), knowledgeFrom(request), monitor};
}

val refusalValue(const InputError& error) {
  const ErrorDetails& details = error.details;
  return object({{"refusal", object({{"code", enumValue(error.code)},
                                     {"count", number(details.count)},
                                     {"least", number(details.least)},
                                     {"most", number(details.most)},
                                     {"field", val(details.field)},
                                     {"choices", val(details.choices)}})}});
}

}  // namespace antidim::wasm
