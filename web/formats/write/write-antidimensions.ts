// Solve's table as CSV and as LaTeX, for the page, the command and the library. Both are always in English.

import { type Network, namesOf } from '../../model/network';
import type { Answer, Spectrum } from '../../model/results';
import { asTex } from '../../model/tex-text';
import { answerCell, texAnswerCell } from './write-results';
import { csvCell } from './write-table';

export const TABLE_FORMATS = ['csv', 'latex'] as const;
export type TableFormat = (typeof TABLE_FORMATS)[number];

type NamedAnswer = Pick<Answer, 'status' | 'size' | 'lowerBound'> & { readonly attackers: readonly string[] };

export interface TableRow {
  readonly k: number;
  readonly atLeast: NamedAnswer;
  /** Missing in every row if only "at least k" was asked for. */
  readonly exactly?: NamedAnswer;
}

const NOT_SEARCHED: NamedAnswer = { status: 'unknown', size: null, lowerBound: null, attackers: [] };

export function* tableRows(network: Network, { atLeast, exactly }: Spectrum): Generator<TableRow> {
  for (const [index, { status, size, lowerBound }] of atLeast.entries()) {
    const exact = exactly[index];
    yield {
      k: index + 1,
      atLeast: { status, size, lowerBound, attackers: [] },
      exactly: exact ? { ...exact, attackers: namesOf(network, exact.attackers) } : NOT_SEARCHED,
    };
  }
}

/** A set that is not proved smallest may not be a basis, so it is left out. */
function smallestSet({ atLeast, exactly = atLeast }: TableRow): readonly string[] {
  return exactly.status === 'optimal' ? exactly.attackers : [];
}

const answersIn = ({ atLeast, exactly }: TableRow): NamedAnswer[] => (exactly ? [exactly, atLeast] : [atLeast]);

function* csvLines(rows: Iterable<TableRow>): Generator<string> {
  for (const row of rows) {
    if (row.k === 1) yield row.exactly ? 'k,adim_k,at least k,basis' : 'k,at least k,attackers';
    yield [row.k, ...answersIn(row).map((answer) => answerCell(answer)), smallestSet(row).join('; ')]
      .map(csvCell)
      .join(',');
  }
}

/** LaTeX's default font encoding has no straight double quote, except in the typewriter font. */
const texName = (name: string): string => asTex(name).replaceAll('\\textquotedbl{}', '\\texttt{\\char34}');

function* texLines(rows: Iterable<TableRow>): Generator<string> {
  let isOpen = false;
  for (const row of rows) {
    if (row.k === 1) {
      yield `\\begin{tabular}{${row.exactly ? 'rrr' : 'rr'}p{0.55\\linewidth}}`;
      yield row.exactly
        ? '$k$ & $\\mathrm{adim}_k(G)$ & At least $k$ & A basis \\\\ \\hline'
        : '$k$ & At least $k$ & Attackers \\\\ \\hline';
    }
    const [cells, names] = [answersIn(row).map(texAnswerCell), smallestSet(row).map(texName)];
    isOpen ||= cells.some((cell) => cell.endsWith('?'));
    yield `${[row.k, ...cells, names.length > 0 ? `\\{${names.join(', ')}\\}` : ''].join(' & ')} \\\\`;
  }
  yield '\\end{tabular}';
  if (isOpen)
    yield '% A cell with a question mark is not proved. It gives a lower bound and the best size found, if any.';
}

/** One line at a time, because the table of a large network has millions of names. The rows start at k = 1. */
export function* antidimensionLines(rows: Iterable<TableRow>, format: TableFormat): Generator<string> {
  for (const line of format === 'csv' ? csvLines(rows) : texLines(rows)) yield `${line}\n`;
}
