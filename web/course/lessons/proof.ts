import { msg, plural, t } from '@lingui/core/macro';
import type { EngineClient } from '../../engine/client';
import { generated } from '../../examples/families';
import type { Step } from '../../explain/step';
import { who } from '../../i18n/lists';
import { rich } from '../../i18n/translate';
import type { Rng } from '../../model/rng';
import { peopleQuestion } from '../../slides/judges/people';
import { everybody, graphOf } from '../../slides/questions/kind';
import type { ResolvedSlide } from '../../slides/resolved';
import type { Lesson } from '../lesson';
import { friendCounts, networkWhere, singleMus } from '../networks';
import { askForNumber, multipleChoice } from '../questions';
import { workTable } from '../work-counts';

const PEOPLE = 100;
const K = PEOPLE - 1;
const RUNS = 1000;

/** A network with fewer good starts than the proof assumes. Somebody has k friends but is not a good start. */
async function tooFewStarts(ask: EngineClient, rng: Rng, goodCount: number): Promise<ResolvedSlide> {
  const k = 3;
  const [doc, { mus, wanted }] = await networkWhere(ask, rng, 7, async (tried) => {
    const [found, counts] = [await singleMus(ask, tried), friendCounts(tried)];
    const good = everybody(tried).filter((node) => (found[node] ?? 0) >= k);
    const hasDecoy = counts.some((count, node) => count === k && !good.includes(node));
    return good.length === goodCount && hasDecoy ? { mus: found, wanted: good } : undefined;
  });
  const question = peopleQuestion({
    task: rich(
      msg`Take “at least k” with k = ${k}. Here a best set has one attacker. The proof for Algorithm III expects at least ${plural(k, { one: '# good start', other: '# good starts' })}. Show that there are fewer: pick all the good starts.`,
    ),
    hints: [
      rich(msg`A good start leads to a best set. Here it is a person who gives μ ≥ ${k} as the only attacker.`),
      t`The friends of an attacker form one crowd. Who has too few friends?`,
      t`For each other person, count the people at distance 2 and at distance 3.`,
    ],
    wanted,
    reason: rich(
      msg`With one attacker, μ ≥ ${k} only for ${{ attackers: who(doc.network, wanted) }}. So a draw finds a good start with a chance of ${goodCount}/${{ n: mus.length }}. The proof expects ${k}/${{ n: mus.length }}.`,
    ),
    whyNot: (node) =>
      rich(
        msg`If ${{ attacker: who(doc.network, node) }} is the only attacker, μ = ${{ mu: mus[node] ?? 0 }}. So this start does not lead to a best set.`,
      ),
  });
  return { doc, caption: '', steps: [], question };
}

