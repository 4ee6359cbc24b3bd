#include <emscripten/bind.h>

#include "attack/defence.h"
#include "attack/exposure.h"
#include "attack/planting.h"
#include "wasm/values.h"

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

val attack(const val& request) {
  Monitor monitor = monitorFrom(request);
  Random random(seedFrom(request));
  const Planting planting =
      plant(graphFrom(request), nodesFrom(request["victims"]), countField(request, "accounts"), random);
  const Recovery recovery = recover(planting.published, planting.pattern, monitor);
  return object({{"addedEdges", toValue(planting.addedEdges)},
                 {"degrees", list(planting.pattern.degrees, number)},
                 {"signatures", list(planting.pattern.signatures, accountsIn)},
                 {"publishedAs", numbers(planting.publishedAs)},
                 {"published", toValue(planting.published)},
                 {"finished", val(recovery.finished)},
                 {"succeeded", val(recovery.succeeded())},
                 {"levels", list(recovery.levels, levelValue)},
                 {"suspects", list(recovery.suspects, numbers<Node>)}});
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
