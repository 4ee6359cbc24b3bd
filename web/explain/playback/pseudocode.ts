import { msg } from '@lingui/core/macro';
import type { StepKind, TracedAlgorithm } from '../../engine/paper-types';
import { type Message, translate } from '../../i18n/translate';

/** A line's indentation, its text, and the kinds of step during which it is highlighted. */
export type Line = readonly [depth: number, text: Message, ...kinds: StepKind[]];

export interface Pseudocode {
  readonly title: Message;
  readonly takesK?: true;
  readonly seeded?: true;
  readonly lines: readonly Line[];
}

const MEASURE: Line = [1, msg`sort the others into crowds; μ = size of the smallest`, 'measure'];
const ABSORB: Line = [1, msg`else the smallest crowds join the attackers; go to line 2`, 'absorb'];
const EXHAUSTED: Line = [1, msg`if everybody is an attacker, go to the next start`, 'exhausted'];
const ANSWER: Line = [0, msg`answer with the best saved set`, 'done'];
const EVERY_START: Line = [0, msg`start with each person as the only attacker:`, 'start'];
const RANDOM_START: Line = [0, msg`⌈2n·ln n / k⌉ times, start with a random attacker:`, 'draw'];
const AT_LEAST: Line[] = [
  EXHAUSTED,
  MEASURE,
  [1, msg`if μ ≥ k, with fewer attackers than any saved set:`],
  [2, msg`save these attackers; go to the next start`, 'record'],
  ABSORB,
  ANSWER,
];
const LARGEST: Line[] = [
  EXHAUSTED,
  MEASURE,
  [1, msg`if μ is the largest so far:`],
  [2, msg`save these attackers, set k to μ; go to line 2`, 'record'],
  ABSORB,
  ANSWER,
];

export const PSEUDOCODE: Readonly<Record<TracedAlgorithm, Pseudocode>> = {
  I: { title: msg`I: fewest attackers, μ ≥ k`, takesK: true, lines: [EVERY_START, ...AT_LEAST] },
  II: { title: msg`II: largest μ`, lines: [EVERY_START, ...LARGEST] },
  III: { title: msg`III: μ ≥ k, random starts`, takesK: true, seeded: true, lines: [RANDOM_START, ...AT_LEAST] },
  IV: { title: msg`IV: largest μ, random starts`, seeded: true, lines: [RANDOM_START, ...LARGEST] },
  V: {
    title: msg`V: single out (greedy)`,
    lines: [
      [0, msg`for each victim, list the people that each attacker rules out:`, 'victim'],
      [1, msg`add the attacker who rules out the most people; repeat`, 'cover'],
      [1, msg`if this is the smallest set so far, save it`, 'record'],
      [1, msg`else do not save it`, 'discard'],
      ANSWER,
    ],
  },
  search: {
    title: msg`Exact search: μ = k`,
    takesK: true,
    lines: [
      [0, msg`try each person as the first attacker:`, 'start'],
      [1, msg`crowds smaller than k join the attackers; repeat`, 'absorb'],
      [1, msg`end the attempt if it cannot give a new, better set`, 'took-banned', 'too-large', 'lost-target'],
      [1, msg`if μ = k, save the set`, 'record'],
      [1, msg`else choose each crowd in turn, to shrink it to size k:`, 'closed', 'target'],
      [2, msg`try each attacker who splits it; go to line 2`, 'branch'],
      [1, msg`skip people with the same links as one who was tried`, 'twins'],
      ANSWER,
    ],
  },
};

export function algorithmTitles(): Record<TracedAlgorithm, string> {
  const titles = Object.entries(PSEUDOCODE).map(([name, { title }]) => [name, translate(title)]);
  return Object.fromEntries(titles);
}
