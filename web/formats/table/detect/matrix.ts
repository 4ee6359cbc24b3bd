// Recognises a matrix by its structure, with labels above, beside, both or neither.

import { msg } from '@lingui/core/macro';
import { InputError } from '../../../model/errors';
import { isBit, isEntry, isLink } from '../../matrix/entries';
import { looseName } from '../../network/tidy';
import { uniqueNames } from '../../network/unique-names';
import { excerpt } from '../../text/phrases';
import { areDistinct, type Cells, column, commonest, isAll, isNumber, type Table, widthOf } from '../cells';
import type { Grid } from '../grid';
import { isNobody, isTotal } from '../header-words';
import { firstCells, isPacked, matrixIn, TWO_MODE_ADVICE } from '../parse/parse-matrix';
import type { Guess } from './guess';

/** R heads the columns “Bo.Lind” for “Bo Lind”, and “X1” or “V1” for “1”. */
const keyOf = (label = '') =>
  label
    .normalize()
    .replace(/^[XV](?=\d)|[^\p{L}\d]/gu, '')
    .toLowerCase();
const countUp = (labels: Cells) =>
  labels.length > 2 && labels.every((label, at) => Number(label) === Number(labels[0]) + at);
const areLabels = (cells: Cells) => cells.length > 1 && areDistinct(cells) && !cells.includes('');

const isCross = (mark: string) => /^[x×]$/i.test(mark);

/** Finds a row that repeats a column, whatever stands around them. Gives the columns of the labels and the entries. */
function findCross(table: Table): { above: number; columns: number[] } | undefined {
  for (const [above, header] of table.slice(0, 3).entries()) {
    const body = table.slice(above + 1).filter((cells) => !cells.slice(0, 2).some(isTotal));
    for (const side of body.length < 3 ? [] : new Set([0, 1, 2, widthOf(body) - 1])) {
      if (header[side] && isEntry(header[side])) continue;
      const labels = new Set(column(body, side).map(looseName));
      const entries = [...header.keys()].filter((at) => at !== side && labels.has(looseName(header[at] ?? '')));
      if (entries.length !== body.length || labels.size < body.length) continue;
      const marks = new Set(
        body.flatMap((cells) => entries.map((at) => cells[at] ?? '')).filter((cell) => !isEntry(cell)),
      );
      // Lists of neighbours have names in those cells.
      if (marks.size > 4 || column(table, side).some((name) => marks.has(name))) continue;
      // A further column of 0 and 1 may be a person whose row is missing.
      const next = (entries.at(-1) ?? 0) + 1;
      if (next !== side && header[next] && !isTotal(header[next]) && isAll(column(body, next), isBit)) continue;
      // A class list has numbers above, and numbers and names beside.
      const names = column(body, side + 1);
      const isNamed =
        [...labels].every(isNumber) &&
        !entries.includes(side + 1) &&
        names.length === body.length &&
        areDistinct(names) &&
        !names.some(isEntry);
      return { above, columns: [isNamed ? side + 1 : side, ...entries] };
    }
  }
  return undefined;
}

/** Where the matrix is in the grid, and what stands around its entries. */
function frameOf(whole: Grid) {
  const cross = whole.isSpaced || whole.isPartial ? undefined : findCross(whole.table);
  const hasTotals = whole.table.length > 3 && (whole.table.at(-1) ?? []).slice(0, 2).some(isTotal);
  const outer = whole.below(
    cross?.above ??
      Math.max(
        0,
        whole.table.findIndex((cells) => cells.length > 1 || isPacked(cells)),
      ),
  );
  const first = outer.table[0] ?? [];
  const kept = cross?.columns ?? [...first.keys()].slice(0, hasTotals && isTotal(first.at(-1) ?? '') ? -1 : undefined);
  const columns = kept.join() === [...first.keys()].join() ? undefined : kept;
  const grid = matrixIn(outer, { columns, hasTotals });
  const {
    table: [top = [], ...body],
    isPartial,
  } = grid;
  const [corner = '', ...rest] = top;
  const below = body.map(([label = '']) => label);
  const isShort = top.length < widthOf(body);
  const headRows = (labels: Cells) =>
    areLabels(labels) && labels.every((label, at) => label === (below[at] ?? (isPartial && label)));
  // Labels that could be entries, as numbers can, need a corner that is missing, empty or a word, or entries of 0 and 1.
  const hasCorner = !isEntry(corner) || (countUp(rest) && body.every((cells) => cells.slice(1, 10).every(isBit)));
  const isCrossed = cross !== undefined;
  const isFramed =
    isCrossed ||
    (isShort && headRows(top)) ||
    (headRows(rest) && (hasCorner || corner === '')) ||
    (corner === '' && areLabels(rest) && areLabels(below) && rest.every(isNumber));
  const hasRowLabels = isFramed || !below.every(isEntry) || (!rest.every(isEntry) && countUp(below));
  const isNumberedAbove = !hasRowLabels && (top.length === below.length || isPartial) && countUp(top);
  const isBare = !isFramed && !isNumberedAbove && (hasRowLabels ? rest : top).every(isEntry);
  // R and pandas print no cell above the row labels.
  const lacksCorner = !isCrossed && (!hasRowLabels || (corner !== '' && (isShort || corner === below[0])));
  return {
    outer,
    grid,
    isCrossed,
    columns,
    hasTotals,
    hasRowLabels,
    columnLabels: isBare ? undefined : lacksCorner ? top : rest,
  };
}

