import { msg } from '@lingui/core/macro';
import type { EngineClient } from '../../engine/client';
import { generated } from '../../examples/families';
import { playbackSteps, rulesOutTable } from '../../explain/playback/steps';
import { BARE, type SidePanel, type Step } from '../../explain/step';
import { say } from '../../i18n/legacy';
import { who } from '../../i18n/lists';
import { formatNumber } from '../../i18n/numbers';
import { EMPTY_DOC } from '../../model/document';
import { nameNumber } from '../../model/names';
import { nameOf } from '../../model/network';
import type { Rng } from '../../model/rng';
import { everybody, graphOf } from '../../slides/questions/kind';
import type { ResolvedSlide } from '../../slides/resolved';
import { choosing, counting, explained, fresh, networkWhere, settled, standard, worded } from '../asking';
import type { Deal, Lesson } from '../lesson';
import { workTable } from '../work-counts';

/** The first or second attacker that Algorithm V takes for a victim who needs several, where nobody ties with them. */
async function greedyStep(ask: EngineClient, rng: Rng, deal: Deal): Promise<ResolvedSlide> {
  const taken = deal([0, 1]);
  const [doc, { opening, traceStep }] = await networkWhere(ask, rng, 7 + taken, async (tried) => {
    const { steps: traceSteps } = await ask('trace', { graph: graphOf(tried), algorithm: 'V', mostSteps: 200 });
    for (const [index, traceStep] of traceSteps.entries()) {
      const [opening, left] = [traceSteps[index - 1 - taken], traceSteps[index - 1]?.marked ?? []];
      if (traceStep.kind !== 'cover' || opening?.kind !== 'victim' || traceSteps[index - taken]?.marked.length === 0)
        continue;
      const best = opening.table.filter((row) => left.filter((node) => row.includes(node)).length === traceStep.value);
      // After the first step, the fullest of the other rows must not be the answer.
      const hasDecoy = opening.table.some(
        (row, node) => !traceStep.attackers.includes(node) && row.length > (best[0]?.length ?? 0),
      );
      // Nor may it be one of those who are left, whom the gaps in the first row point to.
      const isHidden = hasDecoy && !left.includes(traceStep.attackers.at(-1) ?? 0);
      if (best.length === 1 && (taken === 0 || isHidden)) return { opening, traceStep };
    }
    return undefined;
  });
  const [{ network }, victim, attackers] = [doc, opening.subject ?? 0, traceStep.attackers.slice(0, taken)];
  const slide = await standard(
    ask,
    { ...doc, attackers },
    { kind: 'next-step', algorithm: 'V', k: 1, person: nameOf(network, victim) },
  );
  // The table as it is before any step, without its totals: those are the student's work.
  const { head, rows, ...table } = rulesOutTable(network, opening, opening);
  const sidePanel: SidePanel = {
    ...table,
    kind: 'table',
    caption: 'A dot: the row’s attacker rules out the column’s person.',
    head: head.slice(0, -1),
    rows: rows.map(([name = '', ...marks], row) => [
      attackers.includes(opening.marked[row] ?? victim) ? say`${name} (taken)` : name,
      ...marks.slice(0, -1),
    ]),
  };
  return worded(slide, {
    step: { ...slide.question?.step, sidePanel },
    ...(taken > 0 && {
      task: say`Algorithm V took ${who(network, attackers)} to single out ${who(network, victim)}. Whom does it add next?`,
    }),
  });
}

