#include <emscripten/bind.h>

#include "attack/defence.h"
#include "attack/exposure.h"
#include "attack/planting.h"
#include "lab/planted_trials.h"
#include "wasm/lab_bindings.h"

namespace antidim::wasm {
namespace {

val exposure(const val& request) {
  Monitor monitor = monitorFrom(request);
  return list(exposures(distancesFrom(request, monitor)), [](Exposure found) {
    return object({{"crowd", number(found.crowd)}, {"attacker", number(found.attacker)}});
  });
}

val singleOutVictim(const val& request) {
  Monitor monitor = monitorFrom(request);
  const auto victim = static_cast<Node>(countField(request, "victim", 0));
  return toValue(singleOut(distancesFrom(request, monitor), victim, monitor));
}

val accountsIn(AccountSet set) {
  Nodes accounts = allNodes(kMaxAccounts);
  std::erase_if(accounts, [&](Node account) { return (set >> account & 1U) == 0; });
  return numbers(accounts);
}

val levelValue(const SearchLevel& level) {
  return object({{"tuples", val(static_cast<double>(level.tuples))},
                 {"candidates", numbers(level.candidates)},
                 {"kept", list(level.kept, numbers<Node>)}});
}

val guessesValue(const Guesses& guesses) {
  return object({{"finished", val(guesses.finished)},
                 {"tuples", val(static_cast<double>(guesses.tuples))},
                 {"firstTuple", numbers(guesses.firstTuple)},
                 {"deviation", number(guesses.deviation)},
                 {"suspects", list(guesses.suspects, numbers<Node>)},
                 {"success", val(guesses.success)}});
}

val attack(const val& request) {
  Monitor monitor = monitorFrom(request);
  Random random(seedFrom(request));
  const Nodes chosen = nodesFrom(request["victims"]);
  const Planting planting = plant(graphFrom(request), chosen, countField(request, "accounts"), random);
  const Graph published = defendPlanted(planting, defenceFrom(request), monitor);
  const Nodes victims = publishedVictims(planting, chosen);
  const Recovery recovery = recover(published, planting.pattern, monitor);
  // After a defence, a single suspect may be the wrong person.
  const bool succeeded =
      recovery.succeeded() && std::equal(victims.begin(), victims.end(), recovery.suspects.begin(),
                                         [](Node victim, const Nodes& suspects) { return suspects.front() == victim; });
  val result = object({{"addedEdges", toValue(planting.addedEdges)},
                       {"degrees", list(planting.pattern.degrees, number)},
                       {"signatures", list(planting.pattern.signatures, accountsIn)},
                       {"publishedAs", numbers(planting.publishedAs)},
                       {"published", toValue(published)},
                       {"finished", val(recovery.finished)},
                       {"succeeded", val(succeeded)},
                       {"levels", list(recovery.levels, levelValue)},
                       {"suspects", list(recovery.suspects, numbers<Node>)}});
  if (request["defence"].isUndefined()) return result;
  const Guesses tolerant =
      searchTolerantly(published, planting.pattern, victims, kUsualTolerance, kNoWorkLimit, monitor);
  result.set("defended", object({{"added", toValue(edgesNotIn(published, planting.published))},
                                 {"removed", toValue(edgesNotIn(planting.published, published))},
                                 {"tolerant", guessesValue(tolerant)}}));
  return result;
}

val trials(const val& request) {
  Monitor monitor = monitorFrom(request);
  const std::vector<TrialRow> rows =
      trialAttacks(graphFrom(request), nodesFrom(request["victims"]), countField(request, "mostAccounts"),
                   countField(request, "runs"), seedFrom(request), monitor);
  return list(rows, [](TrialRow row) {
    return object(
        {{"accounts", number(row.accounts)}, {"runs", number(row.runs)}, {"successes", number(row.successes)}});
  });
}

val defendGraph(const val& request) {
  Monitor monitor = monitorFrom(request);
  const Defence defence = defend(graphFrom(request), knowledgeFrom(request), countField(request, "k"), monitor);
  const Status status = defence.added.size() == defence.lowerBound ? Status::kOptimal : Status::kFeasible;
  return object(
      {{"status", enumValue(status)}, {"added", toValue(defence.added)}, {"lowerBound", number(defence.lowerBound)}});
}

}  // namespace

EMSCRIPTEN_BINDINGS(attacks) {
  emscripten::function("exposure", guarded<exposure>);
  emscripten::function("singleOut", guarded<singleOutVictim>);
  emscripten::function("attack", guarded<attack>);
  emscripten::function("trialAttacks", guarded<trials>);
  emscripten::function("defend", guarded<defendGraph>);
}

}  // namespace antidim::wasm
