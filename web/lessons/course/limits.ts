import type { Beat } from '../../decks/posed';
import { EMPTY_DOC } from '../../model/document';
import { say } from '../../model/sentence';
import { formatNumber } from '../../model/words';
import { choosing, counting } from '../asking';
import { standingOfClaim } from '../claims';
import { reduced, SMALL_COVER } from '../covers';
import type { Lesson } from '../lesson';

export const LIMITS: Lesson = {
  id: 'limits',
  title: 'The limits',
  summary: 'What cannot be done, and what is still open.',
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
      async build(ask, dice) {
        const { best, attacked } = await reduced(ask, SMALL_COVER);
        const beat: Beat = { scene: (await attacked(best)).scene, legend: { badge: 'distances to the attackers' } };
        return {
          doc: EMPTY_DOC,
          caption: '',
          beats: [
            {
              ...beat,
              words: `The reduction keeps sizes: here a cover of ${best.length} guides is ${best.length} attackers. So a good approximation for “exactly k” would be one for set cover too, and it is known that set cover has none much better than greedy.`,
            },
            {
              ...beat,
              words: say`That is the paper’s Theorem 2(b). For some constant c above 0, no polynomial method always stays within c·ln(n) times the fewest. So a factor far below ln(n) is out of reach, though one of about ln(n) is not.`,
            },
            {
              ...beat,
              words:
                'For which k does that hold? The reduction needs room for k hubs and for many more clones, so k must be small beside n. It works while k stays well under √n, the square root of n: the number that gives n when multiplied by itself. For 10,000 people, √n is 100.',
            },
            {
              ...beat,
              words: say`It rests on an assumption that is widely believed but not proved: that NP-hard problems cannot be solved even in about n^{ln ln n} steps, a power of n whose exponent creeps up: for a million people it is under 3.`,
            },
          ],
          question: choosing(
            dice,
            {
              task: 'Somebody offers a polynomial method that never takes more than twice the fewest attackers. What follows?',
              hints: [
                'However small c is, c·ln(n) passes 2 once n is large enough.',
                'Does the theorem hold unconditionally?',
              ],
              beat,
            },
            [
              'It is wrong, or the assumption is false',
              'A fixed factor would beat c·ln(n) on large networks. So greedy’s factor of about ln(n) can be improved by a constant at most.',
            ],
            [
              'It may well be right: it is not exact',
              'NP-hardness speaks of exact answers, but Theorem 2(b) speaks of close ones too.',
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
      async build(_ask, dice) {
        const rows = [
          ['k = 1', 'About ln(n), by Algorithm V'],
          ['Other fixed k', 'Conjecture: about ln(n) too'],
          ['k near √n', 'Conjecture: far worse, a power of n'],
        ];
        const table: Beat = { aside: { kind: 'table', head: ['“Exactly k” for', 'Best polynomial factor'], rows } };
        return {
          doc: EMPTY_DOC,
          caption: '',
          beats: [
            {
              words:
                'One more case is easy. Say that k is 97 among 100 people. Just one crowd fits, so it takes 3 attackers or is impossible. Whenever k is n minus a constant, all such sets can be tried in polynomial time.',
            },
            {
              ...table,
              words:
                'The paper ends with two conjectures: claims that its authors believe, but could not prove. One is that for any fixed k, some polynomial method comes within a factor of about ln(n) of the fewest. The other is that for k near √n, none comes anywhere near that.',
            },
          ],
          question: choosing(
            dice,
            {
              task: 'Which of these would settle a question that the paper leaves open?',
              hints: ['Which rows of the table are proved already?', 'Which of the three problems were easy?'],
              beat: table,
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
      title: 'Tell what is known from what is open',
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
      build: async (_ask, dice, deal) => ({
        doc: EMPTY_DOC,
        caption: '',
        beats: [],
        question: standingOfClaim(dice, deal),
      }),
    },
    {
      id: 'bound',
      title: 'Bound the fewest from greedy’s answer',
      uses: ['attackers', 'n', 'ln', 'greedy', 'algorithmFive'],
      inARow: 2,
      async build(ask, dice) {
        const nodeCount = 500 * (1 + dice.below(20));
        const factor = Math.ceil(10 * (await ask('greedyFactor', { nodeCount }))) / 10;
        const least = 3 + dice.below(10);
        const found = Math.ceil((least - 1) * factor) + 1 + dice.below(Math.floor(factor) - 2);
        return {
          doc: EMPTY_DOC,
          caption: `Suppose that Algorithm V returns ${found} attackers on ${formatNumber(nodeCount)} people. Its factor, 1 + ln(n − 1), is then at most ${factor}.`,
          beats: [],
          question: counting(
            {
              task: 'By that factor, how small could the best set of attackers be?',
              hints: [
                `${found} is at most ${factor} times the fewest.`,
                'Divide, and remember that attackers come in whole numbers.',
              ],
            },
            'At least',
            least,
            `${found} / ${factor} is above ${least - 1}, so the best set has at least ${least}.`,
            (number) =>
              number < least
                ? `If ${number} were enough, greedy would have taken at most ${(number * factor).toFixed(1)}.`
                : 'The factor does not prove that much: fewer would still fit greedy’s answer.',
          ),
        };
      },
    },
  ],
};
