import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readNetwork } from '../../../web/formats/read';
import { namedEdges } from './support';

const FOLDER = new URL('../../../../shared/cases/more-forms/', import.meta.url);
const CAUSES: Record<string, RegExp> = {
  'node-table-attributes.csv': /table of nodes: it holds no links/,
  'tikz.tex': /TikZ/,
  'linqs-bar-column.edges': /LINQS/,
  'mtx-size-in-comment.mtx': /Matrix Market/,
};
const bytesOf = (file: string) => readFileSync(new URL(file, FOLDER));
const unordered = (edges: string[][]) => edges.map((ends) => ends.toSorted()).sort();
const expected: Record<string, { nodes: string[]; edges: string[][] }> = existsSync(FOLDER)
  ? JSON.parse(bytesOf('expected.json').toString())
  : {};

test.skipIf(!existsSync(FOLDER))('surveys, print-outs and small formats give their expected results', () => {
  for (const [file, { nodes, edges }] of Object.entries(expected)) {
    const cause = CAUSES[file];
    const outcome = (format?: string) => {
      try {
        const reading = readNetwork(bytesOf(file), format);
        return {
          format: reading.format,
          found: `${reading.network.names.toSorted()} ${unordered(namedEdges(reading.network))}`,
        };
      } catch (error) {
        return { format, found: String(error) };
      }
    };
    if (cause) expect.soft(outcome().found, file).toMatch(cause);
    else
      for (const format of [undefined, outcome().format])
        expect.soft(outcome(format).found, file).toBe(`${nodes.toSorted()} ${unordered(edges)}`);
  }
});
