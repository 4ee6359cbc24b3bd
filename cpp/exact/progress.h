#pragma once

#include <vector>

#include "graph/node_set.h"

// All that an exact search has learnt, as plain data, so that another call or another worker can go on from it.
namespace antidim {

// Progress is packed into words of 32 bits, so larger amounts of work are cut to this.
inline constexpr std::uint64_t kMostWorkKept = std::uint64_t{1} << 31U;

// One of several workers' parts of a search. At one level of the tree each takes its own branches only, and bans the
// others' as it passes them. So a lower bound is proved only when every shard has reached it by the same method.
struct Shard {
  std::size_t index = 0;
  std::size_t count = 1;

  [[nodiscard]] bool owns(std::size_t ticket) const { return ticket % count == index; }
  bool operator==(const Shard&) const = default;
};

// One attacker on the way from the root of a search tree to where the walk is.
struct Branch {
  Node attacker = kNoNode;
  // The number of bans when it was chosen.
  std::size_t bansBefore = 0;
  // The work that it has taken before this pause.
  std::size_t work = 0;
  // An attacker leads to several subtrees. The target search names each by a member of its target, the joint search by
  // its least k.
  Node subtree = kNoNode;
  Nodes finishedSubtrees{};
};

// Where a walk was paused.
struct Checkpoint {
  std::vector<Branch> path{};
  Nodes bans{};
};

// One walk through the target search's tree.
struct Pass {
  // Larger sets are left out.
  std::size_t limit = 0;
  // Whether the limit did leave anything out.
  bool cutByLimit = false;
  Checkpoint place{};
};

// One walk through the joint search's tree.
struct JointPass {
  // The most attackers that it chooses; closures may add more.
  std::size_t depth = 1;
  // By k, the fewest attackers of a set that it has left out, or 0 for a k that it does not search. Empty between
  // passes.
  std::vector<std::size_t> reach{};
  Checkpoint place{};
};

// No set with mu = k has fewer attackers, unless it belongs to another shard.
struct ShardBounds {
  std::size_t byTargets = 0;
  std::size_t byJointSearch = 0;
};

struct ProgressOfK {
  std::size_t k = 0;
  // No set with mu = k has fewer attackers.
  std::size_t lowerBound = 0;
  ShardBounds shard{};
  // The best set. Empty without one.
  NodeSet::Words best{};
  bool tried = false;
  // The shallow pass raises the bound and finds small sets. The full one finds large sets, or that there is none.
  Pass shallow{}, full{};
};

struct Progress {
  // Of the graph and the question. Progress on any other proves nothing here.
  std::size_t fingerprint = 0;
  Shard shard{};
  std::vector<ProgressOfK> byK{};
  // The k take turns in the target search, with twice the budget each round.
  std::size_t round = 0, turn = 0;
  // The work by which the target search is ahead of the joint search.
  std::size_t jointCredit = 0;
  JointPass joint{};
};

using PackedProgress = std::vector<std::uint32_t>;

PackedProgress pack(Progress progress);
// Throws InputError if the words are too few.
Progress unpack(const PackedProgress& words);

}  // namespace antidim
