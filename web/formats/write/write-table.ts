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

export type Rows = readonly (readonly (string | number)[])[];

/** Without it, Excel does not read a file as UTF-8. */
export const BYTE_ORDER_MARK = '\ufeff';

/** The separator and the decimal sign that Excel expects where `language`, such as "de-AT", is the system's. */
export function spreadsheetDialect(language: string): { separator: string; decimalSign: string } {
  try {
    const hasComma = (1.5).toLocaleString(language, { numberingSystem: 'latn' }).includes(',');
    // Switzerland and Liechtenstein have a decimal point, but semicolons too.
    const hasSemicolon = hasComma || /-(CH|LI)\b/i.test(language);
    return { separator: hasSemicolon ? ';' : ',', decimalSign: hasComma ? ',' : '.' };
  } catch {
    // Some browsers report a language that is not a valid tag.
    return { separator: ',', decimalSign: '.' };
  }
}

const MONTH =
  '(jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?|oct(ober)?|nov(ember)?|dec(ember)?)';
/** Text that a spreadsheet reads as a number, a time, a date or a truth value, even between quotes. */
const CONVERTED = [
  /^(?=\D*\d)[\d\s.,:/%()\p{Sc}-]+([ap]m)?$/iu,
  /^\d[\d.,]*e[+-]?\d+$/i,
  new RegExp(`^(?=\\D*\\d)[\\d ./-]*${MONTH}[\\d ,./-]*$`, 'i'),
  /^(true|false)$/i,
];
/** A whole number that looks the same after that. Excel shows a longer one as 1.23E+11. */
const SHORT_INTEGER = /^(0|[1-9]\d{0,10})$/;

function spreadsheetText(text: string): string {
  const isConverted = !SHORT_INTEGER.test(text) && CONVERTED.some((pattern) => pattern.test(text.trim()));
  return isConverted ? quotedCell(`'${text}`) : csvCell(text);
}

/** CSV that Excel opens by a double click. Text that it would run or convert gets an apostrophe in front. */
export function csvForSpreadsheet(rows: Rows, language: string): string {
  const { separator, decimalSign } = spreadsheetDialect(language);
  const cell = (value: string | number): string =>
    typeof value === 'number' ? String(value).replace('.', decimalSign) : spreadsheetText(value);
  return BYTE_ORDER_MARK + rows.map((row) => `${row.map(cell).join(separator)}\n`).join('');
}
