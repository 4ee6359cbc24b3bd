import { msg, plural } from '@lingui/core/macro';
import type { Message } from '../../../i18n/translate';
import { InputError } from '../../../model/errors';
import type { NetworkBuilder } from '../../network/network-builder';
import { type Interpretation, type Note, ofKind } from '../../network/reader';
import type { RowLayout } from '../../settings';
import { withoutFormulaGuard } from '../../text/formula-guard';
import { excerpt } from '../../text/phrases';
import { type Cells, isMeasure, isNumber } from '../cells';
import { Grid, type Row } from '../grid';
import { isNobody, isTotal } from '../header-words';
import { linkingColumns, namesInList, peopleIn, personInHeading, previewOf } from '../roles';
import { ARROW, DASH } from '../split/drawn-rows';

const PUNCTUATION = new RegExp(`[,;\t]|${ARROW.source}`);
const SKIPPED = {
  answer: (answer: Message) => msg`answers such as ${answer} skipped`,
  noPerson: (row: Message) => msg`rows without a person, such as ${row} skipped`,
  total: (row: Message) => msg`row ${row} skipped`,
};

export const quoted = (cells: Cells = []): Message => excerpt(cells.join(' ').trim());

/** Adds the rows by the roles of their columns. */
export function parseRows(grid: Grid, layout: RowLayout, builder: NetworkBuilder): Partial<Interpretation> {
  const { roles, isSurvey, numbered, checkedCells } = layout;
  const [person, surname, linking] = [roles.indexOf('person'), roles.indexOf('surname'), linkingColumns(roles)];
  if (roles.lastIndexOf('person') !== person || person < 0 || linking.length === 0) {
    throw new InputError(
      msg`Choose one column for the person, and at least one column for the people they are linked to.`,
    );
  }
  const header = layout.hasHeader ? grid.sample[0] : undefined;
  const body = layout.isMultiline
    ? new Grid(() => joinedRows(grid.rows()))
    : grid.below(Number(layout.hasHeader) + Number(layout.hasUnits ?? 0));
  const [heading, isList] = [header?.cells ?? [], layout.shape === 'adjacency'];
  const [flag, label, type] = [
    roles.indexOf('flag'),
    roles.indexOf('label'),
    heading.findIndex((cell) => /^type$/i.test(cell)),
  ];
  // A form quotes what was typed, stray spaces included. Elsewhere they may be part of a name.
  const nameIn = (cell = '') =>
    cell.trim() === ''
      ? ''
      : numbered
        ? String(Number(cell))
        : withoutFormulaGuard(isSurvey && !isList ? cell.trim() : cell);
  const people = peopleIn(body.table, person, surname);
  const meansNo = (cell: string) => isNobody(cell) || cell === layout.no;
  const [loneRows, respondents, firstAddresses] = [[] as Row[], [] as string[], new Map<string, string>()];
  // The summary gives one example for each reason.
  const skipped = new Map<keyof typeof SKIPPED, Cells>();
  let namesake: string | undefined;

  function namedIn(cells: Cells): string[] {
    return (isList ? [...cells.keys()].slice(1) : linking).flatMap((at) => {
      const [cell, role] = [nameIn(cells[at]), roles[at] ?? roles.at(-1)];
      const isNo = cell !== '' && isSurvey && meansNo(cell) && !people.has(cell.toLowerCase());
      if (isNo) skipped.set('answer', [cell]);
      if (isNo || cell === '') return [];
      return role === 'list'
        ? namesInList(cell, people)
        : role === 'ticked'
          ? personInHeading(heading[at] ?? '')
          : cell;
    });
  }

  /** A name with a second e-mail address is a second person. */
  function keyOf(name: string, address = ''): string {
    if (address && !firstAddresses.has(name)) firstAddresses.set(name, address);
    if (!address || firstAddresses.get(name) === address) return name;
    namesake = name;
    return `${name}\0${address}`;
  }

  if (numbered) builder.numberedNodes(numbered.count, grid.sample[0]?.line ?? 1, numbered.first);
  for (const row of body.rows()) {
    const { cells, line } = row;
    if (
      row.isExplicit === header?.isExplicit &&
      cells.length === heading.length &&
      cells.every((cell, at) => cell === heading[at])
    )
      continue;
    if (checkedCells !== undefined && grid.isSpaced)
      checkWords(row, [cells[person], cells[linking[0] ?? 1]], checkedCells);
    const source = surname < 0 ? nameIn(cells[person]) : `${nameIn(cells[person])} ${nameIn(cells[surname])}`.trim();
    const key = layout.addresses === undefined ? source : keyOf(source, cells[layout.addresses]?.toLowerCase());
    const targets = namedIn(cells);
    const name = source || targets[0];
    if (isSurvey) respondents.push(key);
    if (source && targets.length > 0) {
      const from = builder.node(key, line, source);
      for (const target of targets) {
        const to = builder.node(layout.isBipartite ? `\0${target}` : target, line, target);
        if (flag >= 0 && meansNo(cells[flag] || '0')) continue;
        if (isSurvey || isList || flag >= 0) builder.entry(from, to, line);
        else builder.link(from, to, line);
      }
      if (type >= 0 && /^directed$/i.test(cells[type] ?? '')) builder.markDirected();
    } else if (isSurvey && !source) skipped.set('noPerson', cells);
    else if (!name) throw new InputError(msg`This row has no name in either node column.`, line);
    else if (builder.has(key || name)) continue;
    else if (isTotal(name) ? cells.some(isNumber) : line === layout.totalLine) skipped.set('total', cells);
    else {
      builder.node(key || name, line, name);
      loneRows.push(row);
    }
  }
  for (const key of respondents) if (builder.has(key)) builder.respondents.add(builder.node(key, 0));
  if (label >= 0)
    for (const { cells, line } of body.rows())
      if (cells[person]) builder.relabel(builder.node(nameIn(cells[person]), line), cells[label]);
  const linkedName = body.table.find((cells) => cells.length > 1)?.[person] ?? '';
  const unsplit = checkedCells !== undefined && loneRows.find((row) => looksLinked(row, builder, linkedName));
  if (unsplit) throw mixedSeparators(unsplit);
  return {
    notes: [
      !isSurvey && !isList && builder.linksStated > 0 && noteOnLoneNames(loneRows),
      ...[...skipped].map(([reason, cells]) => ofKind('skipped', SKIPPED[reason](quoted(cells)))),
    ],
    doubts: [
      namesake !== undefined &&
        msg`People with different e-mail addresses answered as ${{ name: excerpt(namesake) }}. They stay separate, and whoever chose that name is linked to the first of them.`,
    ],
    table: previewOf(header ? [heading, ...body.table] : body.table, layout),
  };
}

