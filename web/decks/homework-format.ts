// The formats of the students' copy and of the teacher's assignment file. docs/homework.md describes them; every version
// must stay readable.

import { msg } from '@lingui/core/macro';
import * as v from 'valibot';
import { check, parseVersioned, validated, wholeNumber } from '../model/schema';
import { markedQuestion } from '../slides/slide';
import { NEWEST_VARIANTS, type VariantsVersion } from '../slides/variants';
import { type Homework, IDENTIFIERS } from './assignment';
import { type Examples, readDeck, writeDeck } from './format';

const HOMEWORK = 'antidim-homework';
const ASSIGNMENT = 'antidim-assignment';
const VERSION = 1;

const Id = v.pipe(v.string(), v.regex(/^[\w-]{1,32}$/));
export const DueSchema = wholeNumber(0, 2 ** 40);

const HomeworkSchema = v.object({
  id: Id,
  questions: v.array(v.object({ id: Id, options: v.array(Id) })),
  variantsVersion: wholeNumber(1),
  due: v.optional(DueSchema),
  identifier: v.optional(v.picklist(IDENTIFIERS)),
  deck: v.looseObject({}),
});

const RecordsSchema = v.optional(
  v.array(v.object({ id: v.string(), savedAt: wholeNumber(), text: v.pipe(v.string(), v.nonEmpty()) })),
  [],
);

const AssignmentSchema = v.object({
  id: Id,
  setAt: wholeNumber(),
  deckId: v.string(),
  homework: v.looseObject({}),
  records: v.optional(
    v.object({
      'hand-in': RecordsSchema,
      mark: RecordsSchema,
      comment: RecordsSchema,
      setting: RecordsSchema,
      roster: RecordsSchema,
    }),
  ),
});

export type AssignmentRecords = NonNullable<v.InferOutput<typeof AssignmentSchema>['records']>;

export interface SavedAssignment {
  /** Names it in storage and in the address. */
  readonly id: string;
  /** In milliseconds since 1970. */
  readonly setAt: number;
  /** The deck that it was made from, which may be gone. */
  readonly deckId: string;
  /** With its keys, as it was set. */
  readonly homework: Homework;
  /** Only in a file: everything that was saved about it afterwards. */
  readonly records?: AssignmentRecords | undefined;
}

/** What a text that contains a deck is. */
export function kindOfText(json: string): 'deck' | 'homework' | 'assignment' {
  const has = (format: string): boolean => new RegExp(`[{,]\\s*"format"\\s*:\\s*"${format}"`).test(json);
  return has(ASSIGNMENT) ? 'assignment' : has(HOMEWORK) ? 'homework' : 'deck';
}

export function writeHomework({ deck, ...terms }: Homework, examples?: Examples): string {
  const written: unknown = JSON.parse(writeDeck({ ...deck, homework: undefined }, examples));
  return JSON.stringify({ format: HOMEWORK, version: VERSION, ...terms, deck: written });
}

const parseHomework = (json: string) => validated(HomeworkSchema, parseVersioned(json, HOMEWORK, VERSION));

export const deckTextOf = (json: string): string => JSON.stringify(parseHomework(json).deck);

/** Throws InputError for anything but whole homework of a known version. */
export function readHomework(json: string, examples?: Examples): Homework {
  const { variantsVersion, ...fields } = parseHomework(json);
  check(variantsVersion <= NEWEST_VARIANTS, msg`Its networks are made by a newer Antidim. Reload or update Antidim.`);
  const deck = readDeck(JSON.stringify(fields.deck), examples);
  const optionCounts = deck.slides
    .map(markedQuestion)
    .flatMap((question) => (question ? [question.kind === 'choice' ? question.options.length : 0] : []));
  check(
    String(fields.questions.map(({ options }) => new Set(options).size)) === String(optionCounts) &&
      new Set(fields.questions.map(({ id }) => id)).size === optionCounts.length,
    msg`Its ids do not match its questions.`,
  );
  return { ...fields, variantsVersion: variantsVersion as VariantsVersion, deck };
}

export function writeAssignment({ homework, ...fields }: SavedAssignment): string {
  const written: unknown = JSON.parse(writeHomework(homework));
  return JSON.stringify({ format: ASSIGNMENT, version: VERSION, ...fields, homework: written });
}

/** Throws InputError for anything but a whole assignment of a known version. */
export function readAssignment(json: string): SavedAssignment {
  const fields = validated(AssignmentSchema, parseVersioned(json, ASSIGNMENT, VERSION));
  return { ...fields, homework: readHomework(JSON.stringify(fields.homework)) };
}
