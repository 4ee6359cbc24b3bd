// Settings for a grid in which each row is a node and then its neighbours.

import {
  areDistinct,
  column,
  isAll,
  isMeasure,
  isNumber,
  isTerse,
  isWholeNumber,
  shareValues,
  type Table,
} from '../cells';
import type { Grid } from '../grid';
import { LIST_MARK, linkRole, peopleIn } from '../roles';
import type { Guess } from './guess';
import { isOutsider } from './layout';

export function asNeighbours(grid: Grid, isKnownHeaded = false): Guess {
  const hasHeader = isKnownHeaded || headsNeighbours(grid.table);
  const roles = ['person', hasListsInCells(grid.table.slice(hasHeader ? 1 : 0)) ? 'list' : 'linked'] as const;
  return {
    grid,
    layout: { shape: 'adjacency', roles, hasHeader, isSurvey: hasHeader, isMultiline: isMultiline(grid) },
    format: 'adjacency',
    firstRow: hasHeader ? 'header' : undefined,
    alternatives: ['edges'],
  };
}

export function isNeighbours(grid: Grid): boolean {
  return isMultiline(grid) || headsNeighbours(grid.table) || hasListsInCells(grid.table) || listsNeighbours(grid);
}

/** Two columns, of which the second holds several of the names in the first: “Ines” and “Omar; Yuki”. */
function hasListsInCells(table: Table): boolean {
  const isPlain = table.every(([owner = '', , more]) => more === undefined && /^[^,;|]+$/.test(owner));
  const marked = column(table, 1).filter((cell) => /[,;|]/.test(cell));
  return isPlain && areDistinct(column(table, 0)) && linkRole(marked, peopleIn(table, 0)) === 'list';
}

/** “Name, Friend 1, Friend 2”, where the friends are named in the first column too. */
export function headsNeighbours([[owner = '', ...choices] = [], ...body]: Table): boolean {
  // Above lists that name the people of the first column, two words that name nobody are headings.
  const named = body.flatMap((cells) => cells.flatMap((cell) => cell.split(LIST_MARK))).map((name) => [name.trim()]);
  if (choices.length === 1)
    return hasListsInCells(body) && !LIST_MARK.test(choices.join()) && isOutsider([owner, ...choices], named);
  const [stem, otherStem] = new Set(choices.map((cell) => /^(\D+)\d\d?$/.exec(cell)?.[1] ?? ''));
  if (choices.length < 2 || !stem || otherStem !== undefined || /^$|\d$|^(edge.*|index|row)$/i.test(owner))
    return false;
  const owners = new Set(column(body, 0));
  // “id, node1, node2” numbers links.
  if (isAll([...owners], isNumber) && choices.length === 2 && /^(node|vertex|v|n|user|id)\W?_?$/i.test(stem))
    return false;
  return ![owner, ...choices].some((cell) => owners.has(cell)) && shareValues(body, 0, 1);
}

/** Each node opens one row, and the further cells are nodes too. */
export function listsNeighbours({ table, isPartial, isSpaced }: Grid): boolean {
  const lists = new Map(table.map(([node = '', ...neighbours]) => [node, new Set(neighbours.filter(Boolean))]));
  const further = table.flatMap((cells) => cells.slice(2)).filter(Boolean);
  if (table.length < 2 || lists.size < table.length || further.length === 0 || lists.has('')) return false;
  const isClosed = table.every((cells) => cells.every((cell) => cell === '' || lists.has(cell)));
  const isMutual = [...lists].every(([node, all]) => [...all].every((other) => lists.get(other)?.has(node) ?? true));
  if (isMutual && (isClosed || (isPartial && further.some((cell) => lists.has(cell))))) return true;
  // In “1 2 1”, the last number is a weight.
  if (table.every((cells) => cells.length < 4) && !table.every(areDistinct)) return false;
  const names = new Set([...column(table, 0), ...column(table, 1)]);
  const lengths = new Set(table.map((cells) => cells.length));
  const isRagged = [...lengths].filter((length) => length > 1).length > 1;
  if (isClosed && lengths.size > 1) return true;
  if (isAll([...names], isWholeNumber)) return isRagged && further.every(isWholeNumber);
  if (isClosed) return true;
  const namesAgain = further.some((cell) => !isNumber(cell) && names.has(cell));
  // In rows of different lengths that are split at spaces, the extra words may be surnames. Accept only short names.
  if (isSpaced) return namesAgain && table.flat().every((cell) => isTerse(cell) && !isNumber(cell));
  // Attributes would repeat, and would not run to three lengths of row.
  const areAllNames = lengths.size > 2 && !further.some(isMeasure) && areDistinct(further) && shareValues(table, 0, 1);
  return isRagged && (areAllNames || namesAgain);
}

/** NetworkX's "node degree" rows, each followed by one row for each neighbour. */
function isMultiline({ table, isPartial }: Grid): boolean {
  let due = 0;
  const fits = table.every(([, degree, more]) => {
    if (due-- > 0) return degree === undefined;
    due = Number(degree);
    return isWholeNumber(degree ?? '') && more === undefined;
  });
  return fits && (due === 0 || isPartial) && table.filter((cells) => cells.length === 1).length > 1;
}
