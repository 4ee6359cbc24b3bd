#pragma once

#include "exact/instance.h"

namespace antidim {

// The fewest attackers with mu = k in a graph with many twins, for a whole range of k at a time. Such a graph can have
// about n values of k, and the target search needs O(n^2) for each one.
//
// It is a target search on classes of twins. Call the class of exactly k nodes the final class.
// - Twins that do not attack are always in one class. So if the final class meets more than k twins, one of them
//   attacks. The search first tries each class of twins in that role. After that, a target needs k nodes outside them.
// - A class of twins in the target is quiet if it is equally far from the rest of the target and splits no other class.
//   One subset sum chooses the quiet classes to attack, for every k. The search branches only on the other classes.
//
// The ranges are halved from k_opt downwards, and the first one that takes more than `budget` work ends the search.
// Returns the least k that is settled: from there on `instance.spectrum.sets` has an optimal set, or no set exists.
// It does not look at the clock: the result depends only on the graph and the budget, so all shards get the same.
std::size_t settleByTwins(Instance& instance, std::uint64_t budget);

// A budget that grows with the square of the number of twins. 0 if there are too few twins or k for the search to pay.
std::uint64_t twinSearchBudget(const Instance& instance);

}  // namespace antidim
