import { msg, plural } from '@lingui/core/macro';
import { InputError } from '../../../model/errors';
import { LIMITS } from '../../../model/limits';
import { isBit, isLink, matrixNodes, TWO_MODE_NOTE, unevenRow } from '../../matrix/entries';
import { type NetworkBuilder, tooManyNodes } from '../../network/network-builder';
import { type Interpretation, ofKind } from '../../network/reader';
import type { MatrixLayout } from '../../settings';
import { withoutFormulaGuard } from '../../text/formula-guard';
import type { Cells } from '../cells';
import type { Grid } from '../grid';
import { isTotal } from '../header-words';
import { previewOf } from '../roles';

export const TWO_MODE_ADVICE = msg`If rows and columns are different things, choose the format “two-mode”.`;

export const isPacked = (cells: Cells): boolean => cells.length === 1 && /^[01]{3,}$/.test(cells.join());

/** Only the labels and the entries, with a row such as “0110” taken apart. */
export function matrixIn(grid: Grid, { columns, hasTotals }: Pick<MatrixLayout, 'columns' | 'hasTotals'>): Grid {
  return grid.below(0, (all) => {
    const cells = columns?.map((at) => all[at] ?? '') ?? all;
    return hasTotals && isTotal(cells[0] ?? '') ? [] : isPacked(cells) ? [...cells.join()] : cells;
  });
}

export function firstCells(body: Grid): string[] {
  const firsts: string[] = [];
  for (const { cells, line } of body.rows()) if (firsts.push(cells[0] ?? '') > LIMITS.nodes) throw tooManyNodes(line);
  return firsts;
}

export function parseMatrix(whole: Grid, layout: MatrixLayout, builder: NetworkBuilder): Partial<Interpretation> {
  const { columnLabels, hasRowLabels, width, order, marks } = layout;
  const grid = matrixIn(whole, layout);
  const [body, top] = [grid.below(columnLabels ? 1 : 0), grid.sample[0]?.line ?? 1];
  const firsts = firstCells(body);
  const notSquare = msg`The matrix has ${plural({ rows: firsts.length }, { one: '# row', other: '# rows' })} and ${plural({ columns: width }, { one: '# column', other: '# columns' })}. ${{ advice: TWO_MODE_ADVICE }} If each row is one link, choose “edges”.`;
  if (order && width > firsts.length) throw new InputError(notSquare, top);
  const axis = (size: number, labels?: Cells) => ({ size, labels: labels?.map(withoutFormulaGuard) });
  const people = axis(firsts.length, hasRowLabels ? firsts : order && columnLabels);
  const link = matrixNodes(builder, top, people, order ? undefined : axis(width, columnLabels));
  let [row, hasWeights] = [0, false];
  for (const { cells, line, isExplicit } of body.rows()) {
    const entries = cells.slice(hasRowLabels ? 1 : 0);
    // A spreadsheet leaves cells empty for 0, and their separators show that the row is whole.
    if (entries.length > width || (entries.length < width && !isExplicit))
      throw unevenRow(row, entries.length, width, line);
    entries.forEach((cell, at) => {
      if (!(marks.get(cell) ?? isLink(cell, line))) return;
      hasWeights ||= !isBit(cell) && !marks.has(cell);
      link(row, order?.[at] ?? at, line);
    });
    row++;
  }
  if (order && width !== row) throw new InputError(notSquare, top);
  const notes = [
    order ? !people.labels && msg`nodes numbered from 1` : TWO_MODE_NOTE,
    hasWeights && msg`every entry but 0 read as a link`,
    layout.hasTotals
      ? ofKind('skipped', msg`totals skipped`)
      : layout.columns && ofKind('skipped', msg`the columns around the matrix skipped`),
  ];
  return {
    notes,
    table: previewOf(grid.table, { shape: 'matrix', roles: ['person'], hasHeader: columnLabels !== undefined }),
  };
}
