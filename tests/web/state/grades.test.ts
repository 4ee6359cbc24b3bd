// A teacher's and a student's records, in several tabs and from the first version of the store.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { findCodes, writeHandIn } from '../../../web/decks/hand-in';
import { markClass } from '../../../web/decks/marking';
import { STUDY_GROUP } from '../../../web/examples/study-group';
import { newSlide } from '../../../web/slides/slide';
import { Decks } from '../../../web/state/decks';
import { Gradebook } from '../../../web/state/gradebook';
import { StudentWork } from '../../../web/state/student-work';
import { ask, browserProfile, settled } from '../in-process';

const code = (name) => writeHandIn({ homework: 'h', name, writer: 1, time: 0, replies: [] });

test('codes that are pasted in two tabs all outlast a reload, each once', async () => {
  const profile = browserProfile();
  const [first, second] = [await profile.open(), await profile.open()].map(({ store }) => new Gradebook(store, 'deck'));
  first.add(`${code('Ada')} ${code('Ben')}`);
  expect(second.add(`${code('Cem')} ${code('Ada')}`)).toEqual({ added: 1, repeated: 1 });
  const { codes } = new Gradebook((await profile.open()).store, 'deck');
  expect(codes.value.toSorted()).toEqual(['Ada', 'Ben', 'Cem'].map(code));
});

test('moving on in one tab leaves the replies of another, and students on one device stay apart', async () => {
  const profile = browserProfile();
  const workIn = async () => new StudentWork('h', 2, await profile.open());
  const first = await workIn();
  first.begin('Ada');
  const second = await workIn();
  first.reply(0, { number: 3 });
  second.setPlace(1);
  second.reply(1, { text: 'Mine.' });
  second.begin('Ben');
  second.reply(0, { number: 4 });
  const third = await workIn();
  third.begin('ADA');
  expect([third.replies.value, second.replies.value]).toEqual([
    [{ number: 3 }, { text: 'Mine.' }],
    [{ number: 4 }, null],
  ]);
});

test('a deck follows the edits of another tab, and its removal, with its hand-ins, can be undone', async () => {
  const profile = browserProfile();
  const first = new Decks(await profile.open());
  first.add(newSlide(STUDY_GROUP));
  const page = await profile.open();
  const second = new Decks(page);
  page.router.go(first.editor);
  second.edit({ title: 'Week 3' });
  const book = new Gradebook(page.store, first.id.value);
  book.add(code('Ada'));
  const undo = second.remove(second.id.value);
  expect([first.deck.value, second.deck.value, book.codes.value]).toEqual([undefined, undefined, []]);
  undo();
  expect([first.deck.value.title, book.codes.value]).toEqual(['Week 3', [code('Ada')]]);
});

test.for([
  ['has room', Infinity],
  ['is full', 0],
])('the first version of the store opens whole when storage %s', async ([, room]) => {
  const { records, grades, student } = JSON.parse(readFileSync('tests/fixtures/released/version-1.store.json', 'utf8'));
  const profile = browserProfile();
  for (const [key, value] of records) profile.database.set(key, value);
  profile.database.room = profile.localStorage.room = room;
  await profile.open();
  await settled();
  const page = await profile.open();
  const decks = new Decks(page);
  const [{ id }] = decks.saved.entries.value;
  page.router.go({ name: 'mark', id });
  const book = new Gradebook(page.store, id);
  const { students } = book.withOwnMarks(await markClass(ask, decks.deck.value, book.codes.value.join()));
  expect(students.map(({ name, cells }) => [name, ...cells.map(({ mark }) => mark)])).toEqual(grades);
  const [{ handIn }] = findCodes(student);
  const [again] = findCodes(new StudentWork(handIn.homework, handIn.replies.length, page).code());
  expect({ ...again.handIn, time: 0 }).toEqual({ ...handIn, time: 0 });
});
