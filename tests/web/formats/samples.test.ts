import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readNetwork } from '../../../web/formats/read';
import { namedEdges, refusal } from './support';

const FORMS = new URL('../../fixtures/forms/', import.meta.url);
const NETWORKS = new URL('../../../../shared/cases/networks/', import.meta.url);
const UNSUPPORTED = /^(matrix|python)-|\.(dot|g6)$/;
const CAUSES: Record<string, RegExp> = {
  'names-with-spaces-ambiguous.txt': /^Line 1: Cannot tell where one name ends.*comma or a tab/,
  'matrix-ragged.txt': /row 2 has 3 entries, expected 4/,
  'web-page.graphml': /web page, not a graph file/,
};

const bytesOf = (file: string, folder: URL) => readFileSync(new URL(file, folder));
const unordered = (edges: string[][]) => edges.map((ends) => ends.toSorted()).sort();

describe('files as people save them', () => {
  const expected: Record<string, { nodes: string[]; edges: string[][] }> = JSON.parse(
    bytesOf('expected.json', FORMS).toString(),
  );
  const forms = Object.entries(expected).filter(([file]) => !(file in CAUSES));

  test.each(forms.filter(([file]) => !UNSUPPORTED.test(file)))('%s', (file, { nodes, edges }) => {
    const { network, format } = readNetwork(bytesOf(file, FORMS));
    expect(network.names.toSorted()).toEqual(nodes.toSorted());
    expect(unordered(namedEdges(network))).toEqual(unordered(edges));
    expect(readNetwork(bytesOf(file, FORMS), format).network).toEqual(network);
  });

  test.each(Object.entries(CAUSES))('%s is refused with its cause', (file, cause) => {
    expect(refusal(bytesOf(file, FORMS)).message).toMatch(cause);
  });

  test.each(forms.filter(([file]) => UNSUPPORTED.test(file)))('%s is not taken for an edge list', (file) => {
    expect(refusal(bytesOf(file, FORMS)).message).toMatch(/This looks like/);
  });
});

test.skipIf(!existsSync(NETWORKS))('published networks have their published sizes', () => {
  const [, ...sources] = bytesOf('SOURCES.tsv', NETWORKS).toString().trim().split('\n');
  for (const [file = '', , , nodes, edges] of sources.map((row) => row.split('\t'))) {
    if (UNSUPPORTED.test(file)) {
      expect(refusal(bytesOf(file, NETWORKS)).message, file).toMatch(/This looks like/);
      continue;
    }
    const { network } = readNetwork(bytesOf(file, NETWORKS));
    expect([network.names.length, network.edges.length], file).toEqual([Number(nodes), Number(edges)]);
  }
});
