#include "wasm/enums.h"

#include <emscripten/bind.h>

#include "wasm/values.h"

// The switches have no default, so that this catches a new enumerator.
#pragma clang diagnostic error "-Wswitch"

namespace antidim::wasm {

const char* nameOf(ErrorCode code) {
  switch (code) {
    case ErrorCode::kBadCount:
      return "bad-count";
    case ErrorCode::kBadChoice:
      return "bad-choice";
    case ErrorCode::kTooManyNodes:
      return "too-many-nodes";
    case ErrorCode::kTooManyEdges:
      return "too-many-edges";
    case ErrorCode::kTooManyNodesToDraw:
      return "too-many-nodes-to-draw";
    case ErrorCode::kEdgeEndMissing:
      return "edge-end-missing";
    case ErrorCode::kPathEndMissing:
      return "path-end-missing";
    case ErrorCode::kEmptyNetwork:
      return "empty-network";
    case ErrorCode::kOneNode:
      return "one-node";
    case ErrorCode::kGraphsCutShort:
      return "graphs-cut-short";
    case ErrorCode::kProgressCutShort:
      return "progress-cut-short";
    case ErrorCode::kProgressOfOtherSearch:
      return "progress-of-other-search";
    case ErrorCode::kOutOfMemory:
      return "out-of-memory";
    case ErrorCode::kUnknownFamily:
      return "unknown-family";
    case ErrorCode::kNodesRange:
      return "nodes-range";
    case ErrorCode::kRowsRange:
      return "rows-range";
    case ErrorCode::kColumnsRange:
      return "columns-range";
    case ErrorCode::kSideRange:
      return "side-range";
    case ErrorCode::kDimensionRange:
      return "dimension-range";
    case ErrorCode::kOuterCycleRange:
      return "outer-cycle-range";
    case ErrorCode::kStepRange:
      return "step-range";
    case ErrorCode::kLinksRange:
      return "links-range";
    case ErrorCode::kNeighboursRange:
      return "neighbours-range";
    case ErrorCode::kNeighboursOdd:
      return "neighbours-odd";
    case ErrorCode::kProbabilityRange:
      return "probability-range";
    case ErrorCode::kNoAttackers:
      return "no-attackers";
    case ErrorCode::kAttackerMissing:
      return "attacker-missing";
    case ErrorCode::kAttackerRepeated:
      return "attacker-repeated";
    case ErrorCode::kOnlyAttackers:
      return "only-attackers";
    case ErrorCode::kClassTooSmall:
      return "class-too-small";
    case ErrorCode::kNoVictims:
      return "no-victims";
    case ErrorCode::kVictimMissing:
      return "victim-missing";
    case ErrorCode::kVictimRepeated:
      return "victim-repeated";
    case ErrorCode::kTooFewAccounts:
      return "too-few-accounts";
    case ErrorCode::kTooManyAccounts:
      return "too-many-accounts";
    case ErrorCode::kTooManyNodesWithAccounts:
      return "too-many-nodes-with-accounts";
    case ErrorCode::kDefenceImpossible:
      return "defence-impossible";
    case ErrorCode::kDefenceTooLarge:
      return "defence-too-large";
    case ErrorCode::kTooFewNodesToDefend:
      return "too-few-nodes-to-defend";
    case ErrorCode::kEpsilonRange:
      return "epsilon-range";
    case ErrorCode::kTooManyNodesForPaper:
      return "too-many-nodes-for-paper";
    case ErrorCode::kNoPublishedAlgorithm:
      return "no-published-algorithm";
    case ErrorCode::kNoSetReachesK:
      return "no-set-reaches-k";
    case ErrorCode::kElementMissing:
      return "element-missing";
    case ErrorCode::kElementUncovered:
      return "element-uncovered";
    case ErrorCode::kSetMissing:
      return "set-missing";
    case ErrorCode::kReductionTooManyParts:
      return "reduction-too-many-parts";
    case ErrorCode::kReductionTooManyNodes:
      return "reduction-too-many-nodes";
    case ErrorCode::kReductionTooManyEdges:
      return "reduction-too-many-edges";
  }
  return nullptr;
}

const char* nameOf(Knowledge knowledge) {
  switch (knowledge) {
    case Knowledge::kDistance:
      return "distance";
    case Knowledge::kAdjacency:
      return "adjacency";
  }
  return nullptr;
}

const char* nameOf(Method method) {
  switch (method) {
    case Method::kEdits:
      return "edits";
    case Method::kDistances:
      return "distances";
    case Method::kDegree:
      return "degree";
    case Method::kSymmetry:
      return "symmetry";
    case Method::kNoise:
      return "noise";
  }
  return nullptr;
}

const char* nameOf(Passive attacker) {
  switch (attacker) {
    case Passive::kDegree:
      return "degree";
    case Passive::kNeighbourDegrees:
      return "neighbourDegrees";
    case Passive::kNeighbourhood:
      return "neighbourhood";
    case Passive::kStructure:
      return "structure";
  }
  return nullptr;
}

const char* nameOf(Problem problem) {
  switch (problem) {
    case Problem::kAtLeast:
      return "at-least";
    case Problem::kExactly:
      return "exactly";
  }
  return nullptr;
}

const char* nameOf(Published algorithm) {
  switch (algorithm) {
    case Published::kOne:
      return "I";
    case Published::kTwo:
      return "II";
    case Published::kThree:
      return "III";
    case Published::kFour:
      return "IV";
    case Published::kFive:
      return "V";
    case Published::kExactly:
      return "theorems";
  }
  return nullptr;
}

const char* nameOf(SearchJob job) {
  switch (job) {
    case SearchJob::kAnalyze:
      return "analyze";
    case SearchJob::kFewest:
      return "fewest";
    case SearchJob::kAnonymity:
      return "anonymity";
  }
  return nullptr;
}

const char* nameOf(SearchState state) {
  switch (state) {
    case SearchState::kSettled:
      return "settled";
    case SearchState::kPaused:
      return "paused";
    case SearchState::kIdle:
      return "idle";
  }
  return nullptr;
}

const char* nameOf(Stage stage) {
  switch (stage) {
    case Stage::kDistances:
      return "distances";
    case Stage::kAtLeast:
      return "at-least";
    case Stage::kSearch:
      return "search";
  }
  return nullptr;
}

const char* nameOf(Status status) {
  switch (status) {
    case Status::kOptimal:
      return "optimal";
    case Status::kFeasible:
      return "feasible";
    case Status::kNone:
      return "none";
    case Status::kUnknown:
      return "unknown";
  }
  return nullptr;
}

const char* nameOf(StepKind kind) {
  switch (kind) {
    case StepKind::kStart:
      return "start";
    case StepKind::kDraw:
      return "draw";
    case StepKind::kMeasure:
      return "measure";
    case StepKind::kRecord:
      return "record";
    case StepKind::kAbsorb:
      return "absorb";
    case StepKind::kExhausted:
      return "exhausted";
    case StepKind::kVictim:
      return "victim";
    case StepKind::kCover:
      return "cover";
    case StepKind::kDiscard:
      return "discard";
    case StepKind::kTarget:
      return "target";
    case StepKind::kBranch:
      return "branch";
    case StepKind::kClosed:
      return "closed";
    case StepKind::kTookBanned:
      return "took-banned";
    case StepKind::kTooLarge:
      return "too-large";
    case StepKind::kLostTarget:
      return "lost-target";
    case StepKind::kTwins:
      return "twins";
    case StepKind::kDone:
      return "done";
  }
  return nullptr;
}

const char* nameOf(Theorem theorem) {
  switch (theorem) {
    case Theorem::kOneClass:
      return "2(c)";
    case Theorem::kLeaf:
      return "3(b)";
    case Theorem::kNoFourCycle:
      return "3(c)";
  }
  return nullptr;
}

namespace {

template <class Enum>
val namesOf() {
  return list(enumerators<Enum>(), enumValue<Enum>);
}

val enumNames(const val& /*request*/) {
  return object({{"ErrorCode", namesOf<ErrorCode>()},
                 {"Knowledge", namesOf<Knowledge>()},
                 {"Method", namesOf<Method>()},
                 {"Passive", namesOf<Passive>()},
                 {"Problem", namesOf<Problem>()},
                 {"Published", namesOf<Published>()},
                 {"SearchJob", namesOf<SearchJob>()},
                 {"SearchState", namesOf<SearchState>()},
                 {"Stage", namesOf<Stage>()},
                 {"Status", namesOf<Status>()},
                 {"StepKind", namesOf<StepKind>()},
                 {"Theorem", namesOf<Theorem>()}});
}

}  // namespace

EMSCRIPTEN_BINDINGS(enums) {
  emscripten::function("enumNames", guarded<enumNames>);
}

}  // namespace antidim::wasm