export function isMatrix(whole: Grid): boolean {
  const { grid, isCrossed, columnLabels, hasRowLabels } = frameOf(whole);
  if (isCrossed || isBareMatrix(grid.table, grid.isPartial)) return true;
  const body = grid.table.slice(columnLabels ? 1 : 0);
  const entries = body.map((cells) => cells.slice(hasRowLabels ? 1 : 0));
  // A mistake among the entries is reported by the parser, and does not make the table a list of links.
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

/** Which marks mean a link. A mark that is only on the diagonal does not, and of two others, one does. */
function meaningOfMarks(entries: Table, order: readonly number[]) {
  const isOwn = (row: number, at: number) => (order[at] ?? at) === row;
  const diagonal = entries.flatMap((cells, row) => cells.filter((_, at) => isOwn(row, at)));
  const others = entries.flatMap((cells, row) => cells.filter((cell, at) => cell !== '' && !isOwn(row, at)));
  const kinds = [...new Set(others)];
  const marks = new Map(
    diagonal.filter((mark) => !isEntry(mark) && !kinds.includes(mark)).map((mark) => [mark, false]),
  );
  // An unknown mark among numbers is a mistake, which the parser reports.
  // Known ticks need no guess, but a cross beside a tick means no.
  const areKnown =
    kinds.every(isEntry) && !(kinds.some(isCross) && !kinds.every(isCross) && kinds.every((mark) => isLink(mark, 0)));
  if (kinds.length > 2 || (kinds.length === 2 && kinds.some(isNumber)) || areKnown) return { marks };
  const isYes = (mark: string) => isEntry(mark) && !isCross(mark) && isLink(mark, 0);
  const isNo = (mark: string) => (isEntry(mark) ? !isLink(mark, 0) : isNobody(mark));
  const known = kinds.find(isNo) ?? (kinds.some(isYes) ? kinds.find((mark) => !isYes(mark)) : undefined);
  const no =
    known ??
    (kinds.length === 2 ? commonest([...others, ...diagonal.filter((mark) => kinds.includes(mark))]) : undefined);
  for (const mark of kinds) if (!isNumber(mark)) marks.set(mark, mark !== no);
  return { marks, guessedNo: known === undefined ? no : undefined };
}

export function asMatrix(whole: Grid, isAskedAsTwoMode = false): Guess {
  const { outer, grid, isCrossed, ...frame } = frameOf(whole);
  const { columnLabels, hasRowLabels } = frame;
  const body = grid.below(columnLabels ? 1 : 0);
  const { line = 1, isExplicit, cells: top = [] } = grid.sample[0] ?? {};
  const [firsts, start] = [firstCells(body), hasRowLabels ? 1 : 0];
  // Empty cells at the end of the top row are entries too.
  const width =
    columnLabels?.length ?? (isExplicit ? Math.max(firsts.length, widthOf(body.table) - start) : top.length - start);
  const order = isAskedAsTwoMode
    ? undefined
    : hasRowLabels && columnLabels
      ? rowsOfColumns(firsts, columnLabels, line)
      : [];
  const entries = body.table.map((cells) => cells.slice(start));
  const { marks, guessedNo } = meaningOfMarks(entries, order ?? entries.map(() => -1));
  return {
    grid: outer,
    layout: { shape: 'matrix', ...frame, width, order, marks },
    format: order ? 'matrix' : 'two-mode',
    description: order ? msg`Adjacency matrix` : msg`Two-mode matrix`,
    alternatives: !order || width < 5 ? ['edges'] : [],
    doubts: [
      guessedNo !== undefined &&
        msg`${{ mark: excerpt(guessedNo) }} was read as “no link”, because it is the most common entry.`,
      !order &&
        !isAskedAsTwoMode &&
        msg`The names of the columns differ from those of the rows, so they were read as other people.`,
    ],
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
