import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { newHomework } from '../../../web/decks/assignment';
import { newDeck } from '../../../web/decks/deck';
import { readDeck, writeDeck } from '../../../web/decks/format';
import { homeworkId } from '../../../web/decks/homework';
import { writeHomework } from '../../../web/decks/homework-format';
import { packDeck, unpackDeck } from '../../../web/decks/packing';
import { paperSheets } from '../../../web/decks/paper';
import { slideLink } from '../../../web/decks/playable';
import { resolveFor } from '../../../web/decks/student-slides';
import { studentsCopy } from '../../../web/decks/students-copy';
import { partsOf } from '../../../web/i18n/rich-text';
import { plain } from '../../../web/i18n/translate';
import { EMPTY_DOC } from '../../../web/model/document';
import { KINDS } from '../../../web/slides/questions/kinds';
import { resolve } from '../../../web/slides/resolve';
import { newSlide } from '../../../web/slides/slide';
import { isTitleSlide } from '../../../web/slides/title-slide';
import { slideWordingWarnings } from '../../../web/slides/wording';
import { ask } from '../in-process';

const SAMPLE = readDeck(readFileSync('tests/fixtures/decks/version-2.antidim-deck.json', 'utf8'));
const { doc: C5, second: C6 } = SAMPLE.slides[4];
const STUDENT = { name: 'A', homework: 'h', variantsVersion: 2 };

const fileOf = (slides, version = 2) => JSON.stringify({ format: 'antidim-deck', version, networks: [], slides });
const texIn = (text) => partsOf(text).flatMap((part) => part.tex ?? []);
const itemsOf = async (slides, isKey = false) =>
  (await paperSheets(ask, newDeck('', slides), { count: 1, isKey }))[0].items;
const copyOf = async (slides) => (await studentsCopy(ask, { ...newDeck('', slides), feedback: false })).slides;
const hasCrowds = ({ scene }) => scene.looks.some(({ badge }) => badge);

test('a slide needs no network, in a file and in a link', async () => {
  const text = fileOf([{ text: '# Definition\n\nLet $k \\ge 1$.', notes: 'Ask first.' }]);
  const { deck } = await unpackDeck(ask, await ask('packText', { text, what: 'deck' }));
  expect(deck.slides).toEqual([newSlide(EMPTY_DOC, JSON.parse(text).slides[0])]);
  const { networks, slides } = JSON.parse(writeDeck(deck));
  expect([networks, slides[0].network]).toEqual([[], undefined]);
  await expect(resolve(ask, { ...deck.slides[0], question: { kind: 'mu' } })).rejects.toThrow(/needs a network/);
});

test('the sample is saved whole, and only its first slide is a title', async () => {
  expect(readDeck(writeDeck(SAMPLE))).toEqual(SAMPLE);
  expect([C5.attackers, C6.attackers, C6.title]).toEqual([[0], [1], 'C₆']);
  const resolved = await Promise.all(SAMPLE.slides.map((slide) => resolve(ask, slide)));
  expect(resolved.filter(isTitleSlide)).toEqual([resolved[0]]);
});

test('notes and minutes are in a file, and in nothing that students get', async () => {
  const secret = /Private|"notes"|"minutes"/;
  expect(writeDeck(SAMPLE)).toMatch(secret);
  const links = await Promise.all([...SAMPLE.slides.keys()].map((index) => slideLink(ask, SAMPLE, index)));
  const packs = [await packDeck(ask, SAMPLE), ...links.map(({ deck }) => deck)];
  for (const packed of packs) expect(await ask('unpackText', { packed })).not.toMatch(secret);
  for (const is of [true, false]) {
    const copy = await studentsCopy(ask, { ...SAMPLE, feedback: is });
    expect(writeHomework(newHomework(copy))).not.toMatch(secret);
    expect(copy.slides[1].text).toBe(SAMPLE.slides[1].text);
    expect(JSON.stringify(await itemsOf(SAMPLE.slides, is))).not.toMatch(secret);
  }
});

test.for([
  'https://example.org/a.png',
  'data:image/svg+xml;base64,PHN2Zy8+',
  'data:image/png;base64,PHN2Zy8+',
  'blob:a.png',
  `${SAMPLE.slides[2].image.data} and more`,
])('image data that is not a PNG or JPEG is refused: %#', (data) => {
  expect(() => readDeck(fileOf([{ image: { data, alt: '' } }]))).toThrow(/not a PNG or JPEG/);
});

