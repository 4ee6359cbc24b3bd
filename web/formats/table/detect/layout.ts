import {
  type Cells,
  column,
  isAll,
  isDateOrTime,
  isMeasure,
  isNumber,
  shareValues,
  type Table,
  widthOf,
} from '../cells';
import type { Grid, Row } from '../grid';
import { type Ends, namedEnds, unnamedEnds } from '../header-words';

/** Where the links are in a table of pairs. */
export interface Layout extends Ends {
  /** The number of rows above the header or the data. */
  readonly titles: number;
  readonly header?: Row | undefined;
  /** The first row may be a header although it was read as a link, or the other way round. */
  readonly isDoubtful: boolean;
}

const MOST_TITLES = 10;

/** `hasHeader` is what the user has said. `comment` is the last one above the table, which may name the columns. */
export function findLayout(grid: Grid, hasHeader?: boolean, comment = ''): Layout {
  const named = hasHeader !== false && namedHeader(grid);
  if (named) return named;
  const titles = hasHeader === false ? 0 : titlesOf(grid);
  const [first = [], ...table] = grid.table.slice(titles);
  const isApart = first.length > 1 && isOutsider(first.slice(0, 2), table);
  if (hasHeader ?? (isApart && standsOut(first, table))) {
    const ends = namedEnds(first) ?? unnamedEnds(first);
    const isPlain = ends.source === 0 && ends.target === 1 && !namedEnds(first) && table.length > 0;
    return { ...(isPlain ? likeliestEnds(table) : ends), titles, header: grid.sample[titles], isDoubtful: !hasHeader };
  }
  const words = comment.split(/^[#%/]+|[\s,;|]+/).filter(Boolean);
  const commented = words.length === first.length ? namedEnds(words) : undefined;
  const { source, target } = commented?.isCertain ? commented : likeliestEnds([first, ...table]);
  const isAlone = first.length === 1 && isOutsider(first, table) && table[0]?.length !== 1;
  const isDoubtful = (isApart || isAlone) && table.length > 1 && !first.slice(source, target + 1).some(isNumber);
  return { source, target, titles, isDoubtful };
}

function namedHeader({ sample, table: all }: Grid): Layout | undefined {
  for (const [titles, header] of sample.slice(0, MOST_TITLES + 1).entries()) {
    const ends = namedEnds(header.cells);
    if (!ends) continue;
    const { source, target, isCertain } = ends;
    const [above, table] = [all.slice(0, titles), all.slice(titles + 1)];
    // A sentence split at spaces, such as "Letters from Ines to Omar", has more cells than any row.
    if (Math.max(source, target) >= Math.max(2, widthOf(table))) continue;
    const names = new Set([...column(table, source), ...column(table, target)]);
    if (above.some((cells) => cells.length > 1 && cells.slice(0, 2).some((cell) => names.has(cell)))) break;
    // "node1,node2" heads "Ines,Omar", and is a link above "node3,node4".
    const shapeOf = (name = '') => name.replace(/\d+|\b\w$/g, '0');
    const shapes = new Set([...names].map(shapeOf));
    const isLikeNames = [source, target].some((at) => shapes.has(shapeOf(header.cells[at])));
    if (!isCertain && (isLikeNames || names.size === 0 || widthOf(above) > 1)) continue;
    // R's write.table numbers the rows in a column that has no heading.
    const isNumbered = ({ cells, isExplicit }: Row, at: number) =>
      cells.length === header.cells.length + 1 && cells[0] === `${at + 1}` && (isExplicit || !isNumber(cells[2] ?? ''));
    const shift = Number(sample.slice(titles + 1).every(isNumbered));
    return { source: source + shift, target: target + shift, titles, header, isDoubtful: !isCertain };
  }
  return undefined;
}

/** How many opening rows are sentences: they have more words than any row below, and name no node. */
function titlesOf({ sample, table: all, isSpaced }: Grid): number {
  const wordsIn = (cells: Cells) =>
    cells.flatMap((cell) => cell.split(/\s+/)).filter((word) => !isMeasure(word)).length;
  for (let count = Math.min(MOST_TITLES, all.length - 2); count > 0; count--) {
    const [titles, table] = [all.slice(0, count), all.slice(count)];
    if (titles.some((title, at) => wordsIn(title) < 3 || (isSpaced && sample[at]?.isExplicit))) continue;
    const longestRow = Math.max(...table.map(wordsIn));
    const longestName = Math.max(...table.flatMap((cells) => cells.slice(0, 2).map((cell) => wordsIn([cell]))));
    // Above rows that end in empty cells, a header is longer too.
    const endInEmptyCells = !isSpaced && sample.slice(count).every(({ isExplicit }) => isExplicit);
    const width = endInEmptyCells ? Infinity : widthOf(isSpaced ? table.slice(0, 1) : table);
    const isLong = (title: Cells) =>
      title.length === 1 ? wordsIn(title) > longestName + 1 : wordsIn(title) > longestRow && title.length > width;
    const words = titles.flat().filter((cell) => !isMeasure(cell));
    if (titles.every(isLong) && isOutsider(words, table)) return count;
  }
  return 0;
}

export function isOutsider(cells: Cells, table: Table): boolean {
  const own = new Set(cells.filter(Boolean));
  return !table.some((row) => row.some((cell) => own.has(cell)));
}

/** Words above numbers: "nd nw" above numbered nodes, or "strength" above weights. */
function standsOut(cells: Cells, table: Table): boolean {
  const holds = (at: number, test: (cell: string) => boolean) => isAll(column(table, at), test);
  const hasDigit = (cell = '') => /\d/.test(cell);
  const headsNumbers = (at: number) =>
    holds(at, isNumber) || (table.length > 1 && !hasDigit(cells[at]) && holds(at, hasDigit));
  const headsMeasures = (cell: string, at: number) =>
    !isMeasure(cell) && (at > 1 ? headsNumbers(at) : table.length > 1 && holds(at, isMeasure));
  return !cells.some(isNumber) && ((headsNumbers(0) && headsNumbers(1)) || cells.slice(0, 20).some(headsMeasures));
}

/** The share of one column's values that stand in any of some others. */
function overlap(table: Table, at: number, ...others: number[]): number {
  const [own, theirs] = [new Set(column(table, at)), new Set(others.flatMap((other) => column(table, other)))];
  return [...own].filter((cell) => theirs.has(cell)).length / own.size;
}

/** "t i j": a number that never falls, beside two columns of the same nodes, which it equals only by chance. */
function isContactList(table: Table, time: number): boolean {
  const neverFalls = table.every((cells, row) => Number(cells[time]) >= Number(table[row - 1]?.[time] ?? 0));
  if (table.length < 4 || !neverFalls || table.some((cells) => cells[time + 1] === cells[time + 2])) return false;
  const [chance, shared] = [overlap(table, time, time + 1, time + 2), overlap(table, time + 1, time + 2)];
  return chance === 0 ? shared > 0 : chance < 0.3 && shared >= 0.5;
}

/** The first two columns, unless they are empty, hold times, or have a relation between them, as in "a knows b". */
function likeliestEnds(table: Table): Ends {
  const holds = (at: number, test: (cell: string) => boolean) => isAll(column(table, at), test);
  const isTime = (cell: string) => isDateOrTime(cell) || /^\d{10}(\d{3})?$/.test(cell);
  const isMark = (cell: string) => /^[-=<>~:&/|]+$/.test(cell);
  const isFull = (at: number) => column(table, at).length === table.length;
  const from = (source: number, step = 1) => ({ source, target: source + step });
  const first = Math.min(...table.map((cells) => cells.findIndex(Boolean)), 100);
  const [second, third, fourth] = [first + 1, first + 2, first + 3];
  if (!isFull(third)) return from(first);
  if (isContactList(table, first)) return from(second);
  if (isFull(fourth) && holds(first, isNumber) && holds(third, (cell) => cell === '|')) return from(second, 2);
  if (shareValues(table, first, second)) return from(first);
  if (holds(first, isTime) && !holds(second, isTime)) return from(second);
  if (holds(first, isDateOrTime) && holds(second, isDateOrTime) && isFull(fourth)) return from(third);
  const holdsNames = !column(table, third).some(isMeasure);
  if (holdsNames && holds(first, isNumber) && shareValues(table, second, third)) return from(second);
  const kinds = new Set(column(table, second)).size;
  const areFew =
    kinds * 2 <= table.length || (kinds < table.length && holds(second, (cell) => /^[a-z]+[-_][a-z]/.test(cell)));
  return from(first, holds(second, isMark) || (holdsNames && areFew && shareValues(table, first, third)) ? 2 : 1);
}
