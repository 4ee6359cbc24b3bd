import { isAll, isMeasure, isWholeNumber } from '../cells';
import { isOnlyNodes } from '../node-table';
import { gridOf, pairRoles, UnclearTable } from '../roles';
import type { Row } from '../split/delimited-rows';
import type { Separator } from '../split/separators';
import { hasListsInCells, headsNeighbours, isAdjacencyList, isMultilineAdjacencyList } from './adjacency-kinds';
import { namedEnds } from './header-words';
import { holdsMatrix, isMatrix } from './matrix-kinds';

export type TableKind = 'matrix' | 'adjacency';

/** What the first rows of a table are, unless they are a list of links. Throws where they are neither. */
export function kindOfTable(rows: readonly Row[], separator: Separator): TableKind | undefined {
  const [first] = rows;
  if (!first || rows.slice(0, 10).some(({ cells }) => namedEnds(cells)?.isCertain && !headsRows(cells, rows)))
    return undefined;
  const table = rows.map(({ cells }) => cells);
  const grid = gridOf(table, pairRoles(0, 1), true, true);
  const refusal = (kind: string) =>
    new UnclearTable(
      `This looks like ${kind}, not a list of links. If each row is one link, choose the format “edges”.`,
      grid,
      first.line,
    );
  if (isMatrix(rows)) return 'matrix';
  if (holdsMatrix(table)) throw refusal('a matrix with further rows or columns around it');
  if (
    isMultilineAdjacencyList(table) ||
    headsNeighbours(table) ||
    hasListsInCells(table) ||
    isAdjacencyList(table, separator)
  )
    return 'adjacency';
  if (isOnlyNodes(table)) {
    const advice = 'Open it together with its table of links, or say which columns to link.';
    throw new UnclearTable(`This looks like a table of nodes: it holds no links. ${advice}`, grid, first.line);
  }
  const further = first.cells.slice(2);
  if (rows.length === 1 && (further.length > 2 || (separator !== 'spaces' && !further.every(isMeasure)))) {
    throw refusal('a row of names');
  }
  const lengths = new Set(table.map((cells) => cells.length).filter((length) => length > 1));
  if (lengths.size > 3 && isAll(table.flat(), isWholeNumber)) throw refusal('lists of neighbours without their nodes');
  return undefined;
}

/** Nodes named “source” and “target” head their own rows too. */
function headsRows(cells: readonly string[], rows: readonly Row[]): boolean {
  return (
    cells[0] === '' && cells.length > 2 && cells.slice(1).every((cell, index) => cell === rows[index + 1]?.cells[0])
  );
}
