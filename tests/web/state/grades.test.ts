// A teacher's and a student's records: in several tabs, in a file, and from the first version of the store.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { codeReplies, newHomework, version1Homework } from '../../../web/decks/assignment';
import { newDeck } from '../../../web/decks/deck';
import { readDeck } from '../../../web/decks/format';
import { gradesTable } from '../../../web/decks/grading';
import { findCodes, writeHandIn } from '../../../web/decks/hand-in';
import { readAssignment, readHomework, writeHomework } from '../../../web/decks/homework-format';
import { STUDY_GROUP } from '../../../web/examples/study-group';
import { newSlide } from '../../../web/slides/slide';
import { Decks } from '../../../web/state/decks';
import { StudentWork } from '../../../web/state/student-work';
import { browserProfile, settled } from '../in-process';
import { gradesIn, judge } from '../mark-class';

const released = (name) => readFileSync(`tests/fixtures/released/${name}`, 'utf8');
const trueOrFalse = (right) =>
  newSlide(STUDY_GROUP, { question: { kind: 'choice', options: ['True', 'False'], right } });
const week = (title) =>
  newDeck(title, [trueOrFalse(0), trueOrFalse(1), newSlide(STUDY_GROUP, { question: { kind: 'free' } })]);
const RIGHT = [{ number: 0 }, { number: 1 }, null];

/** A teacher's tab, in which a deck has been set as homework. */
async function setHomework(profile = browserProfile(), title = 'Week 1', terms = {}) {
  const decks = new Decks(await profile.open());
  decks.create(week(title));
  const homework = newHomework(decks.deck.value, terms);
  const book = decks.assignments.create(homework, decks.id.value);
  const code = (name, replies = RIGHT, more = {}) =>
    writeHandIn({ homework: homework.id, name, writer: 1, time: 0, replies: codeReplies(homework, replies), ...more });
  return { profile, decks, homework, book, code };
}
const pointsIn = async (book) => (await gradesIn(book)).map(({ name, points }) => `${name} ${points}`);

test('two decks with the same questions are different homework, and a code goes to its own', async () => {
  const first = await setHomework();
  const second = await setHomework(first.profile, 'Week 2');
  expect(second.book.add(first.code('Ada')).elsewhere.map(({ book }) => book.id)).toEqual([first.book.id]);
  expect([await pointsIn(first.book), await pointsIn(second.book)]).toEqual([['Ada 2'], []]);
});

test('editing or removing the deck leaves the assignment and its grades as they are', async () => {
  const { profile, decks, book, code } = await setHomework();
  decks.moveSlide(0, 1);
  decks.editSlide({ question: { kind: 'choice', options: ['Yes', 'No', 'Maybe'], right: 2 } });
  book.add(code('Ada'));
  decks.remove(decks.id.value);
  expect(await pointsIn(new Decks(await profile.open()).assignments.book(book.id))).toEqual(['Ada 2']);
});

test('points, the scale and a corrected key give the grade, and a manual mark stays visible until it is reset', async () => {
  const { homework, book, code } = await setHomework(undefined, 'Week 1', { due: 100 });
  const [first, second, free] = homework.questions.map(({ id }) => id);
  book.add(code('Ada', [{ number: 0 }, { number: 0 }, { text: 'Because.' }], { time: 101 }));
  for (const [name, value] of Object.entries({ [`points.${first}`]: 2, [`points.${free}`]: 4, scale: 10 }))
    book.correct(name, value);
  const ada = async () => (await gradesIn(book))[0];
  expect(await ada()).toMatchObject({ points: 2, maxPoints: 7, isComplete: false, isLate: true });
  expect(gradesTable(book.assignment.value, [await ada()])[1].slice(2, 5)).toEqual(['late', '', '']);
  const { cells } = await ada();
  book.setShare(cells[2].markKey, 0.75);
  book.setShare(cells[1].markKey, 0.5);
  expect(await ada()).toMatchObject({ points: 5.5, grade: 7.86, isComplete: true });
  book.correct(`right.${second}`, 0);
  expect((await ada()).cells[1]).toMatchObject({ mark: 'partly', automatic: 'right', isManual: true });
  book.resetMarks(cells[1].markKey);
  book.correct('due', null);
  expect(await ada()).toMatchObject({ points: 6, grade: 8.57, isLate: false });
});

