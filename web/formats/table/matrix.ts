// The reading of a grid as a matrix, with labels above, beside, both or neither.

import { msg, plural } from '@lingui/core/macro';
import { InputError } from '../../model/errors';
import { LIMITS } from '../../model/limits';
import { isBit, isEntry, isLink, matrixNodes, TWO_MODE_NOTE, unevenRow } from '../matrix/entries';
import { type NetworkBuilder, tooManyNodes } from '../network/network-builder';
import { type Note, ofKind } from '../network/reader';
import { uniqueNames } from '../network/unique-names';
import { withoutFormulaGuard } from '../text/formula-guard';
import { excerpt } from '../text/phrases';
import { areDistinct, type Cells, column, isNumber, type Table, widthOf } from './cells';
import type { Grid } from './grid';
import { isTotal } from './header-words';
import type { Plan } from './plan';

const TWO_MODE_ADVICE = msg`If rows and columns are different things, choose the format “two-mode”.`;

/** What stands around the entries of a matrix. */
interface Frame {
  readonly columnLabels: Cells | undefined;
  readonly hasRowLabels: boolean;
}

/** R heads the columns “Bo.Lind” for “Bo Lind”, and “X1” or “V1” for “1”. */
const keyOf = (label = '') =>
  label
    .normalize()
    .replace(/^[XV](?=\d)|[^\p{L}\d]/gu, '')
    .toLowerCase();
const countUp = (labels: Cells) =>
  labels.length > 2 && labels.every((label, at) => Number(label) === Number(labels[0]) + at);
const areLabels = (cells: Cells) => cells.length > 1 && areDistinct(cells) && !cells.includes('');

const hasTotals = ({ table }: Grid) => table.length > 3 && isTotal(table.at(-1)?.[0] ?? '');

/** Without a title or a count above the matrix or totals around it, and with “0110” taken apart. */
function matrixIn(grid: Grid): Grid {
  const [top = []] = grid.table;
  const width = isTotal(top.at(-1) ?? '') ? top.length - 1 : undefined;
  if (hasTotals(grid)) return grid.below(0, (cells) => (isTotal(cells[0] ?? '') ? [] : cells.slice(0, width)));
  const isPacked = (cells: Cells) => cells.length === 1 && /^[01]{3,}$/.test(cells.join());
  const above = grid.table.findIndex((cells) => cells.length > 1 || isPacked(cells));
  const change = grid.table.some(isPacked)
    ? (cells: Cells) => (isPacked(cells) ? [...cells.join()] : cells)
    : undefined;
  return grid.below(Math.max(0, above), change);
}

function frameOf({ table: [top = [], ...body], isPartial }: Grid): Frame {
  const [corner = '', ...rest] = top;
  const below = body.map(([label = '']) => label);
  const isShort = top.length < widthOf(body);
  const headRows = (labels: Cells) =>
    areLabels(labels) && labels.every((label, at) => label === (below[at] ?? (isPartial && label)));
  // Labels that could be entries, as numbers can, need a corner that is missing, empty or a word, or entries of 0 and 1.
  const hasCorner = !isEntry(corner) || (countUp(rest) && body.every((cells) => cells.slice(1, 10).every(isBit)));
  const isFramed =
    (isShort && headRows(top)) ||
    (headRows(rest) && (hasCorner || corner === '')) ||
    (corner === '' && areLabels(rest) && areLabels(below) && rest.every(isNumber));
  const hasRowLabels = isFramed || !below.every(isEntry) || (!rest.every(isEntry) && countUp(below));
  const isNumberedAbove = !hasRowLabels && (top.length === below.length || isPartial) && countUp(top);
  if (!isFramed && !isNumberedAbove && (hasRowLabels ? rest : top).every(isEntry))
    return { columnLabels: undefined, hasRowLabels };
  // R and pandas print no cell above the row labels.
  const lacksCorner = !hasRowLabels || (corner !== '' && (isShort || corner === below[0]));
  return { columnLabels: lacksCorner ? top : rest, hasRowLabels };
}

