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
