#pragma once

#include <algorithm>

#include "graph/graph.h"
#include "graph/monitor.h"
#include "graph/random.h"

// The walk-based attack of Backstrom, Dwork and Kleinberg, "Wherefore Art Thou R3579X?" (2007).
namespace antidim {

inline constexpr std::size_t kMaxAccounts = 20;
// Of the tuples that fit the first few accounts, this many are kept to be shown.
inline constexpr std::size_t kMaxKeptTuples = 200;

// Bit i stands for account i.
using AccountSet = std::uint32_t;

// All that the attacker knows.
struct Pattern {
  // By account: its degree, and the accounts that it is joined to.
  std::vector<std::size_t> degrees;
  std::vector<AccountSet> mutual;
  // By victim: its own accounts.
  std::vector<AccountSet> signatures;
};

struct Planting {
  Pattern pattern;
  // Account i is node n + i.
  std::vector<Edge> addedEdges;
  // By node and account, its number in the published graph.
  Nodes publishedAs;
  Graph published;
};

// The least number of accounts that has a non-empty subset for each victim.
std::size_t fewestAccounts(std::size_t victimCount);

// Adds a path of accounts, joins each other pair of them with probability 1/2, links each victim to its own non-empty
// subset of them, and shuffles all nodes.
Planting plant(const Graph& graph, const Nodes& victims, std::size_t accountCount, Random& random);

// What fits the first i + 1 accounts.
struct SearchLevel {
  std::uint64_t tuples = 0;
  // The nodes that could be account i.
  Nodes candidates;
  // The first kMaxKeptTuples of those tuples.
  std::vector<Nodes> kept;
};

struct Recovery {
  // Whether the search ran to its end. If not, nothing here is complete.
  bool finished = false;
  std::vector<SearchLevel> levels;
  // By victim: the nodes that have its accounts under some match of the whole pattern.
  std::vector<Nodes> suspects;

  [[nodiscard]] std::uint64_t matches() const { return levels.back().tuples; }
  // The one meaning of success: each victim has a single suspect, however many tuples fit the pattern.
  [[nodiscard]] bool succeeded() const {
    return finished &&
           std::all_of(suspects.begin(), suspects.end(), [](const Nodes& nodes) { return nodes.size() == 1; });
  }
};

// Finds every ordered tuple with the pattern's degrees and exactly its mutual edges. Exponential at worst.
Recovery recover(const Graph& published, const Pattern& pattern, Monitor& monitor);

struct TrialRow {
  std::size_t accounts = 0;
  std::size_t runs = 0;
  // The runs in which the recovery succeeded.
  std::size_t successes = 0;
};

// `runs` attacks for each number of accounts from the fewest to `mostAccounts`; fewer if the time is up.
std::vector<TrialRow> trialAttacks(const Graph& graph, const Nodes& victims, std::size_t mostAccounts, std::size_t runs,
                                   std::uint64_t seed, Monitor& monitor);

}  // namespace antidim
