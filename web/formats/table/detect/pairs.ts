// Settings for a grid that has one link in each row.

import { msg, plural } from '@lingui/core/macro';
import { InputError } from '../../../model/errors';
import type { FormatName } from '../../format-names';
import { wrongLinkCount } from '../../matrix/entries';
import { ofKind } from '../../network/reader';
import { excerpt } from '../../text/phrases';
import {
  areDistinct,
  column,
  commonest,
  isAll,
  isMeasure,
  isNumber,
  isWholeNumber,
  shareValues,
  type Table,
  widthOf,
} from '../cells';
import type { Grid } from '../grid';
import { isNobody } from '../header-words';
import { quoted } from '../parse/parse-rows';
import { columnsUsed, LIST_MARK, linkRole, pairRoles, peopleIn } from '../roles';
import type { Guess } from './guess';
import { isOutsider, type Layout } from './layout';
import type { Separator } from './separators';

/** What the grid's separator, the format that was asked for and the comments above the table say. */
export interface Context extends Pick<Guess, 'format' | 'description' | 'alternatives'> {
  readonly separator: Separator;
  readonly isBipartite: boolean;
  readonly asked: FormatName | undefined;
}

type Counts = ReturnType<typeof findCounts>;

/** `counts` are what the first row would be, if it were not read as a link. */
export function asPairs(grid: Grid, layout: Layout & { counts?: Counts }, context: Context): Guess {
  const { titles, header, source, target, counts } = layout;
  const skipped = titles + (header ? 1 : 0);
  const units = header && givesUnits(grid.table.slice(skipped), layout) ? grid.table[skipped] : undefined;
  const body = grid.below(skipped + (units ? 1 : 0));
  const { table } = body;
  const roles = pairRoles(source, target, (header || source > 0) && holdsLists(body, layout) ? 'list' : 'linked');
  const isSurvey = roles.includes('list');
  const others = [...Array(Math.min(widthOf(table), 50)).keys()].filter((at) => at !== source && at !== target);
  const hasOtherColumns = table.some((cells) => cells[source] && cells[target] && cells.filter(Boolean).length > 2);
  const names = new Set([...column(table, source), ...column(table, target)].filter((name) => !isMeasure(name)));
  // Under a header, only a column that names the same people is in doubt. Without one, any words are.
  const isDecisive = (cell: string) =>
    header && !layout.isDoubtful ? names.has(cell) : !isMeasure(cell) && !cell.startsWith('#');
  const [ignored] = others.flatMap((at) =>
    column(table, at)
      .filter(isDecisive)
      .slice(0, 1)
      .map((cell) => ({ at, cell })),
  );
  const flag = findFlag(body, layout, others);
  const isFlagged =
    flag && (context.asked === 'edges-flagged' || (flag.coversAllPairs && (context.asked ?? 'csv') === 'csv'));
  const format = isFlagged ? 'edges-flagged' : context.format;
  const alternatives: FormatName[] = [
    ...(flag ? ([isFlagged ? 'edges' : 'edges-flagged'] as const) : []),
    ...(context.alternatives ?? []),
  ];
  if (skipped > 0 || layout.isDoubtful) alternatives.unshift(skipped > 0 ? 'edges-no-header' : 'edges-header');
  else if (counts && counts.links === counts.found) alternatives.unshift('edges-counts');
  if (hasOtherColumns && skipped === 0 && areDistinct(column(table, 0))) alternatives.push('adjacency');
  const mayBeCounts = counts && !counts.fits && counts.links > counts.nodes && counts.found > 1;
  const [title, row, number] = [quoted(grid.table[0]), quoted(grid.table[titles]), (flag?.at ?? 0) + 1];
  const notes = [
    mayBeCounts && msg`first row ${row} read as a link, not as the numbers of nodes and links`,
    titles > 0 &&
      ofKind(
        'skipped',
        msg`${plural({ count: titles }, { one: `title ${title}`, other: `title ${title} (# rows)` })} skipped`,
      ),
    layout.isDoubtful && (header ? msg`first row ${row} read as the header` : msg`first row ${row} read as a link`),
    isFlagged && msg`column ${number} says which pairs are linked`,
    isSurvey
      ? columnsUsed(roles, header?.cells ?? [])
      : hasOtherColumns &&
        !isFlagged &&
        msg`nodes from columns ${{ first: source + 1 }} and ${{ second: target + 1 }}, other columns ignored`,
    units && ofKind('skipped', msg`row of units ${{ row: quoted(units) }} skipped`),
    context.isBipartite && msg`the two columns number their nodes separately`,
  ];
  const doubts = [
    flag && !isFlagged && msg`Column ${number} was ignored, but its ${{ mark: excerpt(flag.no) }} may mean “no link”.`,
    !flag &&
      ignored &&
      msg`Column ${{ number: ignored.at + 1 }} was ignored, but it has entries such as ${{ entry: excerpt(ignored.cell) }}.`,
    !header &&
      layout.isDoubtful &&
      context.asked !== 'edges-no-header' &&
      msg`The first row, ${row}, was read as people, but they appear in no other row. It may be a heading.`,
  ];
  // Between spaces, a further word passes only under a heading of its own, or in a full column of words that are no names.
  const [links, ends] = [table.filter((cells) => cells.length > 1), Math.max(source, target) + 1];
  const width = links[0]?.length ?? 0;
  const areFull = links.every((cells) => cells.length === width && !cells.slice(ends).some((cell) => names.has(cell)));
  const known = Math.max(ends, header?.cells.length ?? (areFull && shareValues(links, source, target) ? width : 0));
  return {
    grid: grid.below(titles),
    format,
    description: context.description,
    firstRow: header && 'header',
    notes,
    doubts,
    alternatives,
    layout: {
      shape: 'columns',
      roles: isFlagged
        ? [...Array(widthOf(table)).keys()].map((at) => (at === flag.at ? 'flag' : (roles[at] ?? 'ignore')))
        : roles,
      hasHeader: header !== undefined,
      hasUnits: units !== undefined,
      isSurvey,
      isBipartite: context.isBipartite,
      no: flag?.no,
      totalLine: isSurvey ? undefined : findTotalLine(body),
      checkedCells: context.format === context.separator ? undefined : known,
    },
  };
}

/** A column that may say whether each pair is linked: it has a known "no", or two answers in a table of all pairs. */
function findFlag({ table, isPartial }: Grid, { source, target }: Layout, others: readonly number[]) {
  const [sources, targets] = [column(table, source), column(table, target)];
  const count = new Set([...sources, ...targets]).size;
  const pairs = new Set(
    table.flatMap((cells) => (cells[source] === cells[target] ? [] : [cells[source], cells[target]].sort().join('\0'))),
  );
  // The sample of a long table has only the first people, each with everybody else.
  const coversAllPairs =
    count > 3 && pairs.size >= (isPartial ? (new Set(sources).size - 1) * (count - 1) : count * (count - 1)) / 2;
  for (const at of others) {
    const answers = table.map((cells) => cells[at] ?? '');
    const kinds = [...new Set(answers)];
    const no = kinds.find((answer) => /^0([.,]0+)?$/.test(answer) || (/\p{L}/u.test(answer) && isNobody(answer)));
    if (no !== undefined && kinds.length > 1 && kinds.length <= (coversAllPairs ? 11 : 3))
      return { at, no, coversAllPairs: coversAllPairs && kinds.length === 2 };
    if (coversAllPairs && kinds.length === 2)
      return { at, no: kinds.includes('') ? '' : commonest(answers), coversAllPairs: kinds.includes('') };
  }
  return undefined;
}

/** A last row of totals in any language holds the sum of a column. */
function findTotalLine({ sample, table }: Grid): number | undefined {
  const sumAbove = (at: number) => column(table.slice(0, -1), at).reduce((sum, cell) => sum + Number(cell), 0);
  const isSum = (cell: string, at: number) =>
    at > 1 && Number(cell) > 0 && Math.abs(Number(cell) - sumAbove(at)) < 1e-6;
  return table.length > 3 && table.at(-1)?.slice(0, 50).some(isSum) ? sample.at(-1)?.line : undefined;
}

/** The first row names nobody, or no link and a word where the rows below have numbers: ",,hours" or "-,-,h". */
function givesUnits([first = [], ...rest]: Table, { source, target }: Layout): boolean {
  const [from = '', to = ''] = [first[source], first[target]];
  if (from === '' && to === '') return true;
  const headsNumbers = first.some((cell, at) => !isMeasure(cell) && isAll(column(rest, at), isNumber));
  return headsNumbers && (from === to || /^[([].*[)\]]$/.test(from)) && isOutsider([from, to], rest);
}

function holdsLists({ sample, table }: Grid, { header, source, target }: Layout): boolean {
  // Our own CSV quotes every name that holds a separator, and must read back as it was.
  const open = header?.cells.join() === 'source,target' ? sample.filter(({ isExplicit }) => !isExplicit) : sample;
  const marked = open.flatMap(({ cells }) => cells[target] ?? []).filter((cell) => LIST_MARK.test(cell));
  // Kumu puts bars between targets, which need not be sources. Ids with bars would all have them.
  const barred = marked.filter((cell) => cell.includes('|')).length;
  if (barred > 0 && barred < table.length && !column(table, source).join().includes('|')) return true;
  return linkRole(marked, peopleIn(table, source)) === 'list';
}

/** A first row "n m", as programming contests have it, above links between nodes within 1..n or within 0..n-1. */
export function findCounts({ rows, sample: [first] }: Grid) {
  if (!first?.cells.every(isWholeNumber)) return undefined;
  // "n n m" is the size line of a sparse matrix.
  const [nodes, links, more] = first.cells
    .slice(first.cells[2] && first.cells[0] === first.cells[1] ? 1 : 0)
    .map(Number);
  if (nodes === undefined || links === undefined || more !== undefined) return undefined;
  // Where every link has a weight and the first row has none, that row stands out: it cannot be a link.
  let [least, most, found, standsOut] = [1, 0, -1, true];
  for (const { cells } of rows()) {
    if (++found === 0) continue;
    const [source = '', target = ''] = cells;
    least = Math.min(least, Number(source), Number(target));
    most = Math.max(most, Number(source), Number(target));
    if (!isWholeNumber(source) || !isWholeNumber(target) || most - least >= nodes) return undefined;
    standsOut &&= cells.length > first.cells.length;
  }
  const isLikely = links === found ? links > 0 : standsOut && found > 1;
  return { nodes, links, found, least, line: first.line, isLikely, fits: links === found || standsOut };
}

export function asCountedPairs(grid: Grid, counts: Counts, context: Context): Guess {
  if (!counts)
    throw new InputError(
      msg`The first row is not “n m”. Expected the numbers of nodes and links, and below them links between nodes numbered up to n.`,
    );
  const { nodes: count, links, found, least: first, line } = counts;
  if (links !== found) throw wrongLinkCount(links, found, line);
  const { layout, ...guess } = asPairs(grid.below(1), { source: 0, target: 1, titles: 0, isDoubtful: false }, context);
  const numbered = { ...layout, numbered: { count, first } };
  return { ...guess, layout: numbered, firstRow: 'counts', alternatives: ['edges-no-header'] };
}
