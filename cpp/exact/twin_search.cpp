#include "exact/twin_search.h"

#include <algorithm>

#include "anonymity/closure.h"
#include "exact/subset_sums.h"
#include "graph/twins.h"

namespace antidim {
namespace {

// With fewer twins or fewer values of k, the ordinary search is fast enough.
constexpr std::size_t kLeastTwins = 32;
// Each level of the search takes stack.
constexpr std::size_t kMaxTwinDepth = 200;

// The nodes of one class of twins that lie in a cell.
using Twins = std::span<const Node>;

// The classes of twins in a target, by their effect as attackers.
struct QuietTwins {
  // Single nodes, each of which leaves the target and changes nothing else.
  std::vector<Twins> singles;
  // Classes that leave the target together when one of their nodes attacks.
  std::vector<Twins> blocks;
  std::size_t nodeCount = 0;
};

class TwinSearch {
 public:
  explicit TwinSearch(Instance& instance)
      : distances_(instance.distances),
        spectrum_(instance.spectrum),
        closure_(instance.distances, &instance.graph),
        classes_(twinClasses(instance.graph)),
        classOf_(instance.graph.nodeCount()),
        fewest_(spectrum_.kOpt() + 1, instance.graph.nodeCount()) {
    for (Node index = 0; index < classes_.size(); ++index) {
      for (const Node node : classes_[index]) classOf_[node] = index;
    }
  }

  // Returns whether the range was settled within the budget.
  bool settle(KRange ks, std::uint64_t budget) {
    workLimit_ = work() + budget;
    const Cells cells{closure_.everyone()};
    for (anchor_ = 0; anchor_ < classes_.size() && !gaveUp(); ++anchor_) {
      const Nodes& twins = classes_[anchor_];
      descend(cells, cells.front(), twins.front(), {ks.least, std::min(ks.most, twins.size() - 1)});
    }
    anchor_ = kNoNode;
    ks = worthSearching(cells.front(), ks, 1);
    for (const Node start : spectrum_.starts) {
      // From the end of its chain on, a start's closure holds an earlier start or the whole graph.
      branch(cells, cells.front(), start, {ks.least, std::min(ks.most, spectrum_.chainEnds[start].k - 1)});
    }
    liftBans(0);
    return !gaveUp();
  }

 private:
  [[nodiscard]] std::uint64_t work() const { return closure_.work() + otherWork_; }
  [[nodiscard]] bool gaveUp() const { return work() > workLimit_; }
  [[nodiscard]] const Nodes& twinsOf(Node node) const { return classes_[classOf_[node]]; }

  void liftBans(std::size_t kept) {
    for (; bans_.size() > kept; bans_.pop_back()) closure_.setBanned(bans_.back(), false);
  }

  // Searches the sets that hold the attacker, and then bans it with its twins.
  void branch(const Cells& cells, Cell target, Node attacker, KRange ks) {
    if (closure_.isBanned(attacker)) return;
    descend(cells, target, attacker, ks);
    for (const Node twin : twinsOf(attacker)) {
      closure_.setBanned(twin, true);
      bans_.push_back(twin);
    }
  }

  // Adds the attacker, and passes through its closures for the k of the range in rising order.
  void descend(const Cells& before, Cell target, Node attacker, KRange ks) {
    if (depth_ == kMaxTwinDepth) workLimit_ = 0;
    if (ks.isEmpty() || gaveUp()) return;
    ++depth_;
    const std::size_t sizeBefore = closure_.attackers().size();
    const auto rules = [&] { return Closure::Rules{ks.least, classOf_.size(), target}; };
    Cells cells = before;
    for (Closure::Outcome outcome = closure_.add(attacker, rules(), cells); outcome == Closure::Outcome::kClosed;
         outcome = closure_.absorbSmallClasses(rules(), cells)) {
      const std::size_t mu = smallestSize(cells);
      for (const Cell cell : cells) {
        if (cell.within(target) && !gaveUp()) searchTarget(cells, cell, {ks.least, std::min(mu, ks.most)});
      }
      ks.least = mu + 1;
      if (ks.isEmpty() || gaveUp()) break;
    }
    closure_.retreat(sizeBefore);
    --depth_;
  }

