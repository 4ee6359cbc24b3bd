import { InputError } from '../../model/errors';
import { column, isAll, isMeasure, isNumber, isWholeNumber, type Table } from './cells';
import type { Row } from './delimited-rows';
import { headsNodeTable, namedEnds } from './header-words';
import type { Separator } from './separators';

const OVERRULE = 'If each row is one link, choose the format “edges”.';

/** Refuses the tables that split like an edge list and mean something else. */
export function refuseOtherTables(rows: readonly Row[], separator: Separator): void {
  const [first] = rows;
  if (!first || rows.slice(0, 10).some(({ cells }) => namedEnds(cells)?.isCertain)) return;
  const table = rows.map(({ cells }) => cells);
  const refusal = (kind: string, row = first) =>
    new InputError(`This looks like ${kind}, not a list of links. ${OVERRULE}`, row.line);
  if (headsNodeTable(first.cells)) throw refusal('a table of nodes');
  if (isZeroOneTable(table)) {
    const width = first.cells.length;
    const odd = rows.find(({ cells }) => cells.length !== width);
    if (!odd) throw refusal('an adjacency matrix');
    const cause = `Matrix row ${rows.indexOf(odd) + 1} has ${odd.cells.length} entries, expected ${width}.`;
    throw new InputError(cause, odd.line);
  }
  if (isWeightedMatrix(table) || isLabelledMatrix(table)) throw refusal('an adjacency matrix');
  const withColon = rows.find(({ cells: [name = ''], isExplicit }) => !isExplicit && /:(\s|$)/.test(name));
  if (withColon && table.every(([name = '']) => name.includes(':'))) throw refusal('an adjacency list', withColon);
  if (isAdjacencyList(table, separator) || isMultilineAdjacencyList(table)) throw refusal('an adjacency list');
  const further = first.cells.slice(2);
  if (rows.length === 1 && (further.length > 2 || (separator !== 'spaces' && !further.every(isMeasure)))) {
    throw refusal('a row of names');
  }
}

function isZeroOneTable(table: Table): boolean {
  const isBit = (cell: string) => /^[01](\.0+(e\+00)?)?$/.test(cell);
  return table.length > 1 && table.some((cells) => cells.length > 2) && table.every((cells) => cells.every(isBit));
}

function isWeightedMatrix(table: Table): boolean {
  const size = table[0]?.length ?? 0;
  if (size < 3 || table.length < 3 || table.length > size) return false;
  if (!table.every((cells) => cells.length === size && cells.every(isNumber))) return false;
  const isSymmetric = table.every((cells, row) => table.every((other, index) => cells[index] === other[row]));
  return (isSymmetric && table.length === size) || table.every((cells, row) => Number(cells[row]) === 0);
}

function isLabelledMatrix([header = [], ...body]: Table): boolean {
  const rowLabels = body.map(([label]) => label);
  const headsRows = (labels: readonly string[]) => rowLabels.every((label, index) => label === labels[index]);
  const isSquare = (labels: readonly string[]) => labels.length === body.length || body.length > 8;
  const hasEntries = body.every((cells) => cells.slice(1).every((cell) => /^[-x]?$/i.test(cell) || isNumber(cell)));
  if (body.length < 2 || header.length < 3 || !hasEntries) return false;
  if (!header.some(isNumber) && header.length === body.length && isZeroOneTable(body)) return true;
  if (header.every(isNumber) && (body.length < 3 || body.some((cells) => cells.length <= body.length))) return false;
  return [header, header.slice(1)].some((labels) => isSquare(labels) && headsRows(labels));
}

/** Each node opens one row, and the further cells are nodes too. */
function isAdjacencyList(table: Table, separator: Separator): boolean {
  const neighboursOf = new Map(table.map(([node = '', ...neighbours]) => [node, new Set(neighbours)]));
  const further = table.flatMap((cells) => cells.slice(2)).filter(Boolean);
  if (table.length < 2 || neighboursOf.size < table.length || further.length === 0 || neighboursOf.has(''))
    return false;
  const isMutual = [...neighboursOf].every(([node, all]) =>
    [...all].every((other) => neighboursOf.get(other)?.has(node)),
  );
  const names = new Set([...column(table, 0), ...column(table, 1)]);
  const isRagged = new Set(table.map((cells) => cells.length).filter((length) => length > 1)).size > 1;
  if (isAll([...names], isWholeNumber)) return isMutual || (isRagged && further.every(isWholeNumber));
  // Between spaces, ragged words may as well be surnames, and are refused as such.
  return isMutual || (isRagged && separator !== 'spaces' && further.some((cell) => !isNumber(cell) && names.has(cell)));
}

/** NetworkX's "node degree" rows, each followed by one row for each neighbour. */
function isMultilineAdjacencyList(table: Table): boolean {
  let row = 0;
  while (row < table.length) {
    const [, degree = '', ...rest] = table[row] ?? [];
    const end = row + 1 + Number(degree);
    if (!isWholeNumber(degree) || rest.length > 0) return false;
    if (table.slice(row + 1, end).some((cells) => cells.length > 1)) return false;
    row = end;
  }
  return table.filter((cells) => cells.length === 1).length > 1;
}
