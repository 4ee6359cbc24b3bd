#pragma once

#include "attack/planting.h"

namespace antidim {

// A tuple's deviation is the number of wrong edges among the accounts, plus the differences of their degrees.
inline constexpr std::size_t kUsualTolerance = 6;

struct Guesses {
  // False if the work or the time ran out. Nothing else is known then.
  bool finished = true;
  // The tuples of least deviation within the tolerance: how many, the first of them, and that deviation.
  std::uint64_t tuples = 0;
  Nodes firstTuple{};
  std::size_t deviation = 0;
  // By victim, its suspects under any of those tuples.
  std::vector<Nodes> suspects{};
  // The chance that an attacker who picks a tuple, and then a suspect for each victim, is right about all victims.
  double success = 0;
};

// Looks for the planted accounts in a graph that a defence may have changed (simplified from the robust attack of Mauw,
// Ramirez-Cruz and Trujillo-Rasua). A victim's suspects are the nodes, linked to some account, whose accounts differ
// least from the victim's. With a tolerance of 0 it is the exact search, and a suspect must have just the victim's
// accounts. `victims` are their true nodes, which serve only to score the guesses.
Guesses searchTolerantly(const Graph& published, const Pattern& pattern, const Nodes& victims, std::size_t tolerance,
                         std::uint64_t mostWork, Monitor& monitor);

}  // namespace antidim