/** A complete bipartite network. If k is the size of the larger side, the smaller side is the only best set. */
async function chanceOfGoodStart(ask: EngineClient, rng: Rng): Promise<ResolvedSlide> {
  const good = 2 + rng.below(2);
  const odds = 4 + rng.below(good === 2 ? 5 : 3);
  const [count, k] = [good * odds, good * (odds - 1)];
  const doc = await generated(ask, 'bipartite', [good, k]);
  const { attackers } = await ask('fewest', { graph: graphOf(doc), problem: 'at-least', k });
  const question = askForNumber(
    {
      task: rich(
        msg`Here n = ${{ n: count }} and k = ${k}. The picture shows the only best set. One draw of Algorithm III finds a good start with a chance of 1/x. What is x?`,
      ),
      hints: [
        t`A start ends with a set that contains its first attacker. So who can be a good start?`,
        rich(
          msg`A draw picks each of the ${plural(count, { one: '# person', other: '# people' })} with the same chance.`,
        ),
      ],
      step: { hidesNames: true, hidesCrowds: true, preview: { attackers } },
    },
    'x =',
    odds,
    rich(
      msg`Only the ${plural({ goodCount: good }, { one: '# person', other: '# people' })} in the best set are good starts. So the chance is ${{ goodCount: good }}/${{ n: count }} = 1/${odds}. The proof expects ${k}/${{ n: count }}.`,
    ),
    (number) =>
      number === count
        ? t`That would be right if there were only one good start. But everybody in the best set is a good start.`
        : t`Count the good starts, and compare their number with n. Their number does not have to be k.`,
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
              words: t`Algorithms III and IV work like I and II, but they choose their starts at random, to save work. They make about 2n·ln(n)/k draws. Each draw picks a random person as the first attacker. Here ln is the natural logarithm. It grows slowly: ln 100 is about 4.6.`,
            },
            {
              ...counts,
              words: rich(
                msg`So their work is O(n<sup>4</sup>·ln(n)/k). The table counts it for k = n − 1 on stars like this one, where everybody is linked to one centre. Algorithm IV does not know k at first, so it uses the best k that it has found so far. The next part asks whether the answers are right.`,
              ),
            },
          ],
          question: multipleChoice(
            rng,
            {
              task: t`When does Algorithm III make fewer starts than Algorithm I?`,
              hints: [t`Algorithm I makes n starts.`, t`When is 2n·ln(n)/k less than n?`],
              step: counts,
            },
            [
              t`When k is larger than 2·ln(n)`,
              t`Then 2n·ln(n)/k is less than n. For a small k, the algorithm makes more draws than there are people.`,
            ],
            [
              t`Always, because it tries only some people`,
              t`With k = 2, it makes n·ln(n) draws. That is more than the number of people.`,
            ],
            [t`When k is smaller than 2·ln(n)`, t`The formula divides by k. So a smaller k gives more draws.`],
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
          { label: t`Claimed`, share: claimed },
          { label: t`Measured`, share: successes / runs },
        ];
        const results: Step = {
          hidesNames: true,
          sidePanel: {
            kind: 'bars',
            title: t`The answer was right in ${successes} of ${plural(runs, { one: '# run', other: '# runs' })}`,
            bars,
          },
        };
        return {
          doc,
          caption: '',
          steps: [
            {
              hidesNames: true,
              words: rich(
                msg`The paper claims that Algorithm III is right with a chance of at least 1 − 1/n<sup>2</sup>. We call a start good if it leads to a best set. A start from any person in a best set is good.`,
              ),
            },
            {
              hidesNames: true,
              words: t`The proof assumes that k or more of the n starts are good. Then each draw finds a good start with a chance of k/n or more. With this many draws, at least one is almost certainly good.`,
            },
            {
              hidesNames: true,
              words: rich(
                msg`Take this star of ${plural({ count: PEOPLE }, { one: '# person', other: '# people' })}, with k = ${{ k: K }}. The algorithm then makes ${plural(draws, { one: '# draw', other: '# draws' })}. Press Next to run it ${plural({ runs: RUNS }, { one: '# time', other: '# times' })}.`,
              ),
            },
            { ...results, words: t`Your device made these runs just now.` },
          ],
          question: multipleChoice(
            rng,
            {
              task: t`Why is the algorithm wrong so often?`,
              hints: [
                rich(
                  msg`Who has the same distance to all the other ${plural({ count: K }, { one: '# person', other: '# people' })}?`,
                ),
                t`How many good starts does the proof expect?`,
              ],
              step: results,
            },
            [
              t`Only one start is good, and most runs miss it`,
              rich(
                msg`The paper’s claim is false. The proof expects ${plural({ count: K }, { one: '# good start', other: '# good starts' })}. Only one exists: the centre. A run with ${plural(draws, { one: '# draw', other: '# draws' })} finds it about 1 time in 10. So Algorithms III and IV can miss the right answer. Algorithms I and II never miss it.`,
              ),
            ],
            [
              t`Random runs sometimes just have bad luck`,
              t`The claim allows about one wrong answer in 10,000 runs. Bad luck cannot explain hundreds of wrong answers in 1,000 runs.`,
            ],
            [
              rich(
                msg`No attackers give a crowd of ${plural({ count: K }, { one: '# person', other: '# people' })} in this star`,
              ),
              t`Some runs found such attackers, so they exist.`,
            ],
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
        return goodCount > 0 ? tooFewStarts(ask, rng, goodCount) : chanceOfGoodStart(ask, rng);
      },
    },
  ],
};
