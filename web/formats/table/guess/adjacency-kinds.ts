import { column, isAll, isMeasure, isNumber, isPartial, isWholeNumber, shareValues, type Table } from '../cells';
import { isTerse } from '../split/drawn-rows';
import type { Separator } from '../split/separators';

export function namesInCell(cell: string): string[] {
  return cell
    .replace(/^\[(.*)\]$/, '$1')
    .split(/[,;|]/)
    .map((name) => name.trim().replace(/^'(.*)'$/, '$1'));
}

/** Two columns, of which the second holds several of the names in the first: “Ines” and “Omar; Yuki”. */
export function hasListsInCells(table: Table): boolean {
  const owners = new Set(column(table, 0));
  if (owners.size < table.length || table.some(([owner = '', , more]) => more !== undefined || /[,;|]/.test(owner)))
    return false;
  return column(table, 1)
    .map(namesInCell)
    .some((names) => names.length > 1 && names.some((name) => owners.has(name)));
}

/** A survey: “Name, Friend 1, Friend 2”, where the friends are named in the first column too. */
export function headsNeighbours([[owner = '', ...choices] = [], ...body]: Table): boolean {
  if (choices.length === 1)
    return /^(neighbou?rs|friends|adjacent|connections|contacts|links)$/i.test(choices.join()) && hasListsInCells(body);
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
  if (separator === 'spaces')
    return (
      isClosed ||
      (isAll(table.flat(), (cell) => isTerse(cell) && !isNumber(cell)) && further.some((cell) => names.has(cell)))
    );
  // Attributes would repeat, and would not run to three lengths of row.
  const areAllNames =
    lengths.size > 2 &&
    !further.some(isMeasure) &&
    new Set(further).size === further.length &&
    shareValues(table, 0, 1);
  return isClosed || (isRagged && (areAllNames || further.some((cell) => !isNumber(cell) && names.has(cell))));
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
