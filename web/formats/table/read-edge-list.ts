import { InputError } from '../../model/errors';
import type { FormatName } from '../format-names';
import type { NetworkBuilder } from '../network/network-builder';
import type { Interpretation, Reader } from '../network/reader';
import { counted, excerpt } from '../text/phrases';
import { addRows, type Tally } from './add-rows';
import { SAMPLED_CELLS, take } from './cells';
import { assignRoles, type ColumnChoice, ignoresWords } from './guess/assign-roles';
import { acceptCounts, findCounts } from './guess/counts';
import { type FirstRow, findLayout, type Layout } from './guess/layout';
import { formHeaderRow } from './guess/survey';
import { columnsUsed, gridOf, peopleIn } from './roles';
import { rankSeparators } from './split/choose-separator';
import type { Row } from './split/delimited-rows';
import { ONE_WAY_ARROW } from './split/drawn-rows';
import { Lines } from './split/lines';
import { type Preamble, readPreamble } from './split/preamble';
import { rowsOf, type Separator } from './split/separators';
import { refuseUnsplitLinks, spacedRowCheck } from './split/split-checks';

/** What the user has settled. The rest is guessed. */
export interface Choice extends ColumnChoice {
  readonly format?: FormatName;
  /** The last is used where none of them shows in the text. */
  readonly separators?: readonly Separator[];
  readonly firstRow?: FirstRow | undefined;
  /** `roles` were guessed, for a survey. */
  readonly isSurvey?: boolean;
}

const DESCRIPTIONS: Record<Separator, string> = {
  commas: 'CSV',
  semicolons: 'Semicolon-separated CSV',
  tabs: 'Tab-separated edge list',
  bars: 'Bar-separated edge list',
  colons: 'Colon-separated edge list',
  spaces: 'Edge list',
  arrows: 'Edge list of arrows',
  dashes: 'Edge list of dashed pairs',
};

export function edgeListReader(choice: Choice): Reader {
  return (text, builder) => readEdgeList(new Lines(text), builder, choice);
}

