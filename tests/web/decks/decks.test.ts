import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { newDeck } from '../../../web/decks/deck';
import { exerciseDeck } from '../../../web/decks/exercise';
import { readDeck, writeDeck } from '../../../web/decks/format';
import { gradesTable } from '../../../web/decks/grading';
import { findCodes, writeHandIn } from '../../../web/decks/hand-in';
import { homeworkId } from '../../../web/decks/homework';
import { commonMistakes, replyText } from '../../../web/decks/marking';
import { packDeck, unpackDeck } from '../../../web/decks/packing';
import { paperSheets } from '../../../web/decks/paper';
import { SHIPPED, shippedDeck } from '../../../web/decks/shipped';
import { resolveFor } from '../../../web/decks/student-slides';
import { studentsCopy } from '../../../web/decks/students-copy';
import { EXAMPLES } from '../../../web/examples/gallery';
import { csvForSpreadsheet } from '../../../web/formats/write/write-table';
import { plain, translate } from '../../../web/i18n/translate';
import { readSaved } from '../../../web/model/saved';
import { resolve } from '../../../web/slides/resolve';
import { newSlide } from '../../../web/slides/slide';
import { stillOf } from '../../../web/slides/still';
import { Decks } from '../../../web/state/decks';
import { ask, browserProfile } from '../in-process';
import { markClass } from '../mark-class';

const KITE = await EXAMPLES.kite.build(ask);
const DECK = newDeck('Week 3', [
  newSlide(KITE, { caption: 'Look first.' }),
  newSlide({ ...KITE, attackers: [7] }, { question: { kind: 'mu' } }),
  newSlide(KITE, { question: { kind: 'choice', wording: 'Which?', options: ['This', 'That'], right: 1 } }),
  newSlide(KITE, { question: { kind: 'free', model: 'A SECRET answer' } }),
  newSlide({ ...(await EXAMPLES.study.build(ask)), attackers: [0] }, { question: { kind: 'find', person: 'Gus' } }),
]);
const code = (name, replies, more = {}) =>
  writeHandIn({ homework: homeworkId(DECK), name, writer: 1, time: 1000, replies, ...more });
const marks = ({ students }) =>
  students.map(({ name, cells }) => `${name}: ${cells.map(({ mark }) => mark).join(' ')}`);
const fixture = (name) => readFileSync(`tests/fixtures/released/${name}`, 'utf8').trim();

