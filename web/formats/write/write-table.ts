import { withFormulaGuard } from '../text/formula-guard';

/** Narrower than CSV asks, since readers also split at semicolons, trim cells and skip comments. */
const PLAIN = /^[\p{L}\p{M}\d_.]+([ '-][\p{L}\p{M}\d_.]+)*$/u;

export function quotedCell(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

export function csvCell(value: string | number): string {
  if (typeof value === 'number' || value === '') return String(value);
  return value.length < 1000 && PLAIN.test(value) ? value : quotedCell(withFormulaGuard(value));
}

/** CSV in which no text is a formula to a spreadsheet. */
export function writeTable(rows: readonly (readonly (string | number)[])[]): string {
  return rows.map((row) => `${row.map(csvCell).join(',')}\n`).join('');
}
