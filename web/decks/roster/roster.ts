// A roster is the list of a class in a file from Moodle or Canvas. docs/gradebook.md describes both formats.

import { msg } from '@lingui/core/macro';
import { InputError } from '../../model/errors';
import type { CsvFile, CsvRow } from './csv-file';

export type System = 'moodle' | 'canvas';

export interface RosterRow {
  /** Moodle's participant number, or Canvas's user id. */
  readonly id: string;
  /** Empty where marking is anonymous. */
  readonly name: string;
  /** What a student may have typed: the e-mail address, the student number, the login. */
  readonly identifiers: readonly string[];
  /** Moodle would not accept a grade. */
  readonly isLocked: boolean;
  /** Canvas's test student. */
  readonly isTest: boolean;
  readonly csv: CsvRow;
}

export interface GradeColumn {
  /** A column that is still to be added has none. */
  readonly index?: number;
  readonly heading: string;
  readonly maximum: number;
  readonly decimals: number;
}

export interface Roster {
  readonly system: System;
  readonly file: CsvFile;
  readonly header: CsvRow;
  /** Canvas's "Points Possible". */
  readonly pointsRow?: CsvRow;
  readonly rows: readonly RosterRow[];
  /** The columns that could take the grades. */
  readonly columns: readonly GradeColumn[];
  readonly feedbackColumn?: number;
}

/** How many rows may stand above the header, such as a title or Excel's "sep=;". */
export const MOST_LEADING_ROWS = 5;

/** Both systems take the last point or comma as the decimal sign. NaN if the text is not a number. */
export function numberIn(text: string): number {
  const [, whole, fraction = '0'] = /^(-?\d+(?:[.,\s]\d{3})*?)(?:[.,](\d+))?$/.exec(text) ?? [];
  return whole === undefined ? Number.NaN : Number(`${whole.replace(/[.,\s]/g, '')}.${fraction}`);
}

export function gradeColumn(index: number, heading: string, maximum: string): GradeColumn {
  const decimals = Math.max(2, /[.,](\d{1,5})$/.exec(maximum)?.[1]?.length ?? 0);
  return { index, heading, maximum: numberIn(maximum), decimals };
}

/** In a row with too few or too many cells, a grade could land in the wrong column. */
export function requireWholeRows(header: CsvRow, rows: readonly CsvRow[]): void {
  for (const { cells, line, isBroken } of [header, ...rows]) {
    if (isBroken) throw new InputError(msg`A cell begins with a quotation mark, but does not end with one.`, line);
    if (cells.length !== header.cells.length)
      throw new InputError(
        msg`The number of cells is ${{ found: cells.length }} in this row, but ${{ expected: header.cells.length }} in the header. Download the file again.`,
        line,
      );
  }
}

export function requireDistinctIds(rows: readonly RosterRow[]): void {
  const seen = new Set<string>();
  for (const { id, csv } of rows) {
    if (!/^\d+$/.test(id))
      throw new InputError(msg`This row has no number that identifies a student. Download the file again.`, csv.line);
    if (seen.has(id)) throw new InputError(msg`Two rows have the number ${id}. Download the file again.`, csv.line);
    seen.add(id);
  }
  if (rows.length === 0) throw new InputError(msg`This file lists no students.`);
}
