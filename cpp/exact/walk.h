#pragma once

#include <functional>
#include <optional>

#include "anonymity/closure.h"
#include "exact/orbits.h"
#include "exact/progress.h"
#include "exact/pruning.h"

namespace antidim {

// What the two exact searches share: a depth-first walk through k-closed sets, which bans the nodes that it is done
// with, and can pause anywhere and go on later.
//
// A ban on v is a fact: no set that holds v and the current attackers is one of those still sought. It does not depend
// on what else is banned, so it can be kept in a checkpoint, and passed on to v's twins and orbit.
class Walk {
 public:
  // Each level takes stack. A walk that would go deeper pauses, and so proves nothing.
  static constexpr std::size_t kMaxDepth = 1000;

  // `onTick` is called every few milliseconds.
  Walk(const Graph& graph, const DistanceMatrix& distances, Pruning pruning, Monitor& monitor,
       std::function<void()> onTick = {});

  [[nodiscard]] const Graph& graph() const { return graph_; }
  [[nodiscard]] const DistanceMatrix& distances() const { return distances_; }
  [[nodiscard]] const Pruning& pruning() const { return pruning_; }
  [[nodiscard]] Closure& closure() { return closure_; }
  [[nodiscard]] std::size_t attackerCount() const { return closure_.attackers().size(); }

  // Work is counted in steps of about a nanosecond: a clock that runs the same on every machine.
  [[nodiscard]] std::uint64_t work() const { return closure_.work() + otherWork_; }
  void charge(std::uint64_t work) { otherWork_ += work; }

  // Goes on from `place` for about `budget` work. A pause writes the new place there.
  void begin(Checkpoint& place, std::uint64_t budget);
  // Returns whether the walk came to its end without a pause.
  bool end();
  // Pauses if the budget or the time is used up. Every caller must then return without concluding anything.
  bool mustPause();
  void pause();
  [[nodiscard]] bool paused() const { return paused_; }

  // On the way back to a checkpoint: restores the bans of this level, and returns the branch that was paused here.
  const Branch* retrace();
  // The subtree of the checkpoint is dealt with, so the rest of the checkpoint does not apply to what follows.
  void stopRetracing() { retracing_ = false; }
  // Adds a level to the path. `resumed` is from `retrace`, or null.
  void enter(Node attacker, const Branch* resumed);
  // Returns the work that the branch took, before any pauses too.
  std::uint64_t leave();
  [[nodiscard]] Branch& branch() { return path_.back(); }
  [[nodiscard]] std::size_t depth() const { return path_.size(); }

  [[nodiscard]] bool isBanned(Node node) const { return closure_.isBanned(node); }
  [[nodiscard]] const Nodes& bans() const { return bans_; }
  void ban(Node node);
  void liftBans(std::size_t kept);
  void banTwins(Node attacker);
  // Bans those of `alike` that are in the orbit of the banned `attacker`, as long as looking costs less than the
  // branches that it saves, at `saving` each. `orbits` is kept for as long as `cells` are the current classes.
  void banOrbit(const Cells& cells, Node attacker, const Nodes& alike, std::uint64_t saving,
                std::optional<Orbits>& orbits);
  // Bans a resumed branch's attacker with its twins and its orbit.
  void banResumed(const Cells& cells, Node attacker, std::uint64_t saving, std::optional<Orbits>& orbits);
  // Whether `banOrbit` would look at all, given so many nodes that are alike.
  [[nodiscard]] bool orbitMayPay(std::uint64_t saving, std::size_t alikeCount) const;

 private:
  const Graph& graph_;
  const DistanceMatrix& distances_;
  Pruning pruning_;
  Monitor& monitor_;
  std::function<void()> onTick_;
  Closure closure_;
  Nodes twins_, bans_;
  std::vector<Branch> path_;
  std::vector<std::uint64_t> workAtEntry_;

  Checkpoint* place_ = nullptr;
  Checkpoint retraced_;
  std::size_t bansRestored_ = 0;
  std::uint64_t otherWork_ = 0, workLimit_ = 0, nextTick_ = 0;
  // What looking for symmetries has cost, and the work of the branches that it has spared.
  std::uint64_t orbitWork_ = 0, orbitSavings_ = 0;
  bool paused_ = false, retracing_ = false;
};

}  // namespace antidim
