import { msg, plural, t } from '@lingui/core/macro';
import type { EngineClient } from '../../engine/client';
import { generated } from '../../examples/families';
import { playbackSteps } from '../../explain/playback/steps';
import { BARE, type Step } from '../../explain/step';
import { sentences, who } from '../../i18n/lists';
import { rich } from '../../i18n/translate';
import { linkedTo } from '../../model/network';
import type { Rng } from '../../model/rng';
import { peopleQuestion } from '../../slides/judges/people';
import { everybody, graphOf, measure } from '../../slides/questions/kind';
import type { ResolvedSlide } from '../../slides/resolved';
import { type Deal, type Lesson, withIntroduction } from '../lesson';
import { fixedRng, networkWhere, samePeople } from '../networks';
import { multipleChoice, randomSlide, withText } from '../questions';
import { joiningRounds } from '../shared-text';
import { workTable } from '../work-counts';

const K = 3;
const NEXT_STEP = { kind: 'next-step', algorithm: 'I', k: K, person: '' } as const;

/** A start that takes several steps, and that would end with other attackers for k − 1 or k + 1. */
async function followStart(ask: EngineClient, rng: Rng, deal: Deal): Promise<ResolvedSlide> {
  const k = deal([2, 3]);
  const [network, { pick, forced, mu }] = await networkWhere(ask, rng, 7, async (tried) => {
    const startsFor = (size: number) => ask('attemptsAfter', { graph: graphOf(tried), k: size, attackers: [] });
    const long = (await startsFor(k)).filter((start) => {
      const [joining, friends] = [start.forced.flat(), linkedTo(tried.network, start.pick)];
      const strangers = everybody(tried).filter((node) => node !== start.pick && !friends.includes(node));
      const isPlain = samePeople(joining, friends) || samePeople(joining, strangers);
      return start.mu === k && start.forced.length > 1 && joining.length <= 3 && !isPlain;
    });
    const lower = long.length > 0 ? await startsFor(k - 1) : [];
    return long.find((start) => !samePeople(start.forced.flat(), lower[start.pick]?.forced.flat() ?? []));
  });
  const doc = { ...network, attackers: [pick] };
  const [firstAttacker, wanted] = [who(doc.network, pick), forced.flat()];
  const question = peopleQuestion({
    task: rich(
      msg`Algorithm I runs with k = ${k}, and ${firstAttacker} is the first attacker. Pick everybody who joins the attackers until μ is at least ${k} for the first time.`,
    ),
    hints: [
      rich(
        msg`Sort the other people into crowds by their distance to ${firstAttacker}. The people in the smallest crowds become attackers.`,
      ),
      t`New attackers can split the other crowds. So sort the people again.`,
      rich(msg`Stop as soon as every crowd has at least ${plural(k, { one: '# person', other: '# people' })}.`),
    ],
    shown: { preview: { attackers: [pick, ...wanted] } },
    wanted,
    reason: sentences(
      rich(msg`Everybody in a crowd smaller than ${k} must become an attacker.`),
      joiningRounds(doc.network, forced),
      rich(msg`Now μ = ${{ mu: mu ?? 0 }}, so nobody else has to join.`),
    ),
    whyMore: rich(
      msg`These people do become attackers. But after that, a crowd is still smaller than ${k}. So more people must join.`,
    ),
    whyNot: (node) =>
      node === pick
        ? rich(msg`${firstAttacker} is already an attacker.`)
        : rich(
            msg`${{ person: who(doc.network, node) }} is never in a crowd smaller than ${k}, and so does not become an attacker.`,
          ),
  });
  return { doc, caption: '', steps: [], question };
}

