import { msg } from '@lingui/core/macro';
import { InputError } from '../../model/errors';
import type { Reader } from '../network/reader';
import { isWholeNumber } from '../table/cells';
import { contentLines, type Line, wordsOf } from '../text/text-lines';
import { isLink, matrixNodes, nodeIndex, placed, TWO_MODE_NOTE, wrongLinkCount } from './entries';

const BANNER = /^%+ ?MatrixMarket[ \t]+matrix[ \t]+(coordinate|array)(.*)/i;

const fieldsOf = (content: string) => content.split(/\s+/, 5);

/** A square matrix is an adjacency matrix. Any other links its rows to its columns. */
export const readMatrixMarket: Reader = (text, builder) => {
  const [, layout, qualifiers = ''] = BANNER.exec(text.trimStart()) ?? [];
  if (!layout) throw new InputError(msg`Expected “%%MatrixMarket matrix coordinate” or “… array”.`, 1);
  const isArray = layout.toLowerCase() === 'array';
  const isHalf = /symmetric|hermitian/i.test(qualifiers);
  const lines = contentLines(text, /^%/);
  const sizeLine: Line | undefined = lines.next().value;
  const sizes = sizeLine ? fieldsOf(sizeLine.content) : [];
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
  const interpretation = { format: 'mtx', notes: [isTwoMode && TWO_MODE_NOTE] } as const;

  if (isArray) {
    // An array has one entry on each line, column by column, so this is the shape of its transpose.
    const [part, hasDiagonal] = [isHalf ? 'upper' : 'full', !/skew/i.test(qualifiers)] as const;
    const entries = placed(
      wordsOf(lines, /.+/gs),
      { rows: columns, columns: rows, part, hasDiagonal },
      sizeLine.number,
    );
    for (const { row, column, text, line } of entries) add(column, row, fieldsOf(text), line);
    return interpretation;
  }
  let found = 0;
  for (const { content, number: line } of lines) {
    const [row, column, ...values] = fieldsOf(content);
    add(nodeIndex(row, rows, line), nodeIndex(column, columns, line), values, line);
    found++;
  }
  if (found !== announced) throw wrongLinkCount(announced, found, sizeLine.number);
  return interpretation;
};
