import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readNetwork } from '../../../web/formats/read';
import { namedEdges, refusal } from './support';

const FORMS = new URL('../../fixtures/forms/', import.meta.url);
const NETWORKS = new URL('../../../../shared/cases/networks/', import.meta.url);
const CAUSES: Record<string, RegExp> = {
  'names-with-spaces-ambiguous.txt': /^Line 1: Cannot tell where one name ends.*comma or a tab/,
  'matrix-ragged.txt': /row 2 has 3 entries, expected 4/,
  'cut-short.g6': /graph6 text is too short: 7 nodes need 4 data characters, found 2/,
  'web-page.graphml': /web page, not a graph file/,
};

const bytesOf = (file: string, folder: URL) => readFileSync(new URL(file, folder));
const unordered = (edges: string[][]) => edges.map((ends) => ends.toSorted()).sort();

describe('files as people save them', () => {
  const expected: Record<string, { nodes: string[]; edges: string[][] }> = JSON.parse(
    bytesOf('expected.json', FORMS).toString(),
  );
  const forms = Object.entries(expected).filter(([file]) => !(file in CAUSES));

  test.each(forms)('%s', (file, { nodes, edges }) => {
    const { network, format } = readNetwork(bytesOf(file, FORMS));
    expect(network.names.toSorted()).toEqual(nodes.toSorted());
    expect(unordered(namedEdges(network))).toEqual(unordered(edges));
    expect(readNetwork(bytesOf(file, FORMS), format).network).toEqual(network);
  });

  test.each(Object.entries(CAUSES))('%s is refused with its cause', (file, cause) => {
    expect(refusal(bytesOf(file, FORMS)).message).toMatch(cause);
  });
});

test.skipIf(!existsSync(NETWORKS))('published networks have their published sizes', () => {
  const [, ...sources] = bytesOf('SOURCES.tsv', NETWORKS).toString().trim().split('\n');
  for (const [file = '', , , nodes, edges] of sources.map((row) => row.split('\t'))) {
    const { network } = readNetwork(bytesOf(file, NETWORKS));
    expect([network.names.length, network.edges.length], file).toEqual([Number(nodes), Number(edges)]);
  }
});