function noteOnLoneNames(rows: readonly Row[]): Note {
  const name = quoted(rows[0]?.cells);
  return (
    rows.length > 0 &&
    msg`${plural({ count: rows.length }, { one: `# name alone on a line (${name})`, other: `# names alone on a line (${name}, …)` })}`
  );
}

/** Between spaces, a word after the known cells may be a surname. */
function checkWords(row: Row, [source = '', target = '']: (string | undefined)[], knownCells: number): void {
  if (row.isExplicit || row.cells.length < 2) return;
  if (/[,;]$/.test(source) || /^(-+>?|<-+>?|[,;–—→])$/.test(target)) throw mixedSeparators(row);
  const word = row.cells.slice(knownCells).find((cell) => !isMeasure(cell) && !/^\w+=/.test(cell));
  if (!word || /^[#%]/.test(word)) return;
  throw new InputError(
    msg`Cannot tell where one name ends in ${{ row: quoted(row.cells) }}. Separate the two names with a comma or a tab. If each word is a node, choose the format “adjacency”.`,
    row.line,
  );
}

/** A name alone on its line may be a link that was typed with another separator than the rest. */
function looksLinked({ cells: [name = ''], isExplicit }: Row, builder: NetworkBuilder, linkedName: string): boolean {
  const partsAt = (separator: RegExp) => name.split(separator).filter((part) => part.trim() !== '');
  const isNode = (part: string) => builder.has(part.trim());
  const [punctuated, words, dashed] = [partsAt(PUNCTUATION), partsAt(/\s/), partsAt(DASH)];
  return (
    !isExplicit &&
    ((punctuated.length > 1 && (punctuated.some(isNode) || !PUNCTUATION.test(linkedName))) ||
      (words.length > 1 && words.slice(0, 2).some(isNode)) ||
      (dashed.length === 2 && dashed.some(isNode)))
  );
}

function mixedSeparators({ cells, line }: Row): InputError {
  return new InputError(
    msg`${{ row: quoted(cells) }} is not separated like the other lines. Use the same separator on every line, and put quotes around a name that contains it.`,
    line,
  );
}

function* joinedRows(rows: Iterable<Row>): Generator<Row> {
  let open: (Row & { cells: string[] }) | undefined;
  let degree = 0;
  for (const row of rows) {
    if (!open) [open, degree] = [{ ...row, cells: [] }, Number(row.cells[1])];
    if (open.cells.push(row.cells[0] ?? '') <= degree) continue;
    yield open;
    open = undefined;
  }
  if (open)
    throw new InputError(
      msg`This row declares ${plural({ count: degree }, { one: '# neighbour', other: '# neighbours' })}, but fewer follow.`,
      open.line,
    );
}
