import { expect, test } from 'vitest';
import { newHomework, questionNumber } from '../../../web/decks/assignment';
import { newDeck } from '../../../web/decks/deck';
import { homeworkId } from '../../../web/decks/homework';
import { readHomework, writeHomework } from '../../../web/decks/homework-format';
import { paperSheets } from '../../../web/decks/paper';
import { resolveFor } from '../../../web/decks/student-slides';
import { EXAMPLES } from '../../../web/examples/gallery';
import { plain } from '../../../web/i18n/translate';
import { resolve } from '../../../web/slides/resolve';
import { newSlide } from '../../../web/slides/slide';
import { ask } from '../in-process';

const DOC = { ...(await EXAMPLES.kite.build(ask)), attackers: [0] };
const options = ['Never', 'Rarely', 'Sometimes', 'Often', 'Always'];
const POLL = newSlide(DOC, { question: { kind: 'poll', options } });
const MU = newSlide(DOC, { question: { kind: 'mu' } });

test('a poll is not among the questions that homework marks', () => {
  const homework = readHomework(writeHomework(newHomework(newDeck('', [POLL, MU]))));
  expect(homework.deck.slides[0].question).toEqual({ kind: 'poll', options });
  expect(homework.questions).toHaveLength(1);
  expect(questionNumber(homework, 0)).toBe(2);
});

test('a poll changes nobody’s variant, and keeps the order of its options', async () => {
  const [plainDeck, polled] = [[MU], [POLL, MU]].map((slides) => ({ ...newDeck('', slides), variants: true }));
  const student = { name: 'Ada', homework: homeworkId(plainDeck) };
  expect(homeworkId(polled)).toBe(student.homework);
  expect((await resolveFor(ask, polled, 1, student)).doc).toEqual((await resolveFor(ask, plainDeck, 0, student)).doc);
  expect((await resolveFor(ask, polled, 0, student)).question.input).toEqual({ kind: 'choice', options });
});

test('the printed key names no option', async () => {
  const [{ items }] = await paperSheets(ask, newDeck('', [POLL]), { count: 1, isKey: true });
  expect(items[0].options.map(plain)).toEqual(options);
  expect(plain(items[0].answer)).toBe('This is a poll, so it has no right answer.');
});

test('an empty option is refused', async () => {
  await expect(resolve(ask, newSlide(DOC, { question: { kind: 'poll', options: ['Yes', ' '] } }))).rejects.toThrow();
});
