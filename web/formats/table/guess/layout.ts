import { column, isAll, isDateOrTime, isMeasure, isNumber, shareValues, type Table } from '../cells';
import { widthOf } from '../roles';
import type { Row } from '../split/delimited-rows';
import { type Ends, namedEnds, unnamedEnds } from './header-words';

export type FirstRow = 'header' | 'data' | 'counts';

/** Where the links are in a table. */
export interface Layout extends Ends {
  /** Rows above the header or the data. */
  readonly titles: readonly Row[];
  readonly header: Row | undefined;
  /** The first row may be a header although it was read as a link, or the other way round. */
  readonly isDoubtful: boolean;
}

const MOST_TITLE_ROWS = 10;

/** `sample` is the first rows; `commentedHeader` is the last opening comment, split like a row. */
export function findLayout(sample: readonly Row[], commentedHeader: readonly string[], firstRow?: FirstRow): Layout {
  const isOpen = firstRow === undefined || firstRow === 'header';
  const named = isOpen ? namedHeader(sample) : undefined;
  if (named) return named;

  const titles = isOpen ? titlesOf(sample) : [];
  const [first, ...body] = sample.slice(titles.length);
  const table = body.map(({ cells }) => cells);
  const isApart = first !== undefined && first.cells.length > 1 && isOutsider(first.cells.slice(0, 2), table);
  if (first && (firstRow === 'header' || (isOpen && isApart && standsOut(first.cells, table)))) {
    return { ...(namedEnds(first.cells) ?? unnamedEnds(first.cells)), titles, header: first, isDoubtful: true };
  }
  const data = first ? [first.cells, ...table] : [];
  const commented = commentedHeader.length === first?.cells.length ? namedEnds(commentedHeader) : undefined;
  const { source, target } = commented?.isCertain ? commented : likeliestEnds(data);
  const isDoubtful = isApart && table.length > 1 && !first.cells.slice(source, target + 1).some(isNumber);
  return { source, target, titles, header: undefined, isDoubtful };
}

function namedHeader(sample: readonly Row[]): Layout | undefined {
  for (const [index, header] of sample.slice(0, MOST_TITLE_ROWS + 1).entries()) {
    const ends = namedEnds(header.cells);
    if (!ends) continue;
    const titles = sample.slice(0, index);
    const body = sample.slice(index + 1);
    const table = body.map(({ cells }) => cells);
    // A sentence split at spaces, such as "Letters from Ines to Omar", reaches past every row.
    if (Math.max(ends.source, ends.target) > 1 && column(table, Math.max(ends.source, ends.target)).length === 0)
      continue;
    const names = new Set([...column(table, ends.source), ...column(table, ends.target)]);
    if (titles.some(({ cells }) => cells.length > 1 && cells.slice(0, 2).some((cell) => names.has(cell)))) break;
    const words = [header.cells[ends.source] ?? '', header.cells[ends.target] ?? ''];
    if (!ends.isCertain && !isLikelyHeader(words, names, titles)) continue;
    const shift = hasRowNames(header, body) ? 1 : 0;
    return { source: ends.source + shift, target: ends.target + shift, titles, header, isDoubtful: !ends.isCertain };
  }
  return undefined;
}

/** "node1,node2" heads "Ines,Omar", and is a link above "node3,node4". */
function isLikelyHeader(words: readonly string[], names: ReadonlySet<string>, above: readonly Row[]): boolean {
  const shapeOf = (name: string) => name.replace(/\d+/g, '0');
  const shapes = new Set([...names].map(shapeOf));
  const isFirst = above.every(({ cells }) => cells.length === 1);
  return isFirst && names.size > 0 && !words.some((word) => shapes.has(shapeOf(word)));
}

/** R's write.table numbers the rows in a column that has no heading. */
function hasRowNames(header: Row, body: readonly Row[]): boolean {
  return body.every(
    ({ cells, isExplicit }, index) =>
      cells.length === header.cells.length + 1 &&
      cells[0] === String(index + 1) &&
      (isExplicit || !isNumber(cells[2] ?? '')),
  );
}

