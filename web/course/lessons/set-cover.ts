import { msg, plural, t } from '@lingui/core/macro';
import type { EngineClient } from '../../engine/client';
import type { SetCover, TraceStep } from '../../engine/paper-types';
import { rulesOutTable } from '../../explain/playback/steps';
import type { Step } from '../../explain/step';
import { listOf, sentences, who } from '../../i18n/lists';
import { rich } from '../../i18n/translate';
import { EMPTY_DOC } from '../../model/document';
import type { Rng } from '../../model/rng';
import { graphOf } from '../../slides/questions/kind';
import { partly, type ResolvedQuestion, type ResolvedSlide, right, wrong } from '../../slides/resolved';
import { coverScene, coverTable, HUBS, missedBy, reduced, trickyCover } from '../covers';
import type { Lesson } from '../lesson';
import { fixedRng, networkWhere } from '../networks';
import { multipleChoice, standardSlide, withText } from '../questions';
import { RULES_OUT_CAPTION } from '../shared-text';

/** The largest set of `GUIDES`. It is in no smallest cover. */
const LARGEST_SET = 1;
const GUIDES: SetCover = {
  elementCount: 6,
  sets: [
    [0, 1, 2],
    [1, 2, 3, 4],
    [3, 4, 5],
    [0, 4],
    [2, 5],
  ],
  k: HUBS,
};

function coverQuestion(cover: SetCover, best: readonly number[]): ResolvedQuestion {
  const scene = coverScene(cover);
  const step: Step = { scene, sidePanel: coverTable(cover) };
  const reason = rich(
    msg`Together, ${{ guides: who(scene.network, best) }} speak every language. This is not possible with only ${plural({ count: best.length - 1 }, { one: 'one guide', other: '# guides' })}.`,
  );
  return {
    task: t`Pick as few guides as you can from the top row. Together they must speak every language.`,
    input: { kind: 'people' },
    step,
    hints: [
      t`Find a language that only a few guides speak. You need one of these guides.`,
      t`Then look only at the languages that are still missing.`,
    ],
    key: { words: reason, reply: { nodes: best }, step: { ...step, marked: best, legend: { marked: t`the answer` } } },
    lines: 0,
    async judge(_ask, { nodes = [] }) {
      if (nodes.some((node) => node >= cover.sets.length)) return wrong(t`Pick only guides. They are in the top row.`);
      const missed = missedBy(cover, nodes).map((item) => cover.sets.length + item);
      if (missed.length > 0)
        return wrong(
          rich(
            msg`Your guides do not speak ${{
              languages: listOf(
                missed.map((node) => who(scene.network, node)),
                'or',
              ),
            }}.`,
          ),
        );
      return nodes.length > best.length
        ? partly(
            rich(
              msg`Your guides speak every language, but fewer than ${plural({ count: nodes.length }, { one: '# guide', other: '# guides' })} are enough.`,
            ),
          )
        : right(sentences(t`Yes.`, reason));
    },
  };
}

export async function chooseGuides(ask: EngineClient, rng: Rng): Promise<ResolvedSlide> {
  const [cover, { best }] = await trickyCover(ask, rng, {
    elementCount: 6,
    size: 2 + rng.below(2),
    defeatsGreedy: true,
  });
  return { doc: EMPTY_DOC, caption: '', steps: [], question: coverQuestion(cover, best) };
}

/** Whether the rows must be compared: no row rules out all people or all but one, and no two of the fullest rules out all. */
function needsComparing({ table, marked }: TraceStep): boolean {
  const rows = marked.map((node) => table[node] ?? []).sort((a, b) => b.length - a.length);
  const fullest = rows.filter(({ length }) => length >= (rows[1]?.length ?? 0));
  return fullest.every(
    (row) =>
      row.length < marked.length - 1 && fullest.every((other) => new Set([...row, ...other]).size < marked.length),
  );
}

/** The task of singling out person 0 with the table of who rules out whom. */
async function ruleOutFromTable(ask: EngineClient, rng: Rng): Promise<ResolvedSlide> {
  const [doc, opening] = await networkWhere(ask, rng, 7, async (tried): Promise<TraceStep | undefined> => {
    if ((await ask('singleOut', { graph: graphOf(tried), victim: 0 })).size !== 2) return undefined;
    const [traceStep] = (await ask('trace', { graph: graphOf(tried), algorithm: 'V', mostSteps: 1 })).steps;
    return traceStep && needsComparing(traceStep) ? traceStep : undefined;
  });
  return withText(await standardSlide(ask, doc, { kind: 'single-out', person: doc.network.names[0] ?? '' }), {
    step: {
      victim: 0,
      hidesCrowds: true,
      preview: { attackers: [] },
      sidePanel: { kind: 'table', ...rulesOutTable(doc.network, opening, opening), caption: '' },
    },
    // Under the table, so that all its rows fit on a phone.
    reminder: rich(RULES_OUT_CAPTION),
    task: rich(
      msg`Pick the fewest attackers who together rule out everybody except ${{ victim: who(doc.network, 0) }}.`,
    ),
    hints: [
      t`Each attacker is a row of the table. Every column needs a ● in at least one of the rows that you pick.`,
      t`Find a column with only a few dots. Start with a row that has a dot in this column.`,
    ],
  });
}

