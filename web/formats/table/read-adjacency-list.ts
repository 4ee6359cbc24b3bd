import { InputError } from '../../model/errors';
import type { NetworkBuilder } from '../network/network-builder';
import type { Interpretation } from '../network/reader';
import { withoutFormulaGuard } from '../text/formula-guard';
import { counted } from '../text/phrases';
import { namesInCell } from './guess/adjacency-kinds';
import type { Row } from './split/delimited-rows';

/** Each row is a node and then its neighbours. */
export function readAdjacencyList(rows: Iterable<Row>, builder: NetworkBuilder, hasHeader = false): Interpretation {
  let isHeader = hasHeader;
  for (const { cells, line } of rows) {
    const node = (cell: string) => builder.node(withoutFormulaGuard(cell), line);
    const [name = '', ...neighbours] = cells;
    if (!isHeader) {
      const source = node(name);
      for (const neighbour of neighbours) if (neighbour !== '') builder.entry(source, node(neighbour), line);
    }
    isHeader = false;
  }
  const description = `Adjacency list${hasHeader ? ' with a header' : ''}`;
  return { format: 'adjacency', description, notes: [], alternatives: ['edges'] };
}

/** Joins NetworkX's “node degree” row and the rows of its neighbours into one. */
export function* joinedRows(rows: Iterable<Row>): Generator<Row> {
  let open: (Row & { cells: string[] }) | undefined;
  let degree = 0;
  for (const row of rows) {
    const [name = '', count] = row.cells;
    if (open) open.cells.push(name);
    else [open, degree] = [{ ...row, cells: [name] }, Number(count)];
    if (open.cells.length <= degree) continue;
    yield open;
    open = undefined;
  }
  if (open) throw new InputError(`This row announces ${counted(degree, 'neighbour')}, but fewer follow.`, open.line);
}

/** Takes apart the neighbours that share the second cell. */
export function* openedRows(rows: Iterable<Row>): Generator<Row> {
  for (const row of rows) yield { ...row, cells: [row.cells[0] ?? '', ...namesInCell(row.cells[1] ?? '')] };
}