test('a new hand-in is judged alone, and a corrected key judges only its question again', async () => {
  const { homework, book, code } = await setHomework();
  async function judged() {
    const requests = [];
    await gradesIn(book, (request) => requests.push([request.index, request.replies.length]) && judge(request));
    return requests.join(' ');
  }
  book.add(['Ada', 'Ben', 'Cem'].map((name) => code(name)).join());
  expect(await judged()).toBe('0,3 1,3 2,3');
  book.add(code('Dan'));
  expect(await judged()).toBe('0,1 1,1 2,1');
  book.correct(`right.${homework.questions[1].id}`, 0);
  expect(await judged()).toBe('1,4');
});

test('a student with an identifier has one row from two devices, and is on time if the same replies came on time', async () => {
  const { book, code } = await setHomework(undefined, 'Week 1', { due: 100, identifier: 'email' });
  book.add(
    [
      code('Ada', RIGHT, { identifier: 'ada@example.org' }),
      code('ada', RIGHT, { identifier: 'ADA@example.org', writer: 2, time: 200 }),
      code('Ada', [], { identifier: 'other@example.org', writer: 3, time: 300 }),
    ].join(),
  );
  const rows = (await gradesIn(book)).map(({ codes, points, isLate }) => [codes.length, points, isLate]);
  expect(rows).toEqual([
    [2, 2, false],
    [1, 0, true],
  ]);
});

test('manual marks and the comment stay when an earlier code with a mistyped identifier comes in', async () => {
  const { book, code } = await setHomework(undefined, 'Week 1', { identifier: 'email' });
  book.add(code('Ada', RIGHT, { identifier: 'ada@example.org', time: 50 }));
  const [{ commentKey, cells }] = await gradesIn(book);
  book.setShare(cells[0].markKey, 0.5);
  book.setComment(commentKey, 'Good.');
  book.add(code('Ada', RIGHT, { identifier: 'ada@exmaple.org' }));
  const [ada] = await gradesIn(book);
  expect(ada).toMatchObject({ identifier: 'ada@example.org', points: 1.5, comment: 'Good.' });
  book.resetMarks(ada.cells[0].markKey);
  book.setComment(ada.commentKey, '');
  expect(await gradesIn(book)).toMatchObject([{ points: 2, comment: '' }]);
});

test('a corrected identifier joins the rows of two devices', async () => {
  const { book, code } = await setHomework(undefined, 'Week 1', { identifier: 'number' });
  book.add(code('Ada', [], { identifier: '12' }) + code('Ada', [], { identifier: '21', writer: 2, time: 1 }));
  expect(await pointsIn(book)).toEqual(['Ada 0', 'Ada 0']);
  book.add(code('Ada', RIGHT, { identifier: '12', writer: 2, time: 2 }));
  expect(await pointsIn(book)).toEqual(['Ada 2']);
});

test('students on one device stay apart, whatever their names, and two tabs share one student’s replies', async () => {
  const { profile, homework, book } = await setHomework();
  const [first, second] = [await profile.open(), await profile.open()].map((page) => new StudentWork(homework, page));
  first.begin('रमा');
  second.resume(second.known.value[0]);
  first.reply(0, { number: 0 });
  second.setPlace(1);
  second.reply(1, { number: 1 });
  book.add(first.code(0));
  expect(second.lookalikes('रीमा', '')).toEqual([]);
  for (const name of ['रीमा', 'रमा']) {
    second.begin(name);
    expect(second.replies.value).toEqual([null, null, null]);
    book.add(second.code(1));
  }
  expect(await pointsIn(book)).toEqual(['रमा 2', 'रमा 0', 'रीमा 0']);
});

test('codes that are pasted in two tabs all outlast a reload, each once', async () => {
  const { profile, book, code } = await setHomework();
  const inNewTab = async () => new Decks(await profile.open()).assignments.book(book.id);
  const second = await inNewTab();
  book.add(`${code('Ada')} ${code('Ben')}`);
  expect(second.add(`${code('Cem')} ${code('Ada')}`)).toMatchObject({ added: 1, repeated: 1 });
  expect(await pointsIn(await inNewTab())).toEqual(['Ada 2', 'Ben 2', 'Cem 2']);
});

