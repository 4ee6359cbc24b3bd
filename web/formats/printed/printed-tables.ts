// Each function gives the plain table inside one program's print-out, or undefined for any other text.
import { msg } from '@lingui/core/macro';
import { InputError } from '../../model/errors';
import { isEntry } from '../matrix/entries';
import { take } from '../table/cells';
import { namedEnds } from '../table/header-words';
import { blank, contentLines, lineAt } from '../text/text-lines';

const LATEX =
  /(?:^|[\s$=([{])\\(?:begin\{(?:[pbBvV]?matrix\*?|smallmatrix|(?:block)?array|tabular)\}(?:\[\w\])?(?:\{(?:[^{}&]|\{[^{}]*\})*\}(?! *&))?|(k?bordermatrix) ?\{)/;
const SAGE = /^\s*(\[ *-?\d[-\d ./]* [-\d ./]*\] *(\n|$)){2}/;
/** "A =" and what may follow it above the entries: their type, Octave's sizes, a common factor, a table's headings. */
const MATLAB =
  /^\s*(\w+ =[ \t]*\n|\d+×\d+ \w.*\n)(\s*(\d+[×x]\d+ |Compressed Column ).*\n)?(\s*\S+ \*\n|\s*EndNodes.*\n[ _]+\n)?(?=\s*(Columns? \d|[-({\d]))/;
const MATLAB_BLOCK = /^ *Columns? \d+(?: (?:through|and) \d+)?:? *$/m;
/** An entry of a sparse matrix, in MATLAB, Octave and SciPy. */
const SPARSE_ENTRY = /^ *\((\d+), ?(\d+)\)[ \t]+(-> )?[-\d].*/gm;
const R_SPARSE = /^\s*\d+ x \d+ sparse Matrix of class .*/;
const TIBBLE = /^\s*# A tibble: ([\d,]+) [×x] \d+ *\n(# .*\n)*/;
/** The header of a data frame is indented past the numbers of its rows. data.table adds a row of types. */
const DATA_FRAME = /^(\n*)( +\S.*)\n( +<\w.*\n)?( *\d+:? .*)/;
const LEFT_OUT = /^\.{2,3} +\.{3} |^\[\d+ rows x \d+ columns\]$|^ *\[ reached .*max/m;
const NAUTY_TITLE = /^Graph \d+, order \d+\.$/gm;
/** NetworkX opens its adjacency lists with the command, the time and the name of the graph. */
export const NETWORKX_OPENING = /^#.*\n# GMT /;
const TUPLE = /\(-?\d+(?:, -?\d+){1,20}\)/g;
const TUPLE_LINK = new RegExp(`^${TUPLE.source} ${TUPLE.source}( \\{.*| [\\d.]+)?$`);

function latex(text: string, opening: string): string | undefined {
  const begin = LATEX.exec(opening);
  if (!begin) return undefined;
  const start = begin.index + begin[0].length;
  const end = begin[1] ? text.lastIndexOf('}') : text.indexOf('\\end{', start);
  if (end < start)
    throw new InputError(
      msg`This LaTeX matrix has no “${{ command: '\\end' }}”. Is it cut short?`,
      lineAt(text, start),
    );
  const rows = text
    .slice(start, end)
    .replace(/(?<!\\)%.*|\\(hline|(top|mid|bottom)rule|begin\{block\}.*)|\$/g, '')
    .replace(/\\(?:text|math)\w*\{([^{}]*)\}/g, '$1')
    .replace(/\\cdot\b/g, '0')
    .split(/\\\\(?:\[\w*\])?|\\cr\b/);
  return blank(text.slice(0, start + 1)) + rows.map((row) => row.replace(/\s+/g, ' ').replaceAll('&', '\t')).join('\n');
}

/** A wide matrix is printed in blocks of columns, one below another. */
function sideBySide(blocks: readonly string[]): string {
  const rows: string[] = [];
  for (const block of blocks) {
    for (const [at, row] of block.trim().split('\n').entries()) rows[at] = `${rows[at] ?? ''} ${row}`;
  }
  return rows.join('\n');
}

function matlab(text: string, opening: string): string | undefined {
  // In source code, a line end can close a row.
  if (/^\s*\w+ ?= ?\[[-\d. ]+\n[-\d.\s]+\];?\s*$/.test(text)) return text.replace(/^.*\[|\].*/gm, '');
  if (!MATLAB.test(opening) && !hasSparseEntries(opening)) return undefined;
  const body = text.replace(MATLAB, blank);
  if (MATLAB_BLOCK.test(body)) return sideBySide(body.split(MATLAB_BLOCK));
  return body.replace(SPARSE_ENTRY, '$1 $2').replace(/\{'(.*?)' *\}/g, '"$1"');
}

const hasSparseEntries = (opening: string) => /^\s*?\n? +\(/.test(opening) && opening.trim().search(SPARSE_ENTRY) === 0;

function rMatrix(text: string, opening: string): string | undefined {
  const plain = R_SPARSE.test(opening)
    ? text
        .replace(R_SPARSE, blank)
        .replace(/^ *\[\[ suppressing.*|(?<= )[.|](?= |$)/gm, (mark) => R_ENTRIES[mark] ?? '')
    : text;
  // Each further block repeats the labels of the rows, under an indented header.
  const label = /^\s*?\n? +\S.*\n( ?\[1,\]|[^\s\d]\S*) +[\d.]/.exec(plain.slice(0, 2000))?.[1];
  const [first = '', ...others] = label ? plain.split(/\n(?= {2,}[^\s[]| +\[,)/).filter((block) => block.trim()) : [];
  const isWrapped = others.length > 0 && others.every((block) => block.includes(`\n${label} `));
  const whole = isWrapped ? sideBySide([first, ...others.map((block) => block.replace(/\n *\S+/g, '\n'))]) : plain;
  if (/^ *\[1,\] |^ +\[,1\]/m.test(opening)) return whole.replace(/\[,\d+\]|\[\d+,\]/g, '');
  return whole === text ? undefined : whole;
}

const R_ENTRIES: Readonly<Record<string, string>> = { '.': '0', '|': '1' };

function sage(text: string, opening: string): string | undefined {
  return SAGE.test(opening) ? text.replace(/[[\]]/g, '') : undefined;
}

function nauty(text: string, opening: string): string | undefined {
  if (opening.trimStart().search(NAUTY_TITLE) !== 0) return undefined;
  const [, second] = text.matchAll(NAUTY_TITLE);
  if (second)
    throw new InputError(msg`A second graph starts here. Remove all graphs except one.`, lineAt(text, second.index));
  if (/\d \d+ {2}\d/.test(text)) throw new InputError(msg`Paste the graph6 line itself, not this listing of it.`);
  return text.replace(NAUTY_TITLE, '');
}

/** In NetworkX's lists of a grid, “(0, 1) (0, 2)” is one link between two nodes, and not two pairs. */
export function hasTupleNames(text: string): boolean {
  const rows = take(contentLines(text, /^#/), 20).map(({ content }) => content);
  if (NETWORKX_OPENING.test(text)) return rows[0]?.startsWith('(') ?? false;
  const tuples = rows.flatMap((row) => (TUPLE_LINK.test(row) ? (row.match(TUPLE)?.slice(0, 2) ?? []) : []));
  return tuples.length === rows.length * 2 && new Set(tuples).size < tuples.length;
}

const networkx = (text: string) => (hasTupleNames(text) ? text.replace(TUPLE, '"$&"') : undefined);

/** Columns are cut where they line up, so that names keep their spaces. */
const cutAt = (cuts: readonly number[], row: string) => cuts.map((cut, at) => row.slice(cut, cuts[at + 1])).join('\t');

function tibble(text: string, opening: string): string | undefined {
  const [title, announced = ''] = TIBBLE.exec(opening) ?? [];
  if (title === undefined) return undefined;
  const [heading = '', types = '', ...rest] = text.slice(title.length).split('\n');
  const rows = rest.filter((row) => /^ *\d/.test(row));
  if (rows.length < Number(announced.replaceAll(',', '')) || rows.some((row) => row.includes('…'))) {
    throw new InputError(
      msg`R printed only a part of this tibble. Use print(x, n = Inf, width = Inf), or save as CSV.`,
    );
  }
  // A column starts at the gap before its type, such as "<chr>".
  const cuts = [...types.slice(0, 1000).matchAll(/</g)].map(({ index }) => {
    let cut = index;
    while (cut > 0 && [heading, ...rows].some((row) => (row[cut - 1] ?? ' ') !== ' ')) cut--;
    return cut;
  });
  return blank(title) + [heading, '', ...rows].map((row) => cutAt(cuts, row)).join('\n');
}

function dataFrame(text: string, opening: string): string | undefined {
  const [, above = '', heading, types = '', first = ''] = DATA_FRAME.exec(opening) ?? [];
  if (heading === undefined) return undefined;
  const gap = text.search(LEFT_OUT);
  if (gap >= 0) throw new InputError(msg`Part of the table is left out with “...”. Save it as CSV.`, lineAt(text, gap));
  const [headings = [], cells = []] = [heading, first].map((row) => row.trim().split(/ +/));
  // Beside nothing but numbers, those of the rows may be the labels of a matrix.
  if (cells.length <= headings.length || (!namedEnds(headings) && cells.every(isEntry))) return undefined;
  const body = text.slice(above.length + heading.length + 1 + types.length);
  const rows = body.replace(/^ *\d+:? /gm, (number) => ' '.repeat(number.length)).split('\n');
  // Cells end where their headings do.
  const ends = [...heading.matchAll(/\S+/g)].map(({ index, 0: word }) => index + word.length);
  const cuts = ends.filter((end) => rows.every((row) => row === '' || /^\S ?$/.test(row.slice(end - 1, end + 1))));
  const isAligned = cuts.length > 1 && cuts.at(-1) === ends.at(-1);
  if (!isAligned && !namedEnds(headings)) return undefined;
  const lines = [heading + blank(types), ...rows];
  return above + lines.map((row) => (isAligned ? cutAt([0, ...cuts.slice(0, -1)], row) : row)).join('\n');
}

/** Takes away what a program prints around a table, and says whether that program always prints a header. */
export function plainTable(text: string): { text: string; hasHeader?: true } {
  for (const unwrap of [latex, matlab, sage, tibble, rMatrix, nauty, dataFrame, networkx]) {
    const table = unwrap(text, text.slice(0, 2000));
    if (table === undefined) continue;
    return unwrap === tibble || unwrap === dataFrame ? { text: table, hasHeader: true } : { text: table };
  }
  return { text };
}
