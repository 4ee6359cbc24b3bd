#include "attack/planting.h"

#include <algorithm>
#include <bit>
#include <map>
#include <set>

namespace antidim {
namespace {

void requirePlan(const Graph& graph, const Nodes& victims, std::size_t accountCount) {
  if (victims.empty()) refuse(ErrorCode::kNoVictims);
  const std::set<Node> distinct(victims.begin(), victims.end());
  if (*distinct.rbegin() >= graph.nodeCount()) refuse(ErrorCode::kVictimMissing);
  if (distinct.size() < victims.size()) refuse(ErrorCode::kVictimRepeated);
  requireAtMost(accountCount, kMaxAccounts, ErrorCode::kTooManyAccounts);
  requireAtMost(graph.nodeCount() + accountCount, kMaxNodes, ErrorCode::kTooManyNodesWithAccounts);
  requireRange(accountCount, fewestAccounts(victims.size()), kMaxAccounts, ErrorCode::kTooFewAccounts);
}

class PatternSearch {
 public:
  PatternSearch(const Graph& graph, const Pattern& pattern, Monitor& monitor)
      : graph_(graph),
        pattern_(pattern),
        monitor_(monitor),
        links_(graph.nodeCount(), 0),
        roles_(graph.nodeCount(), 0),
        tuples_(pattern.degrees.size(), 0),
        kept_(pattern.degrees.size()),
        suspects_(pattern.signatures.size()) {
    for (std::size_t victim = 0; victim < suspects_.size(); ++victim) victimOf_[pattern.signatures[victim]] = victim;
  }

  // Stops early, unfinished, once a victim has more than `mostSuspects`.
  Recovery run(std::size_t mostSuspects) {
    mostSuspects_ = mostSuspects;
    Recovery recovery{extend(allNodes(graph_.nodeCount())), {}, {}};
    for (std::size_t account = 0; account < tuples_.size(); ++account) {
      Nodes candidates = allNodes(graph_.nodeCount());
      std::erase_if(candidates, [&](Node node) { return (roles_[node] >> account & 1U) == 0; });
      recovery.levels.push_back({tuples_[account], std::move(candidates), std::move(kept_[account])});
    }
    for (const std::set<Node>& nodes : suspects_) recovery.suspects.emplace_back(nodes.begin(), nodes.end());
    return recovery;
  }

 private:
  [[nodiscard]] bool inTuple(Node node) const { return std::find(tuple_.begin(), tuple_.end(), node) != tuple_.end(); }

  // The accounts form a path, so the next one is among the last one's neighbours.
  bool extend(std::span<const Node> options) {
    const std::size_t account = tuple_.size();
    const AccountSet own = 1U << account;
    for (const Node node : options) {
      if (graph_.degree(node) != pattern_.degrees[account] || links_[node] != (pattern_.mutual[account] & (own - 1)) ||
          inTuple(node)) {
        continue;
      }
      if (tuples_[account]++ % 1024 == 0) {
        if (monitor_.expired()) return false;
        monitor_.report(Stage::kSearch, monitor_.timeUsed());
      }
      roles_[node] |= own;
      tuple_.push_back(node);
      if (tuples_[account] <= kMaxKeptTuples) kept_[account].push_back(tuple_);
      for (const Node other : graph_.neighbours(node)) links_[other] |= own;
      if (!(tuple_.size() == tuples_.size() ? noteMatch() : extend(graph_.neighbours(node)))) return false;
      for (const Node other : graph_.neighbours(node)) links_[other] ^= own;
      tuple_.pop_back();
    }
    return true;
  }

  bool noteMatch() {
    for (const Node account : tuple_) {
      for (const Node node : graph_.neighbours(account)) {
        const auto victim = victimOf_.find(links_[node]);
        if (victim != victimOf_.end() && !inTuple(node)) suspects_[victim->second].insert(node);
      }
    }
    return std::all_of(suspects_.begin(), suspects_.end(),
                       [&](const auto& nodes) { return nodes.size() <= mostSuspects_; });
  }

  const Graph& graph_;
  const Pattern& pattern_;
  Monitor& monitor_;
  Nodes tuple_;
  // By node: the places of the tuple that it is joined to, and those that it has ever filled.
  std::vector<AccountSet> links_, roles_;
  std::vector<std::uint64_t> tuples_;
  std::vector<std::vector<Nodes>> kept_;
  std::vector<std::set<Node>> suspects_;
  std::map<AccountSet, std::size_t> victimOf_;
  std::size_t mostSuspects_ = 0;
};

}  // namespace

std::size_t fewestAccounts(std::size_t victimCount) {
  return static_cast<std::size_t>(std::bit_width(victimCount));
}

Planting plant(const Graph& graph, const Nodes& victims, std::size_t accountCount, Random& random) {
  requirePlan(graph, victims, accountCount);
  const auto first = static_cast<Node>(graph.nodeCount());
  Pattern pattern{std::vector<std::size_t>(accountCount), std::vector<AccountSet>(accountCount, 0), {}};
  std::vector<Edge> added;
  for (Node later = 1; later < accountCount; ++later) {
    for (Node earlier = 0; earlier < later; ++earlier) {
      if (earlier + 1 != later && !random.chance(0.5)) continue;
      pattern.mutual[earlier] |= 1U << later;
      pattern.mutual[later] |= 1U << earlier;
      added.emplace_back(first + earlier, first + later);
    }
  }
  std::set<AccountSet> used{0};
  for (const Node victim : victims) {
    AccountSet signature = 0;
    while (!used.insert(signature).second) signature = random.below(std::size_t{1} << accountCount);
    pattern.signatures.push_back(signature);
    for (Node account = 0; account < accountCount; ++account) {
      if ((signature >> account & 1U) != 0) added.emplace_back(victim, first + account);
    }
  }
  Nodes publishedAs = allNodes(first + accountCount);
  random.shuffle(publishedAs);
  std::vector<Edge> edges = graph.edges();
  edges.insert(edges.end(), added.begin(), added.end());
  for (Edge& edge : edges) edge = {publishedAs[edge.first], publishedAs[edge.second]};
  Graph published(publishedAs.size(), edges);
  for (Node account = 0; account < accountCount; ++account) {
    pattern.degrees[account] = published.degree(publishedAs[first + account]);
  }
  return {std::move(pattern), std::move(added), std::move(publishedAs), std::move(published)};
}

Recovery recover(const Graph& published, const Pattern& pattern, Monitor& monitor) {
  return PatternSearch(published, pattern, monitor).run(kMaxNodes);
}

std::vector<TrialRow> trialAttacks(const Graph& graph, const Nodes& victims, std::size_t mostAccounts, std::size_t runs,
                                   std::uint64_t seed, Monitor& monitor) {
  requirePlan(graph, victims, mostAccounts);
  std::vector<TrialRow> rows;
  for (std::size_t count = fewestAccounts(victims.size()); count <= mostAccounts; ++count) rows.push_back({count});
  Random random(seed);
  for (std::size_t run = 0; run < runs; ++run) {
    for (TrialRow& row : rows) {
      monitor.report(Stage::kSearch, share(run, runs));
      const Planting planting = plant(graph, victims, row.accounts, random);
      Monitor quiet = monitor.silenced();
      const Recovery recovery = PatternSearch(planting.published, planting.pattern, quiet).run(1);
      if (monitor.expired()) return rows;
      ++row.runs;
      if (recovery.succeeded()) ++row.successes;
    }
  }
  return rows;
}

}  // namespace antidim
