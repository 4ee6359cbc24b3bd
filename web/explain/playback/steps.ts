// An algorithm's run as steps. The Solve tab shows all of them, and a slide shows a selection.

import { msg, plural, t } from '@lingui/core/macro';
import type { EngineClient } from '../../engine/client';
import type { StepKind, TracedAlgorithm, TraceStep } from '../../engine/paper-types';
import { toGraph } from '../../engine/types';
import { sentences, who } from '../../i18n/lists';
import type { RichText } from '../../i18n/rich-text';
import { type Message, rich } from '../../i18n/translate';
import type { Doc } from '../../model/document';
import type { Network } from '../../model/network';
import type { SidePanel, Step, Table } from '../step';
import { narrate, observersAt, progressNotes, type Run } from './narration';

const MOST_STEPS = 2000;
const SECONDS_FOR_A_SLIDE = 5;
const MOST_SHOWN_OF_A_ROUND = 6;
const LARGEST_TABLE_ON_A_SLIDE = 12;

const QUESTIONS: Partial<Record<StepKind, Message>> = {
  absorb: msg`Who must join the attackers next?`,
  cover: msg`Which attacker rules out the most people who could still be the victim?`,
};

interface Settings {
  readonly algorithm: TracedAlgorithm;
  readonly seed: number;
}

export async function runAlgorithm(
  ask: EngineClient,
  doc: Doc,
  { algorithm, seed }: Settings,
  timeLimit: number,
): Promise<Run> {
  const [{ network }, { k }, graph] = [doc, doc.question, toGraph(doc.network, doc.knowledge)];
  const trace = await ask('trace', { graph, algorithm, k, seed, mostSteps: MOST_STEPS, timeLimit });
  return { algorithm, k, network, trace };
}

/** A round is all the steps for one first attacker, or in Algorithm V, for one victim. */
export const beginsRound = ({ kind }: TraceStep): boolean => kind === 'start' || kind === 'draw' || kind === 'victim';

/**
 * Whom each attacker rules out as the victim. `opening` is the `victim` step of the round that `current` is in.
 * When `current` chooses an attacker, the totals are those of the step `before` it, because the choice was based on them.
 */
export function rulesOutTable(network: Network, opening: TraceStep, current: TraceStep, before = current): Table {
  const left = (current.kind === 'cover' ? before : current).marked;
  const others = opening.marked;
  const row = (attacker: number): RichText[] => {
    const ruledOut = opening.table[attacker] ?? [];
    const marks = others.map((node) => (ruledOut.includes(node) ? (left.includes(node) ? '●' : '○') : ''));
    return [who(network, attacker), ...marks, String(marks.filter((mark) => mark === '●').length)];
  };
  return {
    caption: rich(
      msg`● means that the attacker in this row rules out the person in this column. ○ means that this person is already ruled out.`,
    ),
    head: ['', ...others.map((node) => who(network, node)), t`total`],
    rows: others.map(row),
    marked: current.attackers.map((attacker) => others.indexOf(attacker)),
    people: others,
    dense: true,
  };
}

/** The step at `index` of the run. With `beforeNext`, Algorithm V's table has the totals for the next choice. */
export function playbackStep(run: Run, index: number, beforeNext = false): Step {
  const { steps } = run.trace;
  const current = steps[index];
  if (!current) return {};
  const { kind, attackers, marked } = current;
  const listing: SidePanel = { kind: 'listing', algorithm: run.algorithm, lit: kind };
  const details: SidePanel[] = [listing, { kind: 'notes', notes: progressNotes(run, index) }];
  const common = { words: narrate(run, index), marked, sidePanel: listing };
  const opening = kind !== 'done' && steps.slice(0, index + 1).findLast((step) => step.kind === 'victim');
  if (!opening) {
    return {
      ...common,
      preview: { attackers: observersAt(current) },
      // The words are about the crowd that must join, so it is still drawn as a crowd.
      joining: kind === 'absorb' ? observersAt(current) : attackers,
      legend: { marked: t`the people in this step` },
      details: [...details, { kind: 'crowds', marked }],
    };
  }
  // Algorithm V follows one victim, not the crowds. The engine gives its table only for a small network.
  const tables: SidePanel[] =
    opening.table.length > 0
      ? [{ kind: 'table', ...rulesOutTable(run.network, opening, current, beforeNext ? current : steps[index - 1]) }]
      : [];
  return {
    ...common,
    preview: { attackers },
    hidesCrowds: true,
    victim: opening.subject ?? undefined,
    legend: { marked: t`not ruled out yet` },
    sidePanel: (opening.table.length <= LARGEST_TABLE_ON_A_SLIDE && tables[0]) || listing,
    details: [...details, ...tables],
  };
}

/** The picture from before the step at `index`, with a question about that step, if it has one. */
function questionBefore(run: Run, index: number): Step[] {
  const next = run.trace.steps[index];
  const question = next && QUESTIONS[next.kind];
  if (!question) return [];
  const step = { ...playbackStep(run, index - 1, true), words: rich(question), hidesExposed: true };
  return [run.algorithm === 'V' ? step : { ...step, marked: [], preview: { attackers: observersAt(next) } }];
}

/** The indexes of the steps, by round. The final `done` step is in none. */
function roundsOf(steps: readonly TraceStep[]): number[][] {
  const rounds: number[][] = [];
  for (const [index, step] of steps.slice(0, -1).entries()) {
    if (beginsRound(step) || rounds.length === 0) rounds.push([]);
    rounds.at(-1)?.push(index);
  }
  return rounds;
}

/**
 * A slide's selection: the first round, the round that finds the answer, and the result.
 * With `asks`, a question comes before each step that a class can predict.
 */
export async function playbackSteps(
  ask: EngineClient,
  doc: Doc,
  settings: Settings & { asks: boolean },
): Promise<Step[]> {
  const run = await runAlgorithm(ask, doc, settings, SECONDS_FOR_A_SLIDE);
  const { steps } = run.trace;
  const isRecord = (index: number): boolean => steps[index]?.kind === 'record';
  const rounds = roundsOf(steps);
  const bestRound = rounds.findLast((round) => round.some(isRecord));
  const selection: Step[] = [];
  let skipped = 0;
  function add(step: Step): void {
    const note =
      run.algorithm === 'V'
        ? msg`We skip ${plural(skipped, { one: '# victim', other: '# victims' })} that the algorithm also tries.`
        : msg`We skip ${plural(skipped, { one: '# start', other: '# starts' })} that the algorithm also tries.`;
    selection.push({ ...step, words: sentences(skipped > 0 && rich(note), step.words) });
    skipped = 0;
  }
  for (const round of rounds) {
    if (round !== rounds[0] && round !== bestRound) {
      skipped++;
      continue;
    }
    // Leave out each measurement, because the step after it shows the same crowds.
    const indexes = round.filter((index) => steps[index]?.kind !== 'measure');
    let hasGap = false;
    for (const [place, index] of indexes.entries()) {
      const isShown = place < MOST_SHOWN_OF_A_ROUND || isRecord(index) || index === indexes.at(-1);
      if (isShown) {
        const step = playbackStep(run, index);
        for (const question of settings.asks ? questionBefore(run, index) : []) add(question);
        add({ ...step, words: sentences(hasGap && t`Some steps are not shown here.`, step.words) });
      }
      hasGap = !isShown;
    }
  }
  add(playbackStep(run, steps.length - 1));
  return selection;
}
