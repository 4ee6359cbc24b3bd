import fc from 'fast-check';
import { expect, test } from 'vitest';
import { READ_FORMATS } from '../../../web/formats/format-names';
import { readNetwork } from '../../../web/formats/read';
import { InputError } from '../../../web/model/errors';
import { LIMITS } from '../../../web/model/limits';
import { namedEdges, refusal, sketch } from './support';

const SEEDED = { seed: 20, numRuns: 500 };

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
  expect(readNetwork(Buffer.from('Inés,Bo', 'latin1')).summary).toMatch(/decoded as Windows-1252/);
});

test('refuses a format that is unknown or does not fit', () => {
  expect(refusal('a b', 'constructor').message).toMatch(/Unknown format.*edges, csv/);
  expect(refusal('a b', 'gml').message).toMatch(/not GML/);
});

test('refuses input over a limit where it passes it', () => {
  const star = (leaves: number) => Array.from({ length: leaves }, (_, leaf) => `hub ${leaf}`).join('\n');
  expect(readNetwork(star(LIMITS.nodes - 1)).network.names).toHaveLength(LIMITS.nodes);
  expect(refusal(star(LIMITS.nodes + 5)).line).toBe(LIMITS.nodes);
  expect(refusal('9999999999 1\n1 2').message).toMatch(/limit of 20,000 nodes/);
  expect(refusal(new Uint8Array(LIMITS.bytes + 1)).message).toMatch(/limit of 50 MB/);
});

test('any names come back from quoted CSV and from GML', () => {
  const name = fc.oneof(
    fc.string({ unit: 'grapheme' }),
    fc.string({ unit: fc.constantFrom(...'a1 ,;"\\#{}\'->|\t\n&') }),
  );
  const paths = fc.uniqueArray(
    name.filter((text) => text.trim() !== ''),
    { minLength: 2, maxLength: 6 },
  );
  fc.assert(
    fc.property(paths, (names) => {
      const links = names.slice(1).map((next, index) => [names[index] ?? '', next]);
      const rows = links.map((ends) => ends.map((end) => `"${end.replaceAll('"', '""')}"`).join());
      expect(namedEdges(readNetwork(['source,target', ...rows].join('\n')).network)).toEqual(links);
      const escaped = names.map((text) => text.replace(/["&]/g, (character) => `&#${character.charCodeAt(0)};`));
      const nodes = escaped.map((label, id) => `node [ id ${id} label "${label}" ]`);
      expect(readNetwork(`graph [ ${nodes.join('\n')} ]`).network.names).toEqual(names);
    }),
    SEEDED,
  );
});

test('damaged text gives a simple graph or an InputError, in every format', () => {
  const intact = fc.constantFrom(
    'Title\nSource,Target,Weight\n"Roca, Ines",Omar,1\nOmar,Tova,2\nBo',
    '% bip\n4 3\n1 2\n2 3\n3 4\n',
    'a -> b -> c\n"d e" -- f [w=1]\n1-2, 2-3',
    'graph [ node [ id 0 label "a" ] node [ id 1 ] edge [ source 0 target 1 ] ]',
  );
  const cuts = fc.array(fc.tuple(fc.nat(80), fc.nat(8), fc.constantFrom('', '""', ...'"[]\n\t ,;-#0\\é')), {
    maxLength: 6,
  });
  const formats = fc.option(fc.constantFrom(...READ_FORMATS.map(({ format }) => format)), { nil: undefined, freq: 2 });
  const damaged = fc
    .tuple(intact, cuts)
    .map(([text, edits]) =>
      edits.reduce<string>((old, [at, cut, put]) => old.slice(0, at) + put + old.slice(at + cut), text),
    );
  fc.assert(
    fc.property(fc.oneof({ arbitrary: damaged, weight: 5 }, fc.uint8Array()), formats, (input, format) => {
      let network: ReturnType<typeof readNetwork>['network'];
      try {
        ({ network } = readNetwork(input, format));
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        return;
      }
      const { names, edges } = network;
      expect(new Set(names.filter((name) => name.trim())).size).toBe(names.length);
      expect(new Set(edges.map((ends) => ends.toSorted().join())).size).toBe(edges.length);
      expect(edges.filter(([from, to]) => from === to || !names[from] || !names[to])).toEqual([]);
    }),
    { ...SEEDED, numRuns: 3000 },
  );
});
