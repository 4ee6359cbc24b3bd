#pragma once

#include "anonymity/spectrum.h"
#include "anonymity/steps.h"
#include "exact/splits.h"
#include "exact/walk.h"

namespace antidim {

// Branch and bound over k-closed sets, for the fewest attackers with mu = k. A target class is to contain the final
// class of exactly k nodes. While it is larger, some new attacker must lie in it or split it: branch on those, close,
// and go on with each piece of the target. Strong where few nodes split a class, as in real networks.
// pruning.h names the rules by which it skips sets, and gives their reasons.
class TargetSearch {
 public:
  // Every closed set that is met is offered to `spectrum.sets`, whatever its mu.
  TargetSearch(Walk& walk, Spectrum& spectrum, Shard shard = {}, StepLog* log = nullptr);

  // Goes on with the pass for about `budget` work, or until a set of `enough` nodes is found. Returns whether it ended.
  bool advance(std::size_t k, Pass& pass, std::uint64_t budget, std::size_t enough);

 private:
  // The tree.
  void searchRoot();
  void searchTarget(const Cells& cells, Cell target);
  void searchPieces(const Cells& cells, Cell target);
  void resumeBranch(const Cells& cells, Cell target, std::optional<Orbits>& orbits);
  void branch(const Cells& cells, Cell target, std::span<const Split> splits, std::optional<Orbits>& orbits);
  // Returns the work that it took.
  std::uint64_t descend(Cells cells, Cell target, Node attacker, const Branch* resumed);
  Closure::Outcome close(Node attacker, Cell target, Cells& cells);
  std::vector<Split> splitsOf(Cell target);

  // The pruning rules, in target_rules.cpp.
  std::vector<Split> leadersOfChains();
  void banBySplitSizes(std::vector<Split>& splits);
  void banDeadEnds(const Cells& cells, Cell target, std::vector<Split>& splits);
  void banThoseTakingBanned(std::vector<Split>& splits);
  void banAvalanches(const Cells& cells, Cell target);
  void banBySmallClasses(const Cells& cells, Cell target);
  void solveQuietBlocks(const Cells& cells, Cell target, std::vector<Split>& splits);
  void banWithTwins(Node attacker);
  void banOrbit(const Cells& cells, std::span<const Split> splits, std::uint64_t saving, std::optional<Orbits>& orbits);
  bool banIfDead(const Cells& cells, Cell target, Node attacker);

  // Whether a set with `more` attackers than now would beat the best set, and keep to the pass's limit.
  [[nodiscard]] bool hasRoom(std::size_t more) const { return walk_.attackerCount() + more <= maxSize(); }
  [[nodiscard]] std::size_t maxSize() const { return std::min(pass_->limit, spectrum_.sets.size(k_) - 1); }
  // Must be called whenever sets of `more` attackers than now are skipped for lack of room. If they would have beaten
  // the best set, the pass proves no more than that there is none within its limit.
  void noteCutByLimit(std::size_t more);
  bool mustPause();
  void noteStep(StepKind kind, Node subject, std::span<const Node> marked, std::size_t value = 0);
  void noteForcedMoves(Node attacker, Cell target);
  // 0 if there is no set yet.
  [[nodiscard]] std::size_t bestSize() const;

  Walk& walk_;
  Closure& closure_;
  Spectrum& spectrum_;
  Shard shard_;
  StepLog* log_;
  SplitCounter counter_;
  Cells probed_;
  std::vector<std::uint64_t> rootShapes_;
  std::optional<Orbits> rootOrbits_;
  // By first attacker, the nodes whose closures contain it.
  std::vector<Nodes> followers_;

  Pass* pass_ = nullptr;
  std::size_t k_ = 0, enough_ = 0;
};

}  // namespace antidim
