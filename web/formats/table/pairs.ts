// The reading of a grid that has one link in each row.

import { msg, plural } from '@lingui/core/macro';
import { InputError } from '../../model/errors';
import type { FormatName } from '../format-names';
import { wrongLinkCount } from '../matrix/entries';
import type { NetworkBuilder } from '../network/network-builder';
import { type Note, ofKind } from '../network/reader';
import { excerpt } from '../text/phrases';
import {
  areDistinct,
  column,
  isAll,
  isMeasure,
  isNumber,
  isWholeNumber,
  shareValues,
  type Table,
  widthOf,
} from './cells';
import type { Grid, Row } from './grid';
import { namedEnds } from './header-words';
import { isOutsider, type Layout } from './layout';
import { addRows, type Plan } from './plan';
import { columnsUsed, LIST_MARK, linkRole, pairRoles, peopleIn } from './roles';
import { ARROW, DASH } from './split/drawn-rows';
import type { Separator } from './split/separators';

const PUNCTUATION = new RegExp(`[,;\t]|${ARROW.source}`);

const quoted = (row: Row | undefined) => excerpt(row?.cells.join(' ').trim() ?? '');

/** What the grid's separator and the comments above it say. */
export interface Setting extends Pick<Plan, 'format' | 'description' | 'alternatives' | 'isBipartite'> {
  readonly separator: Separator;
}

type Counts = ReturnType<typeof findCounts>;

