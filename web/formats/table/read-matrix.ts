import { InputError } from '../../model/errors';
import { isBit, isLink } from '../matrix/entries';
import type { NetworkBuilder } from '../network/network-builder';
import type { Interpretation } from '../network/reader';
import { uniqueNames } from '../network/unique-names';
import { withoutFormulaGuard } from '../text/formula-guard';
import { counted, excerpt } from '../text/phrases';
import { type Frame, frameOf } from './guess/matrix-frame';
import { labelKey } from './guess/matrix-kinds';
import type { Row } from './split/delimited-rows';

const TWO_MODE_ADVICE = 'If rows and columns are different things, choose the format “two-mode”.';

/** Reads a matrix with or without labels. `rows` starts afresh at each call, so that no entries are stored. */
export function readMatrix(rows: () => Iterable<Row>, builder: NetworkBuilder, isTwoMode: boolean): Interpretation {
  const frame = frameOf(rows);
  const { columnLabels, rowLabels, height, width, line: firstLine } = frame;
  const rowOfColumn = isTwoMode ? undefined : matchColumns(frame);
  const addNodes = (count: number, labels: readonly string[] | undefined, prefix: string, firstIndex: number) => {
    builder.numberedNodes(count, firstLine, 1, prefix);
    for (const [index, label] of labels?.entries() ?? [])
      builder.relabel(firstIndex + index, withoutFormulaGuard(label));
  };
  addNodes(height, rowLabels ?? (rowOfColumn && columnLabels), rowOfColumn ? '' : 'row ', 0);
  if (!rowOfColumn) addNodes(width, columnLabels, 'column ', height);

  let row = columnLabels ? -1 : 0;
  let hasWeights = false;
  for (const { cells, line, isExplicit } of rows()) {
    const entries = row < 0 ? [] : cells.slice(rowLabels ? 1 : 0);
    // A spreadsheet leaves cells empty for 0, and their separators show that the row is whole.
    if (row >= 0 && (entries.length > width || (entries.length < width && !isExplicit))) {
      throw new InputError(`Matrix row ${row + 1} has ${entries.length} entries, expected ${width}.`, line);
    }
    for (let column = 0; column < entries.length; column++) {
      const cell = entries[column] ?? '';
      if (!isLink(cell, line)) continue;
      hasWeights ||= !isBit(cell);
      if (rowOfColumn) builder.entry(row, rowOfColumn[column] ?? 0, line);
      else builder.link(row, height + column, line);
    }
    row++;
  }
  if (rowOfColumn && width !== height) throw notSquare(frame);
  const notes = [
    !rowOfColumn && 'rows and columns are different nodes',
    hasWeights && 'every entry but 0 read as a link',
    rowOfColumn && !rowLabels && !columnLabels && 'nodes numbered from 1',
  ].filter((note) => typeof note === 'string');
  if (!rowOfColumn) return { format: 'two-mode', description: 'Two-mode matrix', notes, alternatives: ['edges'] };
  return { format: 'matrix', description: 'Adjacency matrix', notes, alternatives: width < 5 ? ['edges'] : [] };
}

/** The row of each column's node, or undefined where rows and columns are different things. */
function matchColumns(frame: Frame): number[] | undefined {
  const { rowLabels, columnLabels, width, height, line } = frame;
  const inOrder = Array.from({ length: width }, (_, column) => column);
  if (!rowLabels || !columnLabels) {
    if (width > height) throw notSquare(frame);
    return inOrder;
  }
  if (width === height && columnLabels.every((label, index) => labelKey(label) === labelKey(rowLabels[index] ?? '')))
    return inOrder;
  const rowOfLabel = new Map(uniqueNames(rowLabels).map((label, row) => [label, row]));
  const matches = uniqueNames(columnLabels).map((label) => rowOfLabel.get(label) ?? -1);
  // Columns are often headed by the number of their row.
  const areNumbered = columnLabels.every((label, index) => labelKey(label) === String(index + 1));
  if (matches.every((row) => row < 0)) return areNumbered && width === height ? inOrder : undefined;
  if (width === height && !matches.includes(-1)) return matches;
  const stray = columnLabels[matches.indexOf(-1)];
  if (stray === undefined) throw notSquare(frame);
  throw new InputError(`The column ${excerpt(stray)} has no row. ${TWO_MODE_ADVICE}`, line);
}

function notSquare({ height, width, line }: Frame): InputError {
  const size = `${counted(height, 'row')} and ${counted(width, 'column')}`;
  return new InputError(`The matrix has ${size}. ${TWO_MODE_ADVICE} If each row is one link, choose “edges”.`, line);
}
