const NUMBER = /^[-+−]?(\d+([.,]\d+)*\.?|\.\d+)(e[-+]?\d+)?%?$/i;
const DATE_OR_TIME = /^(\d{1,4}[-/.年] ?\d\d?[-/.月] ?\d{1,4}|\d\d?:\d\d)/;
/** A day, with or without its time, in the orders and spellings that forms and spreadsheets have. */
const MOMENT =
  /^(\d{1,4}[-/.]\d\d?[-/.]\d{2,4}($|[ T,])|\d\d?:\d\d:\d\d)|^.{0,30}\b\p{Nd}{4}\b.{1,16}\p{Nd}:\p{Nd}\p{Nd}\b/u;
const MISSING = /^(|na|n\/a|nan|null|none|-?inf|[-?])$/i;

export const isNumber = (cell: string): boolean => NUMBER.test(cell);
export const isWholeNumber = (cell: string): boolean => /^\d+$/.test(cell);
export const isDateOrTime = (cell: string): boolean => DATE_OR_TIME.test(cell);
export const isMoment = (cell: string): boolean => MOMENT.test(cell);
/** A weight or a time, or the mark for a missing one. */
export const isMeasure = (cell: string): boolean => isNumber(cell) || isDateOrTime(cell) || MISSING.test(cell);
/** A name such as "7", "a" or "v12", which cannot be one part of a hyphenated name. */
export const isTerse = (name: string): boolean => /^\p{L}?\d*$/u.test(name);

const count = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0;
export const hasStrayBracket = (text: string): boolean => count(text, /[([{]/g) !== count(text, /[)\]}]/g);

export type Cells = readonly string[];
export type Table = readonly Cells[];

export const isAll = (cells: Cells, test: (cell: string) => boolean): boolean => cells.length > 0 && cells.every(test);
export const areDistinct = (cells: Cells): boolean => new Set(cells).size === cells.length;
export const widthOf = (table: Table): number => table.reduce((width, cells) => Math.max(width, cells.length), 0);

/** The cells of a column that are not empty. */
export function column(table: Table, index: number): string[] {
  return table.map((cells) => cells[index] ?? '').filter(Boolean);
}

/** Whether a value is in both columns. If so, both probably hold nodes. */
export function shareValues(table: Table, first: number, second: number): boolean {
  const values = new Set(column(table, first));
  return column(table, second).some((cell) => values.has(cell));
}

export function commonest(cells: Cells): string {
  const counts = new Map<string, number>();
  for (const cell of cells) counts.set(cell, (counts.get(cell) ?? 0) + 1);
  return [...counts].sort((first, second) => second[1] - first[1])[0]?.[0] ?? '';
}

export function take<Item>(items: Iterable<Item>, count: number): Item[] {
  const taken: Item[] = [];
  for (const item of items) if (taken.push(item) === count) break;
  return taken;
}
