import { column, isMeasure, type Table } from '../cells';
import { linkRole, pairRoles, peopleIn, type Role, rolesOfColumns } from '../roles';
import type { Row } from '../split/delimited-rows';
import type { Layout } from './layout';

/** What the user has said about a table's columns: on the command line, or on the page. */
export interface ColumnChoice {
  readonly columns?: readonly string[] | undefined;
  readonly roles?: readonly Role[] | undefined;
}

/** The roles that were chosen, or else those of the layout's two ends. */
export function assignRoles(body: readonly Row[], layout: Layout, { columns, roles }: ColumnChoice): readonly Role[] {
  const { header, source, target } = layout;
  const table = body.map(({ cells }) => cells);
  if (roles) return roles;
  if (columns) return rolesOfColumns(columns, header?.cells ?? [], table);
  const pair = pairRoles(source, target);
  if (!header) return pair;
  // Our own CSV quotes every name that holds a separator, and must read back as it was.
  const open = header.cells.join() === 'source,target' ? body.filter(({ isExplicit }) => !isExplicit) : body;
  const cells = open.flatMap((row) => row.cells[target] ?? []).filter((cell) => /[,;|\n]/.test(cell));
  return pair.with(target, linkRole(cells, peopleIn(table, source)));
}

/** Whether a column of words was passed over, which might have held the people. */
export function ignoresWords(table: Table, roles: readonly Role[]): boolean {
  const isIgnored = (at: number) => (roles[at] ?? 'ignore') === 'ignore';
  return (table[0] ?? []).slice(0, 50).some((_, at) => isIgnored(at) && !column(table, at).every(isMeasure));
}
