import { msg, plural } from '@lingui/core/macro';
import { type Message, verbatim } from '../../i18n/translate';
import { InputError } from '../../model/errors';
import { ofKind, type Remark } from '../network/reader';
import { looseName } from '../network/tidy';
import { commaList, excerpt } from '../text/phrases';
import { type Cells, column, type Table, widthOf } from './cells';

/**
 * What a column holds. A tick in a "ticked" column links the row's person to the one in the column's heading.
 * A "label" is the name of a person who is given by a number. A "flag" says whether the row is a link.
 */
export type Role = 'person' | 'surname' | 'label' | 'linked' | 'list' | 'ticked' | 'flag' | 'ignore';

/** A table's first rows, and how they were read. */
export interface Preview {
  readonly rows: Table;
  readonly shape: 'columns' | 'matrix' | 'adjacency';
  readonly roles: readonly Role[];
  readonly hasHeader: boolean;
  /** The cells are answers. The page shows such a table first even without a doubt, so that names can be tidied. */
  readonly isSurvey: boolean;
  readonly sheets?: Sheets;
}

/** The sheets of a workbook that hold cells, by their numbers from 1, and the one that was read. */
export interface Sheets {
  readonly names: Readonly<Record<string, string>>;
  readonly shown: number;
}

/** What the user has said about a table's columns: on the command line, or on the page. */
export interface ColumnChoice {
  readonly columns?: Cells | undefined;
  readonly roles?: readonly Role[] | undefined;
  readonly hasHeader?: boolean | undefined;
}

/** A refusal that the user can overcome by saying which column is what. */
export class UnclearTable extends InputError {
  constructor(
    cause: Message,
    public table: Preview,
    line?: number,
  ) {
    super(cause, line);
  }
}

const MOST_LISTED_COLUMNS = 6;

export const LIST_MARK = /[,;|\n，；、،؛┋]/;
/** These words separate names only if one of the parts is a known name. */
export const JOINER = /(?:^| )(?:and|&|\+|y|e|et|en|und|og|och|i|ja|ve|и|و) | ?\/ ?| و|[和与]/;

export function previewOf(table: Table, layout: Omit<Preview, 'rows' | 'isSurvey'> & { isSurvey?: boolean }): Preview {
  const { shape, hasHeader, isSurvey = false } = layout;
  const roles = Array.from(
    { length: widthOf(table) },
    (_, at) => layout.roles[at] ?? (shape === 'columns' ? 'ignore' : 'linked'),
  );
  const rows = table.slice(0, 6).map((cells) => roles.slice(0, 200).map((_, at) => (cells[at] ?? '').slice(0, 200)));
  // Lists of neighbours under a header are columns like any others.
  return { rows, shape: shape === 'adjacency' && hasHeader ? 'columns' : shape, roles, hasHeader, isSurvey };
}

export function peopleIn(table: Table, person: number, surname = -1): Set<string> {
  return new Set(table.flatMap((cells) => (cells[person] ? looseName(cells[person] + (cells[surname] ?? '')) : [])));
}

export const linkingColumns = (roles: readonly Role[]): number[] =>
  roles.flatMap((role, at) => (/linked|list|ticked/.test(role) ? at : []));

export function pairRoles(source: number, target: number, role: Role = 'linked'): Role[] {
  const length = Math.max(source, target) + 1;
  return Array.from({ length }, (_, at) => (at === source ? 'person' : at === target ? role : 'ignore'));
}

/** Forms head a column for one person "Who? [Ines]", "Who? - Ines", "Who?.Ines", "Who?/Ines", or just "Ines". */
export function personInHeading(heading: string): string {
  const end = heading.slice(-500);
  return (/\[([^[\]]+)\]$/.exec(end)?.[1] ?? /^.*(?: - |: |\?[. ]|\/)(.+)/.exec(end)?.[1] ?? heading).trim();
}

