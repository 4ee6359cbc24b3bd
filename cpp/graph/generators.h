#pragma once

#include "graph/graph.h"

// Each throws InputError for a parameter out of range, and for a graph past the limits before building it.
namespace antidim::generate {

Graph path(std::size_t nodeCount);
Graph cycle(std::size_t nodeCount);
// Node 0 is the centre of a star and of a wheel.
Graph star(std::size_t nodeCount);
Graph wheel(std::size_t nodeCount);
Graph complete(std::size_t nodeCount);
Graph completeBipartite(std::size_t left, std::size_t right);
// Numbered row by row.
Graph grid(std::size_t rows, std::size_t columns);
// Each row is a cycle.
Graph cylinder(std::size_t rows, std::size_t columns);
Graph torus(std::size_t rows, std::size_t columns);
// Two nodes are joined when they share a row or a column.
Graph rook(std::size_t rows, std::size_t columns);
Graph hypercube(std::size_t dimension);
// The outer cycle, then the inner nodes, each joined to its outer node and to the inner one `step` places on.
Graph generalisedPetersen(std::size_t cycleLength, std::size_t step);
Graph petersen();

// Uniform over labelled trees, from a random Pruefer sequence.
Graph randomTree(std::size_t nodeCount, std::uint64_t seed);
Graph erdosRenyi(std::size_t nodeCount, double probability, std::uint64_t seed);
// From a star of `links` leaves, each new node joins `links` earlier ones, chosen in proportion to their degrees.
Graph barabasiAlbert(std::size_t nodeCount, std::size_t links, std::uint64_t seed);
// A ring in which each node is joined to its `degree` nearest, an even number; then each edge may move one end.
Graph wattsStrogatz(std::size_t nodeCount, std::size_t degree, double rewiring, std::uint64_t seed);

}  // namespace antidim::generate
