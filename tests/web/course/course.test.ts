import { expect, test } from 'vitest';
import { GLOSSARY } from '../../../web/course/glossary';
import { partsOf, taskOf } from '../../../web/course/lesson';
import { CORE, LESSONS } from '../../../web/course/syllabus';
import { plain, translate } from '../../../web/i18n/translate';
import { ask } from '../in-process';
import { FORMAL_WORDS, JARGON, markOf, SIGNS, termsIn, textsOf } from './course-text';

const GARBLED = /undefined|null|NaN|\[object| {2}| [.,:]/;
/** “k ≤ 2. 3 is…” reads as 2.3. */
const NUMBER_AFTER_NUMBER = /[\d)kℓμ]\. \d/;
const SEEDS = [...Array(8).keys()];
const byLesson = LESSONS.map((lesson) => [lesson.id, lesson]);

test('no term is used before it is taught, and the glossary has them all, in that order', () => {
  const taught = [];
  const untaught = (...messages) => termsIn(messages.map(translate)).filter((term) => !taught.includes(term));
  for (const { id, title, summary, parts, skills } of LESSONS) {
    // A title may name what its lesson teaches, and the summary says that in words that are known already.
    expect(untaught(summary), id).toEqual([]);
    for (const part of [...parts, ...skills]) {
      expect(
        part.uses.filter((term) => !taught.includes(term)),
        `${id}, ${part.id}`,
      ).toEqual([]);
      taught.push(...(part.teaches ?? []));
    }
    expect(untaught(title, ...skills.map((skill) => skill.title)), id).toEqual([]);
  }
  expect([...new Set(taught), 'infinity']).toEqual(Object.keys(GLOSSARY));
  expect(Object.keys(SIGNS)).toEqual(Object.keys(GLOSSARY));
});

test.for(byLesson)(
  '%s: each part says only the terms that it declares, in whole words, and accepts its own key',
  async ([, lesson]) => {
    const { parts, skills } = lesson;
    for (const part of [...parts, ...skills]) {
      for (const seed of part.teaches ? [1] : SEEDS) {
        const slide = await taskOf(ask, part.build, 'terms', seed);
        const texts = await textsOf(slide);
        const found = termsIn(texts);
        expect([...part.uses, ...(part.teaches ?? [])], part.id).toEqual(expect.arrayContaining(found));
        expect(found, part.id).toEqual(expect.arrayContaining(part.teaches ?? []));
        expect(texts.filter((text) => JARGON.test(text) || GARBLED.test(text))).toEqual([]);
        // The page puts “Hint 1 of 2.” before a hint, and “Answer: 4.” before a reason.
        const { hints, key } = slide.question;
        const shown = [...texts, ...[...hints, key.words].map((text) => `2. ${plain(text)}`)];
        expect.soft(shown.filter((text) => NUMBER_AFTER_NUMBER.test(text))).toEqual([]);
        if (CORE.includes(lesson)) expect(texts.filter((text) => FORMAL_WORDS.test(text))).toEqual([]);
        expect(await markOf(slide, slide.question.key.reply), part.id).toBe('right');
        expect(slide.question.hints.length, part.id).toBeGreaterThan(0);
      }
    }
  },
);

test('nothing tells a student to pick before the question, where a pick would do nothing', async () => {
  for (const { id, build } of LESSONS.flatMap(({ parts }) => parts)) {
    const { caption, steps } = await taskOf(ask, build, '');
    for (const { words = '' } of steps) expect(`${plain(caption)} ${plain(words)}`, id).not.toMatch(/\bPick\b/);
  }
});

test('a caption that shares the screen with a question fits in about four lines on a phone', async () => {
  for (const { id, build } of LESSONS.flatMap(partsOf))
    expect.soft(plain((await taskOf(ask, build, '')).caption).length, id).toBeLessThanOrEqual(180);
});

test.for(byLesson)('%s: a closing task takes few questions to the worker', async ([, lesson]) => {
  let questions = 0;
  const counting = (...question) => ++questions && ask(...question);
  for (const turn of SEEDS) await taskOf(counting, lesson.skills[0].build, 'effort', turn);
  expect(questions / SEEDS.length).toBeLessThan(1500);
});

test('Algorithm V’s table shows the totals that each choice was made by', async () => {
  const { steps } = await taskOf(ask, LESSONS.find(({ id }) => id === 'single-out').parts[0].build, '');
  const choices = steps.filter(({ words }) => /rules out \d/.test(plain(words)));
  expect(choices.length).toBeGreaterThan(1);
  for (const { words, sidePanel } of choices) {
    const totals = sidePanel.rows.map((row) => Number(row.at(-1)));
    const said = Number(/rules out (\d)/.exec(plain(words))[1]);
    expect([totals[sidePanel.marked.at(-1)], Math.max(...totals)]).toEqual([said, said]);
  }
});

test('every skill gives new tasks', async () => {
  const skills = LESSONS.flatMap((lesson) => lesson.skills);
  expect(new Set(skills.map(({ id }) => id)).size).toBe(skills.length);
  for (const { id, build } of skills) {
    const slides = await Promise.all([0, 1, 2].map((turn) => taskOf(ask, build, 'new', turn)));
    expect(
      new Set(
        slides.map(({ doc, caption, question }) =>
          JSON.stringify([doc.network, caption, question.step, question.task]),
        ),
      ).size,
      id,
    ).toBe(3);
  }
});
