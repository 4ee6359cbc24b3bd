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
import type { Deal, Lesson } from '../lesson';
import { fixedRng, networkWhere } from '../networks';
import { askForNumber, multipleChoice, randomSlide, standardSlide, withReason, withText } from '../questions';
import { personCalled, RULES_OUT_CAPTION } from '../shared-text';
import { workTable } from '../work-counts';

/** Asks for the first or second attacker that Algorithm V takes. The victim needs several, and the choice has no tie. */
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
      // The answer must not be somebody who is not ruled out yet, because students guess those from the first attacker's row.
      const isHidden = hasDecoy && !left.includes(traceStep.attackers.at(-1) ?? 0);
      if (best.length === 1 && (taken === 0 || isHidden)) return { opening, traceStep };
    }
    return undefined;
  });
  const [{ network }, victim, attackers] = [doc, opening.subject ?? 0, traceStep.attackers.slice(0, taken)];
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
    caption: rich(RULES_OUT_CAPTION),
    head: head.slice(0, -1),
    rows: rows.map(([name = '', ...marks], row) => [
      attackers.includes(opening.marked[row] ?? victim) ? rich(msg`${name} (taken)`) : name,
      ...marks.slice(0, -1),
    ]),
  };
  return withText(slide, {
    step: { ...slide.question?.step, sidePanel },
    ...(taken > 0 && {
      task: rich(
        msg`To single out ${{ victim: who(network, victim) }}, Algorithm V took ${{ attacker: who(network, attackers) }}. Whom does it add next?`,
      ),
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
              sidePanel: { kind: 'listing', algorithm: 'V' },
              words: rich(
                msg`Algorithm V looks for a small set of attackers with μ = 1. This is the problem “exactly k” for k = 1. It uses the greedy method on the table that shows who each attacker rules out.`,
              ),
            },
            ...(await playbackSteps(ask, doc, { algorithm: 'V', seed: 1, asks: false })),
          ],
          question: multipleChoice(
            rng,
            {
              task: t`Why did the algorithm continue after it had singled out the first victim?`,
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
      uses: ['network', 'attackers', 'victim', 'distance', 'n', 'bigO', 'ln', 'greedy', 'algorithmFive'],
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
                msg`There are n victims, and each has a table with about n<sup>2</sup> cells. So the work is O(n<sup>3</sup>). The table here counts the work on networks like this one. When a large n doubles, the work grows by a factor of about 2<sup>3</sup> = 8.`,
              ),
            },
            {
              hidesNames: true,
              words: rich(
                msg`The greedy method may take more attackers than a best set has. But it never takes more than 1 + ln(n − 1) times as many. We say that it is within this factor. Such a method is called an approximation. For 100 people, the factor is about ${factor}.`,
              ),
            },
          ],
          question: multipleChoice(
            rng,
            {
              task: rich(
                msg`For 100 people, the factor is ${factor}. Algorithm V returns 6 attackers. How many attackers does a best set have?`,
              ),
              hints: [
                t`These 6 attackers are a solution. Can a best set be larger?`,
                rich(msg`6 is at most ${factor} times the size of a best set. How small can that size be?`),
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
            msg`This network has no leaf and no cycle of four. Single out ${victim} with as few attackers as you can.`,
          ),
          steps: [
            {
              ...BARE,
              words: t`The paper gives two cases in which it is easy to single somebody out. First, if a network has a leaf, one attacker is enough. The leaf attacks, and their only friend is alone at distance 1. This network has no leaf.`,
            },
            {
              ...BARE,
              words: t`Second, two attackers are enough if the network has no cycle of four. A cycle of four is four people whose links form a ring. Without such a cycle, any two people have at most one friend in common.`,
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
            msg`Algorithm V returns ${plural(found, { one: '# attacker', other: '# attackers' })} for a network of ${plural(nodeCount, { one: '# person', other: '# people' })}. Its factor, 1 + ln(n − 1), is at most ${factor} here.`,
          ),
          steps: [],
          question: askForNumber(
            {
              task: t`Use this factor. At least how many attackers must a best set have?`,
              hints: [
                rich(msg`${found} is at most ${factor} times the size of a best set.`),
                t`Divide by the factor. Remember that the number of attackers is a whole number.`,
              ],
            },
            t`Attackers:`,
            least,
            rich(
              msg`${found} / ${factor} is more than ${{ tooFew: least - 1 }}. So a best set has at least ${plural(least, { one: '# attacker', other: '# attackers' })}.`,
            ),
            (number) =>
              number < least
                ? rich(
                    msg`If a best set had ${plural({ count: number }, { one: '# attacker', other: '# attackers' })}, the greedy method would return at most ${{ most: number * factor }}.`,
                  )
                : t`The factor does not prove that so many are needed. A smaller best set would also fit the greedy answer.`,
          ),
        };
      },
    },
  ],
};
