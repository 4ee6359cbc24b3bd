import type { Beat } from '../../decks/posed';
import { everybody, graphOf } from '../../decks/questions/kind';
import { generated } from '../../examples/families';
import { say, who } from '../../model/sentence';
import { counted, formatNumber } from '../../model/words';
import { choosing, networkWhere, picking } from '../asking';
import type { Lesson } from '../lesson';
import { sizeOf } from '../why';
import { workTable } from '../work-counts';

const PEOPLE = 100;
const K = PEOPLE - 1;
const RUNS = 1000;

export const PROOF: Lesson = {
  id: 'proof',
  title: 'Check a proof',
  summary: 'Algorithms III and IV draw their starts.',
  parts: [
    {
      id: 'drawing',
      teaches: ['randomized', 'ln'],
      uses: ['kAnonymity', 'attackers', 'distance', 'algorithmOne', 'algorithmTwo', 'n', 'bigO'],
      async build(ask, dice) {
        const counts: Beat = {
          hidesNames: true,
          aside: await workTable(ask, 'star', ['I', 'III', 'II', 'IV'], (size) => size - 1),
        };
        return {
          doc: await generated(ask, 'star', [10]),
          caption: '',
          beats: [
            {
              hidesNames: true,
              words: say`Algorithms III and IV are I and II with fewer starts. They make 2n·ln(n)/k of them, each from one person drawn at random. Here ln is the natural logarithm, which grows slowly: ln 100 is about 4.6.`,
            },
            {
              ...counts,
              words: say`So their work is O(n^{4}·ln(n)/k). Here it is counted on stars like this one, where all are linked to one centre, with k = n − 1. Algorithm IV does not know its k beforehand, and uses the best that it has found so far.`,
            },
          ],
          question: choosing(
            dice,
            {
              task: 'When does Algorithm III make fewer starts than Algorithm I?',
              hints: ['Algorithm I makes n starts.', 'When is 2n·ln(n)/k less than n?'],
              beat: counts,
            },
            [
              'When k is above 2·ln(n)',
              'Then 2n·ln(n)/k is under n. For a small k it makes more draws than there are people.',
            ],
            ['Always, since it only takes a sample', 'With k = 2 it makes n·ln(n) draws: more than there are people.'],
            ['When k is below 2·ln(n)', 'The number of draws is divided by k, so a smaller k means more of them.'],
          ),
        };
      },
    },
    {
      id: 'experiment',
      teaches: [],
      uses: ['crowd', 'kAnonymity', 'attackers', 'distance', 'paper', 'n', 'randomized'],
      async build(ask, dice) {
        const doc = await generated(ask, 'star', [PEOPLE]);
        const { runs, successes, claimed, draws } = await ask('trialRandomized', {
          graph: graphOf(doc),
          k: K,
          runs: RUNS,
          seed: dice.below(2 ** 31),
        });
        const bars = [
          { label: 'Claimed', share: claimed },
          { label: 'Measured', share: successes / runs },
        ];
        const results: Beat = {
          hidesNames: true,
          aside: { kind: 'bars', title: `Right in ${formatNumber(successes)} of ${counted(runs, 'run')}`, bars },
        };
        return {
          doc,
          caption: '',
          beats: [
            {
              hidesNames: true,
              words: say`The paper claims that Algorithm III is right with a chance of at least 1 − 1/n^{2}. Its proof goes: k or more of the n starts lead to a best set, so each draw hits one with a chance of k/n, and so many draws hardly all miss.`,
            },
            {
              hidesNames: true,
              words: `Take this star of ${PEOPLE} people, with k = ${K}. That makes ${counted(draws, 'draw')}. Press Next to run the algorithm ${formatNumber(RUNS)} times.`,
            },
            { ...results, words: 'These runs were made just now, on your device.' },
          ],
          question: choosing(
            dice,
            {
              task: 'What went wrong?',
              hints: [`Who sees all the other ${K} at one distance?`, 'How many good starts did the proof count on?'],
              beat: results,
            },
            [
              'Only one start works, and the draws mostly miss it',
              `Only the centre works, not ${K} starts. ${draws} draws among ${PEOPLE} hit it about 1 time in 10, so the claim is false.`,
            ],
            [
              'Nothing: random runs are sometimes unlucky',
              'The claim allows about one failure in 10,000 runs. Hundreds in a thousand are no bad luck.',
            ],
            [`No attackers reach a crowd of ${K} in this star`, `Some runs did find such attackers, so they exist.`],
          ),
        };
      },
    },
  ],
  skills: [
    {
      id: 'good-starts',
      title: 'Find the starts that succeed',
      uses: ['crowd', 'attackers', 'distance', 'mu', 'randomized'],
      inARow: 2,
      async build(ask, dice) {
        const k = 3;
        const [doc, attempts] = await networkWhere(ask, dice, 7, async (tried) => {
          const found = await ask('attemptsAfter', { graph: graphOf(tried), k, attackers: [] });
          return [2, 3].includes(found.filter((attempt) => sizeOf(attempt) === 1).length) ? found : undefined;
        });
        const wanted = everybody(doc).filter((node) => attempts[node]?.forced.length === 0);
        return {
          doc,
          caption: say`Here one attacker is enough for μ ≥ ${k}. Algorithm III finds that only if it draws a good start.`,
          beats: [],
          question: picking({
            task: say`Pick everybody who, as the only attacker, leaves μ ≥ ${k}.`,
            hints: [
              'An attacker’s friends are one of their crowds. Who has too few friends?',
              'For each of the others, count the people at distance 2, and at 3.',
            ],
            wanted,
            reason: say`The good starts are ${who(doc.network, wanted)}. From anybody else, some distance has fewer than ${k} people.`,
            whyNot: (node) =>
              say`With ${who(doc.network, node)} attacking, these are in crowds under ${k}: ${who(doc.network, attempts[node]?.forced[0] ?? [])}.`,
          }),
        };
      },
    },
  ],
};