export const AT_LEAST: Lesson = {
  id: 'at-least',
  title: msg`Algorithms I and II`,
  summary: msg`Two of the three problems can be solved quickly, even for large networks.`,
  parts: [
    {
      id: 'watch',
      teaches: ['algorithmOne'],
      uses: ['crowd', 'kAnonymity', 'attackers', 'mu', 'paper', 'atLeast'],
      async build(ask, rng) {
        const [network] = await networkWhere(ask, fixedRng(6), 7, async (tried) => {
          const { steps: traceSteps, answer } = await ask('trace', {
            graph: graphOf(tried),
            algorithm: 'I',
            k: K,
            mostSteps: 500,
          });
          const firstRound = traceSteps.findIndex(({ kind }, index) => index > 0 && kind === 'start');
          return answer.size === 2 &&
            firstRound <= 8 &&
            traceSteps[firstRound - 1]?.kind === 'exhausted' &&
            (await measure(ask, tried, [0])).mu < K
            ? true
            : undefined;
        });
        const doc = { ...network, question: { ...network.question, k: K } };
        const steps = await playbackSteps(ask, doc, { algorithm: 'I', seed: 1, asks: false });
        return {
          doc,
          caption: '',
          steps: [
            {
              ...BARE,
              words: rich(
                msg`The paper has five algorithms, numbered I to V. Algorithm I solves “at least k” (ADIM<sub>≥k</sub>). It finds a best set, which means a set with μ ≥ k that has as few attackers as possible.`,
              ),
            },
            {
              ...BARE,
              words: t`The algorithm chooses a first attacker. If a crowd (an equivalence class) has fewer than k people, more attackers cannot make it larger. The only way to remove this crowd is to put its people in the set of attackers. This is why they must join.`,
            },
            {
              sidePanel: { kind: 'listing', algorithm: 'I' },
              words: rich(
                msg`The algorithm tries each person as the first attacker. We call each of these tries a start. When a start reaches μ ≥ k with fewer attackers than before, the algorithm saves the set, and the start ends.`,
              ),
            },
            {
              sidePanel: { kind: 'listing', algorithm: 'I', lit: 'absorb' },
              words: rich(
                msg`What if μ ≥ k, but the set is not smaller than the saved one? The paper’s algorithm goes on, but the set only grows, so it is never saved. By hand, you can stop as soon as μ ≥ k: the answer is the same. Press Next to watch with k = ${{ k: K }}.`,
              ),
            },
            ...steps,
          ],
          question: multipleChoice(
            rng,
            {
              task: t`Algorithm I skips most sets of attackers. Why does it still find the fewest attackers with μ ≥ k?`,
              hints: [
                t`Think of a best set. At some time, the algorithm tries a person from this set as the first attacker.`,
                t`After that first attacker, can the algorithm add somebody who is not in the best set?`,
              ],
              step: { preview: steps.at(-1)?.preview },
            },
            [
              t`It adds only people who have to be added`,
              t`New attackers never make a crowd larger. So everybody in a crowd smaller than k must become an attacker. If the first attacker is in a best set, then all these people are in that set too.`,
            ],
            [
              t`It always adds the person who helps the most`,
              t`The algorithm never compares people. It adds the people of a crowd smaller than k because it must.`,
            ],
            [
              t`It does not find them, but it is usually close`,
              t`The algorithm always finds a best set. Each person that it adds is in every solution that contains the same first attacker.`,
            ],
          ),
        };
      },
    },
    {
      id: 'second',
      teaches: ['algorithmTwo'],
      uses: ['crowd', 'kAnonymity', 'attackers', 'distance', 'mu', 'kOpt', 'algorithmOne'],
      build: async (ask) =>
        withIntroduction(
          await randomSlide(ask, fixedRng(3), 8, { ...NEXT_STEP, algorithm: 'II' }),
          rich(
            msg`Algorithm II finds k<sub>opt</sub>, the largest possible μ (the problem ADIM). In each step, the people in the smallest crowds join the attackers, as in Algorithm I. But now each start continues until everybody is an attacker. The largest μ on the way is the answer.`,
          ),
        ),
      fresh: (ask, rng) => randomSlide(ask, rng, 8, { ...NEXT_STEP, algorithm: 'II' }),
    },
    {
      id: 'time',
      teaches: ['n', 'bigO', 'polynomial'],
      uses: ['network', 'kAnonymity', 'attackers', 'distance', 'paper', 'algorithmTwo'],
      async build(ask, rng) {
        const counts: Step = { hidesNames: true, sidePanel: await workTable(ask, 'path', ['I', 'II'], () => K) };
        return {
          doc: await generated(ask, 'path', [10]),
          caption: '',
          steps: [
            {
              hidesNames: true,
              words: rich(
                msg`How much work do the two algorithms need? Let n be the number of people. There are n starts, one for each person. Each start has at most n steps, and each step reads at most n<sup>2</sup> distances. So the work is at most a constant times n<sup>4</sup>. We write this as O(n<sup>4</sup>).`,
              ),
            },
            {
              hidesNames: true,
              words: rich(
                msg`An algorithm is called polynomial if its work is at most a constant times a fixed power of n, such as n<sup>2</sup> or n<sup>4</sup>. Computer scientists think of polynomial algorithms as fast. So Algorithms I and II are fast. This is Theorem 1(a) of the paper.`,
              ),
            },
            {
              ...counts,
              words: rich(
                msg`The table shows the real work for k = ${{ k: K }} on networks like this one, where the people form a line. These networks need much less work than the limit allows.`,
              ),
            },
          ],
          question: multipleChoice(
            rng,
            {
              task: rich(
                msg`The work is at most a constant times n<sup>4</sup>. What happens to this limit when n doubles?`,
              ),
              hints: [rich(msg`Replace n with 2n in n<sup>4</sup>.`)],
              step: counts,
            },
            [
              t`It becomes 16 times as large`,
              rich(
                msg`(2n)<sup>4</sup> = 16n<sup>4</sup>. On the easy networks in the table, the work grows much more slowly. Compare this with trying every set of attackers: then each extra person doubles the work.`,
              ),
            ],
            [
              t`It becomes 4 times as large`,
              rich(msg`That is how n<sup>2</sup> grows. In n<sup>4</sup>, the 4 is a power and not a factor.`),
            ],
            [
              t`It is multiplied by its own value`,
              t`That happens if you try every set of attackers. These algorithms do not try every set.`,
            ],
          ),
        };
      },
    },
  ],
  skills: [
    {
      id: 'start',
      title: msg`Follow a start of Algorithm I to its end`,
      uses: ['network', 'crowd', 'kAnonymity', 'attackers', 'distance', 'mu', 'algorithmOne'],
      inARow: 2,
      build: followStart,
    },
    {
      id: 'step',
      title: msg`Take a step of Algorithm I`,
      uses: ['crowd', 'kAnonymity', 'attackers', 'distance', 'algorithmOne'],
      inARow: 2,
      build: async (ask, rng) =>
        withText(await randomSlide(ask, rng, 9, NEXT_STEP), {
          caption: t`In one step, only the people in the smallest crowds become attackers. The other crowds stay for now, even if they are smaller than k.`,
        }),
    },
    {
      id: 'at-least',
      title: msg`Reach μ ≥ k with the fewest attackers`,
      uses: ['crowd', 'attackers', 'mu'],
      inARow: 2,
      build: (ask, rng) => randomSlide(ask, rng, 8, { kind: 'reach', series: 'at-least', k: K }),
    },
  ],
};
