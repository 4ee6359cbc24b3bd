// All the course's text comes from the catalogue, and the language changes nothing else.
import { afterEach, expect, test } from 'vitest';
import { GLOSSARY } from '../../../web/course/glossary';
import { partsOf, taskOf } from '../../../web/course/lesson';
import { MAIN_IDEAS, SOURCES, NOTATION as SUMMARY_NOTATION, THEOREMS } from '../../../web/course/summary';
import { LESSONS, QUIZZES, SECTIONS } from '../../../web/course/syllabus';
import { EXAMPLES } from '../../../web/examples/gallery';
import { STUDY_GROUP } from '../../../web/examples/study-group';
import { activate, ENGLISH, PSEUDO } from '../../../web/i18n/locale';
import { plain, rich } from '../../../web/i18n/translate';
import { nameNumber } from '../../../web/model/names';
import { ask } from '../in-process';
import { markOf, someReplies, textsOf } from './course-text';

const NAMES = [
  ...Array.from({ length: 26 }, (_, node) => nameNumber(node)),
  ...STUDY_GROUP.network.names,
  ...(await EXAMPLES.kite.build(ask)).network.names,
  ...['Bath', 'York', 'Hull', 'Ely'],
];
/** Variables, the algorithms' numbers, and the planted accounts. */
const NOTATION = /^(k|k_opt|n|x|I|II|III|IV|V|A\d)$/;
/** Enough to meet every kind of task that a skill has. */
const TURNS = [0, 1, 2, 3];

/** The pseudo-locale puts an accent on every letter of a message, so a word of plain letters came from elsewhere. */
const hasUntranslatedWord = (text) =>
  (text.match(/[a-z]\w*/gi) ?? []).some((word) => !NAMES.includes(word) && !NOTATION.test(word));

const withoutFormulas = (part) =>
  part.kind === 'formula' ? '' : part.content ? { ...part, content: part.content.map(withoutFormulas) } : part;
/** Formulas are the same in every language. */
const wordsOf = (text) => plain([text].flat().map(withoutFormulas));

function pictureOf({ scene, preview, marked, victim } = {}) {
  const looks = scene?.looks.map(({ role, colour }) => [role, colour]);
  return [scene?.network.edges, scene?.positions, looks, preview?.attackers, marked, victim];
}

/** Everything about a slide except its text. */
async function behaviourOf(slide) {
  const { doc, steps, question } = slide;
  return {
    // The labels of hospital records are text. People's names are not.
    names: doc.network.edges.length > 0 && doc.network.names,
    network: [doc.network.edges, doc.positions, doc.attackers],
    pictures: [...steps, question.step, question.key.step].map(pictureOf),
    input: [question.input.kind, question.input.order],
    key: question.key.reply,
    marks: await Promise.all(someReplies(slide).map((reply) => markOf(slide, reply))),
  };
}

afterEach(() => activate(ENGLISH));

test('titles, the summary and the glossary are translated', () => {
  activate(PSEUDO);
  const messages = [
    ...LESSONS.flatMap(({ title, summary, skills }) => [title, summary, ...skills.map((skill) => skill.title)]),
    ...[...SECTIONS, ...Object.values(QUIZZES)].map(({ title }) => title),
    ...[MAIN_IDEAS, SUMMARY_NOTATION, THEOREMS, SOURCES].flat(),
    ...Object.values(GLOSSARY).flatMap(Object.values),
  ];
  expect(messages.map(rich).map(wordsOf).filter(hasUntranslatedWord)).toEqual([]);
});

test.for(LESSONS.map((lesson) => [lesson.id, lesson]))(
  '%s: in another language all the text is translated, and the tasks and marks stay the same',
  async ([, lesson]) => {
    for (const { id, build, inARow } of [...partsOf(lesson), ...lesson.skills.slice(1)]) {
      for (const turn of inARow ? TURNS : [0]) {
        activate(ENGLISH);
        const english = await behaviourOf(await taskOf(ask, build, 'locale', turn));
        activate(PSEUDO);
        const slide = await taskOf(ask, build, 'locale', turn);
        expect(await behaviourOf(slide), id).toEqual(english);
        expect.soft([...new Set(await textsOf(slide, wordsOf))].filter(hasUntranslatedWord), id).toEqual([]);
      }
    }
  },
);
