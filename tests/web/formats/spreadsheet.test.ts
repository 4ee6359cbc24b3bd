import { expect, test } from 'vitest';
import { csvForSpreadsheet } from '../../../web/formats/write/write-table';

test.each([
  ['en-GB', 'Zoë,7.5,-1,"a;b"'],
  ['es-MX', 'Zoë,7.5,-1,"a;b"'],
  ['en-US@posix', 'Zoë,7.5,-1,"a;b"'],
  ['de', 'Zoë;7,5;-1;"a;b"'],
  ['pt-BR', 'Zoë;7,5;-1;"a;b"'],
  ['de-CH', 'Zoë;7.5;-1;"a;b"'],
])('a CSV for %s has a byte-order mark and that locale’s signs', (language, line) => {
  expect(csvForSpreadsheet([['Zoë', 7.5, -1, 'a;b']], language)).toBe(`\ufeff${line}\n`);
});

test('text that a spreadsheet would run or convert gets an apostrophe, and other text does not', () => {
  const written = (text) => csvForSpreadsheet([[text]], 'en').slice(1, -1);
  const changed = ['=1+1', '-1', '007', '1-2', '1/2', '1.10', '3:15', '50%', '1e5', 'MAR1', '2 May', 'true'];
  for (const text of [...changed, '202600001234']) expect(written(text)).toBe(`"'${text}"`);
  for (const text of ['', '0', '17', '20260001', 'May', 'Mario 2', '3 to 5', 's0042']) expect(written(text)).toBe(text);
});
