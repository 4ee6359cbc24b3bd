// A survey is told by what its columns hold and never by their headings, so its language does not matter.

import { looseName } from '../../network/tidy';
import { column, isAll, isDateOrTime, isMeasure, type Table } from '../cells';
import { linkRole, namesInList, peopleIn, personInHeading, type Role, widthOf } from '../roles';
import { namedEnds } from './header-words';

/** Columns are compared in pairs, so only the first few are tried as the respondent's. */
const MOST_CANDIDATES = 12;
const MOST_ROWS = 500;

const isAddress = (cell: string) => /^[^\s@]+@[^\s@]+$/.test(cell);
/** A workbook counts days from 1900, with the time of day as the fraction. */
const isMoment = (cell: string) => isDateOrTime(cell) || /^[345]\d{4}\.\d+$/.test(cell);
/** Ratings and row numbers are short; a student's number is not. */
const mayBeName = (cell: string) => !isMeasure(cell) || /^\d{4,}$/.test(cell);

/** The row above a form's first timestamp, whatever titles stand over it. */
export function formHeaderRow(table: Table): number | undefined {
  const isStamped = table.slice(0, 12).map((cells) => cells.length > 1 && cells.slice(0, 2).some(isMoment));
  const row = isStamped.lastIndexOf(false, isStamped.lastIndexOf(true));
  return row >= 0 && isStamped[row + 1] ? row : undefined;
}

/** The roles of a table with a header, a row for each respondent, and the people whom they named. */
export function surveyRoles([heading = [], ...rows]: Table): Role[] | undefined {
  const body = rows.slice(0, MOST_ROWS);
  if (heading.length < 2 || body.length === 0 || heading.some(isMoment) || namesEnds(heading)) return;
  if (widthOf(body) > heading.length || heading.slice(1).some(isMeasure)) return;
  const columns = heading.map((_, at) => column(body, at));
  const stamp = columns.slice(0, 3).findIndex((cells) => cells.length === body.length && isAll(cells, isMoment));
  const isForm = stamp === 0 || (stamp === 1 && isAll(columns[0] ?? [], isMeasure));
  const texts = columns.flatMap((cells, at) =>
    !isAll(cells, isMoment) && cells.filter(mayBeName).length * 2 > cells.length ? [at] : [],
  );
  const candidates = texts.slice(0, isForm ? MOST_CANDIDATES : 3).filter((at) => {
    const cells = columns[at] ?? [];
    return cells.length >= body.length * 0.8 && new Set(cells).size >= cells.length * (isForm ? 0.6 : 0.9);
  });
  const readings = candidates.map((person) => readingWith(person, heading, body, texts));
  const most = Math.max(1, ...readings.map(({ known }) => known));
  // A column of choices names much the same people as the respondents' own, which stands before it.
  const best = readings.find(({ known }) => known * 2 >= most);
  if (!isForm) return best && isHeadedSurvey(best.roles, heading, body) ? best.roles : undefined;
  if (best) return best.roles;
  // Nobody who was named has answered yet.
  const [person, named] = texts.filter(
    (at) => !isAll(columns[at] ?? [], (cell) => isAddress(cell) || cell === 'anonymous'),
  );
  if (person === undefined || named === undefined || namedEnds(heading)) return;
  return heading.map((_, at) => (at === person ? 'person' : at === named ? 'list' : 'ignore'));
}

/** "Sender, Receiver" heads a list of links, while "Friend 1, Friend 2" may be two choices. */
function namesEnds(heading: readonly string[]): boolean {
  const ends = namedEnds(heading);
  return ends !== undefined && (ends.isCertain || !/\d$/.test(heading[ends.source] ?? ''));
}

/** The roles if `person` is the respondents' column, and how often the other columns then name a respondent. */
function readingWith(person: number, heading: readonly string[], body: Table, texts: readonly number[]) {
  const people = peopleIn(body, person);
  const isPerson = (name: string) => people.has(looseName(name));
  const questionOf = (at: number) => (heading[at] ?? '').replace(/\[[^[\]]*\]$|\d+/g, '');
  let known = 0;
  const roles = heading.map((title, at): Role => {
    if (at === person) return 'person';
    if (title.endsWith(']') && isPerson(personInHeading(title))) {
      known += column(body, at).length;
      return 'ticked';
    }
    if (!texts.includes(at)) return 'ignore';
    const others = body.flatMap((cells) =>
      namesInList(cells[at] ?? '', people).filter((name) => looseName(name) !== looseName(cells[person] ?? '')),
    );
    const hits = others.filter(isPerson).length;
    if (hits === 0 || hits * 5 < others.length) return 'ignore';
    known += hits;
    return linkRole(column(body, at), people);
  });
  // "Friend 3" goes with "Friend 1", even if it names only people who did not answer.
  const roleOfQuestion = new Map(
    roles.flatMap((role, at) => (/person|ignore/.test(role) ? [] : [[questionOf(at), role]])),
  );
  return { known, roles: roles.map((role, at) => (role === 'ignore' && roleOfQuestion.get(questionOf(at))) || role) };
}

/** Without timestamps, it takes more than a pair in each row, under a first row that names nobody. */
function isHeadedSurvey(roles: readonly Role[], heading: readonly string[], body: Table): boolean {
  const cells = new Set(body.flat());
  const used = roles.filter((role) => role !== 'ignore');
  const isPairs = used.length === 2 && used.includes('linked');
  const isNumbered = isAll(column(body, roles.indexOf('person')), isMeasure);
  return !isPairs && !(isNumbered && namedEnds(heading)) && !heading.some((title) => title !== '' && cells.has(title));
}
