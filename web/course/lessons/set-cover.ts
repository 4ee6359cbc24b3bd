import type { Ask } from '../../engine/client';
import type { SetCover, Step } from '../../engine/paper-types';
import { rulesOutTable } from '../../explain/playback/steps';
import type { Beat } from '../../explain/step';
import { EMPTY_DOC } from '../../model/document';
import { say, who } from '../../model/rich-text';
import type { Dice } from '../../model/rng';
import { listed } from '../../model/words';
import { graphOf } from '../../slides/questions/kind';
import { type PosedQuestion, type PosedSlide, partly, right, wrong } from '../../slides/resolved';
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

function covering(cover: SetCover, best: readonly number[]): PosedQuestion {
  const beat: Beat = { scene: holdingScene(cover), aside: coverTable(cover) };
  const reason = `${listed(best.map(setName))} speak every language between them, and no ${best.length === 2 ? 'one guide does' : `${best.length - 1} guides do`}.`;
  return {
    task: 'Pick as few guides as you can, in the top row, so that every language is spoken.',
    input: { kind: 'people' },
    beat,
    hints: [
      'Find a language that few guides speak. One of them must come.',
      'Then look only at the languages that are still missing.',
    ],
    key: { words: reason, reply: { nodes: best }, beat: { ...beat, marked: best, legend: { marked: 'the answer' } } },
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

async function hiringGuides(ask: Ask, dice: Dice): Promise<PosedSlide> {
  const [cover, { best }] = await trickyCover(ask, dice, {
    elementCount: 6,
    size: 2 + dice.below(2),
    defeatsGreedy: true,
  });
  return { doc: EMPTY_DOC, caption: '', beats: [], question: covering(cover, best) };
}

/** Whether no row rules out all or nearly all, and the two fullest rows together do not either. */
function needsComparing({ table, marked }: Step): boolean {
  const rows = marked.map((node) => table[node] ?? []).sort((a, b) => b.length - a.length);
  const fullest = rows.filter(({ length }) => length >= (rows[1]?.length ?? 0));
  return fullest.every(
    (row) =>
      row.length < marked.length - 1 && fullest.every((other) => new Set([...row, ...other]).size < marked.length),
  );
}

/** Singling out the first person from the table. */
async function rulingOut(ask: Ask, dice: Dice): Promise<PosedSlide> {
  const [doc, opening] = await networkWhere(ask, dice, 7, async (tried): Promise<Step | undefined> => {
    if ((await ask('singleOut', { graph: graphOf(tried), victim: 0 })).size !== 2) return undefined;
    const [step] = (await ask('trace', { graph: graphOf(tried), algorithm: 'V', mostSteps: 1 })).steps;
    return step && needsComparing(step) ? step : undefined;
  });
  const caption = 'A dot: the row’s attacker rules out the column’s person.';
  return worded(await standard(ask, doc, { kind: 'single-out', person: doc.network.names[0] ?? '' }), {
    beat: {
      victim: 0,
      hidesCrowds: true,
      preview: { attackers: [] },
      aside: { kind: 'table', ...rulesOutTable(doc.network, opening, opening), caption },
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
  title: 'Set cover',
  summary: 'A puzzle that hides in every network.',
  parts: [
    {
      id: 'puzzle',
      teaches: ['setCover'],
      uses: ['network'],
      build: async (ask) => ({
        doc: EMPTY_DOC,
        caption: '',
        beats: [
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
      async build(_ask, dice) {
        const beat: Beat = { scene: holdingScene(GUIDES), aside: coverTable(GUIDES) };
        return {
          doc: EMPTY_DOC,
          caption:
            'A quick method is to be greedy: always take the guide who adds the most missing languages, and never send one back.',
          beats: [],
          question: choosing(
            dice,
            {
              task: 'What does the greedy method do here?',
              hints: [
                'Who speaks the most? That guide comes first.',
                'Which languages are missing then? Does any one guide speak them all?',
              ],
              beat,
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
          beats: [
            {
              victim: 0,
              preview: { attackers: [1] },
              hidesExposed: true,
              words: say`Back to networks, with ${victim} as the victim. The attacker ${attacker} rules out everybody at another distance than the victim’s, and themselves. Only those in dashed rings could still be ${victim}.`,
            },
            {
              ...slide.question?.beat,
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
      title: 'Find a smallest cover',
      uses: ['attackers', 'victim', 'distance', 'rulesOut'],
      inARow: 3,
      build: (ask, dice, deal) => deal([hiringGuides, rulingOut, rulingOut])(ask, dice),
    },
  ],
};
