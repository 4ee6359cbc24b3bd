// Moodle's grading worksheet. Its headings are in the teacher's language, but the order of its columns is fixed:
// identifier, name, the site's identity fields, status, [group], [marker], grade, maximum, [workflow state], whether
// the grade can be changed, [time and text of the submission], time of the grade, [feedback comments].

import { msg } from '@lingui/core/macro';
import { InputError } from '../../model/errors';
import { type CsvFile, type CsvRow, textAt } from './csv-file';
import {
  type GradeColumn,
  gradeColumn,
  MOST_LEADING_ROWS,
  numberIn,
  type Roster,
  requireDistinctIds,
  requireWholeRows,
} from './roster';

/** "Participant 123", or "Teilnehmer/in123". */
const PARTICIPANT = /^\p{L}\D+(\d+)$/u;
const FEWEST_COLUMNS = 6;
/** In a language that is missing here, a locked grade is written, and Moodle ignores it. */
const NO = /^(no|non|nein|nee|nej|nei|nie|ne|não|нет)$/i;

const isNumber = (text: string): boolean => !Number.isNaN(numberIn(text));
const isConstant = (rows: readonly CsvRow[], column: number): boolean =>
  rows.every((row) => textAt(row, column) === textAt(rows[0], column));

/** A grade is empty or a number. The same maximum follows it in every row, and then a word. */
function isGradeColumn(rows: readonly CsvRow[], column: number): boolean {
  return (
    numberIn(textAt(rows[0], column + 1)) > 0 &&
    isConstant(rows, column + 1) &&
    rows.every((row) => textAt(row, column) === '' || isNumber(textAt(row, column))) &&
    rows.every((row) => /^\p{L}[^@]*$/u.test(textAt(row, column + 2)))
  );
}

/** In place of the maximum, a scale lists its levels, one on each line. */
const isScale = (rows: readonly CsvRow[], column: number): boolean =>
  rows.length > 1 && textAt(rows[0], column).includes('\n') && isConstant(rows, column);

function noPoints(): InputError {
  return new InputError(
    msg`This Moodle worksheet has no maximum grade. In Moodle, set the assignment’s grade type to “Point”, and download the worksheet again.`,
  );
}

function worksheetUnder(file: CsvFile, header: CsvRow, body: readonly CsvRow[]): Roster | undefined {
  const headings = header.cells.map(({ text }) => text);
  const named = (heading: string): number => headings.findIndex((text) => text.toLowerCase() === heading);
  const isEnglish = named('identifier') === 0 && named('grade') > 0 && named('last modified (grade)') > 0;
  const whole = body.filter((row) => row.cells.length === headings.length && PARTICIPANT.test(textAt(row, 0)));
  const hasShape =
    headings.length >= FEWEST_COLUMNS &&
    2 * whole.length > body.length &&
    !PARTICIPANT.test(textAt(header, 0)) &&
    PARTICIPANT.test(textAt(body[0], 0));
  if (!isEnglish && !hasShape) return undefined;

  const places = isEnglish
    ? [named('grade')].filter((index) => index + 1 === named('maximum grade'))
    : [...headings.keys()].filter((index) => index >= 2 && index + 3 < headings.length && isGradeColumn(whole, index));
  const grade = places.at(-1);
  if (grade === undefined) {
    if (isEnglish || headings.some((_, index) => isScale(whole, index))) throw noPoints();
    return undefined;
  }
  requireWholeRows(header, body);

  const name = isEnglish ? named('full name') : grade > 2 ? 1 : -1;
  const status = named('status') > 0 ? named('status') : grade - 1;
  const rows = body.map((csv) => ({
    id: PARTICIPANT.exec(textAt(csv, 0))?.[1] ?? '',
    name: textAt(csv, name),
    identifiers: csv.cells.slice(2, status).flatMap(({ text }) => text || []),
    isLocked: [2, 3].some((offset) => NO.test(textAt(csv, grade + offset))),
    isTest: false,
    csv,
  }));
  requireDistinctIds(rows);
  const columns = places.map(
    (index): GradeColumn => gradeColumn(index, textAt(header, index), textAt(body[0], index + 1)),
  );
  if (!columns.every(({ maximum }) => maximum > 0)) throw noPoints();
  if (!isConstant(body, grade + 1))
    throw new InputError(msg`The maximum grade differs between the rows. Download the file again.`);

  // In other languages, the comments are the last column, after a heading like "Last modified (grade)".
  const last = headings.findLastIndex(Boolean);
  const hasBrackets = (index: number): boolean => /[(（]/.test(textAt(header, index));
  const feedback = isEnglish ? named('feedback comments') : hasBrackets(last - 1) && !hasBrackets(last) ? last : -1;
  return { system: 'moodle', file, header, rows, columns, ...(feedback >= 0 && { feedbackColumn: feedback }) };
}

/** Undefined if the file is something else. Throws InputError for a worksheet that cannot be used. */
export function readMoodle(file: CsvFile): Roster | undefined {
  for (const [index, header] of file.rows.slice(0, MOST_LEADING_ROWS + 1).entries()) {
    const roster = worksheetUnder(file, header, file.rows.slice(index + 1));
    if (roster) return roster;
  }
  return undefined;
}
