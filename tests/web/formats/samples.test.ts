import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readNetwork } from '../../../web/formats/read';
import { namedEdges, readTranslated, refusal } from './support';

const NETWORKS = new URL('../../../../shared/cases/networks/', import.meta.url);
const CAUSES: Record<string, RegExp> = {
  'names-with-spaces-ambiguous.txt': /^Line 1: Cannot tell where one name ends.*comma or a tab/,
  'matrix-ragged.txt': /row 2 has 3 entries, expected 4/,
  'cut-short.g6': /graph6 text is too short: 7 nodes need 4 data characters, found 2/,
  'web-page.graphml': /web page, not a graph file/,
  'node-table-attributes.csv': /table of nodes: it holds no links/,
  'tikz.tex': /TikZ/,
  'linqs-bar-column.edges': /LINQS/,
  'mtx-size-in-comment.mtx': /Matrix Market/,
};
/** Files that nothing but the user can settle: the doubt that each raises, and the request that reads it. */
const DOUBTED = {
  'foreign-header.csv': [/first row, “源 目标”/, 'edges-header'],
  'legacy-encoding.csv': [/looks garbled/, undefined, {}, 'gbk'],
  'several-rows-a-pupil.csv': [/Column 3 was ignored/, undefined, { columns: ['1', '4', '5'], hasHeader: true }],
  'isolated-nodes.txt': [/first row, “Yuki”/],
  'sentences.txt': [/In sentences such as/],
};

const unordered = (edges: string[][]) => edges.map((ends) => ends.toSorted()).sort();

describe.each(['forms', 'more-forms', 'typed-forms'])('files as people save or type them: %s', (folder) => {
  const bytesOf = (file: string) => readFileSync(new URL(`../../fixtures/${folder}/${file}`, import.meta.url));
  const expected: Record<string, { nodes: string[]; edges: string[][] }> = JSON.parse(String(bytesOf('expected.json')));

  test.each(Object.entries(expected))('%s', (file, { nodes, edges }) => {
    const bytes = bytesOf(file);
    if (file in CAUSES) return expect(refusal(bytes).message).toMatch(CAUSES[file]);
    const [doubt = /^$/, asked, ...request] = DOUBTED[file] ?? [];
    expect(readTranslated(bytes).doubts.join(' ')).toMatch(doubt);
    const { network, format } = readNetwork(bytes, asked, ...request);
    expect(network.names.toSorted()).toEqual(nodes.toSorted());
    expect(unordered(namedEdges(network))).toEqual(unordered(edges));
    expect(readNetwork(bytes, format, ...request).network).toEqual(network);
  });
});

test.skipIf(!existsSync(NETWORKS))('published networks have their published sizes, and raise no doubt', () => {
  const [, ...sources] = readFileSync(new URL('SOURCES.tsv', NETWORKS), 'utf8').trim().split('\n');
  for (const [file = '', , , nodes, edges] of sources.map((row) => row.split('\t'))) {
    const { network, doubts } = readTranslated(readFileSync(new URL(file, NETWORKS)));
    expect.soft([network.names.length, network.edges.length, doubts], file).toEqual([Number(nodes), Number(edges), []]);
  }
});
