import { msg, plural, t } from '@lingui/core/macro';
import type { EngineClient } from '../../engine/client';
import { generated } from '../../examples/families';
import { playbackSteps, rulesOutTable } from '../../explain/playback/steps';
import { BARE, type SidePanel, type Step } from '../../explain/step';
import { who } from '../../i18n/lists';
import { rich } from '../../i18n/translate';
import { EMPTY_DOC } from '../../model/document';
import { nameNumber } from '../../model/names';
import { nameOf } from '../../model/network';
import type { Rng } from '../../model/rng';
import { everybody, graphOf } from '../../slides/questions/kind';
import type { ResolvedSlide } from '../../slides/resolved';
import type { Lesson } from '../lesson';
import { fixedRng, networkWhere } from '../networks';
import { askForNumber, multipleChoice, randomSlide, standardSlide, withReason, withText } from '../questions';
import { personCalled, RULES_OUT_CAPTION } from '../shared-text';
import { workTable } from '../work-counts';

/** Asks for the second attacker that Algorithm V takes, because the first is simply the row with the most dots. There is no tie. */
async function greedyStep(ask: EngineClient, rng: Rng): Promise<ResolvedSlide> {
  const [doc, { opening, attackers }] = await networkWhere(ask, rng, 8, async (tried) => {
    const { steps: traceSteps } = await ask('trace', { graph: graphOf(tried), algorithm: 'V', mostSteps: 200 });
    for (const [index, traceStep] of traceSteps.entries()) {
      const [opening, left] = [traceSteps[index - 2], traceSteps[index - 1]?.marked ?? []];
      if (traceStep.kind !== 'cover' || opening?.kind !== 'victim' || left.length === 0) continue;
      const best = opening.table.filter((row) => left.filter((node) => row.includes(node)).length === traceStep.value);
      // The fullest of the other rows must not be the answer.
      const hasDecoy = opening.table.some(
        (row, node) => !traceStep.attackers.includes(node) && row.length > (best[0]?.length ?? 0),
      );
      // The answer must not be somebody who is not ruled out yet, because students guess those from the first attacker's row.
      const isHidden = hasDecoy && !left.includes(traceStep.attackers.at(-1) ?? 0);
      if (best.length === 1 && isHidden) return { opening, attackers: traceStep.attackers.slice(0, 1) };
    }
    return undefined;
  });
  const [{ network }, victim] = [doc, opening.subject ?? 0];
  const slide = await standardSlide(
    ask,
    { ...doc, attackers },
    { kind: 'next-step', algorithm: 'V', k: 1, person: nameOf(network, victim) },
  );
  // The table before the first step. It has no totals, because the student must work them out.
  const { head, rows, ...table } = rulesOutTable(network, opening, opening);
  const sidePanel: SidePanel = {
    ...table,
    kind: 'table',
    caption: '',
    head: head.slice(0, -1),
    rows: rows.map(([name = '', ...marks], row) => [
      attackers.includes(opening.marked[row] ?? victim) ? rich(msg`${name} (taken)`) : name,
      ...marks.slice(0, -1),
    ]),
  };
  return withText(slide, {
    step: { ...slide.question?.step, sidePanel },
    reminder: rich(RULES_OUT_CAPTION),
    task: rich(
      msg`Algorithm V wants to single out ${{ victim: who(network, victim) }}. It has taken ${{ attacker: who(network, attackers) }}. Pick the attacker that it takes next.`,
    ),
    hints: [
      t`Look at the row that is taken. Find its columns that have no dot. These people could still be the victim.`,
      t`In each other row, count only the dots in those columns. The algorithm takes the row with the highest count.`,
    ],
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
        'paper',
        'antiresolving',
        'exactly',
        'setCover',
        'greedy',
        'rulesOut',
      ],
      async build(ask, rng) {
        const [doc, first] = await networkWhere(ask, fixedRng(2), 7, async (tried) => {
          const found = (await ask('trace', { graph: graphOf(tried), algorithm: 'V', mostSteps: 200 })).steps;
          const sizes = found.flatMap(({ kind, attackers }) => (kind === 'record' ? attackers.length : []));
          return sizes.join() === '2,1' ? found.find(({ kind }) => kind === 'record') : undefined;
        });
        return {
          doc,
          caption: '',
          steps: [
            {
              ...BARE,
              words: rich(
                msg`Algorithm V looks for a small set of attackers with μ = 1, so that at least one person is singled out. This is the problem “exactly k” for k = 1. The paper calls such a set a 1-antiresolving set.`,
              ),
            },
            {
              sidePanel: { kind: 'listing', algorithm: 'V' },
              words: rich(
                msg`For each victim, the algorithm uses the greedy method. At first, everybody could be the victim. Each new attacker rules out some of the people who are left. The algorithm always takes the attacker who rules out the most.`,
              ),
            },
            ...(await playbackSteps(ask, doc, { algorithm: 'V', seed: 1, asks: false })),
          ],
          question: multipleChoice(
            rng,
            {
              task: t`Algorithm V looks for few attackers with μ = 1. Why does it continue after it has singled out the first victim?`,
              hints: [rich(msg`For μ = 1, does it matter which person is alone?`)],
              step: { victim: first.subject ?? undefined, preview: { attackers: first.attackers } },
            },
            [
              t`Another victim may need fewer attackers`,
              rich(
                msg`For μ = 1, it is enough that one person is alone. So the algorithm tries every victim, and returns the smallest set that it found.`,
              ),
            ],
            [
              rich(msg`For μ = 1, everybody must be singled out`),
              rich(msg`It is enough that one person is alone, because μ is the size of the smallest crowd.`),
            ],
            [
              t`The greedy method may have failed for that victim`,
              t`The greedy method always finds a cover. But the cover may be larger than necessary.`,
            ],
          ),
        };
      },
    },
    {
      id: 'bound',
      teaches: ['approximation'],
      uses: [
        'network',
        'attackers',
        'victim',
        'distance',
        'paper',
        'antiresolving',
        'basis',
        'antidimension',
        'n',
        'bigO',
        'ln',
        'greedy',
        'algorithmFive',
      ],
      async build(ask, rng) {
        const counts: Step = { hidesNames: true, sidePanel: await workTable(ask, 'cycle', ['V'], () => 1) };
        const factor = Number((await ask('greedyFactor', { nodeCount: 100 })).toFixed(1));
        return {
          doc: await generated(ask, 'cycle', [10]),
          caption: '',
          steps: [
            {
              ...counts,
              words: rich(
                msg`The algorithm tries n victims. For each victim, it reads about n<sup>2</sup> distances. So the work is O(n<sup>3</sup>). When n doubles, the work becomes about 2<sup>3</sup> = 8 times as large.`,
              ),
            },
            {
              hidesNames: true,
              words: rich(
                msg`The greedy method may take more attackers than necessary. A best set (a 1-antiresolving basis) has adim<sub>1</sub>(G) attackers. In a network of 100 people, the greedy method never takes more than about ${factor} times as many.`,
              ),
            },
            {
              hidesNames: true,
              words: t`For n people, this number is 1 + ln(n − 1). We say that the method is within a factor of 1 + ln(n − 1). A method that is always within a known factor of the best answer is called an approximation. This result is Theorem 3(a) of the paper.`,
            },
          ],
          question: multipleChoice(
            rng,
            {
              task: rich(
                msg`For 100 people, Algorithm V is within a factor of ${factor}. It returns 6 attackers. How many attackers can a best set have?`,
              ),
              hints: [
                t`These 6 attackers are a solution. Can a best set be larger?`,
                rich(
                  msg`The answer, 6, is at most ${factor} times the size of a best set. How small can that size be?`,
                ),
              ],
              step: { hidesNames: true },
            },
            [
              t`From 2 to 6`,
              rich(
                msg`The 6 attackers are a solution, so a best set has at most 6. If it had only 1, the algorithm would return at most ${factor}. So it has at least 2.`,
              ),
            ],
            [t`Exactly 6`, t`The greedy method may take more than necessary. You saw this with the guides.`],
            [
              rich(msg`From 6 to ${{ most: Math.floor(6 * factor) }}`),
              t`The 6 attackers are a solution, so a best set cannot be larger. The factor limits how large the greedy answer can be.`,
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
        const slide = await standardSlide(ask, doc, { kind: 'single-out', person: 'Ana' });
        const victim = personCalled(doc, 'Ana');
        const reason = rich(
          msg`Only ${victim} is linked to both of these friends. If another person were linked to both, there would be a cycle of four.`,
        );
        return withText(withReason(slide, reason), {
          task: rich(
            msg`This network has no leaf, and no four people form a cycle. Single out ${victim} with as few attackers as you can.`,
          ),
          steps: [
            {
              ...BARE,
              words: t`The paper gives two cases in which it is easy to single somebody out. The first case, Theorem 3(b), is a network with a leaf, which is a person with only one friend. If the leaf is the attacker, this friend is the only person at distance 1. So one attacker is enough. This network has no leaf.`,
            },
            {
              ...BARE,
              words: t`The second case, Theorem 3(c), is a network with no cycle of four. A cycle of four is four people whose links form a ring. Without such a cycle, any two people have at most one friend in common. Then you never need more than two attackers.`,
            },
          ],
          step: { victim: 0, hidesCrowds: true, preview: { attackers: [] } },
          hints: [
            t`If two people had two friends in common, these four people would form a cycle.`,
            t`Take two of the victim’s friends. Who is at distance 1 from both of them?`,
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
      build: (ask, rng) => randomSlide(ask, rng, 9, { kind: 'single-out', person: '' }),
    },
    {
      id: 'bound',
      title: msg`Find a lower bound from a greedy answer`,
      uses: ['network', 'attackers', 'n', 'ln', 'greedy', 'algorithmFive'],
      inARow: 2,
      async build(ask, rng) {
        const nodeCount = 500 * (1 + rng.below(20));
        const factor = Math.ceil(10 * (await ask('greedyFactor', { nodeCount }))) / 10;
        const least = 3 + rng.below(10);
        const found = Math.ceil((least - 1) * factor) + 1 + rng.below(Math.floor(factor) - 2);
        return {
          doc: EMPTY_DOC,
          caption: rich(
            msg`Algorithm V returns ${plural(found, { one: '# attacker', other: '# attackers' })} for a network of ${plural(nodeCount, { one: '# person', other: '# people' })}. For this n, the algorithm is within a factor of ${factor}.`,
          ),
          steps: [],
          question: askForNumber(
            {
              task: t`What is the smallest number of attackers that a best set could have?`,
              hints: [
                rich(msg`The answer, ${found}, is at most ${factor} times the size of a best set.`),
                t`Divide by the factor. Remember that the number of attackers is a whole number.`,
              ],
            },
            t`Attackers:`,
            least,
            rich(
              msg`If we divide ${found} by ${factor}, we get more than ${{ tooFew: least - 1 }}. So a best set has at least ${plural(least, { one: '# attacker', other: '# attackers' })}.`,
            ),
            (number) =>
              number < least
                ? rich(
                    msg`If a best set had ${plural({ count: number }, { one: '# attacker', other: '# attackers' })}, the greedy method would return at most ${{ most: number * factor }}.`,
                  )
                : t`A best set could be smaller than that, and the greedy answer would still be within the factor.`,
          ),
        };
      },
    },
  ],
};