/** `counts` are what the first row would be, if it were not read as a link. */
export function asPairs(grid: Grid, layout: Layout & { counts?: Counts }, setting: Setting): Plan {
  const { titles, header, source, target, counts } = layout;
  const skipped = titles + (header ? 1 : 0);
  const units = header && givesUnits(grid.table.slice(skipped), layout) ? grid.sample[skipped] : undefined;
  const body = grid.below(skipped + (units ? 1 : 0));
  const { sample, table } = body;
  const roles = pairRoles(source, target, (header || source > 0) && holdsLists(body, layout) ? 'list' : 'linked');
  const isSurvey = roles.includes('list');
  const others = [...Array(Math.min(widthOf(table), 50)).keys()].filter((at) => at !== source && at !== target);
  const hasOtherColumns = table.some((cells) => cells[source] && cells[target] && cells.filter(Boolean).length > 2);
  const ignoresWords = others.some((at) => !column(table, at).every((cell) => isMeasure(cell) || cell.startsWith('#')));
  const isUnsure =
    (!header || layout.isDoubtful) &&
    (ignoresWords || (source > 0 && hasOtherColumns && !namedEnds(header?.cells ?? [])));
  const alternatives: FormatName[] = [...(setting.alternatives ?? [])];
  if (skipped > 0 || layout.isDoubtful) alternatives.unshift(skipped > 0 ? 'edges-no-header' : 'edges-header');
  else if (counts && counts.links === counts.found) alternatives.unshift('edges-counts');
  if (hasOtherColumns && skipped === 0 && areDistinct(column(table, 0))) alternatives.push('adjacency');
  const mayBeCounts = counts && !counts.fits && counts.links > counts.nodes && counts.found > 1;
  const rowCount = String(counts?.found);
  const [title, row] = [quoted(grid.sample[0]), quoted(grid.sample[titles])];
  const notes = [
    mayBeCounts &&
      msg`first row ${{ row: quoted(sample[0]) }} read as a link, since ${plural({ count: counts.found }, { one: `${rowCount} row follows`, other: `${rowCount} rows follow` })}`,
    titles > 0 &&
      ofKind(
        'skipped',
        titles === 1
          ? msg`title ${title} skipped`
          : msg`title ${title} (${plural({ count: titles }, { one: '# row', other: '# rows' })}) skipped`,
      ),
    layout.isDoubtful && (header ? msg`first row ${row} read as the header` : msg`first row ${row} read as a link`),
    isSurvey && columnsUsed(roles, header?.cells ?? []),
    !isSurvey &&
      hasOtherColumns &&
      msg`nodes from columns ${{ first: source + 1 }} and ${{ second: target + 1 }}, other columns ignored`,
    units && ofKind('skipped', msg`row of units ${{ row: quoted(units) }} skipped`),
    setting.isBipartite && msg`the two columns number their nodes separately`,
  ];
  const plan: Plan = { ...setting, firstRow: header && 'header', notes, alternatives, body, header, roles, isSurvey };

  function add(builder: NetworkBuilder): Note[] {
    // Where the separator is a guess, lines that were typed with another one are refused.
    const isGuess = setting.format !== setting.separator;
    const rows = isGuess && grid.isSpaced ? checkedWords(body, layout) : body.rows();
    const { notes, loneRows: lone } = addRows(plan, rows, builder);
    const linkedName = table.find((cells) => cells.length > 1)?.[source] ?? '';
    const unsplit = isGuess && lone.find((row) => looksLinked(row, builder, linkedName));
    if (unsplit) throw mixedSeparators(unsplit);
    const name = quoted(lone[0]);
    const names = msg`${plural({ count: lone.length }, { one: `# name alone on a line (${name})`, other: `# names alone on a line (${name}, …)` })}`;
    return [!isSurvey && lone.length > 0 && builder.linksStated > 0 && names, ...notes];
  }
  return { ...plan, isDoubtful: isSurvey || isUnsure, add };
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

/**
 * Between spaces, a word after the two names may be a surname. It passes as an attribute only under a heading of its
 * own, or in a full column of words that are no nodes.
 */
function* checkedWords({ rows, table: sample }: Grid, { source, target, header }: Layout): Generator<Row> {
  const table = sample.filter((cells) => cells.length > 1);
  const [ends, width] = [Math.max(source, target) + 1, table[0]?.length ?? 0];
  const names = new Set([...column(table, source), ...column(table, target)].filter((name) => !isMeasure(name)));
  const areFull = table.every((cells) => cells.length === width && !cells.slice(ends).some((cell) => names.has(cell)));
  const known = Math.max(ends, header?.cells.length ?? (areFull && shareValues(table, source, target) ? width : 0));
  for (const row of rows()) {
    const cells = row.isExplicit || row.cells.length < 2 ? [] : row.cells;
    if (/[,;]$/.test(cells[source] ?? '') || /^(-+>?|<-+>?|[,;–—→])$/.test(cells[target] ?? ''))
      throw mixedSeparators(row);
    const word = cells.slice(known).find((cell) => !isMeasure(cell) && !/^\w+=/.test(cell));
    if (word && !/^[#%]/.test(word)) {
      throw new InputError(
        msg`Cannot tell where one name ends in ${{ row: quoted(row) }}. Separate the two names with a comma or a tab. If each word is a node, choose the format “adjacency”.`,
        row.line,
      );
    }
    yield row;
  }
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

function mixedSeparators(row: Row): InputError {
  return new InputError(
    msg`${{ row: quoted(row) }} is not separated like the other lines. Use the same separator on every line, and put quotes around a name that contains it.`,
    row.line,
  );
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

export function asCountedPairs(grid: Grid, counts: Counts, setting: Setting): Plan {
  if (!counts)
    throw new InputError(
      msg`The first row is not “n m”. Expected the numbers of nodes and links, and below them links between nodes numbered up to n.`,
    );
  const { nodes, links, found, least, line } = counts;
  if (links !== found) throw wrongLinkCount(links, found, line);
  const body = grid.below(1, (cells) => cells.map((cell, at) => (at < 2 ? String(Number(cell)) : cell)));
  const plan = asPairs(body, { source: 0, target: 1, titles: 0, isDoubtful: false }, setting);
  function add(builder: NetworkBuilder): Note[] {
    builder.numberedNodes(nodes, line, least);
    return plan.add?.(builder) ?? [];
  }
  return {
    ...plan,
    firstRow: 'counts',
    alternatives: ['edges-no-header'],
    add,
  };
}
