// Delimited text, pasted cells and sheets are all read here. A separator makes a grid of them, and a plan reads it.

import { msg, plural } from '@lingui/core/macro';
import type { Message } from '../../i18n/translate';
import { FORMAT_LABELS, type FormatName } from '../format-names';
import type { Candidate } from '../network/reader';
import { NETWORKX_OPENING } from '../printed/printed-tables';
import { cleanTypedText } from '../text/clean';
import { type Cells, isAll, isMeasure, isWholeNumber, shareValues, take, widthOf } from './cells';
import type { Grid } from './grid';
import { isHeading, namedEnds } from './header-words';
import { findLayout, isOutsider } from './layout';
import { asMatrix, holdsMatrix, isMatrix } from './matrix';
import { asNeighbours, headsNeighbours, isNeighbours } from './neighbours';
import { isOnlyNodes } from './node-table';
import { asCountedPairs, asPairs, findCounts, type Setting } from './pairs';
import { follow, type Plan, previewOf } from './plan';
import { type ColumnChoice, columnsUsed, linkingColumns, rolesOfColumns, UnclearTable } from './roles';
import { ONE_WAY_ARROW } from './split/drawn-rows';
import { Lines } from './split/lines';
import { markedGrid } from './split/marked-rows';
import { CELL_SEPARATORS, gridOf, isSeparator, rankSeparators, SEPARATORS, type Separator } from './split/separators';
import { asSurvey, formHeaderRow } from './survey';

const HAS_HEADER: Partial<Record<FormatName, boolean>> = {
  'edges-header': true,
  'edges-no-header': false,
  snap: false,
  konect: false,
};
/** The comments above the files of two collections, which count the links. */
const KONECT = /^%\s*(sym|asym|bip)\b.*(?:\n%\s*(\d+)\s+\d+\s+\d+ *(?:\n|$))?/;
const SNAP = /^#\s*Nodes:\s*\d+\s+Edges:\s*(\d+)/m;

