#pragma once

#include <cstddef>

namespace antidim {

// The rules by which the exact search skips attacker sets, each with the reason why it loses no answer. No rule rests
// on another, and the tests switch each on alone. S is the set of attackers so far. To ban a node is to have shown that
// no better set holds both it and S; the target is the class of S that must keep a piece of exactly k nodes.
struct Pruning {
  // If the closure of v holds an earlier first attacker, so does every k-closed set with v: the branch of that earlier
  // one covers it. The at-least spectrum has already found these pairs, and the closures that take the whole graph.
  bool chains = true;
  // An attacker that cuts the target into pieces all smaller than k loses it. Otherwise the small pieces must join S,
  // and one more attacker is needed unless a piece has exactly k nodes. If that is too many, it is banned.
  bool splitSizes = true;
  // A node is banned if its closure with S takes a banned node, loses the target or is too large, since every k-closed
  // superset holds that closure. Trying all before going deeper leaves the deeper levels fewer nodes.
  bool deadEnds = true;
  // A node with fewer than k neighbours absorbs them all, so it is banned with any of them. In a sparse graph one dead
  // closure thus bans most nodes.
  bool avalanches = true;
  // A closure that takes a banned node is dead whatever the target. Small classes are the cheapest place to find
  // such nodes, so they are banned once for all targets.
  bool smallClasses = true;
  // Groups that can only leave the target whole, and change nothing else, are chosen by subset sum and not by
  // branching: any order of taking them gives the same classes. See quiet_blocks.h.
  bool quietBlocks = true;
  // Swapping two twins changes no distance, so a ban on one holds for the other.
  bool twins = true;
  // The same for any permutation that keeps S, its classes and all distances. See orbits.h.
  bool orbits = true;
  // If an attacker leaves a banned node in a class of c nodes, every closure for k > c takes that node. See previews.h.
  bool ceilings = true;

  // Below the root, avalanches are looked for only in larger targets, where counting the splits costs more than a
  // closure does.
  std::size_t largeTarget = 256;

  static constexpr Pruning none() { return {false, false, false, false, false, false, false, false, false}; }
};

}  // namespace antidim