export const SET_COVER: Lesson = {
  id: 'set-cover',
  title: msg`Set cover`,
  summary: msg`This well-known puzzle helps us to single somebody out with few attackers.`,
  parts: [
    {
      id: 'puzzle',
      teaches: ['setCover'],
      uses: ['network'],
      fresh: chooseGuides,
      build: async (ask) => ({
        doc: EMPTY_DOC,
        caption: '',
        steps: [
          {
            scene: coverScene(GUIDES),
            words: t`Here is a puzzle that is not about networks. You hire tour guides, and each guide speaks a set of languages. A group of guides who together speak every language is called a cover. The problem of finding a smallest cover is called set cover.`,
          },
        ],
        question: coverQuestion(GUIDES, (await reduced(ask, GUIDES)).best),
      }),
    },
    {
      id: 'greedy',
      teaches: ['greedy'],
      uses: ['setCover'],
      fresh: chooseGuides,
      async build(_ask, rng) {
        const scene = coverScene(GUIDES);
        const guide = who(scene.network, LARGEST_SET);
        const languages = who(
          scene.network,
          missedBy(GUIDES, [LARGEST_SET]).map((item) => GUIDES.sets.length + item),
        );
        return {
          doc: EMPTY_DOC,
          caption: '',
          steps: [
            {
              scene,
              words: t`With many guides, it takes too long to try every group. The greedy method is a fast way to find a cover. It takes one guide at a time, until no language is missing. It never removes a guide that it has taken.`,
            },
          ],
          question: multipleChoice(
            rng,
            {
              task: t`The greedy method always takes the guide who adds the most missing languages. What happens here?`,
              hints: [
                t`Who speaks the most languages? The method takes that guide first.`,
                t`Which languages are still missing then? Does one guide speak all of them?`,
              ],
              step: { scene },
            },
            [
              t`It takes three guides, but two are enough`,
              rich(
                msg`It starts with ${guide}. Then ${languages} are missing, and no guide speaks both. The greedy method is fast, but it does not always find a smallest cover.`,
              ),
            ],
            [
              t`It takes two guides, the fewest possible`,
              rich(
                msg`It starts with ${guide}, who speaks four languages. Does one other guide speak all the missing languages?`,
              ),
            ],
            [
              t`It stops while a language is missing`,
              t`While a language is missing, the method takes another guide. So it always ends with a cover.`,
            ],
          ),
        };
      },
    },
    {
      id: 'rules-out',
      teaches: ['rulesOut'],
      uses: ['network', 'singleOut', 'attackers', 'victim', 'distance', 'fingerprint', 'setCover'],
      fresh: ruleOutFromTable,
      async build(ask) {
        const slide = await ruleOutFromTable(ask, fixedRng(5));
        const [victim, attacker] = [who(slide.doc.network, 0), who(slide.doc.network, 1)];
        return withText(slide, {
          steps: [
            {
              victim: 0,
              preview: { attackers: [1] },
              hidesExposed: true,
              words: rich(
                msg`Now we return to networks. ${victim} is the victim, and ${attacker} is the attacker. The attacker knows how far away the victim is. So a person at any other distance cannot be the victim. We say that the attacker rules out that person.`,
              ),
            },
            {
              victim: 0,
              preview: { attackers: [1] },
              hidesExposed: true,
              words: rich(
                msg`An attacker also rules out their own account. The people with dashed rings are not ruled out, because they have the same fingerprint (metric representation) as ${victim}. We need more attackers to rule them out.`,
              ),
            },
            {
              ...slide.question?.step,
              words: t`Each row shows the people that one attacker rules out. To single out the victim, the attackers must together rule out everybody else. This is set cover: the attackers are like the guides.`,
            },
          ],
        });
      },
    },
  ],
  skills: [
    {
      id: 'cover',
      title: msg`Find a smallest cover`,
      uses: ['attackers', 'victim', 'distance', 'rulesOut'],
      inARow: 3,
      build: (ask, rng, deal) => deal([chooseGuides, ruleOutFromTable, ruleOutFromTable])(ask, rng),
    },
  ],
};
