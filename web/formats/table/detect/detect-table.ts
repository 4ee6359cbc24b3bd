// Guesses the settings for delimited text, pasted cells and sheets: first the separator, then what the cells mean.

import { msg } from '@lingui/core/macro';
import type { Message } from '../../../i18n/translate';
import { FORMAT_LABELS, type FormatName } from '../../format-names';
import { NETWORKX_OPENING } from '../../printed/printed-tables';
import type { Detected, Splitting } from '../../settings';
import { type Cells, isAll, isMeasure, isWholeNumber, shareValues, take, widthOf } from '../cells';
import type { Grid } from '../grid';
import { isHeading, namedEnds } from '../header-words';
import { isOnlyNodes } from '../node-table';
import { type ColumnChoice, columnsUsed, linkingColumns, previewOf, rolesOfColumns, UnclearTable } from '../roles';
import { ONE_WAY_ARROW } from '../split/drawn-rows';
import { gridOf } from '../split/grid-of';
import type { Lines } from '../split/lines';
import type { Guess } from './guess';
import { findLayout, isOutsider } from './layout';
import { asLists } from './lists';
import { asMatrix, isMatrix } from './matrix';
import { asNeighbours, headsNeighbours, isNeighbours } from './neighbours';
import { asCountedPairs, asPairs, type Context, findCounts } from './pairs';
import { CELL_SEPARATORS, isSeparator, rankSeparators, SEPARATORS, type Separator, splittingFor } from './separators';
import { asSurvey, formHeaderRow, surveyLayout } from './survey';

const HAS_HEADER: Partial<Record<FormatName, boolean>> = {
  'edges-header': true,
  'edges-no-header': false,
  snap: false,
  konect: false,
};
/** The comments above the files of two collections, which count the links. */
const KONECT = /^%\s*(sym|asym|bip)\b.*(?:\n%\s*(\d+)\s+\d+\s+\d+ *(?:\n|$))?/;
const SNAP = /^#\s*Nodes:\s*\d+\s+Edges:\s*(\d+)/m;

/** The likeliest settings, and for a list of pairs their rivals. None if the text has no cells. */
export function* detectTable(lines: Lines, format: FormatName | undefined, choice: ColumnChoice): Generator<Detected> {
  const [, konect, links = SNAP.exec(lines.preamble)?.[1]] = KONECT.exec(lines.preamble) ?? [];
  const collection = konect ? 'konect' : links ? 'snap' : undefined;
  const ranked = rankSeparators(lines).filter((name) => format !== 'csv' || CELL_SEPARATORS.includes(name));
  const separator = isSeparator(format) ? format : (ranked[0] ?? 'commas');
  const contextOf = (name: Separator): Context => ({
    asked: format ?? (collection && 'edges'),
    format: format ?? (name === 'commas' || name === 'semicolons' ? 'csv' : 'edges'),
    description: collection ? FORMAT_LABELS[collection] : SEPARATORS[name].description,
    alternatives: ranked.filter((other) => other !== name),
    isBipartite: konect === 'bip',
    separator: name,
  });
  const hasArrows = () => take(lines.data(), 1000).some(({ content }) => ONE_WAY_ARROW.test(content));
  const detected = ({ grid, layout, ...guess }: Guess, splitting: Splitting): Detected => {
    const isDirected =
      (splitting.by === 'arrows' && hasArrows()) || konect === 'asym' || /^#\s*directed\b/im.test(lines.preamble);
    return {
      ...guess,
      settings: { reader: 'table', splitting, ...grid.crop, layout, isDirected, announcedLinks: Number(links ?? 0) },
    };
  };

  const isChosen = (choice.columns ?? choice.roles) !== undefined;
  const lists = !isChosen && (format === 'adjacency' || (!format && !collection)) && asLists(lines);
  if (lists) return yield detected(lists, lists.splitting);
  const [splitting, context] = [splittingFor(lines, separator), contextOf(separator)];
  const grid = gridOf(lines, splitting);
  if (grid.table.length === 0) return;
  const isRuled = lines.isRuled && isOutsider(grid.table[0] ?? [], grid.table.slice(1));
  const hasHeader = choice.hasHeader ?? (format && HAS_HEADER[format]) ?? lines.hasHeader ?? (isRuled || undefined);
  if (isChosen) return yield detected(asChosen(grid, { ...choice, hasHeader }, context), splitting);
  const guess = likeliestGuess(grid, lines, hasHeader, context);
  yield detected(guess, splitting);

  const { layout } = guess;
  const [first = [], ...rest] = guess.grid.table;
  if (
    layout.shape === 'matrix' ||
    layout.isSurvey ||
    hasHeader !== undefined ||
    (layout.hasHeader && namedEnds(first)?.isCertain)
  )
    return;
  if (
    layout.shape === 'columns' &&
    !layout.hasHeader &&
    first.some(isHeading) &&
    rest.length > 0 &&
    isOutsider(first, rest)
  ) {
    yield detected(asPairs(grid, findLayout(grid, true), { ...context, format: 'edges-header' }), splitting);
  }
  // If the same names appear in both columns, they are nodes, however odd they look.
  if (shareValues(guess.grid.table, layout.roles.indexOf('person'), linkingColumns(layout.roles)[0] ?? 1)) return;
  for (const name of [separator, ...ranked.filter((other) => other !== separator && CELL_SEPARATORS.includes(other))]) {
    const other = splittingFor(lines, name);
    for (const rival of otherColumns(gridOf(lines, other), contextOf(name)))
      yield detected({ ...rival, alternatives: [separator] }, other);
  }
}

