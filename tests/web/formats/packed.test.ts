import { gzipSync, strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readNetwork } from '../../../web/formats/read';
import { review } from '../../../web/formats/review';
import { LIMITS } from '../../../web/model/limits';
import { readTranslated, refusal, sketch } from './support';
import { row, workbook } from './workbook';

test('reads shared strings, rich text, numbers and formulas, wherever the table stands', () => {
  const strings = ['<t>Roca, Ines</t><rPh><t>x</t></rPh>', '<r><t>Bo </t></r><r><t>"L"_x0021_</t></r>'];
  const rows = `<row r="3"><c r="B3" t="s"><v>0</v></c><c r="C3" t="s"><v>1</v></c></row>
    <row r="5"><c r="B5"><v>1.1000000000000001</v></c><c r="C5" t="str"><f>A1</f><v>Al</v></c></row>`;
  expect(sketch(workbook({ Sheet1: rows }, strings))).toBe('Roca, Ines~Bo "L"! 1.1~Al');
});

test('cells are read like pasted cells', () => {
  expect(sketch(workbook({ M: row('', 'a', 'b', 'c') + row('a', '', '1') + row('b', '1') + row('c') }))).toBe('a~b c');
  expect(sketch(workbook({ L: row('a, b') + row('b, c') }))).toBe('a~b b~c');
});

test('takes the sheet of links, and offers the others', () => {
  const bytes = workbook({ Old: row('x', 'y'), Empty: '', New: row('Source', 'Target') + row('a', 'b') });
  const { summary, alternatives, format } = readTranslated(bytes);
  expect(summary).toBe('Excel workbook: Edge list with a header; sheet “New” read, 1 other left out');
  expect(sketch(bytes, format)).toBe('a~b');
  expect(alternatives).toContainEqual({ format: 'sheet-1', label: 'Sheet “Old”' });
  expect(sketch(bytes, 'sheet-1')).toBe('x~y');
});

test('passes over a sheet of instructions, and lists the sheets even for a table that is refused', () => {
  const nodes = row('Id', 'Label') + row('1', 'Al');
  const bytes = workbook({ Help: row('Read this first'), Answers: row('a', 'b'), People: nodes });
  const names = { 1: 'Help', 2: 'Answers', 3: 'People' };
  expect(readNetwork(bytes).table?.sheets).toEqual({ names, shown: 2 });
  expect(review({ input: bytes, choices: { sheet: 3 } })).toMatchObject({ table: { sheets: { names, shown: 3 } } });
});

test.each([
  ['a built-in', '<cellXfs><xf/><xf numFmtId="22"/></cellXfs>'],
  [
    'its own',
    '<numFmts><numFmt numFmtId="164" formatCode="m/d/yyyy\\ h:mm"/></numFmts><cellXfs><xf/><xf numFmtId="164"/></cellXfs>',
  ],
])('a timestamp at midnight is no header, in %s date format', (_, styles) => {
  const answer = (days: number, ...cells: string[]) =>
    row(...cells).replace('<row>', `<row><c s="1"><v>${days}</v></c>`);
  const rows = [
    answer(45726.5, 'Al', 'Bo'),
    answer(45727, 'Bo', 'Cy'),
    answer(45727.25, 'Cy', 'Di'),
    answer(45727.5, 'Di', 'Al'),
  ];
  const bytes = workbook({ S: row('Time', 'Name', 'Friend') + rows.join('') }, [], styles);
  expect(sketch(bytes)).toBe('Al~Bo Bo~Cy Cy~Di Di~Al');
  expect(readNetwork(bytes).table?.rows[2]?.[0]).toBe('2025-03-11 00:00:00');
});

test('letters in a number’s format make no date', () => {
  const styles = `<numFmts><numFmt numFmtId="164" formatCode='[Red]0" days"'/></numFmts><cellXfs><xf numFmtId="164"/></cellXfs>`;
  expect(sketch(workbook({ S: '<row><c><v>7</v></c><c><v>8</v></c></row>' }, [], styles))).toBe('7~8');
});

test('a name that is merged down counts for each of its rows', () => {
  const rows = row('Source', 'Target') + row('Al', 'Bo') + row('', 'Cy') + row('', 'Di') + row('Bo', 'Cy');
  const merges = '<mergeCells><mergeCell ref="A2:A4"/><mergeCell ref="A5:A9"/></mergeCells>';
  expect(sketch(workbook({ S: rows + merges }))).toBe('Al~Bo Al~Cy Al~Di Bo~Cy');
});

