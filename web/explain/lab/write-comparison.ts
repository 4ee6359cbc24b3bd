// These files are always in English: programs read the CSV, and the LaTeX must compile with any installation.
import { standInsFor } from '../../drawing/tex-characters';
import type { Rows } from '../../formats/write/write-table';
import { inEnglish } from '../../i18n/locale';
import { asTex } from '../../model/tex-text';
import type { Comparison } from './comparison';
import { columnName, comparisonSections, defenceNotes, methodNotes, sizeNote, warnings } from './comparison-table';

const NOT_RUN = 'not run';
const TEX_SIGNS: Readonly<Record<string, string>> = { ℓ: '$\\ell$', ε: '$\\varepsilon$', '…': '\\ldots{}', '–': '--' };

function allNotes(comparison: Comparison): string[] {
  return [
    sizeNote(comparison),
    ...warnings(comparison),
    ...defenceNotes(comparison).map(({ name, text }) => `Column “${name}”. ${text}`),
    ...methodNotes(comparison),
  ];
}

/** Settled cells are numbers, and shares are from 0 to 1. The notes follow after an empty row. */
export function comparisonCsvRows(comparison: Comparison): Rows {
  return inEnglish(() => [
    ['Section', 'Measure', ...comparison.columns.map(columnName)],
    ...comparisonSections(comparison).flatMap(({ title, rows }) =>
      rows.map(({ label, cells }) => [
        title,
        label,
        ...cells.map(({ text, value }) => (value === undefined ? text || NOT_RUN : Number(value.toPrecision(6)))),
      ]),
    ),
    [],
    ...allNotes(comparison).map((note) => ['Note', note]),
  ]);
}

const tex = (text: string): string => asTex(text).replace(/[ℓε…–]/g, (sign) => TEX_SIGNS[sign] ?? sign);

/** A whole document, whose tabular can also be copied into another. */
export function writeComparisonTex(comparison: Comparison, title: string): string {
  const { columns } = comparison;
  const body = inEnglish(() => [
    `\\section*{Attackers and defences: ${tex(title)}}`,
    '\\noindent{\\small',
    `\\begin{tabular}{l${'r'.repeat(columns.length)}}`,
    `& ${columns.map((column) => `\\shortstack[r]{${tex(columnName(column)).replace(' ', '\\\\')}}`).join(' & ')} \\\\`,
    ...comparisonSections(comparison).flatMap((section) => [
      `\\hline\\multicolumn{${columns.length + 1}}{l}{\\textbf{${tex(section.title)}}} \\\\`,
      ...section.rows.map(
        ({ label, cells }) => `${[label, ...cells.map(({ text }) => text || NOT_RUN)].map(tex).join(' & ')} \\\\`,
      ),
    ]),
    '\\hline',
    '\\end{tabular}}',
    ...allNotes(comparison).flatMap((note) => ['', `\\smallskip\\noindent ${tex(note)}`]),
  ]).join('\n');
  return [
    '\\documentclass{article}',
    '\\usepackage[margin=1.5cm]{geometry}',
    '\\usepackage{graphicx,iftex}',
    '\\ifPDFTeX',
    '\\usepackage[T1]{fontenc}',
    ...standInsFor(body),
    '\\fi',
    '\\begin{document}',
    body,
    '\\end{document}',
    '',
  ].join('\n');
}
