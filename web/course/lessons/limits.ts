import { msg } from '@lingui/core/macro';
import type { Step } from '../../explain/step';
import { say } from '../../i18n/legacy';
import { EMPTY_DOC } from '../../model/document';
import { choosing } from '../asking';
import { standingOfClaim } from '../claims';
import { reduced, SMALL_COVER } from '../covers';
import type { Lesson } from '../lesson';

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
        const step: Step = { scene: (await attacked(best)).scene, legend: { badge: 'distances to the attackers' } };
        return {
          doc: EMPTY_DOC,
          caption: '',
          steps: [
            {
              ...step,
              words: `The reduction keeps sizes: here a cover of ${best.length} guides is ${best.length} attackers. So a good approximation for “exactly k” would be one for set cover too.`,
            },
            {
              ...step,
              words:
                'But for set cover, it seems that no polynomial method does much better than greedy, whose factor is about ln(n). Then none does for “exactly k” either.',
            },
            {
              ...step,
              words:
                'The paper proves this on two conditions, in what it calls Theorem 2(b): there is a number c above 0 such that no polynomial method always stays within c·ln(n) times the fewest.',
            },
            {
              ...step,
              words:
                'The first condition is that k is small beside n, to leave room for the clones: well under √n, the square root of n. For 10,000 people √n is 100.',
            },
            {
              ...step,
              words: say`The second is an assumption, widely believed but not proved: that NP-hard problems cannot be solved in polynomial time, nor even in about n^{ln(ln(n))} steps. That is more than polynomial, but barely: ln(ln(n)) grows without end, yet is only 2.6 when n is a million.`,
            },
          ],
          question: choosing(
            rng,
            {
              task: 'Somebody offers a polynomial method for k = 1 that never takes more than twice the fewest attackers. What follows?',
              hints: [
                'However small c is, c·ln(n) passes 2 once n is large enough.',
                'Does the theorem hold unconditionally?',
              ],
              step,
            },
            [
              'It is wrong, or the assumption is false',
              'A factor of 2 would beat c·ln(n) on large networks. So for k = 1, greedy is close to the best that can be done.',
            ],
            [
              'It may well be right: it is not exact',
              'NP-hardness speaks of exact answers, but the theorem speaks of close ones too.',
            ],
            [
              'It is wrong, with no assumption needed',
              'Nobody has proved that. The theorem holds only if its assumption does.',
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
          ['k = 1', 'No, if the assumption holds', 'Yes: Algorithm V'],
          ['k = 2, 3, …', 'No, if the assumption holds', 'Conjecture: yes'],
          ['k near √n', 'Conjecture: no', 'Conjecture: no'],
        ];
        const table: Step = {
          sidePanel: {
            kind: 'table',
            caption: 'Can a polynomial method solve “exactly k” within this factor?',
            head: ['', 'Far under ln(n)', 'About ln(n)'],
            rows,
          },
        };
        return {
          doc: EMPTY_DOC,
          caption: '',
          steps: [
            {
              words:
                'One more case is easy. Say that k is 97 among 100 people. Just one crowd fits, so it takes 3 attackers or is impossible. Call a number fixed if it stays the same however large the network grows. Whenever k is n minus a fixed number, all such sets can be tried in polynomial time.',
            },
            {
              ...table,
              words:
                'The theorem says which factors are out of reach. Is about ln(n) within reach? That is proved only for k = 1. For other k the paper ends with two conjectures: claims that its authors believe, but could not prove.',
            },
            {
              ...table,
              words:
                'The first is about a fixed k, say 2 or 3. They believe that a factor of about ln(n) can be reached there too.',
            },
            {
              ...table,
              words:
                'The second is about a k that grows with the network, near √n. There they believe that every polynomial method can be off by far more: by a factor that is a power of n.',
            },
          ],
          question: choosing(
            rng,
            {
              task: 'Which of these would settle a question that the paper leaves open?',
              hints: ['Which rows of the table are proved already?', 'Which of the three problems were easy?'],
              step: table,
            },
            [
              'A factor of about ln(n) for “exactly k” with each fixed k',
              'The authors believe that such a method exists, but found none. Greedy does not carry over, since a crowd must now stop at k people and no other may fall under k.',
            ],
            ['A factor of about ln(n) for “exactly k” with k = 1', 'Algorithm V does that already.'],
            ['An exact polynomial method for “at least k” with each k', 'Algorithm I does that already.'],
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
        question: standingOfClaim(rng, deal),
      }),
    },
  ],
};
