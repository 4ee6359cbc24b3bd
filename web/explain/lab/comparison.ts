// Every attacker of the release lab against every defence. This file asks the engine; comparison-table.ts words the answers.
import type { EngineClient } from '../../engine/client';
import type { Cost, DefenceSettings, PlantedTrials, Release, Risk } from '../../engine/lab-types';
import { DEFAULT_TIME_LIMIT, type Shape, toGraph } from '../../engine/types';
import type { Message } from '../../i18n/translate';
import { describeError, InputError } from '../../model/errors';
import { withMadeUpNames } from '../../model/made-up-names';
import type { Knowledge, Network } from '../../model/network';
import { ATTACKERS, type AttackerId, riskFrom, USUAL_TRIALS } from './attackers';
import { ofRealPeople } from './released';

/** The share of a search's usual work. More work saves few links, and would make the table slow on a phone. */
const EFFORT = 0.25;
/** At ε = 4 about one pair in 56 is flipped. */
const EPSILON = 4;
/** In seconds, for one question to the engine. The user's own defence gets as long as it does in the lab. */
const TIME_LIMITS = { defence: 10, own: DEFAULT_TIME_LIMIT, risk: 3, trials: 15 };

/** What is known so far about one defence. */
export interface Column {
  /** Left out for the original network. */
  readonly defence?: DefenceSettings;
  readonly isOwn?: boolean;
  /** Why the defence cannot be applied. */
  readonly refusal?: Message;
  readonly release?: Release;
  /** The time limit ended the defence's search, so its seed may give another result next time. */
  readonly wasCutShort?: boolean;
  readonly cost?: Cost;
  /** These list only real people. */
  readonly risks: Readonly<Partial<Record<AttackerId, Risk>>>;
  readonly trials?: PlantedTrials | undefined;
  readonly trialsRefusal?: Message;
}

export interface Comparison {
  readonly network: Network;
  readonly knowledge: Knowledge;
  readonly seed: number;
  /** Multiplies every time limit. */
  readonly timeFactor: number;
  readonly columns: readonly Column[];
}

export function emptyComparison(
  network: Network,
  seed: number,
  own?: DefenceSettings,
  knowledge: Knowledge = 'distance',
): Comparison {
  const search = { k: 2, seed, effort: EFFORT };
  const defences: DefenceSettings[] = [
    { method: 'distances', l: 1, ...search },
    { method: 'distances', l: 2, ...search },
    { method: 'degree', ...search },
    { method: 'symmetry', ...search },
    { method: 'noise', epsilon: EPSILON, seed },
  ];
  const columns: Column[] = [{ risks: {} }, ...defences.map((defence) => ({ defence, risks: {} }))];
  if (own) columns.push({ defence: own, isOwn: true, risks: {} });
  return { network, knowledge, seed, timeFactor: 1, columns };
}

const unnamed = ({ nodeCount, edges }: Shape): Network => ({ names: Array(nodeCount).fill(''), edges });

/** The file to publish. New names and a new order hide which links and people are false. */
export const publishable = ({ released }: Release): Network => withMadeUpNames(unnamed(released));

function refusalOf(error: unknown): Message {
  if (error instanceof InputError) return describeError(error);
  throw error;
}

/** Asks for the first thing that the column lacks. Resolves to undefined if it lacks nothing. */
async function nextPart(
  ask: EngineClient,
  { network, knowledge, seed, timeFactor }: Comparison,
  { defence, isOwn, refusal, release, cost, risks, trials, trialsRefusal }: Column,
): Promise<Partial<Column> | undefined> {
  if (refusal) return undefined;
  const graph = toGraph(network, knowledge);
  if (defence && !release) {
    const [timeLimit, start] = [timeFactor * TIME_LIMITS[isOwn ? 'own' : 'defence'], Date.now()];
    return ask('release', { graph, defence, timeLimit }).then(
      (found) => ({ release: found, wasCutShort: Date.now() - start >= 1000 * timeLimit }),
      (error) => ({ refusal: refusalOf(error) }),
    );
  }
  const released = release ? toGraph(unnamed(release.released), knowledge) : graph;
  if (!cost) return { cost: await ask('cost', { graph, released }) };
  const attacker = ATTACKERS.find((id) => !risks[id]);
  if (attacker) {
    const risk = await riskFrom(ask, attacker, { graph: released, timeLimit: timeFactor * TIME_LIMITS.risk });
    const { singledOut, undecided } = ofRealPeople(risk, graph.nodeCount);
    return { risks: { ...risks, [attacker]: { singledOut, undecided } } };
  }
  if (trials || trialsRefusal) return undefined;
  const timeLimit = timeFactor * TIME_LIMITS.trials;
  return ask('plantedTrials', { graph, defence, ...USUAL_TRIALS, seed, timeLimit }).then(
    (found) => ({ trials: found }),
    (error) => ({ trialsRefusal: refusalOf(error) }),
  );
}

/** Fills in what is missing, so it can also go on after Cancel. `onChange` gets the comparison after each answer. */
export async function completeComparison(
  ask: EngineClient,
  start: Comparison,
  onChange?: (comparison: Comparison) => void,
): Promise<Comparison> {
  let comparison = start;
  for (let [index, column] of start.columns.entries()) {
    for (let part = await nextPart(ask, start, column); part; part = await nextPart(ask, start, column)) {
      column = { ...column, ...part };
      comparison = { ...comparison, columns: comparison.columns.map((old, at) => (at === index ? column : old)) };
      onChange?.(comparison);
    }
  }
  return comparison;
}

/** From 0 to 1. */
export function shareDone({ columns }: Comparison): number {
  const shares = columns.map(({ refusal, cost, risks, trials, trialsRefusal }) => {
    const parts = [cost, ...ATTACKERS.map((id) => risks[id]), trials ?? trialsRefusal];
    return refusal ? 1 : parts.filter(Boolean).length / parts.length;
  });
  return shares.reduce((sum, share) => sum + share, 0) / columns.length;
}

/** Doubles the time limits, and forgets the answers that time cut short. Undefined if there are none. */
export function withMoreTime(comparison: Comparison): Comparison | undefined {
  const columns = comparison.columns.map((column): Column => {
    const { defence, isOwn = false, wasCutShort, risks, trials } = column;
    if (defence && wasCutShort) return { defence, isOwn, risks: {} };
    const settled = Object.entries(risks).filter(([, { undecided }]) => undecided.length === 0);
    const lacksTrials = trials && trials.runs < USUAL_TRIALS.runs;
    if (!lacksTrials && settled.length === Object.keys(risks).length) return column;
    return { ...column, risks: Object.fromEntries(settled), trials: lacksTrials ? undefined : trials };
  });
  if (columns.every((column, at) => column === comparison.columns[at])) return undefined;
  return { ...comparison, timeFactor: 2 * comparison.timeFactor, columns };
}
