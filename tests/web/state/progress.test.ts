import { expect, test } from 'vitest';
import { partsOf } from '../../../web/course/lesson';
import { LESSONS } from '../../../web/course/syllabus';
import { browserProfile } from '../in-process';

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
  first.progress.setPlace('crowds', 'chance');
  second.progress.finish('crowds', 'check');
  first.progress.finish('crowds', 'crowd');
  const { progress } = await profile.open();
  expect([progress.done('crowds', parts), progress.place('crowds', parts)]).toEqual([[true, true, false, true], 2]);
});

const partIds = (id) => partsOf(LESSONS.find((lesson) => lesson.id === id)).map((part) => part.id);

/** The lessons as they were released, without their closing checks. */
const RELEASED = {
  privacy: 'stakes tables k-anonymity',
  passive: 'friends',
  attack: 'planting trials',
  fingerprints: 'distance two model',
  crowds: 'crowd mu chance',
  guarantee: 'worst promise distances-only',
  defence: 'repair cost two-attackers',
  surprise: 'raise why',
  problems: 'largest fewest',
  'at-least': 'watch second time',
  proof: 'drawing experiment',
  exactly: 'split every-start gaps',
  'set-cover': 'puzzle greedy rules-out',
  'single-out': 'watch bound easy-cases',
  hardness: 'layers clones direction',
  limits: 'no-better open',
};
const releasedParts = (id) => [...RELEASED[id].split(' '), 'check'];
const RECORDS = {
  'one record for a lesson': (id, done) => [
    [`antidim.course.${id}`, JSON.stringify({ format: 'antidim-progress', version: 2, done, place: '' })],
  ],
  'one record for a part': (id, done) => done.map((part) => [`antidim.done.${id}.${part}`, '1798156829392\ntrue']),
};

test('every released part is still in its lesson', () => {
  for (const id of Object.keys(RELEASED)) expect(partIds(id), id).toEqual(expect.arrayContaining(releasedParts(id)));
});

test.for(Object.keys(RECORDS))(
  'with %s, a finished lesson stays finished when it gains a part or is split, also after practice',
  async (kind) => {
    const profile = browserProfile();
    for (const id of Object.keys(RELEASED))
      for (const record of RECORDS[kind](id, releasedParts(id))) profile.localStorage.setItem(...record);
    const { progress } = await profile.open();
    for (const id of Object.keys(RELEASED)) {
      progress.finish(id, 'check');
      expect(progress.done(id, ['new', ...partIds(id)]), id).not.toContain(false);
    }
    expect(progress.done('reduction', ['links', 'check'])).toEqual([true, true]);
  },
);

test.for(Object.keys(RECORDS))('with %s, an unfinished lesson keeps only the parts that were done', async (kind) => {
  const profile = browserProfile();
  for (const record of RECORDS[kind]('hardness', ['layers', 'direction', 'check']))
    profile.localStorage.setItem(...record);
  const { progress } = await profile.open();
  expect(progress.done('hardness', ['new', ...releasedParts('hardness')])).toEqual([false, true, false, true, true]);
  expect(progress.done('reduction', ['links', 'check'])).toEqual([false, false]);
});

test('a new student who skips a new part has not finished the lesson', async () => {
  const { progress } = await browserProfile().open();
  for (const part of releasedParts('limits')) progress.finish('limits', part);
  expect(progress.done('limits', ['new', ...releasedParts('limits')])).toEqual([false, true, true, true]);
});

test('the defence lesson stays finished without its planted attack, but only if it was finished before it had one', async () => {
  const earlier = partIds('defence').filter((part) => part !== 'attack-again');
  const [old, fresh] = [browserProfile(), browserProfile()];
  for (const part of earlier) old.localStorage.setItem(`antidim.done.defence.${part}`, '1798156829392\n2');
  const missing = [];
  for (const profile of [old, fresh]) {
    const { progress } = await profile.open();
    for (const part of earlier) progress.finish('defence', part);
    const done = progress.done('defence', partIds('defence'));
    missing.push(partIds('defence').filter((_, index) => !done[index]));
  }
  expect(missing).toEqual([[], ['attack-again']]);
});
