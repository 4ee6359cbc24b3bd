import { InputError } from '../../model/errors';
import { looseName } from '../network/tidy';
import { counted, excerpt } from '../text/phrases';
import { column, type Table } from './cells';

/** What a column holds. A tick in a "ticked" column links the row's person to the one in the column's heading. */
export type Role = 'person' | 'linked' | 'list' | 'ticked' | 'ignore';

/** A table's first rows, and how they were read. */
export interface Grid {
  readonly rows: Table;
  readonly roles: readonly Role[];
  readonly hasHeader: boolean;
  /** The roles are a guess that the user should see. */
  readonly isDoubtful: boolean;
}

/** A refusal that the user can overcome by saying which column is what. */
export class UnclearTable extends InputError {
  constructor(
    cause: string,
    readonly grid: Grid,
    line?: number,
  ) {
    super(cause, line);
  }
}

const SHOWN_ROWS = 6;
const SHOWN_COLUMNS = 200;
const LIST_MARK = /[,;|\n]/g;
const AND = / (?:and|&|\+|y|e|et|en|und|og|och|i) /;

export function widthOf(table: Table): number {
  return table.reduce((width, cells) => Math.max(width, cells.length), 0);
}

export function gridOf(table: Table, roles: readonly Role[], hasHeader: boolean, isDoubtful: boolean): Grid {
  const length = Math.min(widthOf(table), SHOWN_COLUMNS);
  const shown = (cells: readonly string[]) => Array.from({ length }, (_, at) => (cells[at] ?? '').slice(0, 200));
  const allRoles = Array.from({ length: widthOf(table) }, (_, at) => roles[at] ?? 'ignore');
  return { rows: table.slice(0, SHOWN_ROWS).map(shown), roles: allRoles, hasHeader, isDoubtful };
}

export function pairRoles(source: number, target: number): Role[] {
  const length = Math.max(source, target) + 1;
  return Array.from({ length }, (_, at) => (at === source ? 'person' : at === target ? 'linked' : 'ignore'));
}

export function peopleIn(table: Table, index: number): Set<string> {
  return new Set(column(table, index).map(looseName));
}

/** "Ines" in "Who do you study with? [Ines]", as Google Forms heads the rows of a grid. */
export function personInHeading(heading: string): string {
  return /\[([^[\]]+)\]$/.exec(heading)?.[1]?.trim() ?? heading;
}

/** Takes a cell of several names apart. `people` keeps "Roca, Ines" whole, and splits "Ines and Omar". */
export function namesInList(cell: string, people: ReadonlySet<string>): string[] {
  const isKnown = (name: string) => people.has(looseName(name));
  if (isKnown(cell)) return [cell];
  const list = cell.replace(/^\[(.*)\]$/, '$1');
  const pieces = list.split(/[;|]/.test(list) && isKnown(list.split(/[;|]/, 1).join()) ? /[;|\n]/ : LIST_MARK);
  const names: string[] = [];
  for (const piece of pieces) {
    const name = piece.trim().replace(/^'(.*)'$/, '$1');
    const parts = name.split(AND);
    if (names.length > 0 && isKnown(`${names.at(-1)}, ${name}`)) names.push(`${names.pop()}, ${name}`);
    else for (const part of !isKnown(name) && parts.some(isKnown) ? parts : [name]) names.push(part);
  }
  return names.filter(Boolean);
}

/** "list" where a cell of the column holds several names, of which one is known. */
export function linkRole(cells: readonly string[], people: ReadonlySet<string>): Role {
  const isList = (names: string[]) => names.length > 1 && names.some((name) => people.has(looseName(name)));
  // Microsoft Forms closes even a single choice with a semicolon.
  return cells.some((cell) => /\p{L};$/u.test(cell) || isList(namesInList(cell, people))) ? 'list' : 'linked';
}

/** The roles for `--columns`: the person's column and then the others, each by its heading or its number from 1. */
export function rolesOfColumns(wanted: readonly string[], heading: readonly string[], body: Table): Role[] {
  const width = widthOf([heading, ...body]);
  const [person = 0, ...others] = wanted.map((name) => {
    const headed = heading.includes(name) ? heading.indexOf(name) : heading.map(looseName).indexOf(looseName(name));
    const index = /^\d+$/.test(name) && Number(name) <= width ? Number(name) - 1 : headed;
    if (index >= 0) return index;
    const headings = heading.length > 0 ? `: ${heading.slice(0, 20).map(excerpt).join(', ')}` : '';
    throw new InputError(`There is no column ${excerpt(name)}. The table has ${counted(width, 'column')}${headings}.`);
  });
  if (others.includes(person)) throw new InputError('The column of the people cannot hold their links too.');
  const people = peopleIn(body, person);
  return Array.from({ length: width }, (_, at) => {
    if (!others.includes(at)) return at === person ? 'person' : 'ignore';
    return people.has(looseName(personInHeading(heading[at] ?? ''))) ? 'ticked' : linkRole(column(body, at), people);
  });
}

/** "2 “Name”, linked to 3 “Friends”", for the summary. */
export function columnsUsed(roles: readonly Role[], heading: readonly string[]): string {
  const named = (at: number) => (heading[at] ? `${at + 1} ${excerpt(heading[at])}` : `${at + 1}`);
  const others = roles.flatMap((role, at) => (role === 'person' || role === 'ignore' ? [] : named(at)));
  const more = others.length > 6 ? ` and ${others.length - 6} more` : '';
  return `people from column ${named(roles.indexOf('person'))}, linked to ${others.slice(0, 6).join(', ')}${more}`;
}
