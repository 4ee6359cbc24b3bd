import { InputError } from '../../../model/errors';
import { printedTable } from '../../printed/printed-tables';
import { lineAt } from '../../text/text-lines';
import { namedEnds } from '../guess/header-words';

const R_ROW = /^ *\[1,\] /m;
const R_INDEX = /\[,\d+\]|\[\d+,\]/g;
const NAUTY_TITLE = /^Graph \d+, order \d+\.$/gm;
/** The header of a data frame is indented past the numbers of its rows. */
const DATA_FRAME = /^\n*( +\S.*)\n(\d+ .*)/;
const LEFT_OUT = /^\.{2,3} +\.{3} |^\[\d+ rows x \d+ columns\]$/m;

/** Takes away what R, pandas, nauty and others print around a table. */
export function withoutConsoleMarks(text: string): string {
  const printed = printedTable(text);
  if (printed !== undefined) return printed;
  const opening = text.slice(0, 2000);
  if (R_ROW.test(opening)) return text.replace(R_INDEX, '');
  if (opening.trimStart().search(NAUTY_TITLE) === 0) return withoutNautyTitle(text);
  const [, header, row] = DATA_FRAME.exec(opening) ?? [];
  if (header === undefined || row === undefined) return text;
  const gap = text.search(LEFT_OUT);
  if (gap >= 0) throw new InputError('Part of the table is left out with “...”. Save it as CSV.', lineAt(text, gap));
  const headings = header.trim().split(/ +/);
  const hasRowNumbers = namedEnds(headings) !== undefined && row.trim().split(/ +/).length > headings.length;
  return hasRowNumbers ? text.replace(/^\d+ /gm, '') : text;
}

function withoutNautyTitle(text: string): string {
  const [, second] = text.matchAll(NAUTY_TITLE);
  if (second) throw new InputError('A second graph starts here. Keep only one.', lineAt(text, second.index));
  if (/\d \d+ {2}\d/.test(text)) throw new InputError('Paste the graph6 line itself, not this listing of it.');
  return text.replace(NAUTY_TITLE, '');
}
