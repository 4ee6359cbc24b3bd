#include "wasm/enums.h"

#include <emscripten/bind.h>

#include "wasm/values.h"

// The switches have no default, so that this catches a new enumerator.
#pragma clang diagnostic error "-Wswitch"

namespace antidim::wasm {

const char* nameOf(Knowledge knowledge) {
  switch (knowledge) {
    case Knowledge::kDistance:
      return "distance";
    case Knowledge::kAdjacency:
      return "adjacency";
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
  return object({{"Knowledge", namesOf<Knowledge>()},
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
