#include "exact/bases.h"

#include <algorithm>
#include <set>

#include "anonymity/set_checker.h"
#include "exact/splits.h"
#include "exact/walk.h"
#include "graph/twins.h"

namespace antidim {
namespace {

// Branches like TargetSearch, but without the rules that skip a set because another one is as good. A ban on a node
// means that every basis with that node, the current attackers and a class of k in the target is listed already.
// A basis is met once for each of its classes of k nodes.
class BasisSearch {
 public:
  BasisSearch(const Graph& graph, const DistanceMatrix& distances, std::size_t k, const Nodes& known, std::size_t most,
              Monitor& monitor)
      : closure_(distances, &graph),
        counter_(distances),
        twins_(twinRings(graph)),
        monitor_(monitor),
        k_(k),
        size_(known.size()),
        most_(most),
        found_{known} {}

  // Returns whether the search came to its end.
  bool run() {
    searchTarget({closure_.everyone()}, closure_.everyone(), 0);
    return !stopped_;
  }

  [[nodiscard]] const std::set<Nodes>& found() const { return found_; }

 private:
  void searchTarget(const Cells& cells, Cell target, std::size_t depth) {
    stopped_ |= depth >= Walk::kMaxDepth;
    const std::size_t bansBefore = bans_.size();
    for (const Node attacker : candidates(cells, target)) {
      if (closure_.isBanned(attacker) || mustStop()) continue;
      const std::uint64_t metBefore = met_;
      descend(cells, target, attacker, depth);
      ban(attacker);
      if (met_ > metBefore) continue;
      // A basis with a free twin would give one with this attacker, by swapping the two. There was none.
      for (Node twin = twins_[attacker]; twin != attacker; twin = twins_[twin]) {
        if (!isAttacker(twin)) ban(twin);
      }
    }
    for (; bans_.size() > bansBefore; bans_.pop_back()) closure_.setBanned(bans_.back(), false);
  }

  // The free nodes that lie in the target or split it, the most promising first. Bans those whose closure is dead.
  Nodes candidates(const Cells& cells, Cell target) {
    std::vector<Split> splits = counter_.count(closure_, target, k_);
    std::sort(splits.begin(), splits.end(), [](const Split& a, const Split& b) {
      return std::tie(a.smallest, a.attacker) < std::tie(b.smallest, b.attacker);
    });
    const std::size_t count = closure_.attackers().size();
    Nodes alive;
    for (const Split& split : splits) {
      if (mustStop()) break;
      const bool fits = split.largest > 0 && !split.takesBanned && count + 1 + split.absorbed <= size_;
      Cells finer = cells;
      const bool isAlive = fits && close(split.attacker, target, finer);
      closure_.retreat(count);
      if (isAlive) {
        alive.push_back(split.attacker);
      } else {
        ban(split.attacker);
      }
    }
    return alive;
  }

  void descend(Cells cells, Cell target, Node attacker, std::size_t depth) {
    const std::size_t count = closure_.attackers().size();
    if (close(attacker, target, cells)) {
      if (smallestSize(cells) == k_) {
        record();
      } else if (closure_.attackers().size() < size_) {
        for (const Cell piece : cells) {
          if (piece.within(target) && !stopped_) searchTarget(cells, piece, depth + 1);
        }
      }
    }
    closure_.retreat(count);
  }

  bool close(Node attacker, Cell target, Cells& cells) {
    return closure_.add(attacker, {k_, size_, target}, cells) == Closure::Outcome::kClosed;
  }

  void record() {
    Nodes basis = closure_.attackers();
    if (basis.size() < size_) throw CheckError();
    std::sort(basis.begin(), basis.end());
    ++met_;
    if (found_.size() < most_) {
      found_.insert(std::move(basis));
    } else if (!found_.contains(basis)) {
      stopped_ = true;
    }
  }

  [[nodiscard]] bool isAttacker(Node node) const {
    const Nodes& attackers = closure_.attackers();
    return std::find(attackers.begin(), attackers.end(), node) != attackers.end();
  }

  void ban(Node node) {
    if (closure_.isBanned(node)) return;
    closure_.setBanned(node, true);
    bans_.push_back(node);
  }

  bool mustStop() {
    // Reading the clock costs more than a small closure does.
    if (++steps_ % 64 == 0) {
      stopped_ |= monitor_.expired();
      monitor_.report(Stage::kSearch, monitor_.timeUsed());
    }
    return stopped_;
  }

  Closure closure_;
  SplitCounter counter_;
  Nodes twins_, bans_;
  Monitor& monitor_;
  std::size_t k_, size_, most_;
  std::set<Nodes> found_;
  // How often a basis was met, new or not.
  std::uint64_t met_ = 0;
  std::uint64_t steps_ = 0;
  bool stopped_ = false;
};

}  // namespace

BasisList listBases(const Graph& graph, const DistanceMatrix& distances, std::size_t k, Nodes known, std::size_t most,
                    Monitor& monitor) {
  requirePositive(k, "k");
  if (known.empty()) throw CheckError();
  std::sort(known.begin(), known.end());
  SetChecker checker(distances);
  checker.require({.attackers = known, .mu = k});
  BasisSearch search(graph, distances, k, known, most, monitor);
  BasisList list{.bases = {known}, .complete = search.run()};
  for (const Nodes& basis : search.found()) {
    if (basis == known) continue;
    checker.require({.attackers = basis, .mu = k});
    list.bases.push_back(basis);
  }
  return list;
}

}  // namespace antidim