/** Opening rows that are sentences: they have more words than any row below, and name no node. */
function titlesOf(sample: readonly Row[]): Row[] {
  const wordsIn = ({ cells }: Row) => cells.flatMap((cell) => cell.split(/\s+/)).filter((word) => !isMeasure(word));
  for (let count = Math.min(MOST_TITLE_ROWS, sample.length - 2); count > 0; count--) {
    const titles = sample.slice(0, count);
    if (titles.some((title) => wordsIn(title).length < 3)) continue;
    const body = sample.slice(count);
    const table = body.map(({ cells }) => cells);
    const mostWords = (rows: readonly Row[]) => Math.max(...rows.map((row) => wordsIn(row).length));
    const longestRow = mostWords(body);
    const longestName = mostWords(
      body.flatMap((row) => row.cells.slice(0, 2).map((cell) => ({ ...row, cells: [cell] }))),
    );
    // Above rows that end in empty cells, a header is longer too.
    const endsInEmptyCells = body.every(({ isExplicit }) => isExplicit);
    const isTitle = (title: Row) =>
      isOutsider(
        title.cells.filter((cell) => !isMeasure(cell)),
        table,
      ) &&
      (title.cells.length === 1
        ? wordsIn(title).length > longestName + 1
        : wordsIn(title).length > longestRow && title.cells.length > widthOf(table) && !endsInEmptyCells);
    if (titles.every(isTitle)) return titles;
  }
  return [];
}

function isOutsider(cells: readonly string[], table: Table): boolean {
  const own = new Set(cells.filter(Boolean));
  return !table.some((row) => row.some((cell) => own.has(cell)));
}

/** Words above numbers: "nd nw" above numbered nodes, or "strength" above weights. */
function standsOut(cells: readonly string[], table: Table): boolean {
  if (cells.some(isNumber)) return false;
  const hasDigit = (cell: string) => /\d/.test(cell);
  const headsNumbers = (index: number) =>
    isAll(column(table, index), isNumber) ||
    (table.length > 1 && !hasDigit(cells[index] ?? '') && isAll(column(table, index), hasDigit));
  const headsMeasures = (cell: string, index: number) =>
    !isMeasure(cell) && (index > 1 ? headsNumbers(index) : table.length > 1 && isAll(column(table, index), isMeasure));
  return (headsNumbers(0) && headsNumbers(1)) || cells.slice(0, 20).some(headsMeasures);
}

/** "t i j": a number that never falls, beside two columns of the same nodes, of which it names none. */
function isContactList(table: Table, first: number): boolean {
  const times = column(table, first).map(Number);
  const neverFalls = times.length > 3 && times.every((time, row) => time >= (times[row - 1] ?? 0));
  const hasNoLoops = table.every((cells) => cells[first + 1] !== cells[first + 2]);
  return neverFalls && hasNoLoops && shareValues(table, first + 1, first + 2) && !shareValues(table, first, first + 2);
}

/** The first two columns, unless they are empty, hold times, or have a relation between them, as in "a knows b". */
function likeliestEnds(table: Table): Ends {
  const start = Math.min(...table.map((cells) => cells.findIndex(Boolean)), 100);
  const [first, second, third] = [start, start + 1, start + 2];
  const thirds = column(table, third);
  if (thirds.length === table.length && !shareValues(table, first, second)) {
    const isTime = (cell: string) => isDateOrTime(cell) || /^\d{10}(\d{3})?$/.test(cell);
    const holdsTimes = (index: number) => isAll(column(table, index), isTime);
    const holdsNames = !thirds.some(isMeasure);
    if ((holdsTimes(first) && !holdsTimes(second)) || isContactList(table, first))
      return { source: second, target: third };
    if (holdsNames && isAll(column(table, first), isNumber) && shareValues(table, second, third)) {
      return { source: second, target: third };
    }
    const relations = new Set(column(table, second));
    const holdsRelations = holdsNames && relations.size * 2 <= table.length;
    const holdsMarks = isAll([...relations], (cell) => /^[-=<>~:&/]+$/.test(cell));
    if (holdsMarks || (holdsRelations && shareValues(table, first, third))) return { source: first, target: third };
  }
  return { source: first, target: second };
}
