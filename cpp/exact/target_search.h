#pragma once

#include <optional>

#include "anonymity/spectrum.h"
#include "anonymity/steps.h"
#include "exact/orbits.h"
#include "exact/splits.h"

namespace antidim {

// One walk through the search tree for one k. It can be paused between two first attackers.
struct Pass {
  std::size_t k = 0;
  // Larger sets are left out.
  std::size_t limit = 0;
  // The first attackers that are dealt with.
  std::vector<bool> done{};
  // Whether the limit did leave anything out.
  bool cut = false;
};

// Branch and bound over k-closed sets, for the fewest attackers with mu = k. A target class is to contain the final
// class of exactly k nodes. While it is larger, some new attacker must lie in it or split it: branch on those, close,
// and go on with each piece of the target.
//
// A ban on v is a fact: no superset of the current attackers that holds v, has a class of k nodes in the target, and
// beats the best set within the limit exists. So it holds for v's twins and orbit too, whatever else is banned.
class TargetSearch {
 public:
  // Every closed set that is met is offered to `spectrum.sets`, whatever its mu. `onPause` is called every few
  // milliseconds. With a log, the shortcuts for symmetry are off.
  TargetSearch(const Graph& graph, const DistanceMatrix& distances, Spectrum& spectrum, Monitor& monitor,
               std::function<void()> onPause = {}, StepLog* log = nullptr);

  // Goes on with the pass for about `budget` work, or until a set of `enough` nodes is found. Returns whether it ended.
  bool advance(Pass& pass, std::uint64_t budget, std::size_t enough);
  [[nodiscard]] std::uint64_t work() const { return closure_.work() + counter_.work() + otherWork_; }

 private:
  std::vector<Split> firstAttackers();
  void search(const Cells& cells, Cell target);
  void banDeadEnds(const Cells& cells, Cell target, std::vector<Split>& splits);
  void banAvalanches(const Cells& cells, Cell target);
  bool banIfDead(const Cells& cells, Cell target, Node attacker);
  Closure::Outcome close(Node attacker, Cell target, Cells& cells);
  void solveBlocks(const std::vector<Nodes>& blocks, Cell target);
  void branch(const Cells& cells, Cell target, std::span<const Split> splits, std::optional<Orbits>& orbits);
  void descend(Cells cells, Cell target, Node attacker);
  void banOrbit(const Cells& cells, std::span<const Split> splits, std::uint64_t saving, std::optional<Orbits>& orbits);
  void ban(Node node);
  void liftBans(std::size_t kept);
  [[nodiscard]] std::size_t maxSize() const { return std::min(pass_->limit, spectrum_.sets.size(pass_->k) - 1); }
  // Whether `more` attackers may still be added.
  bool hasRoom(std::size_t more);
  bool stopped();
  void noteStep(StepKind kind, Node subject, std::span<const Node> marked, std::size_t value = 0);

  const Graph& graph_;
  const DistanceMatrix& distances_;
  Spectrum& spectrum_;
  Monitor& monitor_;
  std::function<void()> onPause_;
  StepLog* log_;
  Closure closure_;
  SplitCounter counter_;
  Nodes twins_, bans_;
  Cells probed_;
  std::vector<std::uint64_t> rootShapes_;
  std::optional<Orbits> rootOrbits_;
  // By first attacker, the nodes whose closures contain it.
  std::vector<Nodes> followers_;

  Pass* pass_ = nullptr;
  std::size_t enough_ = 0, depth_ = 0;
  std::uint64_t otherWork_ = 0, workLimit_ = 0, nextClockCheck_ = 0;
  bool stopped_ = false;
};

}  // namespace antidim
