// These files are always in English: programs read the CSV, and the LaTeX must compile without any package.

import { answerCell, texAnswerCell } from '../formats/write/write-results';
import type { Rows } from '../formats/write/write-table';
import { inEnglish } from '../i18n/locale';
import { type Message, translate } from '../i18n/translate';
import { asTex } from '../model/tex-text';
import { FAMILIES, type Family, PEOPLE_LABEL } from './families';
import { answerAt, columnsOf, type FamilyRow, type FamilyTable, MOST_ROWS, sizeName } from './family-table';

/** As many as fit across a page beside the sizes. */
const TEX_COLUMNS = 10;

const english = (label: Message): string => inEnglish(() => translate(label));

/** The columns before the answers: the parameters, and the number of people unless that is one of them. */
function sizeColumns({ family }: FamilyTable): { head: string[]; cellsOf: (row: FamilyRow) => (string | number)[] } {
  if (!family) return { head: ['graph6', english(PEOPLE_LABEL)], cellsOf: ({ code = '', people }) => [code, people] };
  const { parameters }: Family = FAMILIES[family];
  const head = [...new Set([...parameters.map(({ label }) => label), PEOPLE_LABEL])].map(english);
  return { head, cellsOf: (row) => [...row.parameters, row.people].slice(0, head.length) };
}

export function familyCsvRows(table: FamilyTable): Rows {
  const { head, cellsOf } = sizeColumns(table);
  const ks = columnsOf(table);
  return [
    [...head, ...ks.map((k) => `k = ${k}`)],
    ...table.rows.map((row) => [...cellsOf(row), ...ks.map((k) => answerCell(answerAt(row, k)))]),
  ];
}

function chunks<Item>(items: readonly Item[], size: number): Item[][] {
  return items.flatMap((_, at) => (at % size === 0 ? [items.slice(at, at + size)] : []));
}

/** A document that needs no package. A table that is too wide or too long for the page goes on below. */
export function writeFamilyTex(table: FamilyTable): string {
  const { head, cellsOf } = sizeColumns(table);
  const line = (cells: readonly (string | number)[]): string => `${cells.join(' & ')} \\\\`;
  const texCellsOf = (row: FamilyRow): (string | number)[] =>
    table.family ? cellsOf(row) : [`\\texttt{${asTex(sizeName(undefined, row))}}`, row.people];
  const tabular = (rows: readonly FamilyRow[], ks: readonly number[]): string[] => [
    '',
    '\\medskip\\noindent',
    `\\begin{tabular}{${'r'.repeat(head.length)}|${'c'.repeat(ks.length)}}`,
    `${line([...head.map(asTex), ...ks.map((k, at) => (at === 0 ? `$k = ${k}$` : k))])} \\hline`,
    ...rows.map((row) => line([...texCellsOf(row), ...ks.map((k) => texAnswerCell(answerAt(row, k)))])),
    '\\end{tabular}',
  ];
  const parts = chunks(table.rows, MOST_ROWS).flatMap((rows) =>
    chunks(columnsOf(table), TEX_COLUMNS).flatMap((ks) => tabular(rows, ks)),
  );
  const isOpen = table.rows.some(({ exactly }) => exactly.some(({ status }) => /feasible|unknown/.test(status)));
  return [
    '\\documentclass{article}',
    '\\addtolength{\\textwidth}{5cm}\\addtolength{\\oddsidemargin}{-2.5cm}',
    '\\begin{document}',
    `\\noindent ${table.family ? asTex(english(FAMILIES[table.family].label)) : 'For each graph'}: the $k$-metric antidimension, that is, the fewest attackers whose`,
    'smallest class has exactly $k$ nodes. A dash means that no such set exists, and none does for any larger $k$ than those shown.',
    ...(isOpen
      ? ['A cell with a question mark is not proved; $a\\ldots b$ are a lower bound and the best set found.']
      : []),
    ...parts,
    '\\end{document}',
    '',
  ].join('\n');
}
