import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseEditText, toEditText } from '../../../web/formats/edit/edit-text';
import { FORMAT_NAMES } from '../../../web/formats/format-names';
import { readNetwork } from '../../../web/formats/read';
import { networkCsvForSpreadsheet, WRITE_FORMATS, type WriteFormat, writeNetwork } from '../../../web/formats/write';
import { csvForSpreadsheet } from '../../../web/formats/write/write-table';
import { InputError } from '../../../web/model/errors';
import type { Edge, Network } from '../../../web/model/network';
import { namedEdges } from './support';

const SEEDED = { seed: 20, numRuns: 250 };
const FORMATS = Object.keys(WRITE_FORMATS) as WriteFormat[];
const FORMS = new URL('../../fixtures/forms/', import.meta.url);

const TRICKY = [
  '<img onerror=alert(1)>',
  '=1+1',
  "'=1",
  '50%_a&b',
  '__proto__',
  '&amp;',
  '\\N',
  '🙂',
  'a\n```\nb',
  'Bo Lind',
];
const KEYWORDS = [
  'source',
  'target',
  'from',
  'to',
  'graph',
  'node',
  'dl',
  'Bw',
  'null',
  'x',
  '0',
  '1',
  '2',
  '3',
  '1.0',
  '-1',
];
const name = fc
  .oneof(
    fc.constantFrom(...TRICKY, ...KEYWORDS),
    fc.constantFrom(...KEYWORDS),
    fc.string({ unit: 'grapheme', maxLength: 4 }),
    fc.string({ unit: fc.constantFrom(...'a1 ,;:"\\#%{}[]()\'-<>|=@/\t\n\r&\u2028\u0085\ufeff\u00a0'), maxLength: 6 }),
  )
  .filter((text) => text.trim() !== '');

const networks: fc.Arbitrary<Network> = fc
  .tuple(fc.uniqueArray(name, { minLength: 1, maxLength: 6 }), fc.array(fc.tuple(fc.nat(5), fc.nat(5))))
  .map(([names, pairs]) => {
    const links = pairs.filter(([from, to]) => from !== to && Math.max(from, to) < names.length);
    return { names, edges: [...new Map<string, Edge>(links.map((ends) => [ends.toSorted().join(), ends])).values()] };
  });

const unordered = (network: Network) => ({
  names: network.names.toSorted(),
  links: namedEdges(network)
    .map((ends) => JSON.stringify(ends.toSorted()))
    .sort(),
});
const numbered = ({ names, edges }: Network) => ({ names: names.map((_, node) => String(node)), edges });

describe('what is written reads back the same', () => {
  test.each(FORMATS)('%s', (format) => {
    fc.assert(
      fc.property(networks, (network) => {
        const bytes = Buffer.from(writeNetwork(network, format));
        const expected = unordered(format === 'graph6' ? numbered(network) : network);
        expect(unordered(readNetwork(bytes).network)).toEqual(expected);
        expect(unordered(readNetwork(bytes, format).network)).toEqual(expected);
      }),
      SEEDED,
    );
  });

  test.each(['en', 'de'])('the CSV that the page saves in the language %s', (language) => {
    fc.assert(
      fc.property(networks, (network) => {
        const bytes = Buffer.from(networkCsvForSpreadsheet(network, language));
        expect(String(bytes)).toMatch(language === 'de' ? /^\ufeffsource;target\n/ : /^\ufeffsource,target\n/);
        expect(unordered(readNetwork(bytes).network)).toEqual(unordered(network));
      }),
      SEEDED,
    );
  });

  test('as edit text', () => {
    fc.assert(
      fc.property(networks, (network) => {
        expect(unordered(parseEditText(toEditText(network)))).toEqual(unordered(network));
      }),
      SEEDED,
    );
  });

  test.each([28, 60, 62, 63, 200])('graph6 of %i nodes', (count) => {
    const names = Array.from({ length: count }, (_, node) => String(node));
    const path = { names, edges: names.slice(1).map((_, node): Edge => [node, node + 1]) };
    expect(readNetwork(writeNetwork(path, 'graph6')).network).toEqual(path);
  });

  test('with control characters, which only XML cannot hold', () => {
    const network: Network = { names: ['a\0', '\x1a'], edges: [[0, 1]] };
    for (const format of ['json', 'edges', 'csv', 'gml', 'dot'] as const) {
      expect(readNetwork(writeNetwork(network, format)).network, format).toEqual(network);
    }
    expect(() => writeNetwork(network, 'graphml')).toThrow(InputError);
  });
});

test('JSON has the documented shape', () => {
  expect(JSON.parse(writeNetwork({ names: ['Ines', '7'], edges: [[0, 1]] }, 'json'))).toEqual({
    directed: false,
    multigraph: false,
    graph: {},
    nodes: [{ id: 'Ines' }, { id: '7' }],
    links: [{ source: 'Ines', target: '7' }],
    edges: [{ source: 'Ines', target: '7' }],
  });
});

test('no text in a table is a formula', () => {
  const table = csvForSpreadsheet(
    [
      ['Bo Lind', -1, '', 'a;"b"'],
      ['=1+1', '-x', ' @y', '\tz'],
    ],
    'en',
  );
  expect(table).toBe(`\ufeffBo Lind,-1,,"a;""b"""\n"'=1+1","'-x","' @y","'\tz"\n`);
});

test('damaged text gives a simple graph or an InputError, in every format', () => {
  const intact = fc.oneof(
    fc.constantFrom(...readdirSync(FORMS).map((file) => readFileSync(new URL(file, FORMS), 'latin1').slice(0, 1100))),
    fc.tuple(networks, fc.constantFrom(...FORMATS)).map(([network, format]) => writeNetwork(network, format)),
    fc.constantFrom(
      '% bip\n4 3\n1 2\n2 3\n3 4\n',
      'a: b, c\nb: c\nc:',
      'dl n=2 labels embedded\ndata:\na b\na 0 1\nb 1 0',
      'dl nr=2 nc=2 format=el2\nrow labels:\na b\ndata:\n1 2 1\n2 1',
      '%%MatrixMarket matrix array real symmetric\n2 2\n0\n1\n0',
      '*Vertices 3 1\n1 "a"\n*Matrix\n1 1\n*Arcslist\n1 2 3',
      ':Fa@x^',
      '[[0, 1, 0], [1, 0, 1], [0, 1, 0]]',
      '{"nodes":[{"name":"a"},{}],"links":[{"source":0,"target":1}]}',
    ),
  );
  const cuts = fc.array(fc.tuple(fc.nat(), fc.nat(8), fc.constantFrom('', '""', ...'"[]{}<>:\n\t ,;-#019\\é')), {
    maxLength: 4,
  });
  const formats = fc.option(fc.constantFrom(...FORMAT_NAMES), { nil: undefined, freq: 2 });
  const damaged = fc.tuple(intact, cuts).map(([text, edits]) =>
    edits.reduce<string>((old, [place, cut, put]) => {
      const at = place % (old.length + 1);
      return old.slice(0, at) + put + old.slice(at + cut);
    }, text),
  );
  fc.assert(
    fc.property(fc.oneof({ arbitrary: damaged, weight: 9 }, fc.uint8Array()), formats, (input, format) => {
      let network: Network;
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
