// Questions on whether a polynomial method exists for a problem, with the paper's answer to each.

import { msg, plural, t } from '@lingui/core/macro';
import { sentences } from '../i18n/lists';
import { type Message, rich } from '../i18n/translate';
import type { Rng } from '../model/rng';
import { type ResolvedQuestion, right, wrong } from '../slides/resolved';
import type { Deal } from './lesson';

/** `answer` is an index of `OPTIONS`. */
type Result = readonly [answer: number, task: Message, reason: Message];

/** The last option is a common mistake, and is never right. */
const OPTIONS = [
  msg`Yes, such a method is known`,
  msg`The paper leaves this open`,
  msg`No, if the paper’s assumption is true`,
  msg`No, and this needs no assumption`,
];
const [KNOWN, OPEN, IMPOSSIBLE] = [0, 1, 2];

/** Four results that include all three answers. Two look alike but have different answers, so key words do not help. */
function someResults(rng: Rng): [Result, ...Result[]] {
  const [k, factor] = [2 + rng.below(8), 2 + rng.below(19)];
  const oneOf = (...choices: [Result, ...Result[]]): Result => rng.pick(choices) ?? choices[0];
  const withinLogarithm = (k: number): Message =>
    msg`According to the paper, can a polynomial method solve “exactly k” for k = ${k} within a factor of about ln(n)?`;
  const withinConstant = (k: number): Message =>
    msg`According to the paper, can a polynomial method solve “exactly k” for k = ${k} within a factor of ${factor}?`;
  const tooClose = msg`If the paper’s assumption is true, no polynomial method is much better than a factor of ln(n). For large networks, a factor of ${factor} would be much better.`;
  return [
    oneOf(
      [KNOWN, withinLogarithm(1), msg`Algorithm V does this.`],
      [
        KNOWN,
        msg`According to the paper, can a polynomial method solve “at least k” for k = ${k} within a factor of about ln(n)?`,
        msg`Algorithm I does even better: it always finds the fewest attackers.`,
      ],
    ),
    oneOf(
      [
        OPEN,
        withinLogarithm(k),
        msg`The authors conjecture that such a method exists for every fixed k, but they did not find one.`,
      ],
      [
        OPEN,
        msg`According to the paper, can a polynomial method solve “exactly k” for k near √n within a factor of about ln(n)?`,
        msg`The authors conjecture that no such method exists when k is this large, but they could not prove it.`,
      ],
    ),
    oneOf([IMPOSSIBLE, withinConstant(1), tooClose], [IMPOSSIBLE, withinConstant(k), tooClose]),
    oneOf(
      [
        IMPOSSIBLE,
        msg`According to the paper, can a polynomial method always find the fewest attackers for “exactly k” with k = 1?`,
        msg`This problem is NP-hard for every fixed k.`,
      ],
      [
        IMPOSSIBLE,
        msg`According to the paper, can a polynomial method always find the fewest attackers for “exactly k” with k = ${k}, if the diameter is 2?`,
        msg`This problem is NP-hard even for networks with diameter 2.`,
      ],
      [
        KNOWN,
        msg`According to the paper, can a polynomial method always find the fewest attackers for “at least k” with k = ${k}?`,
        msg`Algorithm I does this for every k.`,
      ],
      [
        KNOWN,
        msg`According to the paper, can a polynomial method always find k<sub>opt</sub>?`,
        msg`Algorithm II does this.`,
      ],
      [
        KNOWN,
        msg`According to the paper, can a polynomial method always find the fewest attackers for “exactly k” with k = n − ${{ count: k }}?`,
        msg`The method can try all sets of at most ${plural({ count: k }, { one: '# attacker', other: '# attackers' })}.`,
      ],
    ),
  ];
}

export function isMethodKnown(rng: Rng, deal: Deal): ResolvedQuestion {
  const [answer, task, reason] = deal(someResults(rng));
  const options = OPTIONS.map(rich);
  return {
    task: rich(task),
    input: { kind: 'choice', options, order: rng.shuffled([...options.keys()]) },
    step: {},
    hints: [
      t`First check which problem the question is about. Two of the three problems are easy. “Exactly k” is also easy when k is n minus a fixed number.`,
      t`For the other cases of “exactly k”, compare the factor with ln(n), and check how large k is.`,
    ],
    key: {
      words: sentences(rich(msg`The answer is “${{ option: options[answer] ?? '' }}”.`), rich(reason)),
      reply: { number: answer },
      step: {},
    },
    lines: 0,
    judge: async (_ask, { number }) =>
      number === answer ? right(sentences(t`Right.`, rich(reason))) : wrong(t`That is not the right answer.`),
  };
}
