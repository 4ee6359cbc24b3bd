// Analyses many graphs in one call.
#include <emscripten/bind.h>

#include "exact/exactly.h"
#include "wasm/values.h"

namespace antidim::wasm {
namespace {

// A call returns after about this long, so that answers appear as they are found.
constexpr double kSecondsPerCall = 0.1;

// On a graph of up to this many nodes, making the answer's objects one by one through embind takes longer than the
// search, so its answers cross as JSON text. For a large graph that text would take too much memory.
constexpr std::size_t kMostNodesAsText = 256;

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

void writeNumbers(std::string& json, const char* key, const std::vector<std::uint32_t>& numbers) {
  json.append(key).append("[");
  for (const std::uint32_t number : numbers) json.append(json.back() == '[' ? "" : ",").append(std::to_string(number));
  json.append("]");
}

// Writes PackedAnswers, like toValue.
void writeAnswers(std::string& json, const char* key, const std::vector<Verdict>& verdicts, const BestSets& sets) {
  json.append(key).append("[");
  for (const Verdict& verdict : verdicts) {
    json.append(json.back() == '[' ? "" : ",").append(R"({"status":")").append(nameOf(verdict.status));
    writeCount(json, R"(","size":)", verdict.size);
    writeCount(json, R"(,"lowerBound":)", verdict.lowerBound);
    writeCount(json, R"(,"mu":)", verdict.mu);
    writeNumbers(json, R"(,"attackerBits":)", sets.members(verdict.mu).words());
    json.append("}");
  }
  json.append("]");
}

val parseJson(const std::string& json) {
  return val::global("JSON").call<val>("parse", json);
}

// Returns a CensusAnalysis.
val analysisOf(Graph graph, const Settings& settings) {
  std::vector<Nodes> parts = components(graph);
  Nodes kept;
  if (settings.largestComponent && parts.size() > 1) {
    parts.resize(1);
    kept = parts.front();
    graph = inducedSubgraph(graph, kept);
  }
  Monitor monitor(settings.secondsPerGraph);
  Instance instance(std::move(graph), settings.knowledge, monitor);
  const BestSets& sets = instance.spectrum.sets;
  const ExactRequest everyK{.ks = instance.spectrum.everyK()};
  const std::vector<Verdict> exactly =
      settings.exact ? solveExactly(instance, everyK, monitor).verdicts : std::vector<Verdict>{};
  std::string json = R"({"nodes":)" + std::to_string(instance.graph.nodeCount());
  json.append(R"(,"edges":)").append(std::to_string(instance.graph.edgeCount()));
  json.append(R"(,"components":)").append(std::to_string(parts.size()));
  if (!kept.empty()) writeNumbers(json, R"(,"kept":)", kept);
  if (instance.graph.nodeCount() <= kMostNodesAsText) {
    writeAnswers(json, R"(,"atLeast":)", instance.atLeast(everyK.ks), sets);
    writeAnswers(json, R"(,"exactly":)", exactly, sets);
    return parseJson(json.append("}"));
  }
  val analysis = parseJson(json.append("}"));
  analysis.set("atLeast", atLeastValue(instance));
  analysis.set("exactly", toValue(exactly, sets));
  return analysis;
}

// Takes the next graph off the front of `packed`.
Graph takeGraph(std::span<const Node>& packed) {
  if (packed.size() < 2 || packed[1] > (packed.size() - 2) / 2) refuse(ErrorCode::kGraphsCutShort);
  const std::size_t nodeCount = packed[0];
  std::vector<Edge> edges(packed[1]);
  for (std::size_t edge = 0; edge < edges.size(); ++edge) edges[edge] = {packed[2 + 2 * edge], packed[3 + 2 * edge]};
  packed = packed.subspan(2 + 2 * edges.size());
  return {nodeCount, edges};
}

val analyzeEach(const val& request) {
  const Settings settings{enumField<Knowledge>(request, "knowledge"), request["timeLimit"].as<double>(),
                          request["exact"].isTrue(), request["largestComponent"].isTrue()};
  const Nodes packed = nodesFrom(request["graphs"]);
  const Monitor call(kSecondsPerCall);
  std::vector<val> analyses;
  for (std::span<const Node> rest = packed; !rest.empty() && (analyses.empty() || !call.expired());) {
    try {
      analyses.push_back(analysisOf(takeGraph(rest), settings));
    } catch (const std::exception&) {
      // Return the answers so far. The failing graph will be the first of the next call, and throw then.
      if (analyses.empty()) throw;
      break;
    }
  }
  return list(analyses, [](const val& analysis) { return analysis; });
}

}  // namespace

EMSCRIPTEN_BINDINGS(census) {
  emscripten::function("analyzeEach", guarded<analyzeEach>);
}

}  // namespace antidim::wasm
