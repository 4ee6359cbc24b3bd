// Methods that one might wish for, and what the paper says of each.

import { say } from '../i18n/legacy';
import type { RichText } from '../i18n/rich-text';
import type { Rng } from '../model/rng';
import { type ResolvedQuestion, right, wrong } from '../slides/resolved';
import type { Deal } from './lesson';

type Claim = readonly [standing: number, method: RichText, reason: RichText];

/** The last is a misconception, and never right. */
const STANDINGS = ['Yes, one is known', 'That is open', 'No, if its assumption holds', 'No, with no assumption needed'];
const [KNOWN, OPEN, REFUTED] = [0, 1, 2];

/** Four claims, of all three standings. Two differ in standing but not in their words, so no key word passes a run. */
function claims(rng: Rng): [Claim, ...Claim[]] {
  const [k, factor] = [2 + rng.below(8), 2 + rng.below(19)];
  const oneOf = (...choices: [Claim, ...Claim[]]): Claim => rng.pick(choices) ?? choices[0];
  const tooClose = `No such method does much better than a factor of ln(n). On large networks, ${factor} would be much better.`;
  return [
    oneOf(
      [KNOWN, 'solves “exactly k” for k = 1 within a factor of about ln(n)', 'Algorithm V does.'],
      [KNOWN, `solves “at least k” for k = ${k} within a factor of about ln(n)`, 'Algorithm I even finds the fewest.'],
    ),
    oneOf(
      [
        OPEN,
        `solves “exactly k” for k = ${k} within a factor of about ln(n)`,
        'The authors conjecture that there is one for every fixed k, but they found none.',
      ],
      [
        OPEN,
        'solves “exactly k” for k near √n within a factor of about ln(n)',
        'The authors conjecture that there is none for so large a k, but could not prove it.',
      ],
    ),
    oneOf(
      [REFUTED, `solves “exactly k” for k = 1 within a factor of ${factor}`, tooClose],
      [REFUTED, `solves “exactly k” for k = ${k} within a factor of ${factor}`, tooClose],
    ),
    oneOf(
      [REFUTED, `always finds the fewest for “exactly k” with k = 1`, 'It is NP-hard for every fixed k.'],
      [REFUTED, `always finds the fewest for “exactly k” with k = ${k}, at diameter 2`, 'It is NP-hard even there.'],
      [KNOWN, `always finds the fewest for “at least k” with k = ${k}`, 'Algorithm I does, for every k.'],
      [KNOWN, say`always finds k_{opt}`, 'Algorithm II does.'],
      [
        KNOWN,
        `always finds the fewest for “exactly k” with k = n − ${k}`,
        `All sets of up to ${k} attackers can be tried.`,
      ],
    ),
  ];
}

export function standingOfClaim(rng: Rng, deal: Deal): ResolvedQuestion {
  const [standing, method, reason] = deal(claims(rng));
  return {
    task: say`By the paper, is there a polynomial method that ${method}?`,
    input: { kind: 'choice', options: STANDINGS, order: rng.shuffled([...STANDINGS.keys()]) },
    step: {},
    hints: [
      'Which problem is it? Two were easy, and so was “exactly k” with k close to n.',
      'For the rest of “exactly k”, compare the factor with ln(n), and look at k.',
    ],
    key: { words: say`The answer is “${STANDINGS[standing] ?? ''}”. ${reason}`, reply: { number: standing }, step: {} },
    lines: 0,
    judge: async (_ask, { number }) => (number === standing ? right(say`Right. ${reason}`) : wrong('Not this time.')),
  };
}
