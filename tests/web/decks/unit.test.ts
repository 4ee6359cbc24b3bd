import temml from 'temml';
import { describe, expect, test } from 'vitest';
import { readDeck, writeDeck } from '../../../web/decks/format';
import { giveAways } from '../../../web/decks/give-aways';
import { leaksIn } from '../../../web/decks/leaks';
import { paperSheets } from '../../../web/decks/paper';
import { SHIPPED, shippedDeck, UNIT } from '../../../web/decks/shipped';
import { headed } from '../../../web/decks/shipped/markdown';
import { studentsCopy } from '../../../web/decks/students-copy';
import { tex } from '../../../web/i18n/formulas';
import { Rng } from '../../../web/model/rng';
import { canVary } from '../../../web/slides/generators/generator';
import { resolve } from '../../../web/slides/resolve';
import { NEWEST_VARIANTS, varied } from '../../../web/slides/variants';
import { wordingWarnings } from '../../../web/slides/wording';
import { ask } from '../in-process';

test('the unit lists every built-in deck once', () => {
  expect(UNIT.flatMap(({ id, homework }) => [id, homework])).toEqual(Object.keys(SHIPPED));
});

test.for(UNIT)('the minutes of $id add up', async ({ id, minutes }) => {
  const { slides } = await shippedDeck(ask, id);
  expect(slides.reduce((sum, slide) => sum + slide.minutes, 0)).toBe(minutes);
});

describe.for(Object.keys(SHIPPED))('%s', (id) => {
  test('has as many slides as the list says, each with notes and minutes, also when it is saved', async () => {
    const deck = await shippedDeck(ask, id);
    expect(deck.slides).toHaveLength(SHIPPED[id].slideCount);
    expect(deck.slides.filter(({ notes, minutes }) => !notes || !(minutes > 0))).toEqual([]);
    expect(JSON.parse(writeDeck(readDeck(writeDeck(deck))))).toEqual(JSON.parse(writeDeck(deck)));
  });

  test('gives students no notes, and no answer on another slide', async () => {
    const deck = await shippedDeck(ask, id);
    expect(giveAways(deck)).toEqual([]);
    const copy = writeDeck(await studentsCopy(ask, deck));
    const sheet = JSON.stringify(await paperSheets(ask, deck, { count: 1, isKey: false }));
    expect(deck.slides.filter(({ notes }) => copy.includes(notes) || sheet.includes(notes))).toEqual([]);
  }, 60_000);
});

// Text cannot be withheld, so a question there has a network that no other slide explains.
test.for(['lecture', 'lab'])('%s needs nothing withheld, and its formulas are valid', async (id) => {
  const deck = await shippedDeck(ask, id);
  expect(leaksIn(deck)).toEqual([]);
  const shown = deck.slides.flatMap(({ question, doc, second }) => (question ? [] : [doc, second ?? doc]));
  for (const { doc } of deck.slides.filter(({ question }) => canVary(question)))
    expect(shown.map(({ network }) => network)).not.toContainEqual(doc.network);
  const formulas = deck.slides.flatMap(({ text = '' }) => [...text.matchAll(/\$+([^$]+)\$+/g)]);
  expect(formulas.length).toBeGreaterThan(5);
  for (const [, formula] of formulas) temml.renderToString(formula, { throwOnError: true });
});

test.for(UNIT)(
  '$homework is graded automatically, on each student’s own networks',
  { timeout: 60_000 },
  async (part) => {
    const { slides, variants } = await shippedDeck(ask, part.homework);
    expect([variants, wordingWarnings(slides)]).toEqual([true, []]);
    for (const slide of slides) {
      const networks = new Set();
      for (let student = 1; student <= 8; student++) {
        const own = await varied(ask, slide, new Rng(student), NEWEST_VARIANTS);
        const { question } = await resolve(ask, own);
        expect((await question.judge(ask, question.key.reply)).mark).toBe('right');
        networks.add(String(own.doc.network.edges));
      }
      expect(networks.size > 4).toBe(slide.question.kind !== 'choice');
    }
  },
);

test('signs in a translation cannot open or close a formula', () => {
  const message = { id: 'test', message: ['5$ *', ['formula']], values: { formula: tex`a_1 * b` } };
  expect(headed(message)).toBe('# 5\\$ \\*$a_1 * b$');
});
