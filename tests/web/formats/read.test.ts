import { expect, test } from 'vitest';
import { readNetwork } from '../../../web/formats/read';
import { LIMITS } from '../../../web/model/limits';
import { readTranslated, refusal, sketch } from './support';

test.each([
  ['UTF-16LE without a mark', Buffer.from('Inés,Bo\r\n', 'utf16le')],
  ['UTF-16BE', Buffer.from('\ufeffInés,Bo\r\n', 'utf16le').swap16()],
  ['Latin-1 with a DOS end of file', Buffer.from('Inés,Bo\r\n\x1a', 'latin1')],
])('decodes %s', (_, bytes) => {
  expect(sketch(bytes)).toBe('Inés~Bo');
});

test.each([
  [' \r\n', /empty/],
  [new Uint8Array(), /empty/],
  ['# a remark', /only comments/],
  ['source,target', /no nodes/],
  ['a b\n\0\x01', /Line 2: .*binary/],
  [Buffer.concat([Buffer.from('Inés,Jürgen\nBegoña,'), Buffer.of(0xff)]), /Line 2: The UTF-8 text is damaged/],
  [Buffer.from('PK\x03\x04'), /workbook/],
  [Buffer.from('\ufeffa,b', 'utf16le').subarray(0, 7), /damaged or cut short/],
])('refuses %j', (input, cause) => {
  expect(refusal(input).message).toMatch(cause);
});

test('says when the encoding is a guess', () => {
  expect(readTranslated(Buffer.from('Inés,Bo', 'latin1')).summary).toMatch(/decoded as Windows-1252/);
});

test('refuses a format that is unknown or does not fit', () => {
  expect(refusal('a b', 'constructor').message).toMatch(/Unknown format.*edges, csv/);
  expect(refusal('a b', 'gml').message).toMatch(/not GML/);
});

test('refuses a number of many megabytes', () => {
  expect(refusal(`[[${'1'.repeat(12e6)}, 1]]`).message).toMatch(/too long/);
});

test('refuses input over a limit where it passes it', () => {
  const star = (leaves: number) => Array.from({ length: leaves }, (_, leaf) => `hub ${leaf}`).join('\n');
  expect(readNetwork(star(LIMITS.nodes - 1)).network.names).toHaveLength(LIMITS.nodes);
  expect(refusal(star(LIMITS.nodes + 5)).line).toBe(LIMITS.nodes);
  expect(refusal('9999999999 1\n1 2').message).toMatch(/limit of 20,000 nodes/);
  expect(refusal(new Uint8Array(LIMITS.bytes + 1)).message).toMatch(/limit of 50 MB/);
});

test.each([
  'LEDA.GRAPH\nstring',
  'nodedef>name VARCHAR\na',
  '# a\nb\nc\n# b\nc\n# c\nd',
  '<?xml version="1.0"?><svg/>',
])('%j is not taken for an edge list', (text) => {
  expect(refusal(text).message).toMatch(/not supported/);
});
