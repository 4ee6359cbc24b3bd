// Decides which hand-in belongs to which row of a roster. Whatever is in doubt becomes a question for the teacher.

import { isNamedAfter, isPartOfName, nameKeys, wordsOf } from '../../model/similar-names';
import { contentId } from '../../storage/repository';
import type { GradedStudent } from '../grading';
import type { Roster, RosterRow, System } from './roster';
import type { Submitter } from './submissions';

/** An account submitted a code, given by its `codeId`, or something without a code. */
export interface Origin extends Submitter {
  readonly code: string | null;
}

/** What the teacher decided for one student's hand-in. */
export interface Choice {
  readonly student: string;
  readonly system: System;
  /** Null leaves the hand-in out. */
  readonly row: string | null;
  /** The rows that identifiers pointed to at that time. If another one appears, the teacher is asked again. */
  readonly seen: readonly string[];
}

export type Doubt =
  /** Only the name fits, and it fits one row. */
  | 'name'
  | 'similar-name'
  | 'namesakes'
  /** Identifiers point to different rows, or the name is that of another row. */
  | 'conflict'
  /** The typed identifier fits a row with another name. It may be a typing mistake. */
  | 'other-name'
  /** The account that submitted the code is not in this file. */
  | 'other-account'
  /** Another hand-in belongs to the same row. */
  | 'shared'
  | 'nobody';

export interface Match {
  readonly student: GradedStudent;
  readonly state: 'matched' | 'left-out' | Doubt;
  /** The row of a match, or else the rows to offer. */
  readonly rows: readonly RosterRow[];
  /** The rows whose accounts submitted the code. */
  readonly submitted: readonly RosterRow[];
  /** The rows that have the identifier that the student typed. */
  readonly typed: readonly RosterRow[];
}

/** The readable name at the start of a code is left out, because anybody can edit it. */
export const codeId = (code: string): string => contentId(code.slice(code.lastIndexOf(':') + 1));

const identifierKey = (text: string): string => text.normalize('NFKC').toLowerCase().replace(/\s/g, '');
const distinct = <Item>(items: readonly Item[]): Item[] => [...new Set(items)];

/** Gives a function that finds the items that have any of some keys. */
function indexBy<Item>(items: readonly Item[], keysOf: (item: Item) => readonly string[]) {
  const index = new Map<string, Item[]>();
  for (const item of items) for (const key of keysOf(item)) index.set(key, [...(index.get(key) ?? []), item]);
  return (keys: readonly string[]): Item[] => distinct(keys.flatMap((key) => index.get(key) ?? []));
}

/** Matches one student, without regard to the others or to the teacher's choices. */
function matcher(roster: Roster, origins: readonly Origin[]): (student: GradedStudent) => Match {
  const people = roster.rows.filter(({ isTest }) => !isTest);
  const words = new Map(people.map((row) => [row, wordsOf(row.name)]));
  const withId = indexBy(roster.rows, ({ id }) => [id]);
  const withIdentifier = indexBy(people, ({ identifiers }) => identifiers.map(identifierKey));
  const withName = indexBy(people, (row) => nameKeys(words.get(row) ?? []));
  const originsOf = indexBy(origins, ({ system, code }) => (system === roster.system && code ? [code] : []));
  // The folder of a Moodle group has the group's number, which may equal a participant's. So the name must fit too.
  const rowOf = ({ id, name }: Origin): RosterRow | undefined =>
    withId([id]).find((row) => isNamedAfter(name, row.name));

  return (student) => {
    const accounts = originsOf(student.codes.map(codeId)).map(rowOf);
    const submitted = distinct(accounts.flatMap((row) => row ?? []));
    const typed = student.identifier.trim() ? withIdentifier([identifierKey(student.identifier)]) : [];
    const own = wordsOf(student.name);
    const named = withName(nameKeys(own));
    const identified = distinct([...submitted, ...typed]);
    const offered = distinct([...identified, ...named]);
    const result = (state: Match['state'], rows = offered): Match => ({ student, state, rows, submitted, typed });
    const isSimilar = (row: RosterRow): boolean => isPartOfName(own, words.get(row) ?? []);

    const [row] = identified;
    if (identified.length > 1 || (row && named.length > 0 && !named.includes(row))) return result('conflict');
    if (accounts.includes(undefined) && offered.length > 0) return result('other-account');
    if (row)
      return submitted.length > 0 || named.length > 0 || isSimilar(row)
        ? result('matched', [row])
        : result('other-name');
    if (named.length > 0) return result(named.length > 1 ? 'namesakes' : 'name');
    const similar = people.filter(isSimilar);
    return result(similar.length > 0 ? 'similar-name' : 'nobody', similar);
  };
}

const identifiedRows = ({ submitted, typed }: Match): string[] =>
  distinct([...submitted, ...typed]).map(({ id }) => id);

export function choiceOf({ system }: Roster, match: Match, row: RosterRow | null): Choice {
  return { student: match.student.key, system, row: row?.id ?? null, seen: identifiedRows(match) };
}

function withChoice(roster: Roster, match: Match, choice: Choice | undefined): Match {
  if (!choice) return match;
  const isOutdated = identifiedRows(match).some((id) => id !== choice.row && !choice.seen.includes(id));
  if (choice.row === null) return isOutdated ? match : { ...match, state: 'left-out' };
  const row = roster.rows.find(({ id }) => id === choice.row);
  // The teacher gave this hand-in to somebody who is not in this file, so it must not go to another row unasked.
  if (!row) return match.state === 'matched' && choice.seen.length > 0 ? { ...match, state: 'conflict' } : match;
  return isOutdated
    ? { ...match, state: 'conflict', rows: distinct([...match.rows, row]) }
    : { ...match, state: 'matched', rows: [row] };
}

/** One match for each student. No two that are `matched` have the same row. */
export function matchStudents(
  roster: Roster,
  students: readonly GradedStudent[],
  origins: readonly Origin[],
  choices: readonly Choice[],
): Match[] {
  const chosen = new Map(choices.filter(({ system }) => system === roster.system).map((one) => [one.student, one]));
  const matches = students
    .map(matcher(roster, origins))
    .map((match) => withChoice(roster, match, match.student.keys.map((key) => chosen.get(key)).find(Boolean)));
  const claimsOn = indexBy(matches, ({ state, rows }) => (state === 'matched' ? rows.map(({ id }) => id) : []));
  return matches.map((match) =>
    match.state === 'matched' && claimsOn(match.rows.map(({ id }) => id)).length > 1
      ? { ...match, state: 'shared' }
      : match,
  );
}

export const isInDoubt = ({ state }: Match): boolean => state !== 'matched' && state !== 'left-out';

/** The matches by name that can be confirmed together, because no other hand-in could belong to their rows. */
export function plainNameMatches(matches: readonly Match[]): Match[] {
  const offering = indexBy(matches, ({ state, rows }) => (state === 'left-out' ? [] : rows.map(({ id }) => id)));
  return matches.filter(({ state, rows }) => state === 'name' && offering(rows.map(({ id }) => id)).length === 1);
}
