// Methods that one might wish for, and what the paper says of each.
import type { Dice } from '../decks/dice';
import { type Beat, type PosedQuestion, right, wrong } from '../decks/posed';
import { say, type Words } from '../model/sentence';

type Claim = readonly [method: Words, reason: Words];

/** The last is a misconception, and never right. */
const STANDINGS = ['Yes, one is known', 'That is open', 'No, if the assumption holds', 'No, with no assumption needed'];

/** By standing. */
function claims(dice: Dice): Claim[][] {
  const [k, factor] = [2 + dice.below(8), 2 + dice.below(19)];
  const tooClose = 'A fixed factor would beat c·ln(n) on large networks.';
  return [
    [
      [`solves “at least k” for k = ${k} exactly`, 'Algorithm I does, for every k.'],
      [say`finds k_{opt} exactly`, 'Algorithm II does.'],
      ['solves “exactly k” for k = 1 within a factor of about ln(n)', 'Algorithm V does.'],
      [`solves “exactly k” for k = n − ${k} exactly`, `All sets of up to ${k} attackers can be tried.`],
    ],
    [
      [`solves “exactly k” for k = ${k} within a factor of about ln(n)`, 'The first conjecture says so, unproved.'],
      ['solves “exactly k” for k near √n within a factor of about ln(n)', 'The second conjecture denies it, unproved.'],
    ],
    [
      [`solves “exactly k” for k = ${k} exactly, on networks of diameter 2`, 'It is NP-hard even there.'],
      [`solves “exactly k” for k = 1 within a factor of ${factor}`, tooClose],
      [`solves “exactly k” for k = ${k} within a factor of ${factor}`, tooClose],
    ],
  ];
}

export function standingOfClaim(dice: Dice, beat: Beat): PosedQuestion {
  const all = claims(dice);
  const standing = dice.below(all.length);
  const [method = '', reason = ''] = dice.pick(all[standing] ?? []) ?? [];
  return {
    task: say`By the paper, is there a polynomial method that ${method}?`,
    input: { kind: 'choice', options: STANDINGS },
    beat,
    hints: [
      'Which problem is it, and was that an easy one?',
      'For “exactly k”, compare the factor with ln(n), and look at k.',
    ],
    key: { words: say`The answer is “${STANDINGS[standing] ?? ''}”. ${reason}`, reply: { number: standing }, beat },
    lines: 0,
    judge: async (_ask, { number }) => (number === standing ? right(say`Right. ${reason}`) : wrong('Not this time.')),
  };
}
