// Each function gives the plain table inside one program's print-out, or undefined for any other text.
import { InputError } from '../../model/errors';
import { lineAt } from '../text/text-lines';

const LATEX = /(?:^|[\s$=([])\\begin\{([pbBvV]?matrix|smallmatrix|array|tabular)\}(\{[lcr|\s]*\})?/;
const MATLAB = /^\s*(>>.*\n\s*)?\w+ =[ \t]*\n(\s*\d+[×x]\d+ .*\n)?(?=\s*(Columns? \d|[-(\d]))/;
const MATLAB_BLOCK = /^ *Columns? \d+(?: (?:through|and) \d+)?:? *$/m;
const R_SPARSE = /^\s*(>.*\n)?\d+ x \d+ sparse Matrix of class .*/;
const SAGE = /^\s*(sage:.*\n)*(\[ *-?\d[-\d ./]* [-\d ./]*\] *(\n|$)){2}/;
const TIBBLE = /^\s*(>.*\n)?# A tibble: ([\d,]+) [×x] \d+\n(# .*\n)*/;

/** Blanks a piece, so that the lines after it keep their numbers. */
const blank = (piece: string) => piece.replace(/[^\n]/g, '');

function latex(text: string, opening: string): string | undefined {
  const begin = LATEX.exec(opening);
  if (!begin) return undefined;
  const start = begin.index + begin[0].length;
  const end = text.indexOf('\\end{', start);
  if (end < 0) throw new InputError('This LaTeX matrix has no “\\end”. Is it cut short?', lineAt(text, start));
  const rows = text
    .slice(start, end)
    .replace(/(?<!\\)%.*|\\(hline|(top|mid|bottom)rule)|\$/g, '')
    .replace(/\\(?:text|math)\w*\{([^{}]*)\}/g, '$1')
    .split(/\\\\(?:\[\w*\])?|\\cr\b/);
  return blank(text.slice(0, start + 1)) + rows.map((row) => row.replace(/\s+/g, ' ').replaceAll('&', '\t')).join('\n');
}

function matlab(text: string, opening: string): string | undefined {
  if (!MATLAB.test(opening)) return undefined;
  const body = text.replace(MATLAB, blank).replace(/^>>.*/gm, '');
  // A sparse matrix is printed as "(2,1)  1".
  if (!MATLAB_BLOCK.test(body)) return body.replace(/^ *\((\d+), ?(\d+)\).*/gm, '$1 $2');
  // A wide one is printed in blocks of columns.
  const blocks = body.split(MATLAB_BLOCK).filter((block) => block.trim() !== '');
  const rows: string[] = [];
  for (const block of blocks)
    for (const [at, row] of block.trim().split('\n').entries()) rows[at] = `${rows[at] ?? ''} ${row}`;
  return rows.join('\n');
}

function rSparse(text: string, opening: string): string | undefined {
  if (!R_SPARSE.test(opening)) return undefined;
  return text
    .replace(R_SPARSE, blank)
    .replace(/^ *\[\[ suppressing.*|\[\d+,\]/gm, '')
    .replace(/(?<= )\.(?= |$)/gm, '0');
}

function sage(text: string, opening: string): string | undefined {
  return SAGE.test(opening) ? text.replace(/^sage:.*|[[\]]/gm, '') : undefined;
}

/** Cut at the gaps before the types, such as "<chr>", so that names keep their spaces. */
function tibble(text: string, opening: string): string | undefined {
  const [title, , announced = ''] = TIBBLE.exec(opening) ?? [];
  if (title === undefined) return undefined;
  const [heading = '', types = '', ...rest] = text.slice(title.length).split('\n');
  const rows = rest.filter((row) => /^ *\d/.test(row));
  if (rows.length < Number(announced.replaceAll(',', '')) || rows.some((row) => row.includes('…'))) {
    throw new InputError(
      'R printed only a part of this tibble. Use print(x, n = Inf, width = Inf), or save it as CSV.',
    );
  }
  const cuts = [...types.slice(0, 1000).matchAll(/</g)].map(({ index }) => {
    let cut = index;
    while (cut > 0 && [heading, ...rows].some((row) => (row[cut - 1] ?? ' ') !== ' ')) cut--;
    return cut;
  });
  const [header, ...body] = [heading, ...rows].map((row) =>
    cuts.map((cut, at) => row.slice(cut, cuts[at + 1])).join('\t'),
  );
  return [blank(title) + header, '', ...body].join('\n');
}

export function printedTable(text: string): string | undefined {
  const opening = text.slice(0, 2000);
  for (const unwrap of [latex, matlab, rSparse, sage, tibble]) {
    const table = unwrap(text, opening);
    if (table !== undefined) return table;
  }
  return undefined;
}
