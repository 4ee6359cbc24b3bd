// Settings for a survey, which is recognised by its cells, so that its language does not matter.
import { msg } from '@lingui/core/macro';
import { looseName } from '../../network/tidy';
import type { RowLayout } from '../../settings';
import {
  areDistinct,
  type Cells,
  column,
  commonest,
  isAll,
  isDateOrTime,
  isMeasure,
  isMoment,
  isWholeNumber,
  type Table,
  widthOf,
} from '../cells';
import type { Grid } from '../grid';
import { isNobody, namedEnds } from '../header-words';
import {
  columnsUsed,
  LIST_MARK,
  linkingColumns,
  linkRole,
  namesInList,
  pairRoles,
  peopleIn,
  personInHeading,
  type Role,
} from '../roles';
import type { Guess } from './guess';
import { isOutsider } from './layout';

/** Columns are compared in pairs, so only the first few are tried as the respondent's. */
const MOST_CANDIDATES = 12;
const MOST_ROWS = 500;

const isAddress = (cell: string) => /^[^\s@]+@[^\s@]+$/.test(cell);
/** A workbook counts days from 1900, with the time of day as the fraction. */
const isStamp = (cell: string) => isDateOrTime(cell) || isMoment(cell) || /^[345]\d{4}\.\d+$/.test(cell);
/** Ratings and row numbers are short; a student's number is not. */
const mayBeName = (cell: string) => !isMeasure(cell) || /^\d{4,}$/.test(cell);

/** The row above a form's first timestamp, whatever titles stand over it. */
export function formHeaderRow(table: Table): number | undefined {
  const isStamped = table.slice(0, 12).map((cells) => cells.length > 1 && cells.slice(0, 2).some(isStamp));
  const row = isStamped.lastIndexOf(false, isStamped.lastIndexOf(true));
  return row >= 0 && isStamped[row + 1] ? row : undefined;
}

/** Fits a table with a row for each respondent, and the people whom they named. `above` counts the rows above a header. */
export function asSurvey(whole: Grid, above: number | undefined): Guess | undefined {
  const [grid, hasHeader] = [whole.below(above ?? 0), above !== undefined];
  const body = grid.table.slice(hasHeader ? 1 : 0);
  const heading = hasHeader
    ? (grid.table[0] ?? []).map((title) => title.trim())
    : Array<string>(widthOf(body)).fill('');
  const roles = classListRoles(heading, body) ?? surveyRoles(heading, body.slice(0, MOST_ROWS));
  if (!roles) return undefined;
  const layout = { ...surveyLayout(roles, body), hasHeader };
  return { grid, layout, format: 'csv', description: msg`Survey`, notes: [columnsUsed(roles, heading)] };
}

export function surveyLayout(roles: readonly Role[], body: Table): RowLayout {
  const ticks = roles.flatMap((role, at) => (role === 'ticked' ? [column(body, at)] : []));
  // A form may demand an answer about everybody. If none is a known word for "no", the most common is taken as that.
  const isDemanded = ticks.every((cells) => cells.length >= body.length - 1 && !cells.some(isNobody));
  const no = isDemanded && new Set(ticks.flat()).size > 1 ? commonest(ticks.flat()) : undefined;
  // Addresses tell people apart only where most people have one row, and so one address.
  const hasOneRowEach = new Set(column(body, roles.indexOf('person'))).size * 2 > body.length;
  const addresses = roles.findIndex((role, at) => role === 'ignore' && isAll(column(body, at), isAddress));
  return {
    shape: 'columns',
    roles,
    hasHeader: true,
    isSurvey: true,
    no,
    addresses: hasOneRowEach && addresses >= 0 ? addresses : undefined,
  };
}

/** A number, a name, and then columns with similar headings in which pupils choose others by their numbers. */
function classListRoles(heading: Cells, body: Table): Role[] | undefined {
  const [numbers, names] = [column(body, 0), column(body, 1)];
  const isList =
    isAll(numbers, isWholeNumber) &&
    areDistinct(numbers) &&
    new Set(names).size === body.length &&
    !names.some(isMeasure);
  const known = new Set([...numbers, '', '0']);
  const isChoice = (at: number) =>
    at > 1 && body.every((cells) => known.has(cells[at] ?? '') && cells[at] !== cells[0]);
  const choices = isList ? [...heading.keys()].filter(isChoice) : [];
  if (choices.length < 2 || new Set(choices.map((at) => heading[at]?.replace(/\d+\S*/, ''))).size > 1) return undefined;
  return heading.map((_, at) => (choices.includes(at) ? 'linked' : ((['person', 'label'] as const)[at] ?? 'ignore')));
}

