import { InputError } from '../../model/errors';
import { withoutFormulaGuard } from '../formula-guard';
import type { NetworkBuilder } from '../network-builder';
import type { Row } from './delimited-rows';
import type { Layout } from './layout';

export interface Tally {
  links: number;
  hasOtherColumns: boolean;
  /** The first row that brought in each node by naming it alone. */
  readonly loneRows: Row[];
}

/** Adds the rows below the titles and the header, skipping the header where it is repeated. */
export function addRows(rows: Iterable<Row>, layout: Layout, builder: NetworkBuilder, isBipartite: boolean): Tally {
  const tally: Tally = { links: 0, hasOtherColumns: false, loneRows: [] };
  const heading = layout.header?.cells ?? [];
  const typeColumn = heading.findIndex((cell) => /^type$/i.test(cell));
  for (const row of rows) {
    const { cells, line } = row;
    const isHeading = cells.length === heading.length && cells.every((cell, index) => cell === heading[index]);
    if (isHeading && row.isExplicit === layout.header?.isExplicit) continue;
    const source = nameIn(cells[layout.source]);
    const target = nameIn(cells[layout.target]);
    if (source && target) {
      const from = builder.node(source, line);
      builder.link(from, builder.node(isBipartite ? `\0${target}` : target, line, target), line);
      tally.links++;
      tally.hasOtherColumns ||= cells.length > 2 && cells.filter(Boolean).length > 2;
      if (typeColumn >= 0 && /^directed$/i.test(cells[typeColumn] ?? '')) builder.markDirected();
      continue;
    }
    const name = source ?? target;
    if (!name) throw new InputError('This row has no name in either node column.', line);
    if (!builder.has(name)) tally.loneRows.push(row);
    builder.node(name, line);
  }
  return tally;
}

function nameIn(cell: string | undefined): string | undefined {
  return cell?.trim() ? withoutFormulaGuard(cell) : undefined;
}
