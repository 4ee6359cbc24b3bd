import { msg } from '@lingui/core/macro';
import type { EngineClient } from '../../engine/client';
import { generated } from '../../examples/families';
import { playbackSteps } from '../../explain/playback/steps';
import type { Step } from '../../explain/step';
import { say, whoInTurn } from '../../i18n/legacy';
import { who } from '../../i18n/lists';
import { linkedTo } from '../../model/network';
import type { Rng } from '../../model/rng';
import { everybody, graphOf, measure } from '../../slides/questions/kind';
import type { ResolvedSlide } from '../../slides/resolved';
import { choosing, fresh, networkWhere, picking, samePeople, settled, worded } from '../asking';
import type { Deal, Lesson } from '../lesson';
import { workTable } from '../work-counts';

const K = 3;
const STEP_OF_ONE = { kind: 'next-step', algorithm: 'I', k: K, person: '' } as const;

/** A start of several steps, which would end elsewhere with the next smaller or larger k. */
async function wholeStart(ask: EngineClient, rng: Rng, deal: Deal): Promise<ResolvedSlide> {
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
  const [name, wanted] = [who(doc.network, pick), forced.flat()];
  const question = picking({
    task: say`Algorithm I makes its first start from ${name}, with k = ${k}. Pick everybody who joins the attackers before this start ends.`,
    hints: [
      say`Sort the others into crowds by their distance to ${name}. The smallest crowds join.`,
      'New attackers can split the other crowds. Sort again.',
      `Stop as soon as every crowd has ${k} people or more.`,
    ],
    shown: { preview: { attackers: [pick, ...wanted] } },
    wanted,
    reason: say`The crowds under ${k} must join: first ${whoInTurn(doc.network, forced)}. Now μ = ${mu ?? 0}, and the start ends.`,
    whyMore: `Right so far, but then a crowd is still under ${k}, and the start goes on.`,
    whyNot: (node) =>
      node === pick
        ? say`${name} is an attacker already.`
        : say`${who(doc.network, node)} is never in a crowd under ${k}, and so does not join.`,
  });
  return { doc, caption: '', steps: [], question };
}

export const AT_LEAST: Lesson = {
  id: 'at-least',
  title: msg`Algorithms I and II`,
  summary: msg`Two of the three problems can be solved quickly.`,
  parts: [
    {
      id: 'watch',
      teaches: ['algorithmOne'],
      uses: ['crowd', 'kAnonymity', 'attackers', 'mu', 'paper', 'atLeast'],
      async build(ask, rng) {
        const [network] = await networkWhere(ask, settled(6), 7, async (tried) => {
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
              sidePanel: { kind: 'listing', algorithm: 'I' },
              words: `The paper has five algorithms, numbered I to V. Algorithm I solves “at least k”. It tries each person as the first attacker; one such try is called a start. A best set is one that works with the fewest attackers. Watch it with k = ${K}.`,
            },
            ...steps,
          ],
          question: choosing(
            rng,
            {
              task: 'It never tries most sets of attackers. Why is its answer still the fewest?',
              hints: [
                'Take any best set, and think of the start from one of its people.',
                'Could that start ever add somebody who is not in the best set?',
              ],
              step: { preview: steps.at(-1)?.preview },
            },
            [
              'After the first attacker, every step is forced',
              'A crowd under k can only shrink, so its people have to join. Start from somebody in a best set, and all who join are in that set too.',
            ],
            [
              'It always adds the person who helps most',
              'It never compares people. While a crowd is under k, it joins because it must.',
            ],
            [
              'It is not: it is only usually close',
              'It is exact. Whoever it adds belongs to every set that works and holds the same first attacker.',
            ],
          ),
        };
      },
    },
    {
      id: 'second',
      teaches: ['algorithmTwo'],
      uses: ['crowd', 'kAnonymity', 'attackers', 'distance', 'mu', 'kOpt'],
      build: async (ask) =>
        worded(await fresh(ask, settled(3), 8, { ...STEP_OF_ONE, algorithm: 'II' }), {
          caption: say`Algorithm II finds k_{opt}. It takes the same steps, but has no k to stop at. From every start it goes on until everybody is an attacker, and it remembers the largest μ that it has seen.`,
        }),
    },
    {
      id: 'time',
      teaches: ['n', 'bigO', 'polynomial'],
      uses: ['network', 'kAnonymity', 'attackers', 'distance', 'algorithmTwo'],
      async build(ask, rng) {
        const counts: Step = { hidesNames: true, sidePanel: await workTable(ask, 'path', ['I', 'II'], () => K) };
        return {
          doc: await generated(ask, 'path', [10]),
          caption: '',
          steps: [
            {
              hidesNames: true,
              words: say`Let n be the number of people. There are n starts, each has up to n steps, and a step reads up to n^{2} distances. So the work is at most a constant times n^{4}, which is written O(n^{4}).`,
            },
            {
              ...counts,
              words: say`Here it is counted, on chains of people like this one, each linked to the next, with k = ${K}. They are easier than the worst case. Work that is bounded by a fixed power of n is called polynomial.`,
            },
          ],
          question: choosing(
            rng,
            {
              task: say`By O(n^{4}), how does the work grow in the long run when n doubles?`,
              hints: [say`Put 2n in place of n in n^{4}.`],
              step: counts,
            },
            [
              'By a factor of up to about 16',
              say`(2n)^{4} = 16n^{4}. The easy networks in the table stay well under that. Trying every set of attackers would instead double the work with each single person.`,
            ],
            ['By a factor of up to about 4', say`That is how n^{2} grows. The 4 is a power, not a factor.`],
            ['It is squared', 'That happens when every set is tried. These algorithms avoid it.'],
          ),
        };
      },
    },
  ],
  skills: [
    {
      id: 'start',
      title: msg`Follow a start of Algorithm I to its end`,
      uses: ['crowd', 'kAnonymity', 'attackers', 'distance', 'mu', 'algorithmOne'],
      inARow: 2,
      build: wholeStart,
    },
    {
      id: 'step',
      title: msg`Take a step of Algorithm I`,
      uses: ['crowd', 'kAnonymity', 'attackers', 'distance', 'algorithmOne'],
      inARow: 2,
      build: async (ask, rng) =>
        worded(await fresh(ask, rng, 9, STEP_OF_ONE), {
          caption: 'One step takes only the smallest crowds. Others that are under k wait their turn.',
        }),
    },
    {
      id: 'at-least',
      title: msg`Reach μ ≥ k with the fewest attackers`,
      uses: ['crowd', 'attackers', 'mu'],
      inARow: 2,
      build: (ask, rng) => fresh(ask, rng, 8, { kind: 'reach', series: 'at-least', k: K }),
    },
  ],
};
