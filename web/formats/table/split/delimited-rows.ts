import { msg, plural } from '@lingui/core/macro';
import { InputError } from '../../../model/errors';
import { LIMITS } from '../../../model/limits';
import type { Splitting } from '../../settings';
import { isOwnCsv } from '../../text/decode';
import type { Row } from '../grid';
import { type Lines, withoutAnnotations } from './lines';

/** No table that can be read is wider than a labelled matrix of the most nodes. */
const MOST_CELLS = LIMITS.nodes + 1;

/** A no-break or thin space looks the same as a space, and one of no width like nothing. */
const evenlySpaced = (cell: string) => cell.replace(/[\u00a0\u2000-\u200a\u202f]/g, ' ').replace(/\u200b/g, '');
export const plainText = (cell: string): string => (/[\u00a0-\u202f]/.test(cell) ? evenlySpaced(cell) : cell).trim();

/** Splits at `delimiter`, where a space stands for any run of white space. Quoted cells may span lines. */
export function* delimitedRows(lines: Lines, splitting: Splitting & { by: 'delimiter' }): Generator<Row> {
  const { delimiter, closingMark, usesBackslashes } = splitting;
  const splitQuoted = quotedSplitter(delimiter, usesBackslashes);
  const closing = closingMark && new RegExp(`${closingMark}{1,99}\\s*$`);
  const inQuotes = isOwnCsv(lines.text) ? String : evenlySpaced;
  let consumed = 0;
  for (const { content: whole, number: line, start } of lines.data()) {
    if (start < consumed) continue;
    const content = closing ? withoutAnnotations(whole).replace(closing, '') : withoutAnnotations(whole);
    let isExplicit = content.includes('"');
    const [cells, length] = isExplicit
      ? splitQuoted(content === whole ? lines.text.slice(start) : content, line, inQuotes)
      : [splitPlain(content, delimiter), 0];
    consumed = start + length;
    if (cells.length > MOST_CELLS)
      throw new InputError(
        msg`The row has over ${plural({ limit: MOST_CELLS }, { one: '# cell', other: '# cells' })}.`,
        line,
      );
    for (; cells.at(-1)?.trim() === ''; isExplicit = true) cells.pop();
    if (cells.length > 0) yield { cells, line, isExplicit };
  }
}

/** Splits a row without quotes. If tabs or spaces separate the cells, a closing semicolon is dropped. */
function splitPlain(content: string, delimiter: string): string[] {
  if (delimiter === ' ')
    return content
      .replace(/[,;]\s*$/, '')
      .trim()
      .split(/\s+/, MOST_CELLS + 1);
  return (delimiter === '\t' ? content.replace(/;$/, '') : content).split(delimiter, MOST_CELLS + 1).map(plainText);
}

/** Gives the cells of the row that opens a text, and its length. Spreadsheets double a quote in a cell; R escapes it. */
function quotedSplitter(delimiter: string, usesBackslashes: boolean) {
  const padding = delimiter === '\t' ? '[^\\S\\n\\t]*' : '[^\\S\\n]*';
  const inQuotes = `[^"]*(?:(?:""${usesBackslashes ? '|(?<=\\\\)"' : ''})[^"]*)*`;
  const separator = delimiter === ' ' ? '\\s' : delimiter.replace('|', '\\|');
  const cell = new RegExp(`${padding}(?:"(${inQuotes})"${padding}|([^\\n]*?))(?:(\\n|$)|${separator})`, 'y');
  return (text: string, line: number, tidied: (cell: string) => string): [string[], number] => {
    const cells: string[] = [];
    cell.lastIndex = 0;
    for (let isLast = false; !isLast && cells.length <= MOST_CELLS; ) {
      const [, quoted, plain = '', rowEnd] = cell.exec(text) ?? [];
      // In `"Big" Al` the quotes are only part of the name.
      if (/^"[^"]*$/.test(plain))
        throw new InputError(msg`A quote is opened and not closed at the end of its cell.`, line);
      cells.push(
        quoted === undefined ? plainText(plain) : tidied(quoted.replaceAll(usesBackslashes ? '\\"' : '""', '"')),
      );
      isLast = rowEnd !== undefined;
    }
    return [cells, cell.lastIndex];
  };
}
