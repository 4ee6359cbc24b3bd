#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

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

// A request that cannot be answered. The message is written for the user.
class InputError : public std::invalid_argument {
 public:
  using std::invalid_argument::invalid_argument;
};

// 20000 as "20,000".
inline std::string withCommas(std::size_t number) {
  std::string digits = std::to_string(number);
  for (std::size_t end = digits.size(); end > 3; end -= 3) digits.insert(end - 3, ",");
  return digits;
}

inline void requirePositive(std::size_t value, const std::string& name) {
  if (value == 0) throw InputError(name + " must be at least 1.");
}

inline void requireAtMost(std::size_t count, std::size_t limit, const std::string& things, const std::string& user) {
  if (count <= limit) return;
  throw InputError(user + " takes at most " + withCommas(limit) + " " + things + ", and this would be " +
                   withCommas(count) + ".");
}

}  // namespace antidim