export function isMatrix(whole: Grid): boolean {
  const grid = matrixIn(whole);
  if (isBareMatrix(grid.table, grid.isPartial)) return true;
  const { columnLabels, hasRowLabels } = frameOf(grid);
  const body = grid.table.slice(columnLabels ? 1 : 0);
  const entries = body.map((cells) => cells.slice(hasRowLabels ? 1 : 0));
  // A mistake among the entries is reported by the reader, and does not make the table a list of links.
  const mistakes = entries.flat().filter((cell) => !isEntry(cell));
  if (body.length < 2 || mistakes.length * 8 > entries.flat().length) return false;
  const width = columnLabels?.length ?? widthOf(entries);
  const isSquare = width === body.length || (width > body.length && grid.isPartial);
  if (!columnLabels || !hasRowLabels) {
    const isFull = entries.every((cells) => cells.length === width);
    return isSquare && isFull && areDistinct(columnLabels ?? []) && isBareMatrix(entries, grid.isPartial);
  }
  const [rowLabels, keys] = [body.map(([label = '']) => label), new Set(columnLabels.map(keyOf))];
  const areBits = entries.every((cells) => cells.every(isBit));
  // A few rows too few make a matrix that is cut short, which is then refused.
  if ((isSquare || (areBits && width > 3)) && rowLabels.every((label) => keys.has(keyOf(label)))) return true;
  // People by events: ticks under a header, in too many columns for one link and its weight.
  const hasEmptyCorner = grid.table[0]?.[0] === '';
  const isWide = width > (hasEmptyCorner ? 1 : 2) && !columnLabels.every(isBit) && widthOf(entries) > 1;
  const hasCounts = hasEmptyCorner && !rowLabels.some(isNumber);
  return isWide && (areBits || hasCounts) && areDistinct(rowLabels) && areDistinct(columnLabels);
}

function isBareMatrix(table: Table, isPartial: boolean): boolean {
  const size = table[0]?.length ?? 0;
  // As a list of links, so many rows would have only the nodes 0 and 1: it is a matrix with weights or a mistake.
  const startsWithBits = table.length > 3 && table.every(([first, second]) => /^[01]{2}$/.test(`${first}${second}`));
  const areBits = table.every((cells) => cells.every((cell) => isBit(cell) && !/^[xyn]$/i.test(cell)));
  if (table.length > 1 && widthOf(table) > 2 && (startsWithBits || areBits)) return true;
  if (table.length < 3 || !table.every((cells) => cells.every(isEntry))) return false;
  const mirrors = (cells: Cells, row: number) => table.every((other, at) => (cells[at] ?? '') === (other[row] ?? ''));
  // A spreadsheet leaves cells empty for 0.
  if (table[0]?.[0] === '' && widthOf(table) <= table.length && table.every(mirrors)) return true;
  if (table.length > size || table.some((cells) => cells.length !== size)) return false;
  const isSquare = table.length === size || isPartial;
  return (isSquare && (size > 5 || table.every(mirrors))) || table.every((cells, row) => !Number(cells[row]));
}

/** Labels along a row and down a column, among numbers, although more stands around them than in a plain matrix. */
export function holdsMatrix(table: Table): boolean {
  return table.slice(0, 3).some((header, above) => {
    const body = table.slice(above + 1);
    if (body.length < 3 || body.flat().filter(isEntry).length * 2 <= body.flat().length) return false;
    const headings = new Set(header.filter((cell) => !isEntry(cell)));
    const labelsIn = (at: number) => new Set(column(body, at).filter((cell) => headings.has(cell))).size;
    // The labels may stand last, under an empty heading that was trimmed away.
    return [...header, ''].some((_, at) => labelsIn(at) >= Math.max(3, body.length - 1));
  });
}