/** Takes a cell of several names apart. `people` keeps "Roca, Ines" whole, and splits "Ines and Omar". */
export function namesInList(cell: string, people: ReadonlySet<string>): string[] {
  const isKnown = (name: string) => people.has(looseName(name));
  if (isKnown(cell)) return [cell];
  const list = cell.replace(/^\[(.*)\]$/, '$1');
  const pieces = list.split(/[;|]/.test(list) && isKnown(list.split(/[;|]/, 1).join()) ? /[;|\n]/ : LIST_MARK);
  const names: string[] = [];
  for (const piece of pieces) {
    const quoted = piece.trim().replace(/^(['"])(.*)\1$/, '$2');
    // A full stop may close the answer.
    const name = isKnown(quoted) ? quoted : quoted.replace(/(?<=\p{L}{2})(?<![JS]r)\.$/u, '');
    const [parts, words] = [name.split(JOINER), name.split(' ')];
    if (names.length > 0 && isKnown(`${names.at(-1)}, ${name}`)) names.push(`${names.pop()}, ${name}`);
    else if (isKnown(name)) names.push(name);
    else for (const part of words.every(isKnown) ? words : parts.some(isKnown) ? parts : [name]) names.push(part);
  }
  return names.filter(Boolean);
}

/** "list" where a cell of the column holds several names, of which one is known. */
export function linkRole(cells: Cells, people: ReadonlySet<string>): Role {
  const isList = (names: Cells) => names.length > 1 && names.some((name) => people.has(looseName(name)));
  // Microsoft Forms closes even a single choice with a semicolon.
  const holdsList = (cell: string) => /\p{L};$/u.test(cell) || isList(namesInList(cell, people));
  return cells.some(holdsList) ? 'list' : 'linked';
}

function noSuchColumn(name: Message, heading: Cells, width: number): InputError {
  if (heading.length === 0) {
    return new InputError(
      msg`There is no column ${name}. The table has ${plural({ count: width }, { one: '# column', other: '# columns' })}.`,
    );
  }
  const headings = commaList(heading.slice(0, 20).map(excerpt));
  return new InputError(
    msg`There is no column ${name}. The table has ${plural({ count: width }, { one: '# column', other: '# columns' })}: ${headings}.`,
  );
}

/** The roles for `--columns`: the person's column and then the others, each by its heading or its number from 1. */
export function rolesOfColumns(wanted: Cells, heading: Cells, body: Table): Role[] {
  const width = widthOf([heading, ...body]);
  const [person = 0, ...others] = wanted.map((name) => {
    const headed = heading.includes(name) ? heading.indexOf(name) : heading.map(looseName).indexOf(looseName(name));
    const index = /^\d+$/.test(name) && Number(name) <= width ? Number(name) - 1 : headed;
    if (index >= 0) return index;
    throw noSuchColumn(excerpt(name), heading, width);
  });
  if (others.includes(person)) throw new InputError(msg`The column of the people cannot hold their links too.`);
  const people = peopleIn(body, person);
  return Array.from({ length: width }, (_, at) => {
    if (!others.includes(at)) return at === person ? 'person' : 'ignore';
    return people.has(looseName(personInHeading(heading[at] ?? ''))) ? 'ticked' : linkRole(column(body, at), people);
  });
}

/** "people from column 2 “Name”, linked to 3 “Friends”", for the summary. */
export function columnsUsed(roles: readonly Role[], heading: Cells): Remark {
  function named(at: number): Message {
    const [number, title] = [String(at + 1), heading[at]];
    return title ? msg`${number} ${{ heading: excerpt(title.trim()) }}` : verbatim(number);
  }
  const linking = linkingColumns(roles);
  const person = named(roles.indexOf('person'));
  const columns = linking.length > 0 ? commaList(linking.slice(0, MOST_LISTED_COLUMNS).map(named)) : '';
  const more = linking.length - MOST_LISTED_COLUMNS;
  return ofKind(
    'columns',
    more > 0
      ? msg`people from column ${person}, linked to ${columns} and ${plural(more, { one: '# more', other: '# more' })}`
      : msg`people from column ${person}, linked to ${columns}`,
  );
}
