import { msg, plural } from '@lingui/core/macro';
import { InputError } from '../../model/errors';
import type { NetworkBuilder } from '../network/network-builder';
import type { Interpretation } from '../network/reader';
import { isWholeNumber } from '../table/cells';
import { contentLines, type Line } from '../text/text-lines';
import { EntryCursor, isLink, matrixNodes, nodeIndex, TWO_MODE_NOTE } from './entries';

const BANNER = /^%+ ?MatrixMarket[ \t]+matrix[ \t]+(coordinate|array)(.*)/i;

const fieldsOf = ({ content }: Line) => content.split(/\s+/, 5);

/** A square matrix is an adjacency matrix. Any other links its rows to its columns. */
export function readMatrixMarket(text: string, builder: NetworkBuilder): Interpretation {
  const [, layout, qualifiers = ''] = BANNER.exec(text.trimStart()) ?? [];
  if (!layout) throw new InputError(msg`Expected “%%MatrixMarket matrix coordinate” or “… array”.`, 1);
  const isArray = layout.toLowerCase() === 'array';
  const isHalf = /symmetric|hermitian/i.test(qualifiers);
  const lines = contentLines(text, /^%/);
  const sizeLine: Line | undefined = lines.next().value;
  const sizes = sizeLine ? fieldsOf(sizeLine) : [];
  if (!sizeLine || sizes.length !== (isArray ? 2 : 3) || !sizes.every(isWholeNumber)) {
    throw new InputError(
      isArray
        ? msg`Expected the numbers of rows and columns. Matrix Market needs them on a line that is not a comment.`
        : msg`Expected the numbers of rows, columns and entries. Matrix Market needs them on a line that is not a comment.`,
      sizeLine?.number,
    );
  }
  const [rows = 0, columns = 0, announced = 0] = sizes.map(Number);
  const isTwoMode = rows !== columns;
  if (isTwoMode && isHalf) throw new InputError(msg`A symmetric matrix must be square.`, sizeLine.number);
  const link = matrixNodes(builder, sizeLine.number, { size: rows }, isTwoMode ? { size: columns } : undefined, isHalf);
  function add(row: number, column: number, values: readonly string[], line: number): void {
    if (values.length === 0 || values.some((value) => isLink(value, line))) link(row, column, line);
  }

  // An array is written column by column, so the cursor walks its transpose.
  const hasDiagonal = !/skew/i.test(qualifiers);
  const cursor = new EntryCursor({ rows: columns, columns: rows, part: isHalf ? 'upper' : 'full', hasDiagonal });
  let found = 0;
  let last = sizeLine.number;
  for (const line of lines) {
    const fields = fieldsOf(line);
    last = line.number;
    found++;
    if (isArray) {
      const [column, row] = cursor.next(last);
      add(row, column, fields, last);
    } else add(nodeIndex(fields[0], rows, last), nodeIndex(fields[1], columns, last), fields.slice(2), last);
  }
  if (isArray) cursor.finish(last);
  else if (found !== announced) {
    throw new InputError(
      msg`This line declares ${plural({ declared: announced }, { one: '# value', other: '# values' })}, but ${plural(found, { one: '# follows', other: '# follow' })}.`,
      sizeLine.number,
    );
  }
  return { format: 'mtx', notes: [isTwoMode && TWO_MODE_NOTE] };
}