export const SINGLE_OUT: Lesson = {
  id: 'single-out',
  title: msg`Algorithm V`,
  summary: msg`A greedy method singles somebody out with few attackers.`,
  parts: [
    {
      id: 'watch',
      teaches: ['algorithmFive'],
      uses: [
        'singleOut',
        'crowd',
        'kAnonymity',
        'attackers',
        'victim',
        'mu',
        'exactly',
        'setCover',
        'greedy',
        'rulesOut',
      ],
      async build(ask, rng) {
        const [doc, first] = await networkWhere(ask, settled(2), 7, async (tried) => {
          const found = (await ask('trace', { graph: graphOf(tried), algorithm: 'V', mostSteps: 200 })).steps;
          const sizes = found.flatMap(({ kind, attackers }) => (kind === 'record' ? attackers.length : []));
          return sizes.join() === '2,1' ? found.find(({ kind }) => kind === 'record') : undefined;
        });
        return {
          doc,
          caption: '',
          steps: [
            {
              sidePanel: { kind: 'listing', algorithm: 'V' },
              words: say`Algorithm V looks for few attackers with μ = 1, which is “exactly k” for k = 1. It runs the greedy method on the table of whom each attacker rules out.`,
            },
            ...(await playbackSteps(ask, doc, { algorithm: 'V', seed: 1, asks: false })),
          ],
          question: choosing(
            rng,
            {
              task: 'Why did it go on after it had singled out the first victim?',
              hints: [say`For μ = 1, does it matter who is alone?`],
              step: { victim: first.subject ?? undefined, preview: { attackers: first.attackers } },
            },
            [
              'Another victim may take fewer attackers',
              say`For μ = 1 it is enough that anybody is alone. So it tries every victim, and keeps the smallest set.`,
            ],
            [
              say`For μ = 1, everybody must be singled out`,
              say`One person alone is enough: μ is the size of the smallest crowd.`,
            ],
            [
              'Greedy may have failed to single out the first',
              'Greedy always ends with a cover. It may only be larger than needed.',
            ],
          ),
        };
      },
    },
    {
      id: 'bound',
      teaches: ['approximation'],
      uses: ['network', 'attackers', 'victim', 'distance', 'n', 'bigO', 'ln', 'greedy', 'algorithmFive'],
      async build(ask, rng) {
        const counts: Step = { hidesNames: true, sidePanel: await workTable(ask, 'cycle', ['V'], () => 1) };
        const factor = (await ask('greedyFactor', { nodeCount: 100 })).toFixed(1);
        return {
          doc: await generated(ask, 'cycle', [10]),
          caption: '',
          steps: [
            {
              ...counts,
              words: say`Each of the n victims has a table of about n^{2} entries, so the work is O(n^{3}). Here it is counted on networks like this one. As n doubles, the growth settles at 2^{3} = 8.`,
            },
            {
              hidesNames: true,
              words: `Greedy can miss the fewest, but never takes more than 1 + ln(n − 1) times as many. A method with such a bound is called an approximation. For 100 people the factor is ${factor}.`,
            },
          ],
          question: choosing(
            rng,
            {
              task: `On 100 people, where the factor is ${factor}, Algorithm V returns 6 attackers. What do you know about the fewest?`,
              hints: [
                'The 6 do work. What does that say?',
                `6 is at most ${factor} times the fewest. What does that say?`,
              ],
              step: { hidesNames: true },
            },
            [
              'It is from 2 to 6',
              `The 6 work, so it is at most 6. And 6 is more than ${factor} times 1, so it is at least 2.`,
            ],
            ['It is exactly 6', 'Greedy may take more than the fewest, as it did with the guides.'],
            [
              `It is from 6 to ${Math.floor(6 * Number(factor))}`,
              'The factor bounds greedy’s answer from above. The fewest cannot exceed a set that works.',
            ],
          ),
        };
      },
    },
    {
      id: 'easy-cases',
      teaches: ['cycle'],
      uses: ['network', 'singleOut', 'attackers', 'victim', 'distance', 'leaf', 'paper'],
      async build(ask) {
        const petersen = await generated(ask, 'petersen', []);
        const doc = { ...petersen, network: { ...petersen.network, names: everybody(petersen).map(nameNumber) } };
        const slide = await standard(ask, doc, { kind: 'single-out', person: 'Ana' });
        const reason = 'Only Ana is linked to both of these friends: anybody else would close a cycle of four.';
        return worded(explained(slide, reason), {
          task: 'This network has no leaf, and no cycle of four. Single out Ana with as few attackers as you can.',
          steps: [
            {
              ...BARE,
              words:
                'The paper has two short cuts for singling somebody out. First: in a network with a leaf, unlike this one, one attacker is enough. The leaf attacks, and their one friend is alone at distance 1.',
            },
            {
              ...BARE,
              words:
                'Second: two attackers are enough where there is no cycle of four. That is four people whose links lead round from the first back to the first. With no such cycle, any two people have at most one friend in common.',
            },
          ],
          step: { victim: 0, hidesCrowds: true, preview: { attackers: [] } },
          hints: [
            'If two people shared two friends, those four would form a cycle.',
            'So who is at distance 1 from two of the victim’s friends at once?',
          ],
        });
      },
    },
  ],
  skills: [
    {
      id: 'greedy-step',
      title: msg`Take a step of Algorithm V`,
      uses: ['singleOut', 'attackers', 'victim', 'distance', 'rulesOut', 'algorithmFive'],
      inARow: 3,
      build: greedyStep,
    },
    {
      id: 'single-out',
      title: msg`Single somebody out with the fewest attackers`,
      uses: ['singleOut', 'attackers', 'victim', 'distance'],
      inARow: 2,
      build: (ask, rng) => fresh(ask, rng, 9, { kind: 'single-out', person: '' }),
    },
    {
      id: 'bound',
      title: msg`Find a lower bound from a greedy answer`,
      uses: ['attackers', 'n', 'ln', 'greedy', 'algorithmFive'],
      inARow: 2,
      async build(ask, rng) {
        const nodeCount = 500 * (1 + rng.below(20));
        const factor = Math.ceil(10 * (await ask('greedyFactor', { nodeCount }))) / 10;
        const least = 3 + rng.below(10);
        const found = Math.ceil((least - 1) * factor) + 1 + rng.below(Math.floor(factor) - 2);
        return {
          doc: EMPTY_DOC,
          caption: `Suppose that Algorithm V returns ${found} attackers on ${formatNumber(nodeCount)} people. Its factor, 1 + ln(n − 1), is then at most ${factor}.`,
          steps: [],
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
