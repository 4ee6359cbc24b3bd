#pragma once

#include <cstddef>
#include <exception>
#include <string>
#include <utility>

namespace antidim {

// Why a request is refused. web/engine/refusals.ts has the message for each code.
enum class ErrorCode {
  // Any request.
  kBadCount,
  kBadChoice,
  kTooManyNodes,
  kTooManyEdges,
  kTooManyNodesToDraw,
  kEdgeEndMissing,
  kPathEndMissing,
  kEmptyNetwork,
  kOneNode,
  kGraphsCutShort,
  kProgressCutShort,
  kProgressOfOtherSearch,
  kOutOfMemory,
  // Generators.
  kUnknownFamily,
  kNodesRange,
  kRowsRange,
  kColumnsRange,
  kSideRange,
  kDimensionRange,
  kOuterCycleRange,
  kStepRange,
  kLinksRange,
  kNeighboursRange,
  kNeighboursOdd,
  kProbabilityRange,
  // Attacker sets.
  kNoAttackers,
  kAttackerMissing,
  kAttackerRepeated,
  kOnlyAttackers,
  kClassTooSmall,
  // The attack and the defence.
  kNoVictims,
  kVictimMissing,
  kVictimRepeated,
  kTooFewAccounts,
  kTooManyAccounts,
  kTooManyNodesWithAccounts,
  kDefenceImpossible,
  kDefenceTooLarge,
  kTooFewNodesToDefend,
  kEpsilonRange,
  // The paper's algorithms and its reduction.
  kTooManyNodesForPaper,
  kNoPublishedAlgorithm,
  kNoSetReachesK,
  kElementMissing,
  kElementUncovered,
  kSetMissing,
  kReductionTooManyParts,
  kReductionTooManyNodes,
  kReductionTooManyEdges,
};

// What a message needs to know. Each code uses only some of these.
struct ErrorDetails {
  // The number that was given, and its limits.
  std::size_t count = 0, least = 0, most = 0;
  // The name of the request's field, and the values that it may have.
  std::string field{}, choices{};
};

// A request that cannot be answered.
struct InputError : std::exception {
  explicit InputError(ErrorCode why, ErrorDetails known = {}) : code(why), details(std::move(known)) {}

  ErrorCode code;
  ErrorDetails details;
};

// A result failed its independent check. That is a bug in the engine, and never a fault of the request.
struct CheckError : std::exception {};

// These throw InputError. They are not inline, which keeps the WASM module smaller.
[[noreturn]] void refuse(ErrorCode code);
void requirePositive(std::size_t count, const char* field);
void requireAtMost(std::size_t count, std::size_t most, ErrorCode code);
void requireRange(std::size_t count, std::size_t least, std::size_t most, ErrorCode code);

}  // namespace antidim
