// Canvas's gradebook. Its headings are always in English. Under them come a row of posting policies, if any assignment
// has one, the row "Points Possible", and the students.

import { msg } from '@lingui/core/macro';
import { InputError } from '../../model/errors';
import { type CsvFile, type CsvRow, textAt } from './csv-file';
import { gradeColumn, MOST_LEADING_ROWS, type Roster, requireDistinctIds, requireWholeRows } from './roster';

/** Not "ID": students do not know that number, and it could equal somebody's student number. */
const IDENTIFIERS = ['sis user id', 'sis login id', 'integration id'];
const TEST_STUDENT = 'Student, Test';

const headingsOf = ({ cells }: CsvRow): string[] => cells.map(({ text }) => text.toLowerCase());

function isHeader(row: CsvRow): boolean {
  const headings = headingsOf(row);
  return /^(student|lastname\nfirstname)\nid\n/.test(headings.join('\n')) && headings.includes('section');
}

/** Undefined if the file is something else. Throws InputError for a gradebook that cannot be used. */
export function readCanvas(file: CsvFile): Roster | undefined {
  const header = file.rows.slice(0, MOST_LEADING_ROWS + 1).find(isHeader);
  if (!header) return undefined;
  const body = file.rows.slice(file.rows.indexOf(header) + 1);
  requireWholeRows(header, body);
  const pointsRow = body.find((row) => textAt(row, 0).toLowerCase() === 'points possible');
  if (!pointsRow)
    throw new InputError(msg`This Canvas gradebook has no row “Points Possible”. Download the file again.`);

  const headings = headingsOf(header);
  const [id, section] = [headings.indexOf('id'), headings.indexOf('section')];
  // The row of posting policies has neither a name nor an id.
  const rows = body
    .filter((row) => row !== pointsRow && (textAt(row, 0) || textAt(row, id)))
    .map((csv) => {
      const name = csv.cells
        .slice(0, id)
        .flatMap(({ text }) => text || [])
        .join(', ');
      const identifiers = IDENTIFIERS.flatMap((heading) => textAt(csv, headings.indexOf(heading)) || []);
      return { id: textAt(csv, id), name, identifiers, isLocked: false, isTest: name === TEST_STUDENT, csv };
    });
  requireDistinctIds(rows);
  // Totals say "(read only)" in place of their points, and columns of notes say nothing.
  const columns = header.cells
    .map(({ text }, index) => gradeColumn(index, text, textAt(pointsRow, index)))
    .filter(({ maximum }, index) => index > section && maximum > 0);
  return { system: 'canvas', file, header, pointsRow, rows, columns };
}
