// Decks in the pseudo-locale, where any plain letter is text that bypasses the catalogue.

import { afterEach, expect, test } from 'vitest';
import { newDeck } from '../../../web/decks/deck';
import { writeHandIn } from '../../../web/decks/hand-in';
import { homeworkId } from '../../../web/decks/homework';
import { replyText } from '../../../web/decks/marking';
import { mistakesOf } from '../../../web/decks/mistakes';
import { paperSheets } from '../../../web/decks/paper';
import { shippedDeck } from '../../../web/decks/shipped';
import { EXAMPLES } from '../../../web/examples/gallery';
import { activate, ENGLISH, PSEUDO } from '../../../web/i18n/locale';
import { plain, translate } from '../../../web/i18n/translate';
import { judgeReply } from '../../../web/slides/replies';
import { resolve } from '../../../web/slides/resolve';
import { newSlide } from '../../../web/slides/slide';
import { ask } from '../in-process';
import { markClass } from '../mark-class';

const NAMES = [...'甲乙丙丁戊己庚辛壬癸'];
const kite = await EXAMPLES.kite.build(ask);
const DOC = { ...kite, network: { ...kite.network, names: NAMES }, attackers: [9] };
const [person] = NAMES;
const withPlainLetters = (texts) => texts.map((text) => plain(text ?? '')).filter((text) => /[a-z]/i.test(text));

afterEach(() => activate(ENGLISH));

test.for([
  { kind: 'mu' },
  { kind: 'single-out', person },
  ...['at-least', 'exactly'].flatMap((series) => [2, 9].map((k) => ({ kind: 'reach', series, k }))),
  { kind: 'guarantee', l: 2 },
  ...['I', 'II', 'V'].map((algorithm) => ({ kind: 'next-step', algorithm, k: 3, person })),
  { kind: 'defend' },
  { kind: 'make-safe', attacker: 'degree', most: 2 },
  { kind: 'choice', options: ['是', '否'], right: 0 },
  { kind: 'free' },
])('every text of %j is a message', async (asked) => {
  activate(PSEUDO);
  const slide = await resolve(ask, newSlide(DOC, { question: asked }));
  const { task, paperTask, hints, input, key } = slide.question;
  const replies = [
    key.reply,
    { impossible: true, text: '是' },
    ...NAMES.flatMap((_, node) => [
      { number: node, nodes: [node], links: [[node, 9]] },
      { nodes: [...(key.reply.nodes ?? []), node] },
    ]),
  ];
  const judgements = await Promise.all(replies.map((reply) => judgeReply(ask, slide, slide.question, reply)));
  const feedback = [key, ...judgements].flatMap(({ words, step }) => [words, ...Object.values(step?.legend ?? {})]);
  expect(withPlainLetters([task, paperTask, ...hints, input.label, key.rule, ...feedback])).toEqual([]);
});

test('a class that is marked in English, as in the worker, is shown in the page’s language', async () => {
  const deck = newDeck('', [
    newSlide(DOC, { question: { kind: 'reach', series: 'at-least', k: 3 } }),
    newSlide({ ...DOC, attackers: [] }, { question: { kind: 'mu' } }),
  ]);
  const code = (name, reply) => writeHandIn({ homework: homeworkId(deck), name, writer: 1, time: 0, replies: [reply] });
  const codes = [code('李', { nodes: [0, 1] }), code('王', { impossible: true }), code('', {}).slice(0, -9)];
  const { assignment, students, remarks } = structuredClone(await markClass(deck, codes.join()));
  activate(PSEUDO);
  const { caption, steps } = await mistakesOf(assignment, students, 0).resolve(ask, 0);
  const texts = [...remarks.map(translate), ...students.map(({ cells }) => replyText(cells[0]))];
  expect(texts.filter(Boolean)).toHaveLength(4);
  expect(withPlainLetters([...texts, caption, ...steps.map(({ words }) => words)])).toEqual([]);
});

test('a built-in deck is translated, and its printed variants have the same networks in every language', async () => {
  const print = async () =>
    (await paperSheets(ask, await shippedDeck(ask, 'five-questions'), { count: 1, isKey: false }))[0];
  const networksOn = ({ items }) => items.map(({ scene }) => scene.network);
  const english = await print();
  activate(PSEUDO);
  const [translated, { title, slides }] = [await print(), await shippedDeck(ask, 'class')];
  expect(networksOn(translated)).toEqual(networksOn(english));
  const written = slides.flatMap(({ caption, question }) => [caption, question?.wording, ...(question?.options ?? [])]);
  expect(withPlainLetters([translated.label, title, ...written])).toEqual([]);
});
