import { msg, plural } from '@lingui/core/macro';
import { InputError } from '../../model/errors';
import type { NetworkBuilder } from '../network/network-builder';
import { isNumber } from '../table/cells';
import { excerpt } from '../text/phrases';
import type { Word } from '../text/text-lines';

const NO_LINK = /^(|[-.–]|n\/?a|nan|null|none|no?|false|inf|∞)$/i;
const TICK = /^(x|y(es)?|true|[✓✔×])$/i;

export const isEntry = (cell: string): boolean => isNumber(cell) || NO_LINK.test(cell) || TICK.test(cell);

/** An entry that says yes or no, and gives no weight. */
export const isBit = (cell: string): boolean =>
  /^[01]([.,]0*(e\+00)?)?$/i.test(cell) || NO_LINK.test(cell) || TICK.test(cell);

/** Whether an entry of a matrix stands for a link: a tick, or any number but zero. */
export function isLink(cell: string, line: number): boolean {
  if (cell === '0') return false;
  if (cell === '1') return true;
  if (isNumber(cell)) return /^[^e]*[1-9]/i.test(cell);
  if (NO_LINK.test(cell)) return false;
  if (TICK.test(cell)) return true;
  throw new InputError(msg`Expected a number in the matrix, found ${{ found: excerpt(cell) }}.`, line);
}

/** The index, from 0, of the node that `word` numbers among `count` nodes. */
export function nodeIndex(word: string | undefined, count: number, line: number, first = 1): number {
  const index = Number(word) - first;
  if (Number.isInteger(index) && index >= 0 && index < count) return index;
  const last = first + count - 1;
  if (word === undefined)
    throw new InputError(msg`Expected a node number from ${first} to ${last}, found the end of the line.`, line);
  throw new InputError(msg`Expected a node number from ${first} to ${last}, found ${{ found: excerpt(word) }}.`, line);
}

export interface MatrixShape {
  readonly rows: number;
  readonly columns: number;
  readonly part: 'full' | 'lower' | 'upper';
  readonly hasDiagonal: boolean;
  /** Whether labels stand among the entries. Their row or their column is `LABEL`. */
  readonly labelled?: { rows: boolean; columns: boolean };
}

export const LABEL = -1;

/** The row and the column of each entry, in the order in which they are written. */
function* placesOf({ rows, columns, part, hasDiagonal, labelled }: MatrixShape): Generator<[number, number], void> {
  if (labelled?.columns) for (let column = 0; column < columns; column++) yield [LABEL, column];
  for (let row = 0; row < rows; row++) {
    if (labelled?.rows) yield [row, LABEL];
    const [start, end] = [part === 'upper' ? row : 0, part === 'lower' ? row + 1 : columns];
    for (let column = start; column < end; column++) if (hasDiagonal || column !== row) yield [row, column];
  }
}

/** Places values, however they are broken into lines. `mayFollow` says what may come after the last one. */
export function* placed(values: Iterable<Word>, shape: MatrixShape, line: number, mayFollow?: (word: Word) => boolean) {
  const places = placesOf(shape);
  let lastLine = line;
  for (const value of values) {
    const place = places.next().value;
    if (!place && mayFollow?.(value)) return;
    if (!place) throw new InputError(msg`The matrix has more values than the file declares.`, value.line);
    lastLine = value.line;
    yield { row: place[0], column: place[1], text: value.text, line: value.line };
  }
  if (!places.next().done) throw new InputError(msg`The matrix ends early. Is the file cut short?`, lastLine);
}

export function unevenRow(row: number, entries: number, width: number, line: number): InputError {
  return new InputError(
    msg`Matrix row ${{ row: String(row + 1) }} has ${plural(entries, { one: '# entry', other: '# entries' })}, expected ${width}.`,
    line,
  );
}

export function wrongLinkCount(declared: number, found: number, line: number): InputError {
  return new InputError(
    msg`This line declares ${plural(declared, { one: '# link', other: '# links' })}, but ${plural(found, { one: '# follows', other: '# follow' })}.`,
    line,
  );
}

/** The nodes along one side of a matrix. Those without a label are numbered from 1. */
interface Axis {
  readonly size: number;
  readonly labels?: readonly string[] | undefined;
}

export const TWO_MODE_NOTE = msg`rows and columns are different nodes`;

/** Adds the nodes of a matrix, and returns a function that adds a link. Pass `columns` if they are other nodes than the rows. */
export function matrixNodes(builder: NetworkBuilder, line: number, rows: Axis, columns?: Axis, isHalf = false) {
  function add({ size, labels = [] }: Axis, firstIndex: number, prefix: string): void {
    builder.numberedNodes(size, line, 1, prefix);
    for (const [index, label] of labels.entries()) builder.relabel(firstIndex + index, label);
  }
  add(rows, 0, columns ? 'row ' : '');
  if (columns) add(columns, rows.size, 'column ');
  return (row: number, column: number, at: number): void => {
    if (columns || isHalf) builder.link(row, columns ? rows.size + column : column, at);
    else builder.entry(row, column, at);
  };
}
