import { answerCell } from '../formats/write/write-results';
import { analysisJson } from './analyze-json';
import { flag, type Options, oneOf, UsageError } from './arguments';
import { type CensusRow, census } from './census';
import { counted } from './english';
import { gunzipped } from './gunzipped';
import { chunksOf, searchSettings } from './input';
import { countUnproved, note, noteUnproved, printPieces } from './output';

/** The table cannot wait for its widest cell, so the first graph sets the widths. */
function tableWriter(exact: boolean): (row: CensusRow) => string[] {
  const head = ['graph6', 'nodes', 'edges', 'k_opt', `fewest attackers with μ ${exact ? '=' : '≥'} 1, 2, …`];
  let widths: number[] | undefined;
  const aligned = (cells: string[]): string =>
    `${cells.map((cell, at) => cell.padEnd(widths?.[at] ?? 0)).join('  ')}\n`;
  return ({ graph6, nodes, edges, atLeast, exactly }) => {
    const isFirst = widths === undefined;
    widths ??= [Math.max(6, Math.min(graph6.length, 40)), 5, 5, 5];
    const answers = (exact ? exactly : atLeast).map((answer) => answerCell(answer)).join(', ');
    return [isFirst ? aligned(head) : '', aligned([graph6, `${nodes}`, `${edges}`, `${atLeast.length}`, answers])];
  };
}

export async function analyzeEach(file: string, options: Options): Promise<void> {
  const forTables = (['columns', 'nodes', 'encoding'] as const).find((name) => options[name] !== undefined);
  if (forTables) throw new UsageError(`--each reads graph6 and sparse6, and ${flag(forTables)} is for tables.`);
  if (options.to !== undefined) throw new UsageError('--to writes the table of one graph. With --each, use --json.');
  oneOf('format', options.format ?? 'graph6', ['graph6', 'sparse6']);
  const exact = !options['no-exact'];
  const settings = { ...searchSettings(options), exact, largestComponent: options['largest-component'] ?? false };
  const lineOf = options.json ? (row: CensusRow) => analysisJson(row, { graph6: row.graph6 }) : tableWriter(exact);
  function* linesOf(rows: readonly CensusRow[]): Generator<string> {
    for (const row of rows) yield* lineOf(row);
  }
  let [graphs, unproved] = [0, 0];
  for await (const rows of census(gunzipped(chunksOf(file)), settings)) {
    graphs += rows.length;
    for (const { exactly } of rows) unproved += countUnproved(exactly);
    await printPieces(linesOf(rows));
  }
  note(`Read ${counted(graphs, 'graph')}.`);
  noteUnproved(unproved);
}
