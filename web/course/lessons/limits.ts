import { msg, plural, t } from '@lingui/core/macro';
import type { Step } from '../../explain/step';
import { rich } from '../../i18n/translate';
import { EMPTY_DOC } from '../../model/document';
import { distancesLegend, reduced, SMALL_COVER } from '../covers';
import { isMethodKnown } from '../known-results';
import type { Lesson } from '../lesson';
import { askForNumber, multipleChoice } from '../questions';

export const LIMITS: Lesson = {
  id: 'limits',
  title: msg`The limits`,
  summary: msg`This lesson shows what a fast method cannot do, and which questions are still open.`,
  parts: [
    {
      id: 'same-factor',
      teaches: ['npComplete'],
      uses: [
        'paper',
        'polynomial',
        'network',
        'kAnonymity',
        'attackers',
        'distance',
        'mu',
        'antidimension',
        'exactly',
        'setCover',
        'approximation',
        'npHard',
        'reduction',
        'hub',
      ],
      async build(ask, rng) {
        const { best, attacked } = await reduced(ask, SMALL_COVER);
        const step: Step = { scene: (await attacked(best)).scene, legend: distancesLegend() };
        const [smallest, factor] = [5 + rng.below(5), 2 + rng.below(3)];
        const most = smallest * factor;
        return {
          doc: EMPTY_DOC,
          caption: '',
          steps: [
            {
              ...step,
              words: t`The last lesson showed that “exactly k” is NP-hard. Theorem 2(a) of the paper uses the word NP-complete. This means two things. The problem is NP-hard, and it is in NP: if somebody gives us a set of attackers, we can check its size and its μ in polynomial time.`,
            },
            {
              ...step,
              words: t`“Exactly k” is NP-hard, so we do not expect a fast method that always finds the fewest attackers. Could a fast method at least come close? For example, could it always be within a factor of 2, so that it never takes more than twice as many?`,
            },
            {
              ...step,
              words: rich(
                msg`The reduction helps us here, because it keeps the size of the answer. In this example, a smallest cover has ${plural({ count: best.length }, { one: '# guide', other: '# guides' })}, and adim<sub>k</sub>(G) = ${{ count: best.length }} too. Also, any solution gives us a cover, and this cover has no more guides than the solution has attackers.`,
              ),
            },
          ],
          question: askForNumber(
            {
              task: rich(
                msg`In a larger problem, a smallest cover has ${plural(smallest, { one: '# guide', other: '# guides' })}. We build its network, and run a method for “exactly k” that is within a factor of ${factor}. At most how many attackers does it return?`,
              ),
              hints: [
                t`The smallest possible number of attackers is equal to the size of a smallest cover.`,
                rich(msg`The method returns at most ${factor} times the smallest possible number of attackers.`),
              ],
              step,
            },
            t`Attackers:`,
            most,
            rich(
              msg`It returns at most ${factor} × ${smallest} = ${most}. From these attackers we get a cover that is also within a factor of ${factor}. So a good approximation for “exactly k” would be a good approximation for set cover.`,
            ),
            (number) =>
              number < most
                ? rich(msg`The method can return more. It can take up to ${factor} times the smallest possible number.`)
                : rich(msg`That is more than ${factor} times the smallest possible number.`),
          ),
        };
      },
    },
    {
      id: 'theorem',
      teaches: ['constants'],
      uses: [
        'network',
        'kAnonymity',
        'paper',
        'exactly',
        'n',
        'polynomial',
        'ln',
        'setCover',
        'greedy',
        'reduction',
        'clone',
      ],
      async build(_ask, rng) {
        return {
          doc: EMPTY_DOC,
          caption: '',
          steps: [
            {
              words: t`For set cover, the greedy method is within a factor of about ln(n). Researchers have strong reasons to believe that no polynomial method is much better. Because of the reduction, the same is then true for “exactly k”.`,
            },
            {
              words: t`This is Theorem 2(b) of the paper. It says that no polynomial method for “exactly k” is always within a factor of ln(n)/δ. Here δ (delta) is a fixed number above 0. The paper does not give its value.`,
            },
            {
              words: rich(
                msg`The reduction adds many clones, so n is much larger than k. This is why Theorems 2(a) and 2(b) are only about small k. The paper writes k ≤ n<sup>ε</sup>. The small raised letter is called epsilon. It stands for a fixed number below 1/2. For example, if the power is 1/3 and n = 1,000, then k is at most 10.`,
              ),
            },
          ],
          question: multipleChoice(
            rng,
            {
              task: t`The theorem says that no polynomial method is always within a factor of ln(n)/δ. Does it allow one that is always within a factor of 100?`,
              hints: [t`A smaller factor is better. Which of the two factors is smaller when n is extremely large?`],
            },
            [
              t`No, ln(n)/δ is above 100 for a large enough n`,
              t`ln(n) grows slowly, but it never stops growing. For very large networks, every fixed factor is better than ln(n)/δ. So the theorem says that no fixed factor is possible.`,
            ],
            [
              t`Yes, ln(n)/δ stays below 100 for every n`,
              t`ln(n) grows slowly, but it has no upper limit. So ln(n)/δ becomes larger than 100 at some point.`,
            ],
            [
              t`Yes, the theorem is only about exact methods`,
              t`The theorem is about methods that are within a factor. Such methods do not have to be exact.`,
            ],
          ),
        };
      },
    },
    {
      id: 'no-better',
      teaches: ['dtime'],
      uses: [
        'network',
        'kAnonymity',
        'paper',
        'exactly',
        'n',
        'polynomial',
        'ln',
        'setCover',
        'greedy',
        'approximation',
        'npHard',
        'reduction',
        'clone',
        'constants',
      ],
      async build(_ask, rng) {
        return {
          doc: EMPTY_DOC,
          caption: '',
          steps: [
            {
              words: t`Theorem 2(b) depends on an assumption. Most researchers believe this assumption, but nobody has proved it. If the assumption is false, a better method may exist.`,
            },
            {
              words: rich(
                msg`Think of a method that takes n<sup>log log n</sup> steps. The power log log n grows very slowly: with the natural logarithm, it is only 2.6 when n is a million. So this method is only a little slower than a polynomial one. The assumption says that some problems in NP need even more steps than this.`,
              ),
            },
            {
              words: rich(
                msg`The paper writes the assumption as NP ⊈ DTIME(n<sup>log log n</sup>). NP means the problems whose solutions we can check in polynomial time. DTIME(…) means the problems that we can solve in that many steps. The sign ⊈ says that some problem in NP is not one of them.`,
              ),
            },
          ],
          question: multipleChoice(
            rng,
            {
              task: t`If its assumption is true, the theorem says that no polynomial method for “exactly k” is always within a factor of ln(n)/δ. Somebody claims that their polynomial method is always within a factor of 2. What can you conclude?`,
              hints: [
                t`For a large enough n, a factor of 2 is even better than ln(n)/δ.`,
                t`Does the theorem depend on an assumption?`,
              ],
            },
            [
              t`The claim or the assumption is false`,
              t`For large networks, a factor of 2 is better than ln(n)/δ. So if the assumption is true, the claim must be false.`,
            ],
            [
              t`Nothing, because the method is not exact`,
              t`The theorem is not only about exact answers. It is also about answers that are close to the best one.`,
            ],
            [
              t`The claim is false, and no assumption is needed`,
              t`Nobody has proved that. The theorem depends on its assumption.`,
            ],
          ),
        };
      },
    },
    {
      id: 'open',
      teaches: ['conjecture'],
      uses: [
        'network',
        'crowd',
        'kAnonymity',
        'attackers',
        'paper',
        'atLeast',
        'exactly',
        'algorithmOne',
        'n',
        'polynomial',
        'ln',
        'greedy',
        'algorithmFive',
      ],
      async build(_ask, rng) {
        const rows = [
          ['k = 1', t`No, if the assumption is true`, t`Yes: Algorithm V`],
          ['k = 2, 3, …', t`No, if the assumption is true`, t`Conjecture: yes`],
          [t`k near √n`, t`Conjecture: no`, t`Conjecture: no`],
        ];
        const table: Step = {
          sidePanel: {
            kind: 'table',
            caption: t`Can a polynomial method solve “exactly k” within this factor?`,
            head: ['', t`Much less than ln(n)`, t`About ln(n)`],
            rows,
          },
        };
        return {
          doc: EMPTY_DOC,
          caption: '',
          steps: [
            {
              words: t`“Exactly k” is easy when k is very close to n. Suppose that n = 100 and k = 97. There are not enough people for a second crowd, so the other 3 people must all be attackers. We only have to try every set of 3 people.`,
            },
            {
              words: t`We call a number fixed if it does not grow with the network. If k is n minus a fixed number, such as n − 3, then trying all these sets takes polynomial time. This is Theorem 2(c) of the paper.`,
            },
            {
              ...table,
              words: t`For smaller k, is a factor of about ln(n) possible? The paper proves this only for k = 1. For other values of k, the paper gives two conjectures. A conjecture is a claim that the authors believe, but could not prove.`,
            },
            {
              ...table,
              words: t`The first conjecture is about a fixed k, such as 2 or 3. The authors believe that a factor of about ln(n) is possible there too.`,
            },
            {
              ...table,
              words: t`The second conjecture is about a k that grows with the network and is near √n. The authors believe that no polynomial method comes close for such a k. They think that the best possible factor is a power of n, which is much larger than ln(n).`,
            },
          ],
          question: multipleChoice(
            rng,
            {
              task: t`An open question is one that nobody has answered yet. Which method would answer an open question of the paper?`,
              hints: [t`Which parts of the table are already proved?`, t`Which of the three problems were easy?`],
              step: table,
            },
            [
              t`A polynomial method for “exactly k” with a factor of about ln(n), for each fixed k`,
              t`The authors believe that such a method exists, but they did not find one. The greedy method does not work here, because one crowd must have exactly k people, and all other crowds must have k or more.`,
            ],
            [
              t`A polynomial method for “exactly k” with a factor of about ln(n), for k = 1`,
              t`Algorithm V already does this.`,
            ],
            [
              t`A polynomial method for “at least k” that always finds the fewest attackers, for each k`,
              t`Algorithm I already does this.`,
            ],
          ),
        };
      },
    },
  ],
  skills: [
    {
      id: 'standing',
      title: msg`Say what is proved and what is still unknown`,
      uses: [
        'network',
        'kAnonymity',
        'attackers',
        'paper',
        'kOpt',
        'atLeast',
        'exactly',
        'algorithmOne',
        'algorithmTwo',
        'n',
        'polynomial',
        'ln',
        'algorithmFive',
        'npHard',
        'diameter',
        'conjecture',
      ],
      inARow: 4,
      build: async (_ask, rng, deal) => ({
        doc: EMPTY_DOC,
        caption: '',
        steps: [],
        question: isMethodKnown(rng, deal),
      }),
    },
  ],
};