test('dollar signs of version 1 stay dollar signs, also after saving, and the homework keeps its id', async () => {
  const question = { kind: 'choice', wording: 'Is it $a$ or \\$b?', options: ['$x$', 'US$ or A$'], right: 0 };
  const [old, fresh] = [1, 2].map((version) => readDeck(fileOf([{ caption: '$c$', question }], version)));
  const saved = readDeck(writeDeck(old));
  for (const deck of [old, saved, await studentsCopy(ask, { ...saved, feedback: false })]) {
    const { task, input } = (await resolve(ask, deck.slides[0])).question;
    expect([plain(task), input.options]).toEqual([question.wording, question.options]);
    expect(homeworkId(deck)).toBe(homeworkId(fresh));
  }
  const { caption, question: asked } = await resolve(ask, fresh.slides[0]);
  expect([plain(caption), plain(asked.task)]).toEqual(['$c$', 'Is it a or $b?']);
  expect(asked.input.options.map(texIn)).toEqual([['x'], []]);
});

test('a placeholder is filled in inside a formula, but braces of TeX are not one', async () => {
  const asking = (wording) => newSlide(C5, { question: { kind: 'reach', series: 'exactly', k: 2, wording } });
  const { question } = await resolve(ask, asking('Give $a_{k}$ for $k = {k}$.'));
  expect(texIn(question.task)).toEqual(['a_{k}', 'k = \\text{2}']);
  expect(slideWordingWarnings(asking('Give $a_{k}$.')).join()).toMatch(/It needs \{k\}/);
});

test('paper keeps formulas, and draws nothing for a slide without a network', async () => {
  const { scene, text, task, options, answer } = (await itemsOf(SAMPLE.slides, true)).at(-1);
  expect([scene, text]).toEqual([undefined, SAMPLE.slides.at(-1).text]);
  expect([task, ...options, answer].flatMap(texIn)).toEqual([
    '\\operatorname{adim}_{k}(K_n)',
    'n - k',
    '\\frac{n}{k}',
    'n - k',
  ]);
  expect(plain(options[1])).toBe('n/k');
});

test('each of two networks has its own μ, which waits for the answer', async () => {
  const slides = SAMPLE.slides.slice(4, 7);
  for (const slide of slides) {
    const [[sheet], [key]] = [await itemsOf([slide]), await itemsOf([slide], true)];
    expect(sheet.pair.map(({ mu }) => mu)).toEqual([undefined, undefined]);
    expect(key.pair.map(({ mu }) => mu)).toEqual([2, 1]);
    expect(sheet.pair.map(hasCrowds)).toEqual([false, false]);
  }
  // The teacher may ask a question in words about the crowds, and the engine's questions ignore that choice.
  const [choice, mu] = await Promise.all(
    slides.slice(1).map(async (one) => (await itemsOf([{ ...one, crowds: 'shown' }]))[0]),
  );
  expect([...choice.pair, ...mu.pair].map(hasCrowds)).toEqual([true, true, false, false]);
  expect(choice.pair.map((network) => network.mu)).toEqual([undefined, undefined]);
  expect(mu.task).toMatch(/^Use the first network, “C₅”\./);
});

test('a second network does not answer its own slide’s question, on paper or in the link', async () => {
  const asking = (kind) => [newSlide(C6, { second: C6, question: KINDS[kind].draft(C6) })];
  const [{ pair }] = await itemsOf(asking('single-out'));
  expect(pair[1].scene.looks.map(({ role }) => role)).toEqual(Array(6).fill('plain'));
  expect((await copyOf(asking('single-out')))[0].second.attackers).toEqual([]);
  expect((await itemsOf(asking('defend')))[0].pair).toBeUndefined();
  expect((await copyOf(asking('defend')))[0].second).toBeUndefined();
  const [find] = asking('find');
  expect((await itemsOf([find]))[0].pair[1].scene.nameless).toBe(true);
  expect((await copyOf([find]))[0].second.network.names).not.toContain(find.question.person);
});

test('a second network does not answer another slide’s question', async () => {
  const both = newSlide(C5, { second: C6 });
  expect((await itemsOf([both]))[0].pair.map(hasCrowds)).toEqual([true, true]);
  const [{ pair }] = await itemsOf([both, newSlide(C6, { question: { kind: 'mu' } })]);
  expect([hasCrowds(pair[1]), pair[1].mu]).toEqual([false, undefined]);
});

test('a student’s own network comes with the text only if that is true on any network', async () => {
  for (const [text, isKept] of [
    ['Recall what $\\mu$ is.', true],
    ['Start from Bo.', false],
  ]) {
    const slide = newSlide(C6, { text, question: { kind: 'mu' } });
    const resolved = await resolveFor(ask, { ...newDeck('', [slide]), variants: true }, 0, STUDENT);
    expect([resolved.text, slideWordingWarnings(slide).length]).toEqual(isKept ? [text, 0] : [undefined, 1]);
  }
});
