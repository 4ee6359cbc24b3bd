import { LIMITS } from '../../../model/limits';
import { isBit, isEntry } from '../../matrix/entries';
import { overLimit } from '../../network/network-builder';
import { isNumber } from '../cells';
import type { Row } from '../split/delimited-rows';

type Cells = readonly string[];

/** What stands around the entries of a matrix. */
export interface Frame {
  readonly columnLabels: Cells | undefined;
  readonly rowLabels: Cells | undefined;
  readonly height: number;
  readonly width: number;
  readonly line: number;
}

/** The top row and the first column, which are all that can hold labels. */
interface Margins {
  readonly top: Row;
  /** The first cell of each row below the top. */
  readonly below: Cells;
  /** The length of the longest of those rows. */
  readonly longest: number;
  readonly startsWithBits: boolean;
}

const areDistinct = (labels: Cells) => new Set(labels).size === labels.length && !labels.includes('');
const countUp = (labels: Cells) =>
  labels.length > 2 && labels.every((label, index) => Number(label) === Number(labels[0]) + index);

export function frameOf(rows: () => Iterable<Row>): Frame {
  const margins = marginsOf(rows());
  const { below, longest } = margins;
  const { cells: top, line, isExplicit } = margins.top;
  const isNumbered = hasNumbersAsLabels(margins);
  const hasRowLabels = isNumbered || !below.every(isEntry) || (!top.slice(1).every(isEntry) && countUp(below));
  const labelColumns = hasRowLabels ? 1 : 0;
  const hasHeader =
    isNumbered ||
    !top.slice(labelColumns).every(isEntry) ||
    (!hasRowLabels && top.length === below.length && countUp(top));
  if (!hasHeader) {
    const height = below.length + 1;
    // Empty cells at the end of the top row are entries too.
    const width = isExplicit ? Math.max(height, longest - labelColumns) : top.length - labelColumns;
    return {
      columnLabels: undefined,
      rowLabels: hasRowLabels ? [top[0] ?? '', ...below] : undefined,
      height,
      width,
      line,
    };
  }
  // R and pandas print no cell above the row labels.
  const lacksCorner = !hasRowLabels || (top[0] !== '' && (top.length < longest || top[0] === below[0]));
  const columnLabels = lacksCorner ? top : top.slice(1);
  const rowLabels = hasRowLabels ? below : undefined;
  return { columnLabels, rowLabels, height: below.length, width: columnLabels.length, line };
}

function marginsOf(rows: Iterable<Row>): Margins {
  const below: string[] = [];
  let top: Row | undefined;
  let [longest, startsWithBits] = [0, true];
  for (const row of rows) {
    top ??= row;
    if (row === top) continue;
    const { cells, line } = row;
    if (below.push(cells[0] ?? '') > LIMITS.nodes) throw overLimit(LIMITS.nodes, 'node', line);
    longest = Math.max(longest, cells.length);
    startsWithBits &&= cells.slice(1, 10).every(isBit);
  }
  return { top: top ?? { cells: [], line: 1, isExplicit: false }, below, longest, startsWithBits };
}

/** Numbers along both margins are labels where the corner is missing, empty or a word, or the entries are 0 and 1. */
function hasNumbersAsLabels({ top: { cells }, below, longest, startsWithBits }: Margins): boolean {
  const [corner = '', ...rest] = cells;
  const headRows = (labels: Cells) =>
    labels.length > 1 && areDistinct(labels) && labels.every((label, index) => label === below[index]);
  if (cells.length < longest && headRows(cells)) return true;
  if (corner === '') return rest.length > 1 && areDistinct(rest) && areDistinct(below) && rest.every(isNumber);
  return headRows(rest) && (!isEntry(corner) || (startsWithBits && countUp(rest)));
}
