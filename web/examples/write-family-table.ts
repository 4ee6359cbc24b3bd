// These files are always in English: programs read the CSV, and the LaTeX must compile without any package.

import { answerCell } from '../formats/write/write-results';
import type { Rows } from '../formats/write/write-table';
import { inEnglish } from '../i18n/locale';
import { type Message, translate } from '../i18n/translate';
import type { Answer } from '../model/results';
import { asTex } from '../model/tex-text';
import { FAMILIES, type Family, PEOPLE_LABEL } from './families';
import { answerAt, columnsOf, type FamilyRow, type FamilyTable } from './family-table';

/** As many as fit across a page beside the sizes. */
const TEX_COLUMNS = 10;

const english = (label: Message): string => inEnglish(() => translate(label));

/** The columns before the answers: the parameters, and the number of people unless that is one of them. */
function sizeColumns({ family }: FamilyTable): { head: string[]; cellsOf: (row: FamilyRow) => number[] } {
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

function texCell({ status, size, lowerBound }: Answer): string {
  return { optimal: `${size}`, feasible: `${lowerBound}\\ldots${size}?`, none: '--', unknown: '?' }[status];
}

/** A document that needs no package. A table that is too wide for the page goes on below. */
export function writeFamilyTex(table: FamilyTable): string {
  const { head, cellsOf } = sizeColumns(table);
  const line = (cells: readonly (string | number)[]): string => `${cells.join(' & ')} \\\\`;
  const tabular = (ks: readonly number[]): string[] => [
    '',
    '\\medskip\\noindent',
    `\\begin{tabular}{${'r'.repeat(head.length)}|${'c'.repeat(ks.length)}}`,
    `${line([...head.map(asTex), ...ks.map((k, at) => (at === 0 ? `$k = ${k}$` : k))])} \\hline`,
    ...table.rows.map((row) => line([...cellsOf(row), ...ks.map((k) => texCell(answerAt(row, k)))])),
    '\\end{tabular}',
  ];
  const all = columnsOf(table);
  const parts = all.flatMap((_, at) => (at % TEX_COLUMNS === 0 ? tabular(all.slice(at, at + TEX_COLUMNS)) : []));
  const isOpen = table.rows.some(({ exactly }) => exactly.some(({ status }) => /feasible|unknown/.test(status)));
  return [
    '\\documentclass{article}',
    '\\addtolength{\\textwidth}{5cm}\\addtolength{\\oddsidemargin}{-2.5cm}',
    '\\begin{document}',
    `\\noindent ${asTex(english(FAMILIES[table.family].label))}: the $k$-metric antidimension, that is, the fewest attackers whose`,
    'smallest class has exactly $k$ nodes. A dash means that no such set exists, and none does for any larger $k$ than those shown.',
    ...(isOpen
      ? ['A cell with a question mark is not proved; $a\\ldots b$ are a lower bound and the best set found.']
      : []),
    ...parts,
    '\\end{document}',
    '',
  ].join('\n');
}
