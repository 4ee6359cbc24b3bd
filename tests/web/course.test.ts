import { expect, test } from 'vitest';
import { Dice } from '../../web/decks/dice';
import { judgeReply } from '../../web/decks/replies';
import { GLOSSARY } from '../../web/lessons/glossary';
import { partsOf, withChips } from '../../web/lessons/lesson';
import { LESSONS } from '../../web/lessons/lessons';
import { plain } from '../../web/model/sentence';
import { JARGON, nodesOf, SIGNS, termsIn, textsOf } from './course-text';
import { ask, browserProfile } from './in-process';

const GARBLED = /undefined|null|NaN|\[object| {2}| [.,:]/;
const SEEDS = [...Array(8).keys()];
const markOf = async (slide, reply) => (await judgeReply(ask, slide, slide.question, reply)).mark;
const byLesson = LESSONS.map((lesson) => [lesson.id, lesson]);

test('no term is used before it is taught, and the glossary has them all, in that order', () => {
  const taught = [];
  for (const { id, parts, skills } of LESSONS) {
    for (const part of [...parts, ...skills]) {
      expect(
        part.uses.filter((term) => !taught.includes(term)),
        `${id}, ${part.id}`,
      ).toEqual([]);
      taught.push(...(part.teaches ?? []));
    }
  }
  expect([...taught, 'infinity']).toEqual(Object.keys(GLOSSARY));
  expect(Object.keys(SIGNS)).toEqual(Object.keys(GLOSSARY));
});

test.for(byLesson)(
  '%s: each part says only the terms that it declares, in whole words, and accepts its own key',
  async ([, { parts, skills }]) => {
    for (const part of [...parts, ...skills]) {
      for (const seed of part.teaches ? [1] : SEEDS) {
        const slide = withChips(await part.build(ask, new Dice(seed)));
        const texts = await textsOf(slide);
        const found = termsIn(texts);
        expect([...part.uses, ...(part.teaches ?? [])], part.id).toEqual(expect.arrayContaining(found));
        expect(found, part.id).toEqual(expect.arrayContaining(part.teaches ?? []));
        expect(texts.filter((text) => JARGON.test(text) || GARBLED.test(text))).toEqual([]);
        expect(await markOf(slide, slide.question.key.reply), part.id).toBe('right');
        expect(slide.question.hints.length, part.id).toBeGreaterThan(0);
      }
    }
  },
);

const LAZY = {
  'the last option': ({ question: { input } }) => ({ number: input.order?.at(-1) }),
  everybody: (slide) => ({ nodes: nodesOf(slide) }),
  'all but one': (slide) => ({ nodes: nodesOf(slide).slice(1) }),
  'Check at once': ({ doc }) => ({ nodes: doc.attackers }),
  impossible: () => ({ impossible: true }),
};

test.for(byLesson)('%s: no lazy student passes the closing check', async ([, lesson]) => {
  const { build } = partsOf(lesson).at(-1);
  for (const seed of SEEDS) {
    const slide = await build(ask, new Dice(seed));
    for (const [habit, reply] of Object.entries(LAZY))
      expect(await markOf(slide, reply(slide)), habit).not.toBe('right');
  }
});

test.for(byLesson)('%s: guessing passes the closing check less than 1 time in 50', async ([, lesson]) => {
  const { build, inARow } = partsOf(lesson).at(-1);
  const dice = new Dice(1);
  let [hits, tries] = [0, 0];
  for (const seed of SEEDS) {
    const slide = await build(ask, new Dice(seed));
    // The guesser is even told how many people to pick.
    const count = slide.question.key.reply.nodes?.length ?? 0;
    for (let guess = 0; guess < 60; guess++, tries++) {
      const nodes = dice.shuffled(nodesOf(slide));
      const reply = { nodes: nodes.slice(0, count), links: [nodes.slice(0, 2)], number: 1 + dice.below(12) };
      if ((await markOf(slide, reply)) === 'right') hits++;
    }
  }
  expect((hits / tries) ** inARow).toBeLessThan(0.02);
});

test('a set that works but is too large does not pass', async () => {
  const slide = await LESSONS.find(({ id }) => id === 'single-out')
    .parts.at(-1)
    .build(ask, new Dice(1));
  expect(await markOf(slide, { nodes: [1, 2, 3, 4, 5, 6, 7, 8] })).toBe('partly');
});

test('choices are shuffled, and the right one is not given away by its length', async () => {
  const longest = [];
  for (const { build } of LESSONS.flatMap(({ parts }) => parts)) {
    const inputs = await Promise.all(SEEDS.map(async (seed) => (await build(ask, new Dice(seed))).question.input));
    if (inputs[0].kind !== 'choice') continue;
    expect(new Set(inputs.map(({ order }) => order.indexOf(0))).size).toBeGreaterThan(1);
    const [own, ...others] = inputs[0].options.map((option) => plain(option).length);
    longest.push(own > Math.max(...others));
  }
  expect(longest.filter(Boolean).length).toBeLessThan(longest.length / 2);
});

test('every skill gives new tasks', async () => {
  const skills = LESSONS.flatMap((lesson) => lesson.skills);
  expect(new Set(skills.map(({ id }) => id)).size).toBe(skills.length);
  for (const { id, build } of skills) {
    const slides = await Promise.all([1, 2, 3].map((seed) => build(ask, new Dice(seed))));
    expect(
      new Set(
        slides.map(({ doc, caption, question }) =>
          JSON.stringify([doc.network, caption, question.beat, question.task]),
        ),
      ).size,
      id,
    ).toBe(3);
  }
});

test('a lesson that was finished in version 1 stays finished, and one that was begun stays begun', async () => {
  const profile = browserProfile();
  const stored = {
    fingerprints: 2,
    crowds: 3,
    surprise: 2,
    guarantee: 3,
    'at-least': 2,
    exactly: 3,
    'single-out': 4,
    hardness: 2,
    proof: 2,
    attack: 2,
    defence: 2,
  };
  const standing = async (id) =>
    (await profile.open()).progress.done(
      id,
      partsOf(LESSONS.find((lesson) => lesson.id === id)).map((part) => part.id),
    );
  for (const [id, parts] of Object.entries(stored)) {
    profile.localStorage.setItem(`antidim.lesson.${id}`, String(parts - 1));
    const begun = await standing(id);
    expect([begun[0], begun.at(-1)], id).toEqual([true, false]);
    profile.localStorage.setItem(`antidim.lesson.${id}`, String(parts));
    expect(await standing(id), id).not.toContain(false);
  }
});

test('version 2 progress opens with its parts and its place, beside another tab’s', async () => {
  const profile = browserProfile();
  profile.localStorage.setItem(
    'antidim.course.crowds',
    '{"format":"antidim-progress","version":2,"done":["mu"],"place":"chance"}',
  );
  const parts = partsOf(LESSONS.find(({ id }) => id === 'crowds')).map(({ id }) => id);
  const [first, second] = [await profile.open(), await profile.open()];
  first.progress.goTo('crowds', 'chance');
  second.progress.finish('crowds', 'check');
  first.progress.finish('crowds', 'crowd');
  const { progress } = await profile.open();
  expect([progress.done('crowds', parts), progress.place('crowds', parts)]).toEqual([[true, true, false, true], 2]);
});