export function asMatrix(whole: Grid, isAskedAsTwoMode = false): Plan {
  const grid = matrixIn(whole);
  const { columnLabels, hasRowLabels } = frameOf(grid);
  const body = grid.below(columnLabels ? 1 : 0);
  const { line = 1, isExplicit, cells: top = [] } = grid.sample[0] ?? {};
  const [firsts, start]: [string[], number] = [[], hasRowLabels ? 1 : 0];
  for (const { cells, line } of body.rows()) {
    if (firsts.push(cells[0] ?? '') > LIMITS.nodes) throw tooManyNodes(line);
  }
  const [height, rowLabels] = [firsts.length, hasRowLabels ? firsts : undefined];
  // Empty cells at the end of the top row are entries too.
  const width =
    columnLabels?.length ?? (isExplicit ? Math.max(height, widthOf(body.table) - start) : top.length - start);
  const notSquare = msg`The matrix has ${plural({ rows: height }, { one: '# row', other: '# rows' })} and ${plural({ columns: width }, { one: '# column', other: '# columns' })}. ${{ advice: TWO_MODE_ADVICE }} If each row is one link, choose “edges”.`;
  const order = rowLabels && columnLabels && !isAskedAsTwoMode ? rowsOfColumns(rowLabels, columnLabels, line) : [];
  const isTwoMode = isAskedAsTwoMode || !order;
  if (!isTwoMode && width > height) throw new InputError(notSquare, line);

  function add(builder: NetworkBuilder): Note[] {
    const axis = (size: number, labels?: Cells) => ({ size, labels: labels?.map(withoutFormulaGuard) });
    const people = axis(height, isTwoMode ? rowLabels : (rowLabels ?? columnLabels));
    const link = matrixNodes(builder, line, people, isTwoMode ? axis(width, columnLabels) : undefined);
    let [row, hasWeights] = [0, false];
    for (const { cells, line, isExplicit } of body.rows()) {
      const entries = cells.slice(start);
      // A spreadsheet leaves cells empty for 0, and their separators show that the row is whole.
      if (entries.length > width || (entries.length < width && !isExplicit))
        throw unevenRow(row, entries.length, width, line);
      entries.forEach((cell, at) => {
        if (!isLink(cell, line)) return;
        hasWeights ||= !isBit(cell);
        link(row, order?.[at] ?? at, line);
      });
      row++;
    }
    if (!isTwoMode && width !== height) throw new InputError(notSquare, line);
    return [
      isTwoMode ? TWO_MODE_NOTE : !people.labels && msg`nodes numbered from 1`,
      hasWeights && msg`every entry but 0 read as a link`,
      hasTotals(whole) && ofKind('skipped', msg`totals skipped`),
    ];
  }
  const [format, description] = isTwoMode
    ? (['two-mode', msg`Two-mode matrix`] as const)
    : (['matrix', msg`Adjacency matrix`] as const);
  const alternatives = isTwoMode || width < 5 ? (['edges'] as const) : [];
  return {
    shape: 'matrix',
    format,
    description,
    alternatives,
    body,
    header: columnLabels && grid.sample[0],
    roles: ['person', 'linked'],
    add,
  };
}

/** The row of each column's node: empty if they are in order, and undefined if they are different things. */
function rowsOfColumns(rowLabels: Cells, columnLabels: Cells, line: number): number[] | undefined {
  const areInOrder = (labelOf: (at: number) => string) =>
    rowLabels.length === columnLabels.length && columnLabels.every((label, at) => keyOf(label) === labelOf(at));
  if (areInOrder((at) => keyOf(rowLabels[at]))) return [];
  const rowOfLabel = new Map(uniqueNames(rowLabels).map((label, row) => [label, row]));
  const rows = uniqueNames(columnLabels).map((label) => rowOfLabel.get(label) ?? -1);
  // Columns are often headed by the number of their row.
  if (rows.every((row) => row < 0)) return areInOrder((at) => `${at + 1}`) ? [] : undefined;
  const stray = columnLabels[rows.indexOf(-1)];
  if (stray === undefined) return rows;
  throw new InputError(msg`The column ${{ label: excerpt(stray) }} has no row. ${{ advice: TWO_MODE_ADVICE }}`, line);
}
