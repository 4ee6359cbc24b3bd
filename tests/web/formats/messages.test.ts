import { afterEach, expect, test } from 'vitest';
import { readNetwork } from '../../../web/formats/read';
import { review } from '../../../web/formats/review';
import { activate, ENGLISH, PSEUDO } from '../../../web/i18n/locale';
import { translate } from '../../../web/i18n/translate';
import { messageOf } from '../../../web/model/errors';
import { refusal } from './support';

afterEach(() => activate(ENGLISH));

/** What is left in plain letters, apart from quoted input. */
const untranslated = (text: string) => text.replace(/“[^”]*”/g, '').match(/[a-z]+/gi) ?? [];

test.each([
  'source,target,weight\nAl,Bo,1\nBo,Al,2\nBo,Bo,1\nal,Cy,1',
  '3 2\n1 2\n2 3',
  '0 1 1\n1 0 0\n0 0 0',
  'Name,Friends\nAl,Bo;Cy\nBo,Al\nCy,nobody',
  'graph [ node [ id 0 ] edge [ source 0 target 1 ] ] graph [ ]',
  'a;b c\nd;e f\n',
])('the summary of %j crosses a worker as data, and is translated whole', (text) => {
  const { summary, alternatives } = structuredClone(readNetwork(text));
  activate(PSEUDO);
  expect([summary, ...alternatives.map(({ label }) => label)].map(translate).flatMap(untranslated)).toEqual([]);
});

test.each(['graph { a -- }', '[[1, 2], [2', 'Al, Bo\n"Cy, Di', '0 1 1\n1 0\n1 0 0', '\\begin{tikzpicture}'])(
  'the error for %j is translated whole, and stays English for the command',
  (text) => {
    activate(PSEUDO);
    const error = refusal(text);
    expect(untranslated(messageOf(error))).toEqual([]);
    expect(untranslated(error.message)).not.toEqual([]);
  },
);

test('an unclear table is refused with a message that has its line', () => {
  expect(translate(review({ input: 'Al,Bo,Cy,Di,Ed' }).refusal)).toMatch(/^Line 1: This looks like a row of names/);
});

test.each([
  ['<graphml></graphml>', 'This GraphML file has no <graph>.'],
  ['graph x y', 'Line 1: Expected “{”. Found “y” instead.', 'dot'],
])('brackets in the error for %j are not read as markup', (text, message, format) => {
  expect(refusal(text, format).message).toMatch(message);
});

test('notes that tidying makes untrue are dropped, whatever the names say', () => {
  const kinds = (text: string, choices = {}) => readNetwork(text, undefined, choices).notes.map(({ kind }) => kind);
  const text = 'Name,Friends\nAl,Bo;Cy\nBo,al\nCy,nobody';
  expect(kinds(text)).toEqual(expect.arrayContaining(['lookalikes', 'one-way', 'skipped']));
  expect(kinds(text, { mergeNames: true })).not.toContain('lookalikes');
  expect(kinds(text, { mutualOnly: true })).not.toContain('one-way');
  expect(kinds('source,target\n"a skipped; b",c\n"A skipped; b",c')).not.toContain('skipped');
});
