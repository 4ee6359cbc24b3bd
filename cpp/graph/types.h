#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>
#include <vector>

#include "graph/errors.h"

namespace antidim {

using Node = std::uint32_t;
using Nodes = std::vector<Node>;
using Edge = std::pair<Node, Node>;
using Distance = std::uint16_t;

inline constexpr Node kNoNode = std::numeric_limits<Node>::max();
inline constexpr Distance kUnreachable = std::numeric_limits<Distance>::max();
inline constexpr std::size_t kMaxNodes = 20'000;
inline constexpr std::size_t kMaxEdges = 2'000'000;

// What an attacker learns of a node: its distance, or only whether it is a neighbour (1) or not (2).
enum class Knowledge { kDistance, kAdjacency };

}  // namespace antidim