/** The likeliest reading, and for a list of pairs its rivals. None if the text has no cells. */
export function* tableCandidates(
  text: string,
  format: FormatName | undefined,
  choice: ColumnChoice,
): Generator<Candidate, void> {
  const lines = new Lines(cleanTypedText(text));
  const [, konect, links = SNAP.exec(lines.preamble)?.[1]] = KONECT.exec(lines.preamble) ?? [];
  const collection = konect ? 'konect' : links ? 'snap' : undefined;
  const ranked = rankSeparators(lines).filter((name) => format !== 'csv' || CELL_SEPARATORS.includes(name));
  const separator = isSeparator(format) ? format : (ranked[0] ?? 'commas');
  const settingOf = (name: Separator): Setting => ({
    format: format ?? (name === 'commas' || name === 'semicolons' ? 'csv' : 'edges'),
    description: collection ? FORMAT_LABELS[collection] : SEPARATORS[name].description,
    alternatives: ranked.filter((other) => other !== name),
    isBipartite: konect === 'bip',
    separator: name,
  });
  const hasArrows = () => take(lines.data(), 1000).some(({ content }) => ONE_WAY_ARROW.test(content));
  const candidate =
    (plan: Plan): Candidate =>
    (builder) => {
      const { notes = [], ...interpretation } = follow(plan, builder);
      const isDrawnOneWay = separator === 'arrows' && !plan.shape && hasArrows();
      if (isDrawnOneWay || konect === 'asym' || /^#\s*directed\b/im.test(lines.preamble)) builder.markDirected();
      const shortfall = msg`only ${{ found: String(builder.linksStated) }} of the ${plural({ declared: Number(links) }, { one: '# link', other: '# links' })} announced are there`;
      return { ...interpretation, notes: [...notes, builder.linksStated < Number(links) && shortfall] };
    };

  const isChosen = (choice.columns ?? choice.roles) !== undefined;
  const marked = !isChosen && (format === 'adjacency' || (!format && !collection)) ? markedGrid(lines) : undefined;
  if (marked) return yield candidate({ ...asNeighbours(marked.grid, true), notes: marked.notes });
  const [grid, setting] = [gridOf(lines, separator), settingOf(separator)];
  if (grid.table.length === 0) return;
  const hasHeader = choice.hasHeader ?? (format && HAS_HEADER[format]) ?? lines.hasHeader;
  if (isChosen) return yield candidate(asChosen(grid, { ...choice, hasHeader }, setting));
  const plan = likeliestPlan(grid, lines, format ?? (collection && 'edges'), hasHeader, setting);
  yield candidate(plan);

  if (
    plan.shape === 'matrix' ||
    plan.isSurvey ||
    hasHeader !== undefined ||
    namedEnds(plan.header?.cells ?? [])?.isCertain
  )
    return;
  const [first = [], ...rest] = plan.body.table;
  if (!plan.shape && !plan.header && first.some(isHeading) && rest.length > 0 && isOutsider(first, rest)) {
    yield candidate(asPairs(grid, findLayout(grid, true), { ...setting, format: 'edges-header' }));
  }
  // If the same names appear in both columns, they are nodes, however odd they look.
  if (joinsUp(plan)) return;
  for (const name of [separator, ...ranked.filter((other) => other !== separator && CELL_SEPARATORS.includes(other))]) {
    for (const rival of otherColumns(gridOf(lines, name), settingOf(name))) {
      yield candidate({ ...rival, alternatives: [separator] });
    }
  }
}

function joinsUp({ body, roles }: Plan): boolean {
  return shareValues(body.table, roles.indexOf('person'), linkingColumns(roles)[0] ?? 1);
}

/** A survey without its header, and any two early columns that name the same nodes. */
function* otherColumns(grid: Grid, setting: Setting): Generator<Plan> {
  const survey = CELL_SEPARATORS.includes(setting.separator) && asSurvey(grid, undefined);
  if (survey) yield survey;
  const layout = findLayout(grid);
  for (let target = 1; target < Math.min(widthOf(grid.table), 6); target++) {
    for (let source = 0; source < target; source++) {
      if (shareValues(grid.table, source, target)) yield asPairs(grid, { ...layout, source, target }, setting);
    }
  }
}

function likeliestPlan(
  whole: Grid,
  lines: Lines,
  format: FormatName | undefined,
  hasHeader: boolean | undefined,
  setting: Setting,
): Plan {
  const layout = findLayout(whole, hasHeader, lines.preamble.split('\n').at(-1));
  const [isOpen, isNetworkx] = [format === undefined || format === 'csv', NETWORKX_OPENING.test(lines.text)];
  const grid = withoutMargin(whole.below(isNetworkx ? 0 : layout.titles));
  if (format === 'matrix' || format === 'two-mode') return asMatrix(grid, format === 'two-mode');
  if (format === 'adjacency' || (isOpen && isNetworkx)) return asNeighbours(grid);

  const counts = hasHeader || KONECT.test(lines.preamble) || SNAP.test(lines.preamble) ? undefined : findCounts(whole);
  const isCounted = format === 'edges-counts' || (counts?.isLikely && hasHeader === undefined);
  if (isCounted) return asCountedPairs(whole, counts, setting);
  const pairs = asPairs(whole, { ...layout, counts }, setting);
  // Nodes named “source” and “target” head their own rows too.
  const headsRows = ([corner, ...labels]: Cells) =>
    corner === '' && labels.every((label, at) => label === grid.table[at + 1]?.[0]);
  const isHeaded = grid.table.slice(0, 10).some((cells) => namedEnds(cells)?.isCertain && !headsRows(cells));
  if (!isOpen || isHeaded || counts?.fits) return pairs;

  if (isMatrix(grid)) return asMatrix(grid);
  const mayBeSurvey = CELL_SEPARATORS.includes(setting.separator) && !headsNeighbours(grid.table);
  const survey = mayBeSurvey && asSurvey(whole, formHeaderRow(whole.table) ?? layout.titles);
  if (survey) return survey;
  if (!holdsMatrix(grid.table) && isNeighbours(grid)) return asNeighbours(grid);
  const refusal = refusalOf(grid);
  if (!refusal) return pairs;
  const preview = previewOf({ ...pairs, header: grid.sample[0], body: grid.below(1), isDoubtful: true });
  throw new UnclearTable(refusal, preview, grid.sample[0]?.line);
}

/** Why a table that fits no other plan cannot be a list of links either. */
function refusalOf({ table, isSpaced }: Grid): Message | false {
  if (holdsMatrix(table)) {
    return msg`This looks like a matrix with further rows or columns around it, not a list of links. If each row is one link, choose the format “edges”.`;
  }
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

function asChosen(grid: Grid, { columns = [], roles: given, hasHeader: said }: ColumnChoice, setting: Setting): Plan {
  const formRow = formHeaderRow(grid.table);
  const hasHeader =
    said ?? (columns.some((name) => !isWholeNumber(name)) || asSurvey(grid, formRow ?? 0) ? true : said);
  const layout = findLayout(grid, hasHeader);
  const above = (hasHeader ? formRow : undefined) ?? layout.titles;
  const header = layout.header && grid.sample[above];
  const body = grid.below(above + (header ? 1 : 0));
  const roles = given ?? rolesOfColumns(columns, header?.cells ?? [], body.table);
  const isSurvey = header !== undefined || linkingColumns(roles).length > 1 || !roles.includes('linked');
  const firstRow = header && 'header';
  const notes = [columnsUsed(roles, header?.cells ?? [])];
  return { ...setting, firstRow, alternatives: [], notes, body, header, roles, isSurvey, isDoubtful: isSurvey };
}

/** Without the empty columns to the left. */
function withoutMargin(grid: Grid): Grid {
  const margin = Math.min(...grid.table.map((cells) => (cells.length > 1 ? cells.findIndex(Boolean) : Infinity)));
  if (margin === 0 || margin === Infinity) return grid;
  return grid.below(0, (cells) => (cells.findIndex(Boolean) >= margin ? cells.slice(margin) : cells));
}
