// The reading of a grid as a survey, which is recognised by its cells, so that its language does not matter.
import { msg } from '@lingui/core/macro';
import { looseName } from '../network/tidy';
import { type Cells, column, isAll, isDateOrTime, isMeasure, isMoment, type Table, widthOf } from './cells';
import type { Grid } from './grid';
import { namedEnds } from './header-words';
import { isOutsider } from './layout';
import type { Plan } from './plan';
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
} from './roles';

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
export function asSurvey(grid: Grid, above: number | undefined): Plan | undefined {
  const [header, body] = above === undefined ? [undefined, grid] : [grid.sample[above], grid.below(above + 1)];
  const heading = header?.cells.map((title) => title.trim()) ?? Array<string>(widthOf(body.table)).fill('');
  const roles = surveyRoles(heading, body.table.slice(0, MOST_ROWS));
  const notes = [roles && columnsUsed(roles, heading)];
  return (
    roles && { format: 'csv', description: msg`Survey`, notes, body, header, roles, isSurvey: true, isDoubtful: true }
  );
}

function surveyRoles(heading: Cells, body: Table): Role[] | undefined {
  // "Start" and "End" above times name no link.
  const ends = namedEnds(heading.map((title, at) => (isStamp(body[0]?.[at] ?? '') ? '' : title)));
  // "Sender, Receiver" heads a list of links, while "Friend 1, Friend 2" may be two choices.
  if (ends && (ends.isCertain || !/\d$/.test(heading[ends.source] ?? ''))) return;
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
