// The records of the gradebook round trip. They are saved with the assignment, one for each fact.

import * as v from 'valibot';
import { newColumn } from '../decks/roster/fill';
import { type Choice, codeId, type Origin } from '../decks/roster/matching';
import { readRoster } from '../decks/roster/read-roster';
import type { GradeColumn, Roster } from '../decks/roster/roster';
import { isZip, type Submission, submissionsInRoster, submissionsInZip } from '../decks/roster/submissions';
import { requireSizeWithinLimit } from '../formats/text/decode';
import { fromBase64, toBase64Url } from '../model/base64';
import { unlessRefused } from '../model/errors';
import { parseOrUndefined } from '../model/schema';
import { contentId } from '../storage/repository';
import type { Added, Gradebook } from './gradebook';

type Book = Pick<Gradebook, 'add' | 'roster'>;

const system = v.picklist(['moodle', 'canvas']);
const FileSchema = v.object({
  name: v.string(),
  bytes: v.pipe(
    v.string(),
    v.regex(/^[\w-]*$/),
    v.check(({ length }) => length % 4 !== 1),
  ),
});
/** A heading, or null for a new column. A Canvas heading holds the assignment's id, so it fits a later export too. */
const ColumnSchema = v.object({ heading: v.nullable(v.string()) });
const OriginSchema = v.object({ system, id: v.string(), name: v.string(), code: v.nullable(v.string()) });
const ChoiceSchema = v.object({ student: v.string(), system, row: v.nullable(v.string()), seen: v.array(v.string()) });

function originRecords({ submitter, codes }: Submission): [string, string][] {
  if (!submitter) return [];
  return (codes.length > 0 ? codes.map(codeId) : [null]).map((code) => {
    const text = JSON.stringify({ ...submitter, code } satisfies Origin);
    return [`origin.${contentId(text)}`, text];
  });
}

/** Takes a worksheet, a gradebook or a ZIP, and returns false for any other file. Throws InputError for a bad one. */
export function takeRosterFile(book: Book, name: string, bytes: Uint8Array, onAdded?: (added: Added) => void): boolean {
  requireSizeWithinLimit(bytes);
  const roster = isZip(bytes) ? undefined : readRoster(bytes);
  if (!roster && !isZip(bytes)) return false;
  const submissions = roster ? submissionsInRoster(roster) : submissionsInZip(bytes);
  const codes = submissions.flatMap((submission) => submission.codes);
  const added = codes.length > 0 && book.add(codes.join('\n'));
  if (added) onAdded?.(added);
  const records = submissions.flatMap(originRecords);
  if (roster) records.push(['file', JSON.stringify({ name, bytes: toBase64Url(bytes) })]);
  void book.roster.saveAll(records);
  return true;
}

/** It changes only when the file does, so the file need not be read again after each choice. */
export const fileRecord = (book: Book): string | undefined => book.roster.text('file');

export function openFileRecord(record: string | undefined): { name: string; roster: Roster } | undefined {
  const file = parseOrUndefined(FileSchema, record);
  const roster = file && unlessRefused(() => readRoster(fromBase64(file.bytes)));
  return roster && { name: file.name, roster };
}

function recordsOf<Schema extends v.GenericSchema>(
  book: Book,
  prefix: string,
  schema: Schema,
): v.InferOutput<Schema>[] {
  return book.roster.entries.value.flatMap(
    ({ id, text }) => (id.startsWith(prefix) && parseOrUndefined(schema, text)) || [],
  );
}

export const savedOrigins = (book: Book): Origin[] => recordsOf(book, 'origin.', OriginSchema);
export const savedChoices = (book: Book): Choice[] => recordsOf(book, 'choice.', ChoiceSchema);

export function saveChoices(book: Book, choices: readonly Choice[]): void {
  void book.roster.saveAll(choices.map((choice) => [`choice.${contentId(choice.student)}`, JSON.stringify(choice)]));
}

/** The columns on offer. In Canvas, the last is a new one for this assignment. */
export function offeredColumns(roster: Roster, title: string, maxPoints: number): GradeColumn[] {
  const canAdd = roster.system === 'canvas' && maxPoints > 0;
  return [...roster.columns, ...(canAdd ? [newColumn(roster, title, maxPoints)] : [])];
}

const savedHeading = ({ index, heading }: GradeColumn): string | null => (index === undefined ? null : heading);

/** A Moodle worksheet is for one assignment. In Canvas even a single column may be for another one. */
export function chosenColumn(book: Book, { system }: Roster, offered: readonly GradeColumn[]): GradeColumn | undefined {
  if (system === 'moodle' && offered.length === 1) return offered[0];
  const saved = book.roster.read('column', ColumnSchema);
  return offered.find((column) => savedHeading(column) === saved?.heading);
}

export function chooseColumn(book: Book, column: GradeColumn): void {
  book.roster.save('column', JSON.stringify({ heading: savedHeading(column) }));
}
