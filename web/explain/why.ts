// Why an answer is right, as picks and forced moves. cpp/anonymity/explanation.h says why they are a proof.
import { msg, plural, t } from '@lingui/core/macro';
import type { EngineClient } from '../engine/client';
import type { Attempt, Tally } from '../engine/explanation-types';
import { type Graph, toGraph } from '../engine/types';
import { listOf, sentences, who } from '../i18n/lists';
import { formatNumber } from '../i18n/numbers';
import type { RichText } from '../i18n/rich-text';
import { type Message, rich } from '../i18n/translate';
import type { Doc, Question } from '../model/document';
import type { Network } from '../model/network';
import type { Series } from '../model/results';
import { BARE, type Step } from './step';

/** In a network with more people, the moves cannot be followed in the picture. */
export const MOST_EXPLAINED = 100;
export const TOO_LARGE_TO_EXPLAIN = msg`Answers are explained only for networks of at most ${plural({ most: MOST_EXPLAINED }, { one: '# person', other: '# people' })}.`;
const MOST_COUNTED_SETS = 5000;

export interface Aim {
  readonly series: Series;
  readonly k: number;
}

export type Ending = 'reached' | 'too-large' | 'nobody-left';

export interface Proof {
  readonly network: Network;
  readonly graph: Graph;
  readonly aim: Aim;
  /** The picks that lead to the answer. Empty if the aim is impossible. */
  readonly route: readonly Attempt[];
  readonly firstPicks: readonly Attempt[];
  readonly conclusion: RichText;
}

/** A pick, or a forced move after it. The people who must join next are marked. */
export interface Move extends Step {
  readonly preview: { readonly attackers: readonly number[] };
  /** The picks that a pick made here would add to. Empty if it would start a new attempt. */
  readonly earlier: readonly Attempt[];
}

export function endingOf({ mu }: Attempt, { series, k }: Aim): Ending {
  if (mu === null) return 'nobody-left';
  return series === 'exactly' && mu > k ? 'too-large' : 'reached';
}

const peopleIn = ({ pick, forced }: Attempt): number[] => [pick, ...forced.flat()];
export const sizeOf = (attempt: Attempt): number => peopleIn(attempt).length;

export const aimText = ({ series, k }: Aim): RichText => rich(series === 'exactly' ? msg`μ = ${k}` : msg`μ ≥ ${k}`);

/** What must be explained for a question. The best case is explained by showing that one more is impossible. */
export function aimOf({ problem, k }: Question, kOpt: number): Aim {
  return problem === 'exactly' ? { series: problem, k } : { series: 'at-least', k: problem === 'max' ? kOpt + 1 : k };
}

function endingWords(attempt: Attempt, aim: Aim, size: number): Message {
  const [mu, { k }, goal] = [attempt.mu ?? 0, aim, aimText(aim)];
  return {
    reached: msg`The smallest crowd has ${plural(mu, { one: '# person', other: '# people' })}, so ${goal} is reached, with ${plural(size, { one: '# attacker', other: '# attackers' })}.`,
    'too-large': msg`The smallest crowd has ${plural(mu, { one: '# person', other: '# people' })}, more than ${k}. Nobody is forced to join, so another attacker must be picked.`,
    'nobody-left': msg`Everybody is now an attacker, so no crowd is left. This attempt is a dead end.`,
  }[endingOf(attempt, aim)];
}

function forcedWords(network: Network, forced: readonly number[], k: number): Message {
  const [names, count] = [who(network, forced, 4), forced.length];
  return msg`${plural(count, {
    one: `Now ${names} is in a crowd of fewer than ${k}.`,
    other: `Now ${names} are in crowds of fewer than ${k}.`,
  })} More attackers can split a crowd, but never make it larger. So these people must become attackers too.`;
}

/** The steps of `trail`, a list of picks in which each adds to those before it. */
export function movesOf({ network, aim }: Proof, trail: readonly Attempt[]): Move[] {
  const attackers: number[] = [];
  const { k } = aim;
  return trail.flatMap((attempt, index) =>
    [[attempt.pick], ...attempt.forced].map((joining, round): Move => {
      attackers.push(...joining);
      const forced = attempt.forced[round];
      const outcome = forced ? forcedWords(network, forced, k) : endingWords(attempt, aim, attackers.length);
      return {
        words: sentences(round === 0 && rich(msg`Pick ${{ name: who(network, attempt.pick) }}.`), rich(outcome)),
        preview: { attackers: [...attackers] },
        marked: forced ?? [],
        legend: { marked: t`in a crowd smaller than ${k}` },
        earlier: !forced && endingOf(attempt, aim) === 'too-large' ? trail.slice(0, index + 1) : [],
      };
    }),
  );
}

