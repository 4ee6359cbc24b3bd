// A run of an algorithm for a slide: the steps that matter, and a word on those between.

import type { EngineClient } from '../../engine/client';
import type { TracedAlgorithm, TraceStep } from '../../engine/paper-types';
import { toGraph } from '../../engine/types';
import { counted, say } from '../../i18n/legacy';
import { who } from '../../i18n/lists';
import type { RichText } from '../../i18n/rich-text';
import type { Doc } from '../../model/document';
import type { Network } from '../../model/network';
import type { Step, Table } from '../step';
import { beginsRound, narrate, observersAt, type Run } from './narration';

const MOST_STEPS = 2000;
const TIME_LIMIT = 5;
const MOST_SHOWN_OF_A_ROUND = 6;
const MOST_TABLED = 12;

const QUESTIONS: Partial<Record<TraceStep['kind'], string>> = {
  absorb: 'Who must join the attackers next?',
  cover: 'Who rules out the most of those who are left?',
};

/**
 * Whom each attacker rules out as the victim. `opening` is the `victim` step that `step` follows.
 * A choice is shown with the totals that it was made by, which are those of the step `before` it.
 */
export function rulesOutTable(network: Network, opening: TraceStep, traceStep: TraceStep, before = traceStep): Table {
  const left = (traceStep.kind === 'cover' ? before : traceStep).marked;
  const others = opening.marked;
  const row = (attacker: number): RichText[] => {
    const told = opening.table[attacker] ?? [];
    const marks = others.map((node) => (told.includes(node) ? (left.includes(node) ? '●' : '·') : ''));
    return [who(network, attacker), ...marks, String(marks.filter((mark) => mark === '●').length)];
  };
  return {
    caption: say`A large dot: the row’s attacker rules out the column’s person, who then cannot be ${who(network, opening.subject ?? [])}. A small dot: that person was ruled out already.`,
    head: ['', ...others.map((node) => who(network, node)), 'total'],
    rows: others.map(row),
    marked: traceStep.attackers.map((attacker) => others.indexOf(attacker)),
    people: others,
    dense: true,
  };
}

/** The places of the steps, by start. */
function roundsOf(traceSteps: readonly TraceStep[]): number[][] {
  const rounds: number[][] = [];
  for (const [index, traceStep] of traceSteps.slice(0, -1).entries()) {
    if (beginsRound(traceStep) || rounds.length === 0) rounds.push([]);
    rounds.at(-1)?.push(index);
  }
  return rounds;
}

/** With `asksNext`, the table is as the next step finds it. */
function stepAt(run: Run, index: number, asksNext = false): Step {
  const { steps: traceSteps } = run.trace;
  const traceStep = traceSteps[index];
  if (!traceStep) return {};
  const opening = traceSteps.slice(0, index + 1).findLast(({ kind }) => kind === 'victim');
  const words = narrate(run, index);
  const listing = { kind: 'listing', algorithm: run.algorithm, lit: traceStep.kind } as const;
  if (!opening || traceStep.kind === 'done') {
    return {
      words,
      preview: { attackers: observersAt(traceStep) },
      // The words speak of the crowd that must join, so it is still drawn as a crowd.
      joining: traceStep.kind === 'absorb' ? observersAt(traceStep) : traceStep.attackers,
      marked: traceStep.marked,
      legend: { marked: 'this step’s people' },
      sidePanel: listing,
    };
  }
  const tabled = opening.table.length > 0 && opening.table.length <= MOST_TABLED;
  return {
    words,
    preview: { attackers: traceStep.attackers },
    hidesCrowds: true,
    victim: opening.subject ?? undefined,
    marked: traceStep.marked,
    legend: { marked: 'not ruled out yet' },
    sidePanel: tabled
      ? {
          kind: 'table',
          ...rulesOutTable(run.network, opening, traceStep, asksNext ? traceStep : traceSteps[index - 1]),
        }
      : listing,
  };
}

export async function playbackSteps(
  ask: EngineClient,
  doc: Doc,
  { algorithm, seed, asks }: { algorithm: TracedAlgorithm; seed: number; asks: boolean },
): Promise<Step[]> {
  const {
    network,
    knowledge,
    question: { k },
  } = doc;
  const trace = await ask('trace', {
    graph: toGraph(network, knowledge),
    algorithm,
    k,
    seed,
    mostSteps: MOST_STEPS,
    timeLimit: TIME_LIMIT,
  });
  const run = { algorithm, k, network, trace };
  const { steps: traceSteps } = trace;
  const rounds = roundsOf(traceSteps);
  // The first start shows the method, and the one that finds the answer shows its use.
  const shown = new Set([
    rounds[0],
    rounds.findLast((round) => round.some((index) => traceSteps[index]?.kind === 'record')),
  ]);
  const steps: Step[] = [];
  let passed = 0;
  function add(step: Step): void {
    const skip =
      passed > 0
        ? `It tries ${counted(passed, algorithm === 'V' ? 'more victim' : 'more start')}, not shown here. `
        : '';
    steps.push({ ...step, words: say`${skip}${step.words ?? ''}` });
    passed = 0;
  }
  for (const round of rounds) {
    if (!shown.has(round)) {
      passed++;
      continue;
    }
    // The step after a measurement shows the same crowds, and says what follows from them.
    const telling = round.filter((index) => traceSteps[index]?.kind !== 'measure');
    const kept = telling.filter(
      (index, place) =>
        place < MOST_SHOWN_OF_A_ROUND || traceSteps[index]?.kind === 'record' || index === telling.at(-1),
    );
    for (const index of kept) {
      const question = asks && QUESTIONS[traceSteps[index]?.kind ?? 'done'];
      if (question)
        add({
          ...stepAt(run, index - 1, true),
          words: question,
          hidesExposed: true,
          ...(algorithm !== 'V' && { marked: [], preview: { attackers: observersAt(traceSteps[index] as TraceStep) } }),
        });
      const step = stepAt(run, index);
      const jumped = index !== round[0] && !kept.includes(telling[telling.indexOf(index) - 1] ?? -1);
      add(jumped ? { ...step, words: say`Some steps later: ${step.words ?? ''}` } : step);
    }
  }
  add(stepAt(run, traceSteps.length - 1));
  return steps;
}
