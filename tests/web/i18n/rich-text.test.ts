import { msg, plural, t } from '@lingui/core/macro';
import { afterEach, expect, test } from 'vitest';
import { listOf, who } from '../../../web/i18n/lists';
import { activate, ENGLISH, PSEUDO } from '../../../web/i18n/locale';
import { nameTag } from '../../../web/i18n/names';
import { plain, rich, translate } from '../../../web/i18n/translate';
import { InputError, messageOf } from '../../../web/model/errors';

const network = { names: ['8', '27', 'Ines', '<b>μ</b>', '(0, 1)', '', 'v1'], edges: [] };

afterEach(() => activate(ENGLISH));

test('a name that looks like a number is called a person, at the start of a sentence too', () => {
  const [attacker, victims, other, distance] = [who(network, 0), who(network, [1, 2]), who(network, 5), 1200];
  expect(t`${attacker} exposes ${victims}. ${other} is ${distance} away.`).toBe(
    'Person 8 exposes person 27 and Ines. Somebody is 1,200 away.',
  );
  expect(network.names.map(nameTag)).toEqual(['#8', '#27', 'Ines', '<b>μ</b>', '#(0, 1)', '', 'v1']);
});

test('lists are joined as the locale joins them, and a long one says by how many it is cut', () => {
  expect(plain(who(network, [2, 6, 0, 1], 3))).toBe('Ines, v1 and 2 more');
  expect(['and', 'or', 'commas'].map((style) => plain(listOf(['A', 'B', 'C'], style)))).toEqual([
    'A, B and C',
    'A, B or C',
    'A, B, C',
  ]);
});

test('only the text of the message is read as markup', () => {
  const [person, typed] = [who(network, 3), '<sub>ℓ</sub> {x} #'];
  expect(rich(msg`n<sup>2</sup> k<sub>opt</sub> <b>${person}</b>${typed}`)).toEqual([
    'n',
    { kind: 'tag', tag: 'sup', content: ['2'] },
    ' ',
    { kind: 'symbol', text: 'k_opt' },
    ' ',
    { kind: 'tag', tag: 'b', content: [{ kind: 'person', node: 3, name: '<b>μ</b>' }] },
    '<sub>ℓ</sub> {x} #',
  ]);
});

test('a plural follows the rules of the locale, and a translation takes the place of the English', () => {
  const links = (count) => msg`${plural(count, { 0: 'no link', one: '# link', other: '# links' })}`;
  expect([0, 1, 1200].map((count) => translate(links(count)))).toEqual(['no link', '1 link', '1,200 links']);
  activate({ tag: 'pl', messages: { [links(0).id]: [['count', 'plural', { few: ['#', ' a'], other: ['#', ' b'] }]] } });
  expect([3, 5].map((count) => translate(links(count)))).toEqual(['3 a', '5 b']);
});

test('an error is English for programs, and is translated where the page shows it', () => {
  activate(PSEUDO);
  const error = new InputError(structuredClone(msg`No ${{ name: 'Ines' }}.`), 1200);
  expect([error.message, messageOf(error)]).toEqual(['Line 1200: No Ines.', 'Ļîñé 1200: Ñö Ines.']);
});
