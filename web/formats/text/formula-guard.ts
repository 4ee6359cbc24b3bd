/** A spreadsheet runs a cell that starts so. Leading apostrophes count, so that the guard can be undone. */
const FORMULA = /^'*([\t\r]|\s*[=+\-@])/;

export function withFormulaGuard(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

export function withoutFormulaGuard(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}
