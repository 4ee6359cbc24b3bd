import type { StepKind, TracedAlgorithm } from '../../engine/paper-types';

/** Its indentation, its words, and the steps that light it. */
export type Line = readonly [depth: number, text: string, ...kinds: StepKind[]];

export interface Pseudocode {
  readonly title: string;
  readonly takesK?: true;
  readonly seeded?: true;
  readonly lines: readonly Line[];
}

const MEASURE: Line = [1, 'sort the others into crowds; μ is the least size', 'measure'];
const ABSORB: Line = [1, 'else the smallest crowds attack too; go to line 2', 'absorb'];
const EXHAUSTED: Line = [1, 'if everybody attacks, go to the next start', 'exhausted'];
const ANSWER: Line = [0, 'answer with the best set kept', 'done'];
const EVERY_START: Line = [0, 'start with each person as the only attacker:', 'start'];
const RANDOM_START: Line = [0, '⌈2n·ln n / k⌉ times, start with a random attacker:', 'draw'];
const AT_LEAST: Line[] = [
  EXHAUSTED,
  MEASURE,
  [1, 'if μ ≥ k, and no set kept is as small as this one:'],
  [2, 'keep these attackers; go to the next start', 'record'],
  ABSORB,
  ANSWER,
];
const LARGEST: Line[] = [
  EXHAUSTED,
  MEASURE,
  [1, 'if μ is the largest so far:'],
  [2, 'keep these attackers, set k to μ; go to line 2', 'record'],
  ABSORB,
  ANSWER,
];

export const PSEUDOCODE: Readonly<Record<TracedAlgorithm, Pseudocode>> = {
  I: { title: 'I: fewest with μ ≥ k', takesK: true, lines: [EVERY_START, ...AT_LEAST] },
  II: { title: 'II: largest μ', lines: [EVERY_START, ...LARGEST] },
  III: { title: 'III: μ ≥ k, random starts', takesK: true, seeded: true, lines: [RANDOM_START, ...AT_LEAST] },
  IV: { title: 'IV: largest μ, random starts', seeded: true, lines: [RANDOM_START, ...LARGEST] },
  V: {
    title: 'V: single out, greedily',
    lines: [
      [0, 'for each victim, list whom each attacker rules out:', 'victim'],
      [1, 'add the attacker who rules out most of the rest; repeat', 'cover'],
      [1, 'if these are the fewest so far, keep them', 'record'],
      [1, 'else drop them', 'discard'],
      ANSWER,
    ],
  },
  search: {
    title: 'Exact search: μ = k',
    takesK: true,
    lines: [
      [0, 'try each person as the first attacker:', 'start'],
      [1, 'crowds under k become attackers, until none is left', 'closed'],
      [1, 'give up if that leads nowhere new or better', 'took-banned', 'too-large', 'lost-target'],
      [1, 'if μ = k, keep the set', 'record'],
      [1, 'else aim to cut each crowd in turn down to k:', 'target'],
      [2, 'try each attacker who splits it; go to line 2', 'branch'],
      [1, 'skip those with the same links as somebody tried', 'twins'],
      ANSWER,
    ],
  },
};

export const ALGORITHM_TITLES = Object.fromEntries(
  Object.entries(PSEUDOCODE).map(([name, { title }]) => [name, title]),
) as Record<TracedAlgorithm, string>;
