// Every expected value here was computed by the code of the first release.

import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { readDeck } from '../../../web/decks/format';
import { homeworkId } from '../../../web/decks/homework';
import { questionSlides } from '../../../web/decks/marking';
import { shippedDeck } from '../../../web/decks/shipped';
import { resolveFor, slideFor } from '../../../web/decks/student-slides';
import { activate, ENGLISH, PSEUDO } from '../../../web/i18n/locale';
import { ask } from '../in-process';
import { markClass } from '../mark-class';

const { shipped, classes } = JSON.parse(readFileSync('tests/fixtures/released/version-1.grades.json', 'utf8'));

/** A hash of the networks, attackers, questions and orders of options that one student gets. */
async function variantsOf(deck, student) {
  const seen = [];
  for (const index of questionSlides(deck)) {
    const { doc, question } = (await slideFor(ask, deck, index, student)).slide;
    const { input } = (await resolveFor(ask, deck, index, student, false)).question;
    const parameters = Object.entries(question).filter(([, value]) => value !== undefined);
    seen.push([doc.network.names, doc.network.edges, doc.attackers, parameters.sort(), input.order ?? null]);
  }
  return createHash('sha256').update(JSON.stringify(seen)).digest('hex').slice(0, 12);
}

test.for(Object.keys(shipped))('the built-in deck %s has the homework id that it had', async (id) => {
  expect(homeworkId(await shippedDeck(ask, id))).toBe(shipped[id]);
});

describe.for(Object.keys(classes))('a class with %s', (label) => {
  const { deck: json, homework, variants, codes, cells } = classes[label];
  const deck = readDeck(json);

  test('has the same homework id and variants', async () => {
    expect(homeworkId(deck)).toBe(homework);
    for (const name of Object.keys(variants))
      expect(await variantsOf(deck, { name, homework }), name).toBe(variants[name]);
  });

  test.for([
    ['English', ENGLISH],
    ['another locale', { ...PSEUDO, tag: 'de' }],
  ])('has the same grades and reply keys in %s', async ([, locale]) => {
    activate(locale);
    onTestFinished(() => activate(ENGLISH));
    const { students } = await markClass(deck, codes.join('\n'));
    const rows = students.map((student) => [student.name, student.cells.map(({ mark, key }) => `${mark}: ${key}`)]);
    expect(Object.fromEntries(rows)).toEqual(cells);
  });
});
