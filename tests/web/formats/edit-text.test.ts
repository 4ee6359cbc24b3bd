import { expect, test } from 'vitest';
import { parseEditText, toEditText } from '../../../web/formats/edit/edit-text';
import { InputError } from '../../../web/model/errors';
import { namedEdges } from './support';

test('writes one link a line, and quotes only where needed', () => {
  const names = ['Ines', 'Bo Lind', 'Roca, I', 'a - b', 'Yuki', 'Al Fox'];
  const text = toEditText({
    names,
    edges: [
      [0, 1],
      [2, 3],
    ],
  });
  expect(text).toBe('Ines, Bo Lind\n"Roca, I", a - b\nYuki\n"Al Fox"');
});

test.each([
  'a, b',
  'a,b',
  'a b',
  'a - b',
  'a--b',
  'a -> b',
  'a\t\tb',
  'a,\tb',
  ' "a"  "b" ',
  'a b # c, "d',
  '"a"->"b"\r',
])('%j is a link', (line) => {
  expect(namedEdges(parseEditText(`# people\n\n${line}\n`))).toEqual([['a', 'b']]);
});

test('names keep their hyphens, spaces and inner quotes', () => {
  const { names } = parseEditText('Ana-Lu\nBo Lind - C#\n5" disk, Al "Big" Fox');
  expect(names).toEqual(['Ana-Lu', 'Bo Lind', 'C#', '5" disk', 'Al "Big" Fox']);
});

test.each(['', ' \n', '# nothing'])('%j is the empty network', (text) => {
  expect(parseEditText(text)).toEqual({ names: [], edges: [] });
});

test.each([
  'Ines,',
  ', Ines',
  'Ines -',
  'Ines ->',
  '"Ines',
  'Ines, "Om',
  'a, b, c',
  'a b c',
  'a -> b -> c',
  'a, a',
  '""',
  'a, b,',
])('the half-typed line %j is marked', (line) => {
  const parse = () => parseEditText(`x, y\n${line}\n"y", z`);
  expect(parse).toThrow(InputError);
  expect(parse).toThrow(/^Line 2: /);
});
