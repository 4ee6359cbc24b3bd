import { msg } from '@lingui/core/macro';
import type { Message } from '../../i18n/translate';
import { InputError } from '../../model/errors';
import type { NetworkBuilder } from '../network/network-builder';
import { type Interpretation, type Note, ofKind } from '../network/reader';
import { withoutFormulaGuard } from '../text/formula-guard';
import { excerpt } from '../text/phrases';
import { type Cells, column, isNumber, type Table, widthOf } from './cells';
import type { Grid, Row } from './grid';
import { isNobody, isTotal } from './header-words';
import { linkingColumns, namesInList, type Preview, peopleIn, personInHeading, type Role } from './roles';

/** One way to read a grid. */
export interface Plan extends Omit<Interpretation, 'table'> {
  /** The rows below the titles and the header. */
  readonly body: Grid;
  readonly header?: Row | undefined;
  readonly roles: readonly Role[];
  /** By default "columns". In lists of neighbours, the last role holds for all further columns. */
  readonly shape?: Preview['shape'];
  /** Cells are answers, so "nobody" is no name, and a link is expected from both its ends. */
  readonly isSurvey?: boolean;
  /** Each column numbers its nodes from 1, so "1 1" joins two different nodes. */
  readonly isBipartite?: boolean;
  readonly isDoubtful?: boolean;
  /** For a plan that does more than `addRows`. */
  add?(builder: NetworkBuilder): Note[];
}

const SKIPPED = {
  answer: (answer: Message) => msg`answers such as ${answer} skipped`,
  noPerson: (row: Message) => msg`rows without a person, such as ${row} skipped`,
  total: (row: Message) => msg`row ${row} skipped`,
};

export function follow(plan: Plan, builder: NetworkBuilder): Interpretation {
  const { format, description, firstRow, notes = [], alternatives } = plan;
  const found = plan.add?.(builder) ?? addRows(plan, plan.body.rows(), builder).notes;
  return { format, description, firstRow, notes: [...notes, ...found], alternatives, table: previewOf(plan) };
}

export function previewOf({
  body,
  header,
  roles,
  shape = 'columns',
  isDoubtful = false,
  isSurvey = false,
}: Plan): Preview {
  const table = header ? [header.cells, ...body.table] : body.table;
  const further = shape === 'columns' ? 'ignore' : 'linked';
  const all = Array.from({ length: widthOf(table) }, (_, at) => roles[at] ?? further);
  const rows = table.slice(0, 6).map((cells) => all.slice(0, 200).map((_, at) => (cells[at] ?? '').slice(0, 200)));
  // Lists of neighbours under a header are columns like any others.
  const shown = shape === 'adjacency' && header ? 'columns' : shape;
  return { rows, shape: shown, roles: all, hasHeader: header !== undefined, isDoubtful, isSurvey };
}

/** Adds rows by the roles of their columns. `loneRows` are those that brought in a node by naming it alone. */
export function addRows(plan: Plan, rows: Iterable<Row>, builder: NetworkBuilder): { notes: Note[]; loneRows: Row[] } {
  const { roles, header, isSurvey, body } = plan;
  const [person, surname, linking] = [roles.indexOf('person'), roles.indexOf('surname'), linkingColumns(roles)];
  if (roles.lastIndexOf('person') !== person || person < 0 || linking.length === 0) {
    throw new InputError(
      msg`Choose one column for the person, and at least one column for the people they are linked to.`,
    );
  }
  const [heading, isList] = [header?.cells ?? [], plan.shape === 'adjacency'];
  // A form quotes what was typed, stray spaces included. Elsewhere they may be part of a name.
  const isTyped = isSurvey && !isList;
  const nameIn = (cell = '') => (cell.trim() ? withoutFormulaGuard(isTyped ? cell.trim() : cell) : '');
  const people = peopleIn(body.table, person, surname);
  const unticked = untickedAnswer(body.table, roles);
  const typeColumn = heading.findIndex((cell) => /^type$/i.test(cell));
  const loneRows: Row[] = [];
  const sources: string[] = [];
  // The summary gives one example for each reason.
  const skipped = new Map<keyof typeof SKIPPED, Cells>();

  function namedIn(cells: Cells): string[] {
    const names: string[] = [];
    for (const at of isList ? [...cells.keys()].slice(1) : linking) {
      const [cell, role] = [nameIn(cells[at]), roles[at] ?? roles.at(-1)];
      if (cell === '') continue;
      const isNo = isSurvey && (isNobody(cell) || cell === unticked) && !people.has(cell.toLowerCase());
      if (isNo) skipped.set('answer', [cell]);
      else if (role === 'list') for (const name of namesInList(cell, people)) names.push(name);
      else names.push(role === 'ticked' ? personInHeading(heading[at] ?? '') : cell);
    }
    return names;
  }

  for (const row of rows) {
    const { cells, line } = row;
    const isHeading = cells.length === heading.length && cells.every((cell, index) => cell === heading[index]);
    if (isHeading && row.isExplicit === header?.isExplicit) continue;
    const source = surname < 0 ? nameIn(cells[person]) : `${nameIn(cells[person])} ${nameIn(cells[surname])}`.trim();
    const targets = namedIn(cells);
    const name = source || targets[0];
    if (isSurvey) sources.push(source);
    if (source && targets.length > 0) {
      const from = builder.node(source, line);
      for (const target of targets) {
        const to = builder.node(plan.isBipartite ? `\0${target}` : target, line, target);
        if (isSurvey || isList) builder.entry(from, to, line);
        else builder.link(from, to, line);
      }
      if (typeColumn >= 0 && /^directed$/i.test(cells[typeColumn] ?? '')) builder.markDirected();
    } else if (isSurvey && !source) skipped.set('noPerson', cells);
    else if (!name) throw new InputError(msg`This row has no name in either node column.`, line);
    else if (builder.has(name)) continue;
    else if (isTotal(name) ? cells.some(isNumber) : !isSurvey && sumsUp(row, body)) skipped.set('total', cells);
    else {
      builder.node(name, line);
      loneRows.push(row);
    }
  }
  for (const name of sources) if (builder.has(name)) builder.respondents.add(builder.node(name, 0));
  const notes = [...skipped].map(([reason, cells]) =>
    ofKind('skipped', SKIPPED[reason](excerpt(cells.join(' ').trim()))),
  );
  return { notes, loneRows };
}

/** A last row of totals in any language: beside its one name, it holds the sum of a column. */
function sumsUp({ cells, line }: Row, { sample, table }: Grid): boolean {
  if (line !== sample.at(-1)?.line || table.length < 4) return false;
  const sumAbove = (at: number) => column(table.slice(0, -1), at).reduce((sum, cell) => sum + Number(cell), 0);
  return cells.some((cell, at) => at > 1 && Number(cell) > 0 && Math.abs(Number(cell) - sumAbove(at)) < 1e-6);
}

/** A form may demand an answer about everybody. If none is a known word for "no", the commonest is taken as that. */
function untickedAnswer(table: Table, roles: readonly Role[]): string | undefined {
  const columns = roles.flatMap((role, at) => (role === 'ticked' ? [column(table, at)] : []));
  if (columns.some((cells) => cells.length < table.length - 1 || cells.some(isNobody))) return undefined;
  const counts = new Map<string, number>();
  for (const answer of columns.flat()) counts.set(answer, (counts.get(answer) ?? 0) + 1);
  return counts.size > 1 ? [...counts].sort((first, second) => second[1] - first[1])[0]?.[0] : undefined;
}
