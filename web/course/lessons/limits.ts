import { msg, plural, t } from '@lingui/core/macro';
import type { Step } from '../../explain/step';
import { rich } from '../../i18n/translate';
import { EMPTY_DOC } from '../../model/document';
import { reduced, SMALL_COVER } from '../covers';
import { isMethodKnown } from '../known-results';
import type { Lesson } from '../lesson';
import { multipleChoice } from '../questions';

export const LIMITS: Lesson = {
  id: 'limits',
  title: msg`The limits`,
  summary: msg`What no fast method can do, and what nobody knows yet.`,
  parts: [
    {
      id: 'no-better',
      teaches: [],
      uses: [
        'network',
        'kAnonymity',
        'attackers',
        'distance',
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
        'hub',
        'clone',
      ],
      async build(ask, rng) {
        const { best, attacked } = await reduced(ask, SMALL_COVER);
        const step: Step = { scene: (await attacked(best)).scene, legend: { badge: t`distances to the attackers` } };
        return {
          doc: EMPTY_DOC,
          caption: '',
          steps: [
            {
              ...step,
              words: rich(
                msg`The reduction does not change the size of an answer. Here a cover with ${plural({ count: best.length }, { one: '# guide', other: '# guides' })} becomes ${plural({ count: best.length }, { one: '# attacker', other: '# attackers' })}. So a good approximation for “exactly k” would also be a good approximation for set cover.`,
              ),
            },
            {
              ...step,
              words: t`For set cover, the greedy method is within a factor of about ln(n). It seems that no polynomial method is much better. If so, no polynomial method is much better for “exactly k” either.`,
            },
            {
              ...step,
              words: t`The paper proves this as Theorem 2(b). The theorem says that there is a number c above 0 for which no polynomial method is always within a factor of c·ln(n). The theorem has two conditions.`,
            },
            {
              ...step,
              words: t`The first condition is that k is small compared with n, so that the network has room for the clones. k must be much smaller than √n, the square root of n. For 10,000 people, √n is 100.`,
            },
            {
              ...step,
              words: rich(
                msg`The second condition is an assumption that most researchers believe, but nobody has proved. It says that NP-hard problems cannot be solved in polynomial time, or even in about n<sup>ln(ln(n))</sup> steps. This is only a little more than polynomial. ln(ln(n)) has no upper limit, but it is only 2.6 when n is a million.`,
              ),
            },
          ],
          question: multipleChoice(
            rng,
            {
              task: t`Somebody claims to have a polynomial method for k = 1 that is always within a factor of 2. What can you conclude?`,
              hints: [
                t`Even if c is very small, c·ln(n) is larger than 2 when n is large enough.`,
                t`Does the theorem depend on an assumption?`,
              ],
              step,
            },
            [
              t`The claim or the assumption is false`,
              t`For large networks, a factor of 2 is better than c·ln(n). So if the assumption is true, no polynomial method for k = 1 is much better than the greedy method.`,
            ],
            [
              t`The claim is fine, as the method is not exact`,
              t`NP-hardness is only about exact answers. But the theorem is also about answers that are close.`,
            ],
            [
              t`The claim is false, without any assumption`,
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
              words: t`One more case is easy. Suppose that n = 100 and k = 97. There is room for only one crowd, so the answer is 3 attackers or “impossible”. We call a number fixed if it does not grow with the network. If k is n minus a fixed number, we can try all sets of that size in polynomial time.`,
            },
            {
              ...table,
              words: t`The theorem says which factors are impossible. Is a factor of about ln(n) possible? This is proved only for k = 1. For other values of k, the paper gives two conjectures. A conjecture is a claim that the authors believe, but could not prove.`,
            },
            {
              ...table,
              words: t`The first conjecture is about a fixed k, such as 2 or 3. The authors believe that a factor of about ln(n) is possible there too.`,
            },
            {
              ...table,
              words: t`The second conjecture is about a k that grows with the network and is near √n. The authors believe that every polynomial method is much worse there. Its answer can be too large by a factor that is a power of n.`,
            },
          ],
          question: multipleChoice(
            rng,
            {
              task: t`Which result would answer an open question of the paper?`,
              hints: [t`Which parts of the table are already proved?`, t`Which of the three problems were easy?`],
              step: table,
            },
            [
              t`A factor of about ln(n) for “exactly k” with each fixed k`,
              t`The authors believe that such a method exists, but they did not find one. The greedy method does not work here, because one crowd must have exactly k people and no crowd may have fewer.`,
            ],
            [t`A factor of about ln(n) for “exactly k” with k = 1`, t`Algorithm V already does this.`],
            [t`An exact polynomial method for “at least k” with each k`, t`Algorithm I already does this.`],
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
