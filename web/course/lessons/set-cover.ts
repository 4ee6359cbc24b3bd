import { msg } from '@lingui/core/macro';
import type { EngineClient } from '../../engine/client';
import type { SetCover, TraceStep } from '../../engine/paper-types';
import { rulesOutTable } from '../../explain/playback/steps';
import type { Step } from '../../explain/step';
import { listed, say } from '../../i18n/legacy';
import { who } from '../../i18n/lists';
import { EMPTY_DOC } from '../../model/document';
import type { Rng } from '../../model/rng';
import { graphOf } from '../../slides/questions/kind';
import { partly, type ResolvedQuestion, type ResolvedSlide, right, wrong } from '../../slides/resolved';
import { choosing, networkWhere, settled, standard, worded } from '../asking';
import { coverTable, HUBS, holdingScene, itemName, missedBy, reduced, setName, trickyCover } from '../covers';
import type { Lesson } from '../lesson';

/** The largest set, Ben's, is in no smallest cover. */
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

function covering(cover: SetCover, best: readonly number[]): ResolvedQuestion {
  const step: Step = { scene: holdingScene(cover), sidePanel: coverTable(cover) };
  const reason = `${listed(best.map(setName))} speak every language between them, and no ${best.length === 2 ? 'one guide does' : `${best.length - 1} guides do`}.`;
  return {
    task: 'Pick as few guides as you can, in the top row, so that every language is spoken.',
    input: { kind: 'people' },
    step,
    hints: [
      'Find a language that few guides speak. One of them must come.',
      'Then look only at the languages that are still missing.',
    ],
    key: { words: reason, reply: { nodes: best }, step: { ...step, marked: best, legend: { marked: 'the answer' } } },
    lines: 0,
    async judge(_ask, { nodes = [] }) {
      if (nodes.some((node) => node >= cover.sets.length))
        return wrong('Pick guides, in the top row, and not languages.');
      const missed = missedBy(cover, nodes);
      if (missed.length > 0) return wrong(`With your guides, ${listed(missed.map(itemName))} would be missing.`);
      return nodes.length > best.length
        ? partly(`They speak every language, but fewer than ${nodes.length} guides can too.`)
        : right(`Yes. ${reason}`);
    },
  };
}

async function hiringGuides(ask: EngineClient, rng: Rng): Promise<ResolvedSlide> {
  const [cover, { best }] = await trickyCover(ask, rng, {
    elementCount: 6,
    size: 2 + rng.below(2),
    defeatsGreedy: true,
  });
  return { doc: EMPTY_DOC, caption: '', steps: [], question: covering(cover, best) };
}

/** Whether no row rules out all or nearly all, and the two fullest rows together do not either. */
function needsComparing({ table, marked }: TraceStep): boolean {
  const rows = marked.map((node) => table[node] ?? []).sort((a, b) => b.length - a.length);
  const fullest = rows.filter(({ length }) => length >= (rows[1]?.length ?? 0));
  return fullest.every(
    (row) =>
      row.length < marked.length - 1 && fullest.every((other) => new Set([...row, ...other]).size < marked.length),
  );
}

/** Singling out the first person from the table. */
async function rulingOut(ask: EngineClient, rng: Rng): Promise<ResolvedSlide> {
  const [doc, opening] = await networkWhere(ask, rng, 7, async (tried): Promise<TraceStep | undefined> => {
    if ((await ask('singleOut', { graph: graphOf(tried), victim: 0 })).size !== 2) return undefined;
    const [traceStep] = (await ask('trace', { graph: graphOf(tried), algorithm: 'V', mostSteps: 1 })).steps;
    return traceStep && needsComparing(traceStep) ? traceStep : undefined;
  });
  const caption = 'A dot: the row’s attacker rules out the column’s person.';
  return worded(await standard(ask, doc, { kind: 'single-out', person: doc.network.names[0] ?? '' }), {
    step: {
      victim: 0,
      hidesCrowds: true,
      preview: { attackers: [] },
      sidePanel: { kind: 'table', ...rulesOutTable(doc.network, opening, opening), caption },
    },
    task: say`Pick the fewest attackers who rule out everybody but ${who(doc.network, 0)}.`,
    hints: [
      'You need rows that have a ● in every column between them.',
      'Find a column with few marks, and start from one of its rows.',
    ],
  });
}

export const SET_COVER: Lesson = {
  id: 'set-cover',
  title: msg`Set cover`,
  summary: msg`A well-known puzzle that helps to single somebody out.`,
  parts: [
    {
      id: 'puzzle',
      teaches: ['setCover'],
      uses: ['network'],
      build: async (ask) => ({
        doc: EMPTY_DOC,
        caption: '',
        steps: [
          {
            scene: holdingScene(GUIDES),
            words:
              'Leave networks for a moment. You hire tour guides, who each speak a set of languages. Sets that together hold every item are a cover, and finding the smallest is called set cover.',
          },
        ],
        question: covering(GUIDES, (await reduced(ask, GUIDES)).best),
      }),
    },
    {
      id: 'greedy',
      teaches: ['greedy'],
      uses: ['setCover'],
      async build(_ask, rng) {
        const step: Step = { scene: holdingScene(GUIDES), sidePanel: coverTable(GUIDES) };
        return {
          doc: EMPTY_DOC,
          caption:
            'A quick method is to be greedy: always take the guide who adds the most missing languages, and never send one back.',
          steps: [],
          question: choosing(
            rng,
            {
              task: 'What does the greedy method do here?',
              hints: [
                'Who speaks the most? That guide comes first.',
                'Which languages are missing then? Does any one guide speak them all?',
              ],
              step,
            },
            [
              'It takes three guides, where two would do',
              'It starts with Ben. Then Czech and Zulu are missing, and nobody speaks both. Greedy is quick, but not always best.',
            ],
            [
              'It takes two guides, the fewest',
              'It starts with Ben, who speaks four. Can one more guide add the rest?',
            ],
            [
              'It gets stuck with a language missing',
              'As long as a language is missing, somebody adds it. Greedy always ends with a cover.',
            ],
          ),
        };
      },
    },
    {
      id: 'rules-out',
      teaches: ['rulesOut'],
      uses: ['network', 'singleOut', 'attackers', 'victim', 'distance', 'setCover'],
      async build(ask) {
        const slide = await rulingOut(ask, settled(5));
        const [victim, attacker] = [who(slide.doc.network, 0), who(slide.doc.network, 1)];
        return worded(slide, {
          steps: [
            {
              victim: 0,
              preview: { attackers: [1] },
              hidesExposed: true,
              words: say`Back to networks, with ${victim} as the victim. The attacker ${attacker} rules out everybody at another distance than the victim’s, and themselves. Only those in dashed rings could still be ${victim}.`,
            },
            {
              ...slide.question?.step,
              words:
                'Each row of this table lists whom one possible attacker rules out. To single the victim out, the rows must cover everybody else. That is set cover.',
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
      build: (ask, rng, deal) => deal([hiringGuides, rulingOut, rulingOut])(ask, rng),
    },
  ],
};