test('a formula’s 0 is a name only among calculated numbers', () => {
  const formula = (value: string) => `<c t="${/\d/.test(value) ? 'n' : 'str'}"><f>X1</f><v>${value}</v></c>`;
  const link = (name: string, value: string) => row(name).replace('</row>', `${formula(value)}</row>`);
  const book = (...rows: string[]) => workbook({ S: row('Source', 'Target') + rows.join('') });
  const uncalculated = book(row('Al', 'Bo'), link('Cy', '0'), link('Di', '0'));
  expect(sketch(uncalculated)).toBe('Al~Bo Cy Di');
  expect(readTranslated(uncalculated).doubt).toContain('2 formulas have no value');
  expect(sketch(book(link('Al', 'Bo'), link('Cy', '0')))).toBe('Al~Bo Cy');
  expect(sketch(book(link('1', '0'), link('2', '1')))).toBe('1~0 2~1');
});

test('a NodeXL workbook has group titles above its headings, and its lone nodes in another sheet', () => {
  const titles = row('', '', 'Visual Properties', 'Labels', 'Do Not Edit');
  const Edges =
    titles +
    row('Vertex 1', 'Vertex 2', 'Color', 'Label', 'ID') +
    row('Al', 'Bo', '', '', '3') +
    row('Bo', 'Cy', 'Red', '', '4');
  const Vertices =
    titles +
    row('Vertex', 'Color', 'Shape', 'Label', 'ID') +
    ['Al', 'Bo', 'Cy', 'Di'].map((name, at) => row(name, '', '', '', `${at + 3}`)).join('');
  expect(sketch(workbook({ Edges, Vertices }))).toBe('Al~Bo Bo~Cy Di');
});

test('the two tables are picked out of a larger archive, unless two files could be the links', () => {
  const files = { 'a.csv': 'Source,Target\n1,2', 'b.csv': 'Id,Label\n1,Al\n2,Bo\n3,Cy' };
  const zipped = (more: Record<string, string>) =>
    zipSync(Object.fromEntries(Object.entries({ ...more, ...files }).map(([path, text]) => [path, strToU8(text)])));
  expect(sketch(zipped({ 'about.txt': 'Collected in May', 'gprops.csv': 'key,value\nyear,2020' }))).toBe('Al~Bo Cy');
  expect(sketch(zipped({ 'paper.pdf': '%PDF-1.4', 'meta.xml': '<a/>' }))).toBe('Al~Bo Cy');
  expect(refusal(zipped({ 'c.csv': 'Source,Target\n2,3' })).message).toMatch(/one of each/);
});

test('unpacks gzip, and a zip archive of one file', () => {
  expect(sketch(gzipSync(strToU8('graph { a -- b }')))).toBe('a~b');
  expect(sketch(zipSync({ 'club/links.txt': strToU8('a b'), '__MACOSX/._links.txt': strToU8('x') }))).toBe('a~b');
});

test.each([
  ['a cut gzip file', gzipSync(strToU8('a b\nb c\nc d\n')).subarray(0, 14), /damaged/],
  ['a cut workbook', workbook({ S: row('a', 'b') }).subarray(0, 200), /damaged/],
  [
    'an archive of several files',
    zipSync({ a: strToU8('a b'), b: strToU8('b c') }),
    /only if they are a table of links and a table of nodes/,
  ],
  ['an empty workbook', workbook({ S: '' }), /no cells/],
  ['a cell very far down', workbook({ S: '<row r="999999999999"><c><v>1</v></c></row>' }), /over the limit/],
  [
    'one long string in many cells',
    workbook({ S: '<row><c t="s"><v>0</v></c></row>'.repeat(600) }, [`<t>${'a'.repeat(100_000)}</t>`]),
    /over the limit/,
  ],
])('refuses %s', (_, bytes, cause) => {
  expect(refusal(bytes).message).toMatch(cause);
});

test('stops unpacking at the limit', () => {
  const member = gzipSync(new Uint8Array(LIMITS.unpackedBytes / 50));
  expect(refusal(Buffer.concat(Array(1000).fill(member))).message).toMatch(/unpacks to over the limit of 50 MB/);
});

const PAIRS = strToU8('Ines,Omar\nOmar,Yuki\nYuki,Tova\n');

test.each([
  ['gzip', gzipSync(PAIRS)],
  ['stored gzip', gzipSync(PAIRS, { level: 0 })],
  ['joined gzip', Uint8Array.of(...gzipSync(PAIRS), ...gzipSync(strToU8('Tova,Al\n')))],
  ['zip', zipSync({ 'links.csv': PAIRS })],
  ['xlsx', workbook({ Links: row('Ines', 'Omar') + row('Omar', 'Yuki') })],
])('no flipped bit makes another network of a %s file', (_, bytes) => {
  const outcomes = new Set<string>();
  for (let bit = 32; bit < bytes.length * 8; bit++) {
    try {
      outcomes.add(sketch(bytes.map((byte, at) => (at === bit >> 3 ? byte ^ (1 << (bit & 7)) : byte))));
    } catch (error) {
      outcomes.add((error as Error).name);
    }
  }
  expect(outcomes).toEqual(new Set([sketch(bytes), 'InputError']));
});
