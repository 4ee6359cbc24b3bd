import { isBit, isEntry } from '../../matrix/entries';
import { column, isNumber, isPartial, type Table } from '../cells';
import type { Row } from '../split/delimited-rows';

export function isMatrix(sample: readonly Row[]): boolean {
  const table = [...matrixRows(sample)].map(({ cells }) => cells);
  return isZeroOneTable(table) || isWeightedMatrix(table) || isLabelledMatrix(table);
}

/** Labels along a row and down a column, among numbers, although more stands around them than in a plain matrix. */
export function holdsMatrix(table: Table): boolean {
  return table.slice(0, 3).some((header, above) => {
    const body = table.slice(above + 1);
    const cells = body.flat();
    if (body.length < 3 || cells.filter(isEntry).length * 2 <= cells.length) return false;
    const headings = new Set(header.filter((cell) => !isEntry(cell)));
    const headsRows = (index: number) =>
      new Set(column(body, index).filter((cell) => headings.has(cell))).size >= Math.max(3, body.length - 1);
    // The labels may stand last, under an empty heading that was trimmed away.
    return [...header, ''].some((_, index) => headsRows(index));
  });
}

/** The rows of a matrix: without a title or a count above them, and with “0110” taken apart. */
export function* matrixRows(rows: Iterable<Row>): Generator<Row> {
  let isAbove = true;
  for (const row of rows) {
    const [first = ''] = row.cells;
    const isPacked = row.cells.length === 1 && /^(0[01]{2,}|1[01]{3,})$/.test(first);
    isAbove &&= row.cells.length === 1 && !isPacked && !/^1[01]{2}$/.test(first);
    if (!isAbove) yield row.cells.length === 1 && /^[01]{3,}$/.test(first) ? { ...row, cells: [...first] } : row;
  }
}

/** R heads the columns “Bo.Lind” for “Bo Lind”, and “X1” or “V1” for “1”. */
export function labelKey(label: string): string {
  return label
    .normalize()
    .replace(/^[XV](?=\d)/, '')
    .replace(/[^\p{L}\d]/gu, '')
    .toLowerCase();
}

function isZeroOneTable(table: Table): boolean {
  const isWide = table.length > 1 && table.some((cells) => cells.length > 2);
  // As a list of links, so many rows would have only the nodes 0 and 1: it is a matrix with weights or a slip.
  const startsWithBits =
    table.length > 3 && table.every(([first = '', second = '']) => /^[01]{2}$/.test(first + second));
  return (
    isWide && (startsWithBits || table.every((cells) => cells.every((cell) => isBit(cell) && !/^[xyn]$/i.test(cell))))
  );
}

function isWeightedMatrix(table: Table): boolean {
  const size = table[0]?.length ?? 0;
  if (size < 3 || table.length < 3 || table.length > size) return false;
  if (!table.every((cells) => cells.length === size && cells.every(isEntry))) return false;
  const isSymmetric = table.every((cells, row) => table.every((other, index) => cells[index] === other[row]));
  const isSquare = table.length === size || isPartial(table);
  return (isSquare && (isSymmetric || size > 5)) || table.every((cells, row) => !Number(cells[row]));
}

function isLabelledMatrix(table: Table): boolean {
  const [header = [], ...body] = table;
  const rowLabels = body.map(([label = '']) => label);
  const entries = body.map((cells) => cells.slice(1));
  // A slip among the entries is reported by the reader, and does not make the table a list of links.
  const slips = entries.flat().filter((cell) => !isEntry(cell)).length;
  if (body.length < 2 || header.length < 2 || slips * 8 > entries.flat().length) return false;
  const isSquare = (size: number) => size === body.length || (size > body.length && isPartial(table));
  const isPlain = (rows: Table) => isZeroOneTable(rows) || isWeightedMatrix(rows);
  const isFull = body.every((cells) => cells.length === header.length);
  const hasOwnLabels = new Set(header).size === header.length;
  if (hasOwnLabels && isFull && isSquare(header.length) && isPlain(body)) return true;

  const areRowsDistinct = new Set(rowLabels).size === body.length;
  const areBits = entries.every((cells) => cells.every(isBit));
  const allEntries = table.map((cells) => cells.slice(1));
  if (!rowLabels.some(isNumber) && isFull && header.length === table.length + 1 && isPlain(allEntries)) return true;
  if (header.every(isNumber) && (body.length < 3 || body.some((cells) => cells.length <= body.length))) return false;
  const isHeadedBy = (labels: readonly string[]) => {
    const keys = new Set(labels.map(labelKey));
    // A few rows too few make a matrix that is cut short, which is then refused.
    const isAboutSquare = isSquare(labels.length) || (areBits && labels.length > 3);
    return isAboutSquare && rowLabels.every((label) => keys.has(labelKey(label)));
  };
  const hasNoCorner = body.some((cells) => cells.length > header.length);
  if ((header.length > 2 && isHeadedBy(header.slice(1))) || (hasNoCorner && isHeadedBy(header))) return true;
  // People by events: ticks under a header, in too many columns for one link and its weight.
  const isWide = header.length > (header[0] === '' ? 2 : 3) && !header.slice(1).every(isBit);
  const hasCounts = header[0] === '' && !rowLabels.some(isNumber);
  return (
    isWide && (areBits || hasCounts) && areRowsDistinct && entries.some((cells) => cells.length > 1) && hasOwnLabels
  );
}
