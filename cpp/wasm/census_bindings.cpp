// Analyses many graphs in one call. On a small graph, making the answer's objects one by one through embind takes
// longer than the search, so the answers cross as one JSON text.
#include <emscripten/bind.h>

#include "exact/exactly.h"
#include "wasm/values.h"

namespace antidim::wasm {
namespace {

// A call returns after about this long, so that answers appear as they are found.
constexpr double kSecondsPerCall = 0.1;

struct Settings {
  Knowledge knowledge;
  double secondsPerGraph;
  bool exact;
  bool largestComponent;
};

// As null for 0, which C++ uses for "no such number".
void writeCount(std::string& json, const char* key, std::size_t count) {
  json.append(key).append(count == 0 ? "null" : std::to_string(count));
}

// The fields of toValue(Answer). `original` gives each node's number in the graph that was asked about.
void writeAnswers(std::string& json, const std::vector<Answer>& answers, const Nodes& original) {
  for (const Answer& answer : answers) {
    json.append(json.back() == '[' ? "" : ",").append(R"({"status":")").append(nameOf(answer.status));
    writeCount(json, R"(","size":)", answer.attackers.size());
    writeCount(json, R"(,"lowerBound":)", answer.lowerBound);
    writeCount(json, R"(,"mu":)", answer.mu);
    json.append(R"(,"attackers":[)");
    for (const Node node : answer.attackers)
      json.append(json.back() == '[' ? "" : ",").append(std::to_string(original[node]));
    json.append("]}");
  }
}

std::string analysisOf(Graph graph, const Settings& settings) {
  std::vector<Nodes> parts = components(graph);
  Nodes original = allNodes(graph.nodeCount());
  if (settings.largestComponent && parts.size() > 1) {
    parts.resize(1);
    original = parts.front();
    graph = inducedSubgraph(graph, original);
  }
  Monitor monitor(settings.secondsPerGraph);
  Instance instance(std::move(graph), settings.knowledge, monitor);
  const ExactRequest everyK{.ks = instance.spectrum.everyK()};
  std::vector<Answer> atLeast;
  atLeast.reserve(everyK.ks.size());
  for (const std::size_t k : everyK.ks) atLeast.push_back(instance.spectrum.atLeast(k));
  std::string json = R"({"nodes":)" + std::to_string(instance.graph.nodeCount());
  json.append(R"(,"edges":)").append(std::to_string(instance.graph.edgeCount()));
  json.append(R"(,"components":)").append(std::to_string(parts.size()));
  writeAnswers(json.append(R"(,"atLeast":[)"), atLeast, original);
  json.append(R"(],"exactly":[)");
  if (settings.exact) writeAnswers(json, solveExactly(instance, everyK, monitor).answers, original);
  return json.append("]}");
}

// Takes the next graph off the front of `packed`.
Graph takeGraph(std::span<const Node>& packed) {
  if (packed.size() < 2 || packed[1] > (packed.size() - 2) / 2) throw InputError("The list of graphs is cut short.");
  const std::size_t nodeCount = packed[0];
  std::vector<Edge> edges(packed[1]);
  for (std::size_t edge = 0; edge < edges.size(); ++edge) edges[edge] = {packed[2 + 2 * edge], packed[3 + 2 * edge]};
  packed = packed.subspan(2 + 2 * edges.size());
  return {nodeCount, edges};
}

val analyzeEach(const val& request) {
  const Settings settings{enumFrom<Knowledge>(request["knowledge"], "The kind of knowledge"),
                          request["timeLimit"].as<double>(), request["exact"].isTrue(),
                          request["largestComponent"].isTrue()};
  const Nodes packed = nodesFrom(request["graphs"]);
  const Monitor call(kSecondsPerCall);
  std::string json;
  for (std::span<const Node> rest = packed; !rest.empty() && (json.empty() || !call.expired());) {
    try {
      const std::string analysis = analysisOf(takeGraph(rest), settings);
      json.append(json.empty() ? "" : ",").append(analysis);
    } catch (const std::exception&) {
      // The answers so far are kept. The graph at fault will be the first of the next call, and be refused then.
      if (json.empty()) throw;
      break;
    }
  }
  return val::global("JSON").call<val>("parse", "[" + json + "]");
}

}  // namespace

EMSCRIPTEN_BINDINGS(census) {
  emscripten::function("analyzeEach", guarded<analyzeEach>);
}

}  // namespace antidim::wasm