test('any text survives a deck’s file and link, and a hand-in', async () => {
  const text = fc.string({ unit: 'binary', maxLength: 30 });
  await fc.assert(
    fc.asyncProperty(text, text, async (title, words) => {
      const deck = newDeck(title, [
        newSlide(
          { ...KITE, title },
          { caption: words, question: { kind: 'choice', wording: words, options: [words, title], right: 0 } },
        ),
      ]);
      expect(readDeck(writeDeck(deck))).toEqual(deck);
      expect(await unpackDeck(ask, await packDeck(ask, deck))).toEqual({ deck });
      expect(findCodes(code(title, [{ text: words }]))[0].handIn).toMatchObject({
        name: title,
        replies: [{ text: words }],
      });
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('a link refers to a built-in network, unless that has been changed', async () => {
  const doc = await EXAMPLES.miserables.build(ask);
  const moved = { ...doc, positions: doc.positions.with(0, { x: 1, y: 1 }) };
  const [short, long] = await Promise.all([doc, moved].map((shown) => packDeck(ask, newDeck('A', [newSlide(shown)]))));
  expect([short.length < 320, long.length > 2000]).toEqual([true, true]);
  expect((await unpackDeck(ask, long)).deck.slides[0].doc).toEqual(moved);
});

test.for([
  [{ version: 3 }, 'newer Antidim'],
  [{ slides: [{ network: 9 }] }, 'a network that does not exist'],
  [
    { slides: [{ network: 0, question: { kind: 'constructor' } }] },
    '“slides.0.question.kind” has a value that is not allowed',
  ],
  [
    { slides: [{ network: 0, question: { kind: 'choice', options: ['a', 'b'], right: 2 } }] },
    '“slides.0.question.right” has a value that is not allowed',
  ],
  [{ slides: [{ network: 0, question: { kind: 'reach', series: 'exactly' } }] }, '“slides.0.question.k” is missing'],
  [{ slides: [{ network: 0, exhibit: { kind: 'defence', k: 1 } }] }, '“slides.0.exhibit.k” is out of range'],
  [{ slides: [{ network: 0, attackers: [10] }] }, 'An attacker is out of range'],
  [{ networks: [{ example: 'toString' }] }, 'an example that does not exist'],
])('a damaged deck is refused with its cause: %#', ([fields, cause]) => {
  expect(() => readDeck(JSON.stringify({ ...JSON.parse(writeDeck(DECK)), ...fields }))).toThrow(cause);
});

test('version 1 of a deck, its homework link and its hand-ins open, and are marked as they were', async () => {
  const deck = readDeck(fixture('version-1.antidim-deck.json'));
  expect(JSON.parse(writeDeck(deck))).toEqual({ ...JSON.parse(fixture('version-1.antidim-deck.json')), version: 2 });
  const { homework } = await unpackDeck(ask, fixture('version-1.homework-link.txt').replace('#homework=', ''));
  expect([homework.id, homework.deck.slides.length]).toEqual([homeworkId(deck), deck.slides.length]);
  // Every kind of variant is in it, so this fails if the making of variants changes.
  const marked = await markClass(deck, fixture('version-1.hand-ins.txt'));
  expect(marks(marked)).toEqual(
    ['Ada', 'Björk Ólafsdóttir', '李明'].map((name) => `${name}: ${'right '.repeat(11)}open`),
  );
});

test('an unknown field of a question is dropped, so it does not change the homework’s id', () => {
  const stored = JSON.parse(writeDeck(DECK));
  stored.slides[1].question.k = 3;
  expect(homeworkId(readDeck(JSON.stringify(stored)))).toBe(homeworkId(DECK));
});

test('a version 1 exercise is a deck of one slide', async () => {
  const { doc, exercise } = readSaved(fixture('version-1-exercise.antidim.json'));
  const { slides } = exerciseDeck(doc, exercise);
  expect(slides).toHaveLength(1);
  expect(plain((await resolve(ask, slides[0])).question.task)).toBe('Single out b with as few attackers as you can.');
});

test('with feedback off, the students’ copy holds no key, and asks the same', async () => {
  const copy = readDeck(writeDeck(await studentsCopy(ask, { ...DECK, feedback: false })));
  expect(writeDeck(copy)).not.toMatch(/SECRET|"right"/);
  expect(copy.slides[4].doc.network.names).not.toContain('Gus');
  for (const variants of [false, true]) {
    for (const index of [1, 2, 3, 4]) {
      const tasks = [DECK, copy].map(async (deck) =>
        plain(
          (
            await resolveFor(ask, { ...deck, variants }, index, {
              name: deck === copy ? ' zoë ' : 'Zoe',
              homework: 'x',
            })
          ).question.task,
        ),
      );
      expect(await tasks[0]).toBe(await tasks[1]);
    }
  }
});

test('a student’s variants have a network for each question, unlike the next student’s', async () => {
  const deck = await shippedDeck(ask, 'five-questions');
  const networks = [];
  for (const name of ['Ada', 'Ben']) {
    for (const index of deck.slides.keys())
      networks.push(JSON.stringify((await resolveFor(ask, deck, index, { name, homework: 'x' })).doc.network));
  }
  expect(new Set(networks).size).toBe(10);
});

test('the homework’s id follows what is asked, and not how it is worded or keyed', () => {
  const changed = (index, change) =>
    homeworkId({ ...DECK, slides: DECK.slides.with(index, { ...DECK.slides[index], ...change }) });
  const { question } = DECK.slides[2];
  expect([
    changed(0, { caption: 'New' }),
    changed(2, { question: { ...question, right: 0, wording: 'Eh?' } }),
    homeworkId(readDeck(writeDeck(DECK))),
  ]).toEqual(Array(3).fill(homeworkId(DECK)));
  expect([
    changed(1, { doc: { ...KITE, attackers: [3] } }),
    changed(2, { question: { ...question, options: ['That', 'This'] } }),
  ]).not.toContain(homeworkId(DECK));
});

test('a class is marked from a mailbox; cut and foreign codes are named', async () => {
  const ada = code('Ada', [{ number: 3 }, { number: 1 }, { text: 'Hm.' }, { nodes: [11] }]);
  const pasted = [
    `Dear teacher [see below],\n${ada}\nRegards`,
    code('Ben Lee', [{ number: 2, mark: 'right' }, { number: 7 }, null, { nodes: [99, 'x'] }]).replace(
      /.{18}/g,
      '$&\r\n> ',
    ),
    code('Cut', [{ number: 3 }]).slice(0, -9),
    'sent from my phone',
    ada,
    code('Eve', [], { homework: 'other' }),
    code('Dan', [{ number: 2 }], { time: 2000 }),
    code('dan', [{ number: 3 }]),
    code('Ada', [5, 'x', [], { nodes: 1 }], { writer: 2, time: 1001 }),
    code('New', []).replace('antidim 1', 'antidim 3'),
  ].join('\n');
  const marked = await markClass(DECK, pasted);
  expect(marks(marked)).toEqual([
    'Ada: right right open right',
    'Ada: blank blank blank blank',
    'Ben Lee: wrong blank blank blank',
    'Dan: wrong blank blank blank',
  ]);
  expect(marked.remarks.map(translate)).toEqual(
    [
      /^Cut: .*incomplete/,
      /^Eve: .*other homework/,
      /^New: .*newer/,
      /^Dan handed in more than once/,
      /^Ada has more than one row/,
    ].map((remark) => expect.stringMatching(remark)),
  );
  expect(
    commonMistakes(marked.students.map(({ cells }) => cells[0])).map(({ cell, count }) => [replyText(cell), count]),
  ).toEqual([['2', 2]]);
});

test('a code with one wrong character is never read as other replies', () => {
  const whole = code('Ada', [{ number: 3 }, { nodes: [1, 2] }]);
  for (let at = whole.indexOf(':') + 2; at < whole.length - 1; at++) {
    expect(findCodes(whole.slice(0, at) + (whole[at] === 'A' ? 'B' : 'A') + whole.slice(at + 1))[0].fault).toBe('cut');
  }
});

test('the table of marks is rectangular, and no student’s text is a formula', async () => {
  const { assignment, students } = await markClass(
    DECK,
    code('=cmd()', [{ number: 3 }, null, { text: '@SUM(1,\n2)' }]),
  );
  const table = gradesTable(assignment, students);
  expect(table.map(({ length }) => length)).toEqual([13, 13]);
  expect(csvForSpreadsheet(table, 'en')).toContain(`"'=cmd()","1970-01-01T00:16:40.000Z",,1,3,0,,,"'@SUM(1,\n2)",0,`);
});

test.for(Object.keys(SHIPPED))('every slide of the built-in deck %s works, and has a proved key', async (id) => {
  for (const slide of (await shippedDeck(ask, id)).slides) {
    const { steps, question } = await resolve(ask, slide);
    expect([steps.length > 0 || question !== undefined, question?.key.doubt]).toEqual([true, undefined]);
  }
});

test('a playback slide goes straight to the steps that matter, and can ask before one', async () => {
  const told = async (asks) =>
    (
      await resolve(
        ask,
        newSlide(
          { ...KITE, question: { ...KITE.question, k: 3 } },
          { exhibit: { kind: 'playback', algorithm: 'I', seed: 1, asks } },
        ),
      )
    ).steps;
  const [brief, asking] = [await told(false), await told(true)];
  expect(brief.length).toBeLessThan(10);
  expect(plain(brief.at(-1).words)).toMatch(/Done: 1 attacker with μ = 3: Heather/);
  const stops = asking.filter(({ words }) => plain(words).endsWith('?'));
  expect(stops).toHaveLength(brief.filter(({ words }) => /joins? the attackers/.test(plain(words))).length);
  for (const { marked, joining, preview } of stops) expect([marked, joining]).toEqual([[], preview.attackers]);
});

const classSlide = async (number) => resolve(ask, (await shippedDeck(ask, 'class')).slides[number - 1]);

test('a playback that asks who must join shows the crowds, and rings nobody', async () => {
  const { doc, steps } = await classSlide(12);
  const asking = steps.filter(({ words }) => plain(words).includes('Who must join'));
  expect(asking.length).toBeGreaterThan(0);
  for (const step of asking) {
    const { looks, marked } = await stillOf(ask, doc, step);
    expect([looks.some(({ badge }) => badge), looks.some(({ role }) => role === 'exposed'), marked]).toEqual([
      true,
      false,
      [],
    ]);
  }
});

test.for([17, 18])('no account moves between the search and the reveal: slide %i', async (number) => {
  const { steps } = await classSlide(number);
  const places = steps.slice(2).map(({ scene }) => scene.network.names.indexOf('A1'));
  expect(places.length).toBeGreaterThan(2);
  expect(new Set(places)).toEqual(new Set([places.at(-1)]));
});

test('a Why? slide plays the attempt of whoever is picked, and of a further pick where one is needed', async () => {
  const { doc, steps } = await classSlide(15);
  let furtherPicks = 0;
  for (const [node, name] of doc.network.names.entries()) {
    const played = await steps[0].steer(ask, node);
    expect(played[0].preview.attackers).toEqual([node]);
    expect(plain(played[0].words)).toMatch(new RegExp(`^Pick person ${name}\\..* than 7`));
    expect(plain(played.at(-1).words)).toContain('is impossible');
    const { words, preview, steer } = played.at(-2);
    if (!plain(words).includes('another attacker')) continue;
    const further = doc.network.names.findIndex((_, other) => !preview.attackers.includes(other));
    expect((await steer(ask, further))[0].preview.attackers).toEqual([...preview.attackers, further]);
    furtherPicks++;
  }
  expect(furtherPicks).toBeGreaterThan(0);
});

test('on paper a question hides its answer and has room for it, and the key says how to know any right one', async () => {
  const deck = await shippedDeck(ask, 'five-questions');
  const [sheets, keys] = await Promise.all([false, true].map((isKey) => paperSheets(ask, deck, { count: 2, isKey })));
  expect(await paperSheets(ask, deck, { count: 1, isKey: false })).toEqual(sheets.slice(0, 1));
  expect(sheets[1].items.map(({ task }) => task)).toEqual(keys[1].items.map(({ task }) => task));
  expect(
    sheets[1].items.flatMap(({ scene, answer }) => [answer, ...scene.looks.map(({ badge }) => badge)]).filter(Boolean),
  ).toEqual([]);
  expect(sheets[1].items.map(({ lines }) => lines > 0)).toEqual([false, true, true, true, true]);
  expect(keys[1].items[2].answer).toMatch(/Any set of \d attackers is right if nobody else/);
});

test('on paper the usual task says “Circle”, and the teacher’s own wording is printed as it is', async () => {
  const slide = DECK.slides[4];
  const worded = { ...slide, question: { ...slide.question, wording: 'Pick a colour, then mark Gus.' } };
  const [{ items }] = await paperSheets(ask, newDeck('', [slide, worded]), { count: 1, isKey: false });
  expect(items.map(({ task }) => task)).toEqual([expect.stringMatching(/\. Circle Gus\.$/), worded.question.wording]);
});

test('slides are added, moved, removed and undone, and the deck is there after a reload', async () => {
  const profile = browserProfile();
  const page = await profile.open();
  const decks = new Decks(page);
  const captions = (of) => of.deck.value.slides.map(({ caption }) => caption).join('');
  for (const caption of 'abc') decks.add(newSlide(KITE, { caption }));
  decks.moveSlide(2, 0);
  for (const caption of ['cd', 'cde']) decks.editSlide({ caption }, 'caption');
  decks.select(1);
  decks.removeSlide();
  const seen = [captions(decks)];
  for (let undos = 0; undos < 3; undos++) {
    decks.undo();
    seen.push(captions(decks));
  }
  expect(seen).toEqual(['cdeb', 'cdeab', 'cab', 'abc']);
  const reloaded = await profile.open(page);
  expect(captions(new Decks(reloaded))).toBe('abc');
});

test('a remark does not ask again for a code that also came whole', async () => {
  const whole = code('Ada', []);
  const { remarks } = await markClass(DECK, `${whole.slice(0, 30)} ${whole}`);
  expect(remarks.map(translate)).toEqual([expect.stringMatching(/Another code is complete/)]);
});
