// Works out what happens to each row of a roster, and writes the file.

import { encodeEntities } from '../../formats/text/entities';
import { withFormulaGuard } from '../../formats/text/formula-guard';
import type { GradedStudent } from '../grading';
import { appendCell, type Edit, isUnicode, replaceCell, textAt, withEdits } from './csv-file';
import { isInDoubt, type Match, type Origin } from './matching';
import { type GradeColumn, numberIn, type Roster, type RosterRow } from './roster';

export interface RowResult {
  readonly row: RosterRow;
  /** Only a `graded` row is changed. A `no-code` row submitted something, but no code that counts. */
  readonly state: 'graded' | 'unmarked' | 'locked' | 'undecided' | 'left-out' | 'no-code' | 'absent';
  readonly match?: Match;
  /** As it is written in the file. */
  readonly grade?: string;
  /** The different grade that the file had. */
  readonly replacedGrade?: string;
  readonly comment?: string;
  readonly replacesComment?: boolean;
}

/** Canvas's marks for a student who is excused, or who was not given the assignment. */
const EXEMPT = /^(EX|N\/A)$/i;

/** Canvas reads "(12)" at the end of a heading as an id, and a known title as that assignment. The ending avoids both. */
export function newColumn({ file, header }: Roster, title: string, maximum: number): GradeColumn {
  const line = title.replace(/\s+/g, ' ').trim();
  const writable = isUnicode(file) ? line : line.normalize('NFKD').replace(/[^ -~]/g, '');
  const stem = withFormulaGuard(`${writable} [Antidim]`.trim());
  const taken = new Set(header.cells.map(({ text }) => text.replace(/ \(\d+\)$/, '')));
  let heading = stem;
  for (let number = 2; taken.has(heading); number++) heading = `${stem} ${number}`;
  return { heading, maximum, decimals: 2 };
}

/** A file without any fraction gets a point, which both systems read in every language. */
function decimalSignOf({ columns, pointsRow, rows }: Roster): string {
  const numbers = columns.flatMap(({ index = 0 }) => [
    pointsRow ? textAt(pointsRow, index) : textAt(rows[0]?.csv, index + 1),
    ...rows.map(({ csv }) => textAt(csv, index)),
  ]);
  return numbers.find((text) => /\d[.,]\d+$/.test(text))?.match(/([.,])\d+$/)?.[1] ?? '.';
}

/** Halves round up. `toPrecision` removes the error of binary fractions first, which would round 1.005 down. */
function written(value: number, { decimals }: GradeColumn, decimalSign: string): string {
  const units = Math.round(Number((value * 10 ** decimals).toPrecision(12)));
  return (units / 10 ** decimals).toFixed(decimals).replace('.', decimalSign);
}

/** Moodle shows a comment as HTML. An entity also stops a spreadsheet from running the first character. */
function commentAsHtml({ file }: Roster, comment: string): string {
  const unsafe = isUnicode(file) ? /[&<>]|^[=+\-@]/gu : /[&<>]|^[=+\-@]|[^\s -~]|[^\S\r\n ]/gu;
  return encodeEntities(comment.trim(), unsafe).replace(/\r\n?|\n/g, '<br>');
}

function commentFor(roster: Roster, row: RosterRow, student: GradedStudent): Partial<RowResult> {
  const comment = commentAsHtml(roster, student.comment);
  if (roster.feedbackColumn === undefined || comment === '') return {};
  const before = textAt(row.csv, roster.feedbackColumn);
  return { comment, replacesComment: ![comment, student.comment.trim(), ''].includes(before) };
}

export function rowResults(
  roster: Roster,
  column: GradeColumn,
  matches: readonly Match[],
  origins: readonly Origin[],
): RowResult[] {
  const rowsOf = (some: readonly Match[]): Set<RosterRow> => new Set(some.flatMap(({ rows }) => rows));
  const matched = new Map(matches.filter(({ state }) => state === 'matched').map((match) => [match.rows[0], match]));
  const doubts = matches.filter(isInDoubt);
  const offered = rowsOf(doubts);
  // A second hand-in may be the one that counts, so its row waits. A name that fits several rows holds up none.
  const contested = rowsOf(
    doubts.filter(({ state, rows }) => rows.length === 1 || !['namesakes', 'similar-name'].includes(state)),
  );
  const leftOut = rowsOf(matches.filter(({ state }) => state === 'left-out'));
  const submitters = new Set(origins.filter(({ system }) => system === roster.system).map(({ id }) => id));
  const decimalSign = decimalSignOf(roster);

  function resultOf(row: RosterRow): RowResult {
    const match = matched.get(row);
    const before = textAt(row.csv, column.index ?? -1);
    if (contested.has(row) || (!match && offered.has(row))) return { row, state: 'undecided' };
    if (!match) return { row, state: leftOut.has(row) ? 'left-out' : submitters.has(row.id) ? 'no-code' : 'absent' };
    if (row.isLocked || EXEMPT.test(before)) return { row, match, state: 'locked' };
    const { student } = match;
    if (!student.isComplete || !(student.maxPoints > 0)) return { row, match, state: 'unmarked' };
    const grade = written((student.points * column.maximum) / student.maxPoints, column, decimalSign);
    const isSame = numberIn(before) === numberIn(grade);
    return {
      row,
      match,
      state: 'graded',
      grade: isSame ? before : grade,
      ...(before !== '' && !isSame && { replacedGrade: before }),
      ...commentFor(roster, row, student),
    };
  }
  return roster.rows.map(resultOf).filter(({ row, state }) => !(row.isTest && state === 'absent'));
}

function addedColumn(roster: Roster, column: GradeColumn, results: readonly RowResult[]): Edit[] {
  const { file, header, pointsRow } = roster;
  const texts = new Map(results.map(({ row, grade }) => [row.csv, grade]));
  texts.set(header, column.heading);
  if (pointsRow) texts.set(pointsRow, written(column.maximum, column, decimalSignOf(roster)));
  return file.rows.slice(file.rows.indexOf(header)).flatMap((row) => appendCell(file, row, texts.get(row) ?? ''));
}

/** The roster's file with the grades and comments. Every other byte is unchanged. */
export function filledFile(
  roster: Roster,
  column: GradeColumn,
  results: readonly RowResult[],
): Uint8Array<ArrayBuffer> {
  const { file, feedbackColumn } = roster;
  if (column.index === undefined) return withEdits(file, addedColumn(roster, column, results));
  const put = ({ csv }: RosterRow, index: number | undefined, text: string | undefined): Edit[] =>
    index === undefined || text === undefined || text === textAt(csv, index) ? [] : replaceCell(file, csv, index, text);
  return withEdits(
    file,
    results.flatMap(({ row, grade, comment }) => [
      ...put(row, column.index, grade),
      ...put(row, feedbackColumn, comment),
    ]),
  );
}
