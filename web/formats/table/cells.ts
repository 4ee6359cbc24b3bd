const NUMBER = /^[-+−]?(\d+([.,]\d+)*\.?|\.\d+)(e[-+]?\d+)?%?$/i;
const DATE_OR_TIME = /^(\d{1,4}[-/.年] ?\d\d?[-/.月] ?\d{1,4}|\d\d?:\d\d)/;
const MISSING = /^(|na|n\/a|nan|null|none|-?inf|[-?])$/i;

export const isNumber = (cell: string): boolean => NUMBER.test(cell);
export const isWholeNumber = (cell: string): boolean => /^\d+$/.test(cell);
export const isDateOrTime = (cell: string): boolean => DATE_OR_TIME.test(cell);

/** A weight or a time, or the mark for a missing one. */
export const isMeasure = (cell: string): boolean => isNumber(cell) || isDateOrTime(cell) || MISSING.test(cell);

/** How much of a table is looked at to tell its kind and layout. */
export const SAMPLED_CELLS = 10_000;

export type Table = readonly (readonly string[])[];

/** The cells of a column that are not empty. */
export function column(table: Table, index: number): string[] {
  return table.map((cells) => cells[index] ?? '').filter(Boolean);
}

/** Whether a value is in both columns: the sign of two columns of nodes, as paths run through them. */
export function shareValues(table: Table, first: number, second: number): boolean {
  const values = new Set(column(table, first));
  return column(table, second).some((cell) => values.has(cell));
}

export function isAll(cells: readonly string[], test: (cell: string) => boolean): boolean {
  return cells.length > 0 && cells.every(test);
}

export function take<Item>(items: Iterable<Item>, count: number): Item[] {
  const taken: Item[] = [];
  for (const item of items) if (taken.push(item) === count) break;
  return taken;
}

/** Whether the sample stops short of the table's end. */
export function isPartial(table: Table): boolean {
  return table.reduce((cells, row) => cells + row.length, 0) > SAMPLED_CELLS - table.length;
}
