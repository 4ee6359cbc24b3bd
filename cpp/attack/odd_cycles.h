#pragma once

#include "attack/degree_rule.h"
#include "attack/ring_table.h"
#include "graph/random.h"

// A quick defence: the odd-cycle method of Mauw, Trujillo-Rasua and Xuan, carried over from k = 2 to any k.
namespace antidim {

inline constexpr std::size_t kLeastSpan = 2;
inline constexpr std::size_t kMostSpan = 6;

// Its first step, which for k = 2 pairs the leaves: each node whose degree falls short is joined to the nearest such
// nodes that are at least `span` away.
Edges pairShortNodes(const Graph& graph, const DegreeRule& rule, std::size_t span, Random& random);

// A span that tends to leave few thin rings: short in a small world, longer where distances are long.
std::size_t usualSpan(const Graph& graph);

// Edges from the node of highest degree that bring everybody within `reach` of it, which is 1 or 2. They leave few
// rings, and so large ones: with a reach of 1, only degrees can still fall short.
Edges spokesOfHub(const Graph& graph, Distance reach);

// A defence that needs no distances: a hub that is linked to everybody, and then edges until no degree falls short.
Edges hubDefence(const Graph& graph, const DegreeRule& rule);

// Its repeated step: a new edge against the attacker's thin rings, of which it must have one. Repeating it ends, at
// the complete graph if not before.
Edge edgeAgainst(const RingTable& table, Node attacker);

}  // namespace antidim