  // The current attackers are closed for every k of the range.
  void searchTarget(const Cells& cells, Cell target, KRange ks) {
    const std::size_t size = closure_.attackers().size();
    ks = worthSearching(target, ks, size);
    if (ks.isEmpty()) return;
    const Nodes splitters = solveQuietTwins(cells, target, ks);
    const std::size_t bansBefore = bans_.size();
    if (!splitters.empty()) ks = worthSearching(target, ks, size + 1);
    for (const Node attacker : splitters) branch(cells, target, attacker, ks);
    liftBans(bansBefore);
  }

  // Trims from both ends the k whose final class cannot lie in the target, or that `size` attackers would not improve.
  KRange worthSearching(Cell target, KRange ks, std::size_t size) {
    const std::span<const Node> members = closure_.members(target);
    otherWork_ += members.size();
    const auto isAnchor = [&](Node node) { return classOf_[node] == anchor_; };
    if (anchor_ != kNoNode && std::none_of(members.begin(), members.end(), isAnchor)) return {1, 0};
    // At index i, the nodes that may be in the final class for k = ks.least + i.
    std::vector<std::size_t> usable(ks.most - ks.least + 1, 0);
    for (const Node node : members) {
      const std::size_t leastK = isAnchor(node) ? ks.least : std::max(ks.least, twinsOf(node).size());
      if (leastK <= ks.most) ++usable[leastK - ks.least];
    }
    otherWork_ += usable.size();
    KRange trimmed{ks.most + 1, 0};
    for (std::size_t k = ks.least, count = 0; k <= ks.most; ++k) {
      count += usable[k - ks.least];
      if (count >= k && size < fewest_[k]) trimmed = {std::min(trimmed.least, k), k};
    }
    return trimmed;
  }

  // Returns one node of each class of twins in the cell, and adds the cell's nodes to `present_`.
  Nodes representatives(Cell cell) {
    otherWork_ += cell.size();
    Nodes nodes;
    for (const Node node : closure_.members(cell)) {
      Nodes& present = present_[classOf_[node]];
      if (present.empty()) nodes.push_back(node);
      present.push_back(node);
    }
    return nodes;
  }

  // The stored distance from the attacker to all of `nodes` but itself. 0 if there are none, and nothing if they
  // differ.
  std::optional<Distance> commonDistance(Node attacker, const Nodes& nodes) {
    return distances_.withRow(attacker, [&](const auto* row) -> std::optional<Distance> {
      const Distance common = row[nodes.front() == attacker ? nodes.back() : nodes.front()];
      const auto differs = [&](Node node) { return row[node] != common && node != attacker; };
      const auto other = std::find_if(nodes.begin(), nodes.end(), differs);
      otherWork_ += static_cast<std::uint64_t>(other - nodes.begin()) + 1;
      if (other != nodes.end()) return std::nullopt;
      return common;
    });
  }

  // Offers the best sets that add only quiet twins. Returns one node of each other class that would change the target.
  Nodes solveQuietTwins(const Cells& cells, Cell target, KRange ks) {
    present_.assign(classes_.size(), {});
    otherWork_ += 8 * classes_.size();
    const Nodes inside = representatives(target);
    std::vector<Nodes> outside;
    for (const Cell cell : cells) {
      if (!cell.within(target)) outside.push_back(representatives(cell));
    }
    Nodes splitters;
    QuietTwins quiet;
    for (const Node node : inside) {
      if (closure_.isBanned(node) || gaveUp()) continue;
      const std::optional<Distance> common = commonDistance(node, inside);
      const auto isSplit = [&](const Nodes& nodes) { return !commonDistance(node, nodes); };
      if (!common || std::any_of(outside.begin(), outside.end(), isSplit)) {
        splitters.push_back(node);
        continue;
      }
      const Twins twins = present_[classOf_[node]];
      quiet.nodeCount += twins.size();
      const auto toTwin = distances_.withRow(node, [&](const auto* row) -> Distance { return row[twins.back()]; });
      if (twins.size() > 1 && *common != 0 && toTwin != *common) {
        quiet.blocks.push_back(twins);
      } else {
        for (const Node& twin : twins) quiet.singles.emplace_back(&twin, 1);
      }
    }
    offerQuietTwins(quiet, target.size() - quiet.nodeCount, ks);
    for (const Nodes& nodes : outside) {
      for (const Node node : nodes) {
        if (!closure_.isBanned(node) && !gaveUp() && !commonDistance(node, inside)) splitters.push_back(node);
      }
    }
    return splitters;
  }

