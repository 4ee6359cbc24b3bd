#include "lab/tolerant_search.h"

#include <bit>
#include <set>

#include "lab/annealing.h"

namespace antidim {
namespace {

class TupleSearch {
 public:
  TupleSearch(const Graph& graph, const Pattern& pattern, const Nodes& victims, bool isExact, Budget& budget)
      : graph_(graph),
        pattern_(pattern),
        victims_(victims),
        isExact_(isExact),
        budget_(budget),
        nodes_(allNodes(graph.nodeCount())),
        tuple_(pattern.degrees.size(), kNoNode),
        links_(graph.nodeCount(), 0),
        isUsed_(graph.nodeCount(), 0),
        options_(pattern.degrees.size()),
        suspects_(victims.size()) {
    // Each account comes when it has most links to the earlier ones, since those rule out most nodes.
    for (AccountSet placed = 0; order_.size() < tuple_.size(); placed |= 1U << order_.back()) {
      const auto rank = [&](Node account) {
        return std::pair(std::popcount(pattern.mutual[account] & placed), pattern.degrees[account]);
      };
      Nodes left = allNodes(tuple_.size());
      std::erase_if(left, [&](Node account) { return (placed >> account & 1U) != 0; });
      order_.push_back(*std::max_element(left.begin(), left.end(), [&](Node a, Node b) { return rank(a) < rank(b); }));
    }
  }

  Guesses run(std::size_t tolerance) {
    for (std::size_t deviation = 0; deviation <= tolerance && result_.tuples == 0; ++deviation) {
      result_.deviation = deviation;
      if (!extend(0, 0, static_cast<int>(deviation))) return {.finished = false};
    }
    if (result_.tuples > 0) result_.success /= static_cast<double>(result_.tuples);
    for (const std::set<Node>& nodes : suspects_) result_.suspects.emplace_back(nodes.begin(), nodes.end());
    return result_;
  }

 private:
  // False if the budget has run out.
  bool extend(std::size_t depth, AccountSet placed, int slack) {
    if (depth == order_.size()) return score();
    const Node account = order_[depth];
    const AccountSet own = 1U << account, wanted = pattern_.mutual[account] & placed;
    const auto consider = [&](Node node) {
      const int wrong = std::popcount(links_[node] ^ wanted) +
                        std::abs(static_cast<int>(graph_.degree(node)) - static_cast<int>(pattern_.degrees[account]));
      if (wrong <= slack && isUsed_[node] == 0) options_[depth].emplace_back(node, slack - wrong);
    };
    options_[depth].clear();
    std::uint64_t work = 20;
    if (std::popcount(wanted) <= slack) {
      for (const Node node : nodes_) consider(node);
      work += nodes_.size();
    } else {
      // The node may lack `slack` of its links, so it has one of any `slack + 1` of them.
      AccountSet seen = 0;
      for (AccountSet rest = wanted; std::popcount(seen) <= slack; rest &= rest - 1) {
        const Node earlier = tuple_[static_cast<Node>(std::countr_zero(rest))];
        for (const Node node : graph_.neighbours(earlier)) {
          if ((links_[node] & seen) == 0) consider(node);
        }
        seen |= rest & (0 - rest);
        work += graph_.degree(earlier);
      }
    }
    if (!budget_.spend(2 * work)) return false;
    for (const auto& [node, left] : options_[depth]) {
      tuple_[account] = node;
      isUsed_[node] = 1;
      for (const Node other : graph_.neighbours(node)) links_[other] |= own;
      if (!extend(depth + 1, placed | own, left)) return false;
      for (const Node other : graph_.neighbours(node)) links_[other] ^= own;
      isUsed_[node] = 0;
    }
    return true;
  }

  bool score() {
    if (result_.tuples++ == 0) result_.firstTuple = tuple_;
    Nodes linked;
    for (Node account = 0; account < tuple_.size(); ++account) {
      for (const Node node : graph_.neighbours(tuple_[account])) {
        if (isUsed_[node] == 0 && static_cast<Node>(std::countr_zero(links_[node])) == account) linked.push_back(node);
      }
    }
    double chance = 1;
    for (std::size_t victim = 0; victim < victims_.size(); ++victim) {
      const auto difference = [&](Node node) { return std::popcount(links_[node] ^ pattern_.signatures[victim]); };
      int least = isExact_ ? 0 : static_cast<int>(kMaxAccounts);
      for (const Node node : linked) least = std::min(least, difference(node));
      Nodes suspects = linked;
      std::erase_if(suspects, [&](Node node) { return difference(node) > least; });
      const bool hasVictim = std::find(suspects.begin(), suspects.end(), victims_[victim]) != suspects.end();
      chance *= hasVictim ? share(1, suspects.size()) : 0;
      suspects_[victim].insert(suspects.begin(), suspects.end());
    }
    result_.success += chance;
    return budget_.spend(100 + 10 * linked.size() * victims_.size());
  }

  const Graph& graph_;
  const Pattern& pattern_;
  const Nodes& victims_;
  bool isExact_;
  Budget& budget_;
  Nodes nodes_, order_;
  // By account.
  Nodes tuple_;
  // By node, the accounts in the tuple that it is linked to.
  std::vector<AccountSet> links_;
  std::vector<std::uint8_t> isUsed_;
  // By depth, the nodes that fit, each with the deviation that it leaves for the later accounts.
  std::vector<std::vector<std::pair<Node, int>>> options_;
  std::vector<std::set<Node>> suspects_;
  Guesses result_;
};

}  // namespace

Guesses searchTolerantly(const Graph& published, const Pattern& pattern, const Nodes& victims, std::size_t tolerance,
                         std::uint64_t mostWork, Monitor& monitor) {
  Monitor quiet = monitor.silenced();
  Budget budget(mostWork, quiet);
  return TupleSearch(published, pattern, victims, tolerance == 0, budget).run(tolerance);
}

}  // namespace antidim
