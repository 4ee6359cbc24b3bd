#pragma once

#include <functional>
#include <string>
#include <vector>

#include "graph/graph.h"
#include "graph/random.h"
#include "oracle.h"

namespace antidim::samples {

Graph fromEdges(std::size_t nodeCount, const std::vector<Edge>& edges);
Graph random(std::size_t nodeCount, double density, Random& random);
Graph shuffled(const Graph& graph, Random& random);

// Every connected graph on that many nodes (at most 8), each once up to isomorphism.
const std::vector<Graph>& allConnected(std::size_t nodeCount);

// At most `maxNodes` nodes, rich in twins, repeated groups and separate components.
Graph structured(std::size_t maxNodes, Random& source);

// In turn a Cartesian product, a join, a circulant and copies of one part on a hub: rich in symmetries that are no
// twins. At most `maxNodes` >= 8 nodes, in any order.
std::vector<Graph> symmetric(std::size_t count, std::size_t maxNodes, Random& source);

// A random graph in which each node is replaced by a class of twins, which are all joined or all apart.
Graph withTwinClasses(std::size_t nodeCount, std::size_t classCount, Random& source);

// All connected graphs on 2 to 7 nodes, then `structuredCount` structured ones of up to 13.
std::vector<Graph> smallGraphs(std::size_t structuredCount);

// Calls `check` on each of `smallGraphs` under either knowledge, until a test fails.
void forEachCase(std::size_t structuredCount,
                 const std::function<void(const Graph&, Knowledge, const oracle::Table&)>& check);

// For a failure's message.
std::string describe(const Graph& graph);

}  // namespace antidim::samples