  // The final class has `fixed` nodes that are not quiet, and quiet ones that fill it up to k. All other quiet nodes
  // attack, except in a block of more than k nodes: one attacker there leaves a class that is large enough.
  void offerQuietTwins(const QuietTwins& quiet, std::size_t fixed, KRange ks) {
    if (fixed > ks.most) return;
    std::vector<Twins> all = quiet.singles;
    all.insert(all.end(), quiet.blocks.begin(), quiet.blocks.end());
    const SubsetSums sums(all, ks.most - fixed);
    otherWork_ += sums.work();
    NodeSet attackers(classOf_.size(), closure_.attackers());
    for (const Twins twins : all) attackers.insert(twins.front());
    std::size_t size = closure_.attackers().size() + all.size();
    // At index i, the blocks in which all nodes must attack from k = ks.least + i on.
    std::vector<std::vector<Twins>> wholeFrom(ks.most - ks.least + 1);
    for (const Twins twins : quiet.blocks) {
      if (twins.size() <= ks.most) wholeFrom[std::max(twins.size(), ks.least) - ks.least].push_back(twins);
    }
    for (std::size_t k = ks.least; k <= ks.most; ++k) {
      for (const Twins twins : wholeFrom[k - ks.least]) {
        for (const Node node : twins) attackers.insert(node);
        size += twins.size() - 1;
      }
      if (k < fixed || !sums.has(k - fixed) || size - (k - fixed) >= fewest_[k]) continue;
      fewest_[k] = size - (k - fixed);
      NodeSet chosen = attackers;
      sums.forEachNode(k - fixed, [&](Node node) { chosen.erase(node); });
      spectrum_.sets.offer(k, std::move(chosen));
      otherWork_ += k;
    }
  }

  const DistanceMatrix& distances_;
  Spectrum& spectrum_;
  Closure closure_;
  std::vector<Nodes> classes_;
  Nodes classOf_, bans_;
  // By class of twins, its nodes that do not attack. Valid only within `solveQuietTwins`.
  std::vector<Nodes> present_;
  // By k, the size of the best set that this search has found. Other searches must not change what it settles.
  std::vector<std::size_t> fewest_;
  // The class of twins that the final class must meet. With kNoNode it meets none of more than k nodes.
  Node anchor_ = kNoNode;
  std::size_t depth_ = 0;
  std::uint64_t otherWork_ = 0, workLimit_ = 0;
};

}  // namespace

std::size_t settleByTwins(Instance& instance, std::uint64_t budget) {
  std::size_t settledFrom = instance.spectrum.kOpt() + 1;
  if (budget == 0) return settledFrom;
  TwinSearch search(instance);
  while (settledFrom > 1) {
    const KRange ks{(settledFrom + 1) / 2, settledFrom - 1};
    if (!search.settle(ks, budget)) break;
    settledFrom = ks.least;
  }
  return settledFrom;
}

std::uint64_t twinSearchBudget(const Instance& instance) {
  if (instance.spectrum.kOpt() < kLeastTwins) return 0;
  const std::uint64_t twins = instance.graph.nodeCount() - twinClasses(instance.graph).size();
  return twins < kLeastTwins ? 0 : 4 * twins * twins;
}

}  // namespace antidim
