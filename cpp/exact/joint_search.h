#pragma once

#include "anonymity/best_sets.h"
#include "exact/previews.h"
#include "exact/walk.h"

namespace antidim {

// One walk through the closed sets for all open k at once. A k-closed set is reached by adding its lowest node that is
// still missing and closing, again and again, so the walk tries attackers by number and bans those that it has passed.
// A closed set stands for the range of k from the one that closed it up to its mu. Strong where every node splits
// every class and closures stay small or take everybody, as in dense graphs. Needs one-byte distances.
class JointSearch {
 public:
  // Every closed set that is built is offered to `sets`.
  JointSearch(Walk& walk, BestSets& sets, Shard shard)
      : walk_(walk), sets_(sets), shard_(shard), previewer_(walk.distances()) {}

  // Goes on with the pass for about `budget` work. Returns whether it ended: then no set with mu = k is smaller than
  // both the best one and `pass.reach[k]`. It stops searching for a k once that has a set of `enough[k]` nodes.
  bool advance(JointPass& pass, std::uint64_t budget, std::vector<std::size_t> enough);

 private:
  void expand(const Cells& cells, KRange ks);
  void branch(const Cells& cells, KRange ks, std::optional<Orbits>& orbits);
  // Returns the work that it took.
  std::uint64_t descend(Cells cells, KRange ks, Node attacker, const Branch* resumed);
  void banOrbit(const Cells& cells, std::span<const Preview> previews, std::uint64_t saving,
                std::optional<Orbits>& orbits);
  [[nodiscard]] bool isOwn(Node attacker) const;
  // Sets for k matter only if they have fewer attackers than this.
  [[nodiscard]] std::size_t sizeToBeat(std::size_t k) const;
  // The least k of the range for which a set of `size` attackers matters, or the first k past the range.
  [[nodiscard]] std::size_t leastServed(KRange ks, std::size_t size) const;
  [[nodiscard]] Closure::Rules rulesFor(KRange ks) const;

  Walk& walk_;
  BestSets& sets_;
  Shard shard_;
  Previewer previewer_;
  JointPass* pass_ = nullptr;
  std::vector<std::size_t> enough_;
};

}  // namespace antidim
