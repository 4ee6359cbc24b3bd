import { InputError } from '../../model/errors';
import { column, isAll, isMeasure, isNumber, isWholeNumber, SAMPLED_CELLS, type Table } from '../edge-list/cells';
import type { Row } from '../edge-list/delimited-rows';
import { headsNodeTable, namedEnds } from '../edge-list/header-words';
import type { Separator } from '../edge-list/separators';
import { isBit, isEntry } from '../matrix/entries';

export type TableKind = 'matrix' | 'adjacency';

/** What the first rows of a table are, unless they are a list of links. Throws where they are neither. */
export function kindOfTable(rows: readonly Row[], separator: Separator): TableKind | undefined {
  const [first] = rows;
  if (!first || rows.slice(0, 10).some(({ cells }) => namedEnds(cells)?.isCertain && !headsRows(cells, rows)))
    return undefined;
  const table = rows.map(({ cells }) => cells);
  const refusal = (kind: string) =>
    new InputError(
      `This looks like ${kind}, not a list of links. If each row is one link, choose the format “edges”.`,
      first.line,
    );
  const grid = [...matrixRows(rows)].map(({ cells }) => cells);
  if (isZeroOneTable(grid) || isWeightedMatrix(grid) || isLabelledMatrix(grid)) return 'matrix';
  if (headsNodeTable(first.cells)) throw refusal('a table of nodes');
  if (isMultilineAdjacencyList(table) || headsNeighbours(table) || isAdjacencyList(table, separator))
    return 'adjacency';
  const further = first.cells.slice(2);
  if (rows.length === 1 && (further.length > 2 || (separator !== 'spaces' && !further.every(isMeasure)))) {
    throw refusal('a row of names');
  }
  const lengths = new Set(table.map((cells) => cells.length).filter((length) => length > 1));
  if (lengths.size > 3 && isAll(table.flat(), isWholeNumber)) throw refusal('lists of neighbours without their nodes');
  return undefined;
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
    .replace(/^[XV](?=\d)/, '')
    .replace(/[^\p{L}\d]/gu, '')
    .toLowerCase();
}

/** Nodes named “source” and “target” head their own rows too. */
function headsRows(cells: readonly string[], rows: readonly Row[]): boolean {
  return (
    cells[0] === '' && cells.length > 2 && cells.slice(1).every((cell, index) => cell === rows[index + 1]?.cells[0])
  );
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

/** Whether the sample stops short of the table's end. */
function isPartial(table: Table): boolean {
  return table.reduce((cells, row) => cells + row.length, 0) > SAMPLED_CELLS - table.length;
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

/** A survey: “Name, Friend 1, Friend 2”, where the friends are named in the first column too. */
export function headsNeighbours([[owner = '', ...choices] = [], ...body]: Table): boolean {
  const stems = new Set(choices.map((cell) => /^(\D+)\d\d?$/.exec(cell)?.[1]));
  if (choices.length < 2 || stems.size > 1 || stems.has(undefined) || /^$|\d$|^(edge.*|index|row)$/i.test(owner))
    return false;
  const owners = new Set(column(body, 0));
  const isNumbered =
    isAll([...owners], isNumber) && choices.length === 2 && /^(node|vertex|v|n|user|id)\W?_?$/i.test([...stems].join());
  return (
    !isNumbered &&
    !owners.has(owner) &&
    !choices.some((cell) => owners.has(cell)) &&
    column(body, 1).some((cell) => owners.has(cell))
  );
}

/** Each node opens one row, and the further cells are nodes too. */
export function isAdjacencyList(table: Table, separator: Separator): boolean {
  const neighboursOf = new Map(table.map(([node = '', ...neighbours]) => [node, new Set(neighbours.filter(Boolean))]));
  const further = table.flatMap((cells) => cells.slice(2)).filter(Boolean);
  if (table.length < 2 || neighboursOf.size < table.length || further.length === 0 || neighboursOf.has(''))
    return false;
  const isClosed = table.every((cells) => cells.every((cell) => cell === '' || neighboursOf.has(cell)));
  const isMutual =
    (isClosed || (isPartial(table) && further.some((cell) => neighboursOf.has(cell)))) &&
    [...neighboursOf].every(([node, all]) => [...all].every((other) => neighboursOf.get(other)?.has(node) ?? true));
  const names = new Set([...column(table, 0), ...column(table, 1)]);
  const lengths = new Set(table.map((cells) => cells.length));
  const isRagged = [...lengths].filter((length) => length > 1).length > 1;
  if (isMutual) return true;
  // In “1 2 1”, the last number is a weight.
  if (table.every((cells) => cells.length < 4) && table.some((cells) => new Set(cells).size < cells.length))
    return false;
  if (isClosed && lengths.size > 1) return true;
  if (isAll([...names], isWholeNumber)) return isRagged && further.every(isWholeNumber);
  // Between spaces, ragged words may as well be surnames, and are refused as such.
  if (separator === 'spaces') return isClosed;
  return isClosed || (isRagged && further.some((cell) => !isNumber(cell) && names.has(cell)));
}

/** NetworkX's "node degree" rows, each followed by one row for each neighbour. */
export function isMultilineAdjacencyList(table: Table): boolean {
  let row = 0;
  while (row < table.length) {
    const [, degree = '', ...rest] = table[row] ?? [];
    const end = row + 1 + Number(degree);
    if (!isWholeNumber(degree) || rest.length > 0) return false;
    if (table.slice(row + 1, end).some((cells) => cells.length > 1)) return false;
    row = end;
  }
  return (row === table.length || isPartial(table)) && table.filter((cells) => cells.length === 1).length > 1;
}
