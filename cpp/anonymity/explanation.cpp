#include "anonymity/explanation.h"

#include <algorithm>
#include <map>
#include <set>

#include "anonymity/classes.h"
#include "anonymity/closure.h"
#include "anonymity/set_checker.h"

namespace antidim {
namespace {

// Adds the pick and all that it forces to `attackers`.
Attempt attempt(Closure& partition, SetChecker& checker, std::size_t k, Nodes& attackers, Node pick) {
  Attempt result{pick};
  attackers.push_back(pick);
  while (attackers.size() < partition.everyone().size()) {
    const Cells classes = partition.classesOf(attackers);
    if (smallestSize(classes) >= k) {
      result.mu = smallestSize(classes);
      checker.require({Status::kFeasible, attackers, result.mu});
      break;
    }
    Nodes& joining = result.forced.emplace_back();
    for (const Cell cell : classes) {
      const std::span<const Node> members = partition.members(cell);
      if (cell.size() < k) joining.insert(joining.end(), members.begin(), members.end());
    }
    std::sort(joining.begin(), joining.end());
    attackers.insert(attackers.end(), joining.begin(), joining.end());
  }
  return result;
}

bool holds(const Nodes& nodes, Node node) {
  return std::find(nodes.begin(), nodes.end(), node) != nodes.end();
}

class Counter {
 public:
  explicit Counter(std::size_t mostSets) : room_(mostSets) {}

  // Returns false, and counts nothing, once the most sets allowed have been counted.
  bool count(std::size_t mu, std::size_t size) {
    complete_ = room_ > 0;
    if (!complete_) return false;
    --room_;
    TallyRow& row = rows_.try_emplace(mu, TallyRow{mu, 0, size}).first->second;
    ++row.sets;
    row.fewest = std::min(row.fewest, size);
    return true;
  }

  [[nodiscard]] Tally tally() const {
    Tally result{{}, complete_};
    for (const auto& [mu, row] : rows_) result.rows.push_back(row);
    return result;
  }

 private:
  std::map<std::size_t, TallyRow> rows_;
  std::size_t room_;
  bool complete_ = true;
};

// Counts the sets that add up to `more` later nodes to the closure's attackers, whose classes are `classes`.
bool countSupersets(Closure& closure, const Cells& classes, std::size_t more, Counter& counter) {
  const std::size_t size = closure.attackers().size();
  const std::size_t nodeCount = closure.everyone().size();
  for (Node next = size == 0 ? 0 : closure.attackers().back() + 1; more > 0 && next < nodeCount; ++next) {
    Cells finer = classes;
    closure.add(next, {.k = 1, .maxSize = nodeCount, .target = closure.everyone()}, finer);
    if (!counter.count(smallestSize(finer), size + 1) || !countSupersets(closure, finer, more - 1, counter)) {
      return false;
    }
    closure.retreat(size);
  }
  return true;
}

}  // namespace

std::vector<Attempt> attemptsAfter(const DistanceMatrix& distances, std::size_t k, const Nodes& attackers) {
  requireTwoNodes(distances.nodeCount());
  if (!attackers.empty()) smallestClasses(distances, attackers);  // Refuses what is no attacker set.
  Closure partition(distances);
  SetChecker checker(distances);
  std::vector<Attempt> attempts;
  for (Node pick = 0; pick < distances.nodeCount(); ++pick) {
    Nodes grown = attackers;
    if (!holds(attackers, pick)) attempts.push_back(attempt(partition, checker, k, grown, pick));
  }
  return attempts;
}

std::vector<Attempt> routeTo(const DistanceMatrix& distances, std::size_t k, const Nodes& goal) {
  if (smallestClasses(distances, goal).mu < k) refuse(ErrorCode::kClassTooSmall);
  Closure partition(distances);
  SetChecker checker(distances);
  std::vector<Attempt> route;
  for (Nodes reached; reached.size() < goal.size();) {
    Attempt best;
    Nodes largest;
    for (const Node pick : goal) {
      if (holds(reached, pick)) continue;
      Nodes grown = reached;
      Attempt tried = attempt(partition, checker, k, grown, pick);
      if (grown.size() <= largest.size()) continue;
      best = std::move(tried);
      largest = std::move(grown);
    }
    route.push_back(std::move(best));
    reached = std::move(largest);
  }
  return route;
}

Tally tallyAttempts(const DistanceMatrix& distances, std::size_t k, std::size_t mostSets) {
  requireTwoNodes(distances.nodeCount());
  Closure closure(distances);
  const Closure::Rules rules{.k = k, .maxSize = distances.nodeCount(), .target = closure.everyone()};
  Counter counter(mostSets);
  std::set<Nodes> seen;
  for (std::vector<Nodes> waiting(1); !waiting.empty();) {
    const Nodes attackers = std::move(waiting.back());
    waiting.pop_back();
    const Cells classes = closure.classesOf(attackers);
    for (Node pick = 0; pick < distances.nodeCount(); ++pick) {
      closure.retreat(attackers.size());
      Cells finer = classes;
      if (holds(attackers, pick) || closure.add(pick, rules, finer) != Closure::Outcome::kClosed) continue;
      Nodes reached = closure.attackers();
      std::sort(reached.begin(), reached.end());
      if (!seen.insert(reached).second) continue;
      if (!counter.count(smallestSize(finer), reached.size())) return counter.tally();
      if (smallestSize(finer) > k) waiting.push_back(std::move(reached));
    }
  }
  return counter.tally();
}

Tally tallyPlacements(const DistanceMatrix& distances, std::size_t l, std::size_t mostSets) {
  requireTwoNodes(distances.nodeCount());
  Closure closure(distances);
  Counter counter(mostSets);
  countSupersets(closure, {closure.everyone()}, std::min(l, distances.nodeCount() - 1), counter);
  return counter.tally();
}

}  // namespace antidim
