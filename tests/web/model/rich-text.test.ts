import { expect, test } from 'vitest';
import { nameTag, plain, say, who } from '../../../web/model/rich-text';

const network = { names: ['8', '27', 'Ines', 'x_{1} μ', '(0, 1)', '', 'v1'], edges: [] };

test('a name that looks like a number is called a person, at the start of a sentence too', () => {
  expect(plain(say`${who(network, 0)} exposes ${who(network, [1, 2])}. ${who(network, 5)} is ${1200} away.`)).toBe(
    'Person 8 exposes person 27 and Ines. Somebody is 1,200 away.',
  );
  expect(network.names.map(nameTag)).toEqual(['#8', '#27', 'Ines', 'x_{1} μ', '#(0, 1)', '', 'v1']);
});

test('a long list is cut, and says by how many', () => {
  expect(plain(who(network, [2, 6, 0, 1], 3))).toBe('Ines, v1 and 2 more');
});

test('only our own text is read as notation', () => {
  expect(say`n^{2} ${who(network, 3)} ${'a_{b}'}`.filter((part) => part !== '' && part !== ' ')).toEqual([
    'n',
    { kind: 'sup', text: '2' },
    { kind: 'person', node: 3, name: 'x_{1} μ' },
    'a_{b}',
  ]);
});