test('an assignment’s file opens whole on another computer, and opening an old file loses nothing newer', async () => {
  const { decks, homework, book, code } = await setHomework();
  book.add(code('Ada', [{ number: 1 }, { number: 1 }, { text: 'Hm.' }]));
  const [{ key, cells }] = await gradesIn(book);
  book.setShare(cells[2].markKey, 0.5);
  book.setComment(key, 'Good.');
  book.correct(`right.${homework.questions[0].id}`, 1);
  const file = decks.assignments.write(decks.assignments.get(book.id));
  const { assignments } = new Decks(await browserProfile().open());
  const copy = assignments.book(assignments.import(readAssignment(file)));
  expect(await gradesIn(copy)).toEqual(await gradesIn(book));
  await new Promise((later) => setTimeout(later, 5));
  copy.setComment(key, 'Very good.');
  copy.add(code('Ben'));
  expect([assignments.import(readAssignment(file)), assignments.list.value.length]).toEqual([copy.id, 1]);
  expect([await pointsIn(copy), copy.comment(key)]).toEqual([['Ada 2.5', 'Ben 1'], 'Very good.']);
  assignments.remove(copy.id)();
  expect(await pointsIn(copy)).toEqual(['Ada 2.5', 'Ben 1']);
});

test('a mark that was reset stays reset after an older file, and is reset on the other computer too', async () => {
  const { decks, book, code } = await setHomework();
  const fileOf = (assignments) => readAssignment(assignments.write(assignments.get(book.id)));
  book.add(code('Ada'));
  const [{ markKey }] = (await gradesIn(book))[0].cells;
  book.setShare(markKey, 0);
  const { assignments } = new Decks(await browserProfile().open());
  const copy = assignments.book(assignments.import(fileOf(decks.assignments)));
  await new Promise((later) => setTimeout(later, 5));
  copy.resetMarks(markKey)();
  expect(await pointsIn(copy)).toEqual(['Ada 1']);
  copy.resetMarks(markKey);
  assignments.import(fileOf(decks.assignments));
  decks.assignments.import(fileOf(assignments));
  expect([await pointsIn(copy), await pointsIn(book)]).toEqual([['Ada 2'], ['Ada 2']]);
});

test.for([
  [{ version: 2 }, 'newer Antidim'],
  [{ variantsVersion: 3 }, 'newer Antidim'],
  [{ questions: [] }, 'ids do not match'],
  [{ id: 'a.b' }, '“id”'],
])('homework with %j is refused with its cause', ([fields, cause]) => {
  const written = JSON.parse(writeHomework(newHomework(week('Week 1'))));
  expect(() => readHomework(JSON.stringify({ ...written, ...fields }))).toThrow(cause);
});

test('a deck follows the edits of another tab, and closes when that removes it', async () => {
  const { profile, decks: first } = await setHomework();
  const page = await profile.open();
  const second = new Decks(page);
  page.router.go(first.editor);
  second.edit({ title: 'Week 3' });
  const undo = second.remove(second.id.value);
  expect([first.deck.value, second.deck.value]).toEqual([undefined, undefined]);
  undo();
  expect(first.deck.value.title).toBe('Week 3');
});

test('a deck that the first release set is frozen by its first code, even if “own networks” was switched since', async () => {
  const decks = new Decks(await browserProfile().open());
  const deck = readDeck(released('version-1.antidim-deck.json'));
  decks.create({ ...deck, variants: !deck.variants });
  const book = decks.assignments.book(decks.id.value);
  book.add(released('version-1.hand-ins.txt'));
  decks.removeSlide();
  expect((await gradesIn(book)).map(({ points }) => points)).toEqual([11, 11, 11]);
});

test.for([
  ['has room', Infinity],
  ['is full', 0],
])('the first version of the store opens whole when storage %s', async ([, room]) => {
  const { records, grades, student } = JSON.parse(released('version-1.store.json'));
  const profile = browserProfile();
  for (const [key, value] of records) profile.database.set(key, value);
  profile.database.room = profile.localStorage.room = room;
  await profile.open();
  await settled();
  const page = await profile.open();
  const { assignments } = new Decks(page);
  const [{ id, homework }] = assignments.list.value;
  const students = await gradesIn(assignments.book(id));
  expect(students.map(({ name, cells }) => [name, ...cells.map(({ mark }) => mark)])).toEqual(grades);
  const work = new StudentWork(version1Homework(homework.deck), page);
  work.resume(work.known.value[0]);
  const [[{ handIn }], [again]] = [findCodes(student), findCodes(work.code(0))];
  expect(again.handIn).toEqual({ ...handIn, time: 0 });
});