/** Every pick that can follow the picks `earlier`. */
export async function picksAfter(
  ask: EngineClient,
  proof: Proof,
  earlier: readonly Attempt[],
): Promise<readonly Attempt[]> {
  if (earlier.length === 0) return proof.firstPicks;
  return ask('attemptsAfter', { graph: proof.graph, k: proof.aim.k, attackers: earlier.flatMap(peopleIn) });
}

/**
 * The trail after the user picks `node`, and the index of its first new move. `picks` are those that can follow `earlier`.
 * Picking somebody who is an attacker already starts a new attempt from that person.
 */
export function withPick(
  proof: Proof,
  earlier: readonly Attempt[],
  picks: readonly Attempt[],
  node: number,
): { trail: readonly Attempt[]; place: number } {
  const next = picks.find(({ pick }) => pick === node);
  if (!next) return { trail: proof.firstPicks.filter(({ pick }) => pick === node), place: 0 };
  return { trail: [...earlier, next], place: movesOf(proof, earlier).length };
}

/** What follows from all the first picks, and for "exactly", from all the picks that can come after them. */
function conclusionOf(aim: Aim, firstPicks: readonly Attempt[], tally: Tally | undefined): Message {
  const goal = aimText(aim);
  const alive = firstPicks.filter(({ mu }) => mu !== null);
  if (alive.length === 0)
    return msg`Whoever is picked first, everybody is forced to join, and no crowd is left. So ${goal} is impossible.`;
  if (!tally) {
    const fewest = Math.min(...alive.map(sizeOf));
    return msg`Every set with ${goal} contains a first attacker, and also all the people who are then forced to join. The best first attacker leads to ${plural(fewest, { one: '# attacker', other: '# attackers' })} in total. So no smaller set has ${goal}.`;
  }
  if (!tally.complete)
    return msg`There are too many ways to pick more attackers, so we cannot list them here. The full search proved that none of them gives a better answer.`;
  const sets = tally.rows.reduce((sum, row) => sum + row.sets, 0);
  const fewest = tally.rows.find(({ mu }) => mu === aim.k)?.fewest;
  if (fewest !== undefined)
    return msg`We tried every way to pick attackers. This led to ${plural(sets, { one: '# set', other: '# sets' })} in which every crowd has ${{ k: aim.k }} or more people. The smallest set with ${goal} has ${plural(fewest, { one: '# attacker', other: '# attackers' })}, so fewer attackers are not enough.`;
  const values = listOf(
    tally.rows.map(({ mu }) => formatNumber(mu)),
    'or',
  );
  return msg`We tried every way to pick attackers. Each way makes everybody an attacker, or gives μ = ${values}. So ${goal} is impossible.`;
}

/** `answer` is a smallest set that reaches the aim. It is empty if the aim is proved impossible. */
export async function proofOf(
  ask: EngineClient,
  { network, knowledge }: Doc,
  aim: Aim,
  answer: readonly number[],
): Promise<Proof> {
  const [graph, { k }] = [toGraph(network, knowledge), aim];
  const route = answer.length > 0 ? await ask('routeTo', { graph, k, attackers: answer }) : [];
  const firstPicks = await ask('attemptsAfter', { graph, k, attackers: [] });
  const tally = aim.series === 'exactly' ? await ask('tally', { graph, k, mostSets: MOST_COUNTED_SETS }) : undefined;
  return { network, graph, aim, route, firstPicks, conclusion: rich(conclusionOf(aim, firstPicks, tally)) };
}

/** For a slide: the bare network for the class to guess, the moves, and the conclusion. A pick at any step plays on from there. */
export async function whySteps(ask: EngineClient, doc: Doc, aim: Aim, answer: readonly number[]): Promise<Step[]> {
  const proof = await proofOf(ask, doc, aim, answer);
  function steerAfter(earlier: readonly Attempt[]): Step['steer'] {
    return async (askNow, node) => {
      const { trail, place } = withPick(proof, earlier, await picksAfter(askNow, proof, earlier), node);
      return stepsOf(trail).slice(place);
    };
  }
  const stepsOf = (trail: readonly Attempt[]): Step[] => [
    ...movesOf(proof, trail).map((move) => ({ ...move, steer: steerAfter(move.earlier) })),
    { words: proof.conclusion, preview: { attackers: answer }, steer: steerAfter([]) },
  ];
  const deadEnds = proof.firstPicks.filter(({ mu }) => mu === null).sort((a, b) => a.forced.length - b.forced.length);
  const example = answer.length > 0 ? proof.route : [...deadEnds, ...proof.firstPicks].slice(0, 1);
  return [{ ...BARE, steer: steerAfter([]) }, ...stepsOf(example)];
}
