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
      msg`Here one attacker is enough for “at least k” with k = ${k}. A good start is a first attacker who leads to a best set. The proof for Algorithm III expects at least ${plural(k, { one: '# good start', other: '# good starts' })}, but there are fewer. Pick all of them.`,
    ),
    hints: [
      rich(msg`In this network, a good start is a person who gives μ ≥ ${k} when they are the only attacker.`),
      t`The friends of an attacker form one crowd. So a person with too few friends is not a good start.`,
      t`For each other person, count the people at distance 2 and at distance 3.`,
    ],
    wanted,
    reason: rich(
      msg`Only ${{ attackers: who(doc.network, wanted) }} can give μ ≥ ${k} without other attackers. So a random choice finds a good start with a chance of ${goodCount}/${{ n: mus.length }}. The proof expects ${k}/${{ n: mus.length }}.`,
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
        msg`Here n = ${{ n: count }} and k = ${k}. The picture shows the only best set. Algorithm III chooses one first attacker at random. The chance that this start leads to the best set is 1/x. What is x?`,
      ),
      hints: [
        t`The first attacker always stays in the set. So which first attackers can lead to the best set?`,
        rich(
          msg`The algorithm chooses each of the ${plural(count, { one: '# person', other: '# people' })} with the same chance.`,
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
        : t`Count the first attackers who lead to the best set, and compare this number with n. The number does not have to be k.`,
  );
  return { doc, caption: '', steps: [], question };
}

export const PROOF: Lesson = {
  id: 'proof',
  title: msg`Check a proof`,
  summary: msg`An algorithm that chooses at random does less work, but it can miss the right answer.`,
  parts: [
    {
      id: 'drawing',
      teaches: ['randomized', 'ln'],
      uses: [
        'kAnonymity',
        'attackers',
        'distance',
        'network',
        'mu',
        'paper',
        'algorithmOne',
        'algorithmTwo',
        'n',
        'bigO',
      ],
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
              words: t`Algorithms III and IV work like I and II, but they do not try every person as the first attacker. To save work, they choose first attackers at random. We call each random choice a draw.`,
            },
            {
              hidesNames: true,
              words: rich(
                msg`They make about 2n·ln(n)/k draws, so their work is O(n<sup>4</sup>·ln(n)/k). Here ln is the natural logarithm. It grows slowly: ln 100 is about 4.6. Algorithm IV does not know k at first, so it uses the largest μ that it has found so far. Theorem 1(b) of the paper is about these two algorithms.`,
              ),
            },
            {
              ...counts,
              words: rich(
                msg`The table shows the work for k = n − 1 on networks like this one. Such a network is called a star, because everybody is linked to one centre.`,
              ),
            },
          ],
          question: multipleChoice(
            rng,
            {
              task: t`Algorithm I makes n starts, and Algorithm III makes 2n·ln(n)/k. When does Algorithm III make fewer?`,
              hints: [
                t`Find out when 2n·ln(n)/k is less than n.`,
                t`Divide both sides by n. Then multiply both sides by k.`,
              ],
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
      uses: ['crowd', 'kAnonymity', 'attackers', 'distance', 'mu', 'paper', 'algorithmTwo', 'n', 'randomized'],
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
                msg`The paper claims that Algorithm III is right with a chance of at least 1 − 1/n<sup>2</sup>. Let us check its proof. A best set has the fewest attackers with μ ≥ k. We call a start good if it leads to a best set. If the first attacker belongs to a best set, the start is good.`,
              ),
            },
            {
              hidesNames: true,
              words: t`The proof assumes that k or more of the n starts are good. Then each draw finds a good start with a chance of k/n or more. With this many draws, at least one is almost certainly good.`,
            },
            {
              hidesNames: true,
              words: rich(
                msg`We test the claim on this star of ${plural({ count: PEOPLE }, { one: '# person', other: '# people' })}, with k = ${{ k: K }}. The algorithm then makes ${plural(draws, { one: '# draw', other: '# draws' })}. Press Next to run it ${plural({ runs: RUNS }, { one: '# time', other: '# times' })}.`,
              ),
            },
            {
              ...results,
              words: t`Your device has just run the algorithm. Compare the result with the paper’s claim.`,
            },
          ],
          question: multipleChoice(
            rng,
            {
              task: t`The proof expects k = ${{ k: K }} good starts in this star. Why is the algorithm wrong so often?`,
              hints: [
                rich(
                  msg`Who has the same distance to all the other ${plural({ count: K }, { one: '# person', other: '# people' })}?`,
                ),
                t`A good start leads to a best set. How many people in this star are good starts?`,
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
              t`The claim is true, and these runs had bad luck`,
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
      uses: ['network', 'crowd', 'kAnonymity', 'attackers', 'distance', 'mu', 'atLeast', 'n', 'randomized'],
      inARow: 3,
      build(ask, rng, deal) {
        const goodCount = deal([1, 2, 0]);
        return goodCount > 0 ? tooFewStarts(ask, rng, goodCount) : chanceOfGoodStart(ask, rng);
      },
    },
  ],
};
