import { msg } from '@lingui/core/macro';
import type { EngineClient } from '../../engine/client';
import { generated } from '../../examples/families';
import type { Step } from '../../explain/step';
import { counted, say } from '../../i18n/legacy';
import { who } from '../../i18n/lists';
import { formatNumber } from '../../i18n/numbers';
import type { Rng } from '../../model/rng';
import { everybody, graphOf } from '../../slides/questions/kind';
import type { ResolvedSlide } from '../../slides/resolved';
import { choosing, counting, networkWhere, picking, singleMus } from '../asking';
import type { Lesson } from '../lesson';
import { workTable } from '../work-counts';
import { friendCounts } from './passive';

const PEOPLE = 100;
const K = PEOPLE - 1;
const RUNS = 1000;

/** A network that refutes the proof's first step, and where having enough friends does not make a good start. */
async function tooFewStarts(ask: EngineClient, rng: Rng, goodCount: number): Promise<ResolvedSlide> {
  const k = 3;
  const [doc, { mus, wanted }] = await networkWhere(ask, rng, 7, async (tried) => {
    const [found, counts] = [await singleMus(ask, tried), friendCounts(tried)];
    const good = everybody(tried).filter((node) => (found[node] ?? 0) >= k);
    const hasDecoy = counts.some((count, node) => count === k && !good.includes(node));
    return good.length === goodCount && hasDecoy ? { mus: found, wanted: good } : undefined;
  });
  const question = picking({
    task: `Take “at least k” with k = ${k}. A best set here has one attacker. The proof for Algorithm III counts on ${k} or more good starts. Refute it: pick all that there are.`,
    hints: [
      say`A good start leads to a best set. Here that is somebody who leaves μ ≥ ${k} alone.`,
      'An attacker’s friends are one of their crowds. Who has too few friends?',
      'For each of the others, count the people at distance 2, and at 3.',
    ],
    wanted,
    reason: say`Alone, only ${who(doc.network, wanted)} can leave μ ≥ ${k}. So a draw hits with a chance of ${wanted.length}/${mus.length}, and not the proof’s ${k}/${mus.length}.`,
    whyNot: (node) =>
      say`Alone, ${who(doc.network, node)} leaves μ = ${mus[node] ?? 0}, so that start does not lead to a best set.`,
  });
  return { doc, caption: '', steps: [], question };
}

/** Two rows, each linked to all of the other. With k the longer row's length, the shorter row is the one best set. */
async function realChance(ask: EngineClient, rng: Rng): Promise<ResolvedSlide> {
  const good = 2 + rng.below(2);
  const odds = 4 + rng.below(good === 2 ? 5 : 3);
  const [count, k] = [good * odds, good * (odds - 1)];
  const doc = await generated(ask, 'bipartite', [good, k]);
  const { attackers } = await ask('fewest', { graph: graphOf(doc), problem: 'at-least', k });
  const question = counting(
    {
      task: `Here n = ${count} and k = ${k}, and the attackers shown are the only best set. How often does one draw of Algorithm III really hit a good start?`,
      hints: [
        'A start ends with a set that holds its first attacker. So who can be a good start?',
        `A draw falls on each of the ${count} people equally often.`,
      ],
      step: { hidesNames: true, hidesCrowds: true, preview: { attackers } },
    },
    '1 time in',
    odds,
    `Only the ${good} people of the best set are good starts, and ${good} in ${count} is 1 in ${odds}. The proof counted on ${k} in ${count}.`,
    (number) =>
      number === count
        ? 'That would hold for a single good start, but anybody in the best set is one.'
        : 'Count the good starts, and compare them with n. Their number need not be k.',
  );
  return { doc, caption: '', steps: [], question };
}

export const PROOF: Lesson = {
  id: 'proof',
  title: msg`Check a proof`,
  summary: msg`Random choices save work, but can miss the right answer.`,
  parts: [
    {
      id: 'drawing',
      teaches: ['randomized', 'ln'],
      uses: ['kAnonymity', 'attackers', 'distance', 'algorithmOne', 'algorithmTwo', 'n', 'bigO'],
      async build(ask, rng) {
        const counts: Step = {
          hidesNames: true,
          sidePanel: await workTable(ask, 'star', ['I', 'III', 'II', 'IV'], (size) => size - 1),
        };
        return {
          doc: await generated(ask, 'star', [10]),
          caption: '',
          steps: [
            {
              hidesNames: true,
              words: say`Algorithms III and IV are I and II with random starts, in the hope of needing fewer. They make 2n·ln(n)/k draws: each picks a person at random to start from. Here ln is the natural logarithm, which grows slowly: ln 100 is about 4.6.`,
            },
            {
              ...counts,
              words: say`So their work is O(n^{4}·ln(n)/k). Here it is counted on stars like this one, where all are linked to one centre, with k = n − 1. Algorithm IV does not know its k beforehand, and uses the best that it has found so far. Whether they are also right is the next part’s question.`,
            },
          ],
          question: choosing(
            rng,
            {
              task: 'When does Algorithm III make fewer starts than Algorithm I?',
              hints: ['Algorithm I makes n starts.', 'When is 2n·ln(n)/k less than n?'],
              step: counts,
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
      uses: ['crowd', 'kAnonymity', 'attackers', 'distance', 'paper', 'algorithmTwo', 'n', 'randomized'],
      async build(ask, rng) {
        const doc = await generated(ask, 'star', [PEOPLE]);
        const { runs, successes, claimed, draws } = await ask('trialRandomized', {
          graph: graphOf(doc),
          k: K,
          runs: RUNS,
          seed: rng.below(2 ** 31),
        });
        const bars = [
          { label: 'Claimed', share: claimed },
          { label: 'Measured', share: successes / runs },
        ];
        const results: Step = {
          hidesNames: true,
          sidePanel: { kind: 'bars', title: `Right in ${formatNumber(successes)} of ${counted(runs, 'run')}`, bars },
        };
        return {
          doc,
          caption: '',
          steps: [
            {
              hidesNames: true,
              words: say`The paper claims that Algorithm III is right with a chance of at least 1 − 1/n^{2}. Call a start good if it leads to a best set. A start from anybody in a best set does.`,
            },
            {
              hidesNames: true,
              words:
                'The proof takes it for granted that k or more of the n starts are good. Then each draw hits one with a chance of k/n or more, and so many draws hardly all miss.',
            },
            {
              hidesNames: true,
              words: `Take this star of ${PEOPLE} people, with k = ${K}. That makes ${counted(draws, 'draw')}. Press Next to run the algorithm ${formatNumber(RUNS)} times.`,
            },
            { ...results, words: 'These runs were made just now, on your device.' },
          ],
          question: choosing(
            rng,
            {
              task: 'What went wrong?',
              hints: [`Who sees all the other ${K} at one distance?`, 'How many good starts did the proof count on?'],
              step: results,
            },
            [
              'Only one start works, and the draws mostly miss it',
              `The claim is false: k counts the crowd, not the best set, which is just the centre. ${draws} draws hit it about 1 time in 10. So III and IV can miss, where I and II cannot.`,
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
      title: msg`Test the proof on a network`,
      uses: ['crowd', 'kAnonymity', 'attackers', 'distance', 'mu', 'atLeast', 'n', 'randomized'],
      inARow: 3,
      build(ask, rng, deal) {
        const goodCount = deal([1, 2, 0]);
        return goodCount > 0 ? tooFewStarts(ask, rng, goodCount) : realChance(ask, rng);
      },
    },
  ],
};