/** A survey without its header, and any two early columns that name the same nodes. */
function* otherColumns(grid: Grid, context: Context): Generator<Guess> {
  const survey = CELL_SEPARATORS.includes(context.separator) && asSurvey(grid, undefined);
  if (survey) yield survey;
  const layout = findLayout(grid);
  for (let target = 1; target < Math.min(widthOf(grid.table), 6); target++) {
    for (let source = 0; source < target; source++) {
      if (shareValues(grid.table, source, target)) yield asPairs(grid, { ...layout, source, target }, context);
    }
  }
}

function likeliestGuess(whole: Grid, lines: Lines, hasHeader: boolean | undefined, context: Context): Guess {
  const format = context.asked;
  const layout = findLayout(whole, hasHeader, lines.preamble.split('\n').at(-1));
  const [isOpen, isNetworkx] = [format === undefined || format === 'csv', NETWORKX_OPENING.test(lines.text)];
  const untitled = whole.below(isNetworkx ? 0 : layout.titles);
  const margin = Math.min(...untitled.table.map((cells) => (cells.length > 1 ? cells.findIndex(Boolean) : Infinity)));
  const grid = untitled.withoutMargin(margin < Infinity ? margin : 0);
  if (format === 'matrix' || format === 'two-mode') return asMatrix(grid, format === 'two-mode');
  if (format === 'adjacency' || (isOpen && isNetworkx)) return asNeighbours(grid, hasHeader);

  const counts = hasHeader || KONECT.test(lines.preamble) || SNAP.test(lines.preamble) ? undefined : findCounts(whole);
  if (format === 'edges-counts' || (counts?.isLikely && hasHeader === undefined))
    return asCountedPairs(whole, counts, context);
  const pairs = asPairs(whole, { ...layout, counts }, context);
  // Nodes named “source” and “target” head their own rows too.
  const headsRows = ([corner, ...labels]: Cells) =>
    corner === '' && labels.every((label, at) => label === grid.table[at + 1]?.[0]);
  const isHeaded = grid.table.slice(0, 10).some((cells) => namedEnds(cells)?.isCertain && !headsRows(cells));
  if (!isOpen || isHeaded || counts?.fits) return pairs;

  if (isMatrix(grid)) return asMatrix(grid);
  const mayBeSurvey = (CELL_SEPARATORS.includes(context.separator) || lines.isRuled) && !headsNeighbours(grid.table);
  const survey = mayBeSurvey && asSurvey(whole, formHeaderRow(whole.table) ?? layout.titles);
  if (survey) return survey;
  if (isNeighbours(grid)) return asNeighbours(grid, hasHeader);
  const refusal = refusalOf(grid);
  if (!refusal) return pairs;
  throw new UnclearTable(
    refusal,
    previewOf(grid.table, { shape: 'columns', roles: ['person', 'linked'], hasHeader: true }),
    grid.sample[0]?.line,
  );
}

/** Why a table that fits no other layout cannot be a list of links either. */
function refusalOf({ table, isSpaced }: Grid): Message | false {
  if (isOnlyNodes(table)) {
    return msg`This looks like a table of nodes: it holds no links. Open it together with its table of links, or say which columns to link.`;
  }
  const further = table[0]?.slice(2) ?? [];
  const hasMoreNames = further.length > 2 || !(isSpaced || further.every(isMeasure));
  if (table.length === 1 && hasMoreNames) {
    return msg`This looks like a row of names, not a list of links. If each row is one link, choose the format “edges”.`;
  }
  const lengths = new Set(table.map((cells) => cells.length).filter((length) => length > 1));
  return (
    lengths.size > 3 &&
    isAll(table.flat(), isWholeNumber) &&
    msg`This looks like lists of neighbours without their nodes, not a list of links. If each row is one link, choose the format “edges”.`
  );
}

function asChosen(whole: Grid, { columns = [], roles: given, hasHeader: said }: ColumnChoice, context: Context): Guess {
  const formRow = formHeaderRow(whole.table);
  const isHeaded =
    said ?? (columns.some((name) => !isWholeNumber(name)) || asSurvey(whole, formRow ?? 0) ? true : said);
  const { titles, header } = findLayout(whole, isHeaded);
  const grid = whole.below((isHeaded ? formRow : undefined) ?? titles);
  const [heading, body] = header ? [grid.table[0] ?? [], grid.table.slice(1)] : [[], grid.table];
  const roles = given ?? rolesOfColumns(columns, heading, body);
  const isSurvey = header !== undefined || linkingColumns(roles).length > 1 || !roles.includes('linked');
  const layout = { ...surveyLayout(roles, body), hasHeader: header !== undefined, isSurvey };
  const { format, description } = context;
  return { format, description, firstRow: header && 'header', notes: [columnsUsed(roles, heading)], grid, layout };
}