function surveyRoles(heading: Cells, body: Table): Role[] | undefined {
  // "Start" and "End" above times name no link.
  const ends = namedEnds(heading.map((title, at) => (isStamp(body[0]?.[at] ?? '') ? '' : title)));
  // "Sender, Receiver" heads a list of links, while "Friend 1, Friend 2" may be two choices.
  if (ends && (ends.isCertain || !ends.isNumbered)) return;
  if (heading.length < 2 || body.length === 0 || widthOf(body) > heading.length) return;
  if (heading.some((title, at) => isStamp(title) || (at > 0 && title !== '' && isMeasure(title)))) return;
  const columns = heading.map((_, at) => column(body, at));
  const stamp = columns.slice(0, 3).findIndex((cells) => cells.length === body.length && isAll(cells, isStamp));
  const isForm = stamp === 0 || (stamp === 1 && isAll(columns[0] ?? [], isMeasure));
  const texts = columns.flatMap((cells, at) =>
    !isAll(cells, isStamp) && cells.filter(mayBeName).length * 2 > cells.length ? [at] : [],
  );
  const variety = (at: number) => new Set(columns[at]).size / body.length;
  const candidates = (isForm ? texts : texts.slice(0, 3))
    .filter((at) => {
      const cells = columns[at] ?? [];
      return cells.length >= body.length * 0.8 && new Set(cells).size >= cells.length * (isForm ? 0.6 : 0.9);
    })
    .slice(0, MOST_CANDIDATES);
  const answers = { heading, body, texts, isForm };
  const wholeNames = candidates.map((person) => readingWith(person, -1, answers));
  const halves = isForm ? candidates.map((person) => readingWith(person, person + 1, answers)) : [];
  const most = Math.max(1, ...[...wholeNames, ...halves].map(({ known }) => known));
  const readings = [...wholeNames, ...halves].filter(({ known }) => known * 2 >= most);
  // A column of choices names much the same people as the respondents' own, but with more repeats, or in lists.
  const isListed = (person: number) => Number(readings.some(({ roles }) => roles[person] === 'list'));
  const rank = ({ person }: { person: number }) => (isForm ? variety(person) - isListed(person) : 0);
  const roles = readings.sort((first, second) => rank(second) - rank(first))[0]?.roles;
  if (roles) {
    // Without timestamps, it takes more than a pair in each row, under a first row that names nobody.
    const isPairs = linkingColumns(roles).length === 1 && roles.includes('linked');
    const isNumbered = ends && isAll(column(body, roles.indexOf('person')), isMeasure);
    const questions = heading
      .filter((_, at) => roles[at] !== 'ticked')
      .flatMap((title) => [title, ...title.split(LIST_MARK)]);
    return isForm || (!isPairs && !isNumbered && isOutsider(questions, body) && !heading.slice(1).includes(''))
      ? roles
      : undefined;
  }
  if (isForm && texts.length === 0) {
    // People are named by their numbers in the class. Only a series of similar questions shows that these are not ratings.
    const numbered = withLikeQuestions(heading, pairRoles(stamp + 1, stamp + 2));
    return linkingColumns(numbered).length > 1 && ends?.source !== stamp + 1 ? numbered : undefined;
  }
  // Nobody who was named has answered yet.
  const isAnonymous = (cell: string) => isAddress(cell) || cell === 'anonymous';
  const [person, named] = texts.filter((at) => !isAll(columns[at] ?? [], isAnonymous));
  if (!isForm || person === undefined || named === undefined || (ends && ends.source === person)) return;
  const hasMarkedNames = columns[person]?.some((name) => LIST_MARK.test(name));
  return withLikeQuestions(heading, pairRoles(person, named, hasMarkedNames ? 'linked' : 'list'));
}

interface Answers {
  readonly heading: Cells;
  readonly body: Table;
  /** The columns that may hold names. */
  readonly texts: readonly number[];
  /** Each row opens with a timestamp. */
  readonly isForm: boolean;
}

/** The roles if these columns hold the respondents' names, and how often the other columns then name a respondent. */
function readingWith(person: number, surname: number, { heading, body, texts, isForm }: Answers) {
  const people = peopleIn(body, person, surname);
  const isPerson = (name: string) => people.has(looseName(name));
  let known = 0;
  const roles = heading.map((title, at): Role => {
    if (at === person || at === surname) return at === person ? 'person' : 'surname';
    // Without timestamps, a first row of plain names is a row of data.
    if ((isForm || title.endsWith(']')) && isPerson(personInHeading(title))) {
      known += column(body, at).length;
      return 'ticked';
    }
    if (!texts.includes(at)) return 'ignore';
    const others = body.flatMap((cells) => {
      const own = looseName(`${cells[person]}${cells[surname] ?? ''}`);
      return namesInList(cells[at] ?? '', people).filter((name) => looseName(name) !== own);
    });
    const hits = others.filter(isPerson).length;
    if (hits === 0 || hits * 5 < others.length) return 'ignore';
    known += hits;
    return linkRole(column(body, at), people);
  });
  return { person, known, roles: withLikeQuestions(heading, roles) };
}

/** Questions of one kind have one role, even those that name only people who did not answer. */
function withLikeQuestions(heading: Cells, roles: readonly Role[]): Role[] {
  // "Friend 3" goes with "Friend 1", and "Who? [Al]" with "Who? [Bo]".
  const kinds = heading.map((title) => title.replace(personInHeading(title), '') || title.replace(/\d+/g, ''));
  const roleOfKind = new Map(linkingColumns(roles).map((at) => [kinds[at], roles[at]]));
  const topicOf = (at: number) => heading[at]?.replace(/^\S+/, '');
  const all: Role[] = [];
  for (const [at, kind] of kinds.entries()) {
    // "Second choice" goes with the "First choice" before it.
    const isLikeLast = topicOf(at) && topicOf(at) === topicOf(at - 1) && /linked|list/.test(all[at - 1] ?? '');
    const own = roles[at] ?? 'ignore';
    all.push((own === 'ignore' && ((kind && roleOfKind.get(kind)) || (isLikeLast && all[at - 1]))) || own);
  }
  return all;
}