function readEdgeList(lines: Lines, builder: NetworkBuilder, choice: Choice): Interpretation {
  const { format, separators: allowed, firstRow } = choice;
  const ranked = rankSeparators(lines);
  const separator = ranked.find((name) => allowed?.includes(name) ?? true) ?? allowed?.at(-1) ?? 'spaces';
  const preamble = readPreamble(lines);
  const sample = sampleOf(rowsOf(lines, separator));
  if (sample.length === 0) throw new InputError('The input has no nodes: it holds only comments or empty cells.');

  const isAssigned = (choice.columns ?? choice.roles) !== undefined;
  const mayHaveCounts = !isAssigned && firstRow !== 'header' && !preamble.collection;
  const counts = mayHaveCounts ? findCounts(rowsOf(lines, separator)) : undefined;
  const hasCounts = firstRow !== 'data' && acceptCounts(counts, firstRow === 'counts');
  const formRow = isAssigned && firstRow === 'header' ? formHeaderRow(sample.map(({ cells }) => cells)) : undefined;
  const found = findLayout(sample, preamble.header, hasCounts ? 'counts' : firstRow);
  const layout =
    formRow === undefined ? found : { ...found, titles: sample.slice(0, formRow), header: sample[formRow] };
  const skipped = layout.titles.length + (hasCounts || layout.header ? 1 : 0);
  const checkRow =
    separator === 'spaces' && format !== 'spaces' && !isAssigned
      ? spacedRowCheck(sample.slice(skipped), layout)
      : undefined;
  if (hasCounts) builder.numberedNodes(counts.nodes, counts.line, counts.firstNode);

  function* body(): Generator<Row> {
    let index = 0;
    for (const row of rowsOf(lines, separator)) {
      if (index++ < skipped) continue;
      checkRow?.(row);
      yield hasCounts ? { ...row, cells: row.cells.map((cell) => String(Number(cell))) } : row;
    }
  }
  const { header } = layout;
  const table = sample.slice(skipped).map(({ cells }) => cells);
  const roles = assignRoles(sample.slice(skipped), layout, choice);
  const isPairs = roles.filter((role) => role !== 'ignore').length === 2 && roles.includes('linked');
  const isSurvey = choice.isSurvey || !isPairs || (isAssigned && header !== undefined);
  const people = peopleIn(table, roles.indexOf('person'));
  const tally = addRows(body(), { roles, header, people, isSurvey, isBipartite: preamble.isBipartite }, builder);
  if (allowed?.length !== 1 && !isAssigned) {
    const linkedName = sample.slice(skipped).find(({ cells }) => cells.length > 1)?.cells[layout.source] ?? '';
    refuseUnsplitLinks(tally.loneRows, builder, linkedName);
  }
  const hasOneWayArrows =
    separator === 'arrows' && take(lines.data(), 1000).some(({ content }) => ONE_WAY_ARROW.test(content));
  if (preamble.isDirected || hasOneWayArrows) builder.markDirected();

  const kind = preamble.collection ? `${preamble.collection} edge list` : DESCRIPTIONS[separator];
  const alternatives: FormatName[] = ranked.filter((other) => other !== separator);
  if (skipped > 0) alternatives.unshift('edges-no-header');
  else if (layout.isDoubtful) alternatives.unshift('edges-header');
  else if (counts && counts.links === counts.linksFound) alternatives.unshift('edges-counts');
  const opensEachRowOnce = new Set(sample.map(({ cells }) => cells[0])).size === sample.length;
  if (tally.hasOtherColumns && skipped === 0 && opensEachRowOnce) alternatives.push('adjacency');
  const notes = isAssigned || !isPairs ? [columnsUsed(roles, header?.cells ?? [])] : notesOn(layout, tally, preamble);
  notes.push(...tally.skipped.values());
  const skipsColumn = !header && layout.source > 0 && tally.hasOtherColumns;
  const isDoubtful = isSurvey || ((!header || layout.isDoubtful) && (skipsColumn || ignoresWords(table, roles)));
  if (skipped === 0 && layout.isDoubtful && !isAssigned) notes.unshift(`first row ${quoted(sample[0])} read as a link`);
  if (!hasCounts && counts && firstRow === undefined && counts.links > counts.nodes && counts.linksFound > 1) {
    notes.unshift(`first row ${quoted(sample[0])} read as a link, since ${counted(counts.linksFound, 'row')} follow`);
  }
  return {
    format: format ?? (separator === 'commas' || separator === 'semicolons' ? 'csv' : 'edges'),
    description: choice.isSurvey
      ? 'Survey'
      : `${kind}${hasCounts ? ' with an “n m” first line' : layout.header ? ' with a header' : ''}`,
    notes,
    alternatives: isAssigned ? [] : alternatives,
    grid: gridOf(header ? [header.cells, ...table] : table, roles, header !== undefined, isDoubtful),
  };
}

export function sampleOf(rows: Iterable<Row>): Row[] {
  const sample: Row[] = [];
  let cells = 0;
  for (const row of rows) {
    sample.push(row);
    cells += row.cells.length;
    if (cells > SAMPLED_CELLS && sample.length > 12) break;
  }
  return sample;
}

function quoted(row: Row | undefined): string {
  return excerpt(row?.cells.join(' ') ?? '');
}

function notesOn(layout: Layout, tally: Tally, { announcedLinks = 0, isBipartite }: Preamble): string[] {
  const { titles, header, source, target } = layout;
  const lone = tally.loneRows.length;
  return [
    titles.length > 0 && `title ${quoted(titles[0])}${titles.length > 1 ? ` (${titles.length} rows)` : ''} skipped`,
    header && layout.isDoubtful && `first row ${quoted(header)} read as the header`,
    tally.hasOtherColumns && `nodes from columns ${source + 1} and ${target + 1}, other columns ignored`,
    lone > 0 &&
      tally.links > 0 &&
      `${counted(lone, 'name')} alone on a line (${quoted(tally.loneRows[0])}${lone > 1 ? ', …' : ''})`,
    isBipartite && 'the two columns number their nodes separately',
    tally.links < announcedLinks && `only ${tally.links} of the ${counted(announcedLinks, 'link')} announced are there`,
  ].filter((note) => typeof note === 'string');
}
