import { msg, plural } from '@lingui/core/macro';
import { InputError } from '../../model/errors';
import type { NetworkBuilder } from '../network/network-builder';
import { isNumber } from '../table/cells';
import { excerpt } from '../text/phrases';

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
  throw new InputError(
    word === undefined
      ? msg`Expected a node number from ${first} to ${last}, found the end of the line.`
      : msg`Expected a node number from ${first} to ${last}, found ${{ found: excerpt(word) }}.`,
    line,
  );
}

export interface MatrixShape {
  readonly rows: number;
  readonly columns: number;
  readonly part: 'full' | 'lower' | 'upper';
  readonly hasDiagonal: boolean;
}

/** The columns that are written in a row. */
export function* columnsOf(row: number, { columns, part, hasDiagonal }: MatrixShape): Generator<number> {
  const end = part === 'lower' ? row + 1 : columns;
  for (let column = part === 'upper' ? row : 0; column < end; column++) if (hasDiagonal || column !== row) yield column;
}

/** Places entries that come one after another, however they are broken into lines. */
export class EntryCursor {
  private readonly places: Generator<readonly [number, number]>;
  private taken = 0;

  constructor(shape: MatrixShape) {
    this.places = (function* () {
      for (let row = 0; row < shape.rows; row++)
        for (const column of columnsOf(row, shape)) yield [row, column] as const;
    })();
  }

  next(line: number): readonly [row: number, column: number] {
    const place = this.places.next();
    if (place.done)
      throw new InputError(
        msg`The matrix has more than the ${plural({ count: this.taken }, { one: '# value', other: '# values' })} that it should have.`,
        line,
      );
    this.taken++;
    return place.value;
  }

  finish(line: number): void {
    if (!this.places.next().done) throw endsEarly(line);
  }
}

export function endsEarly(line: number): InputError {
  return new InputError(msg`The matrix ends early. Is the file cut short?`, line);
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
