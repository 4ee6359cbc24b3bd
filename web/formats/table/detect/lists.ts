import { msg } from '@lingui/core/macro';
import type { Splitting } from '../../settings';
import { excerpt } from '../../text/phrases';
import { column, isMeasure, isNumber, take } from '../cells';
import { Grid } from '../grid';
import { ARROW, DASH } from '../split/drawn-rows';
import { gridOf } from '../split/grid-of';
import { type Lines, maskQuoted } from '../split/lines';
import { headAndTail, LIST_MARKS } from '../split/list-rows';
import type { Guess } from './guess';
import { listsNeighbours } from './neighbours';

const SAMPLED_LINES = 300;
const PUNCTUATION = /[,;\t]/;

/** Fits lines such as “Ines: Omar, Yuki” and “Ines -> Omar, Yuki”. */
export function asLists(lines: Lines): (Guess & { splitting: Splitting }) | undefined {
  const opening = take(lines.data(), SAMPLED_LINES).map(({ content }) => content);
  for (const mark of ['colon', 'arrow', 'dash', 'bracket'] as const) {
    const [first, ...rest] = opening.map((content) => headAndTail(content, LIST_MARKS[mark]));
    if (!first) return undefined;
    // The number of nodes, or a title above names of one word.
    const isCount = first.tail === undefined && Math.min(Number(first.head), SAMPLED_LINES - 1) === rest.length;
    const isTitle =
      first.head.includes(' ') && !rest.some(({ head, tail }) => head.includes(' ') || tail?.includes(first.head));
    const titles = !first.tail && (isCount || isTitle) ? 1 : 0;
    const sample = titles > 0 ? rest : [first, ...rest];
    const heads = sample.map(({ head }) => maskQuoted(head));
    const tails = sample.flatMap(({ tail }) => (tail === undefined ? [] : maskQuoted(tail)));
    if (tails.length * 2 <= sample.length || tails.some((tail) => LIST_MARKS[mark].test(tail))) continue;
    if (heads.some((head) => head === '' || PUNCTUATION.test(head) || ARROW.test(head))) continue;

    const isPunctuated = heads.some((head) => head.includes(' ')) || tails.some((tail) => PUNCTUATION.test(tail));
    const between = tails.every((tail) => /^[\d\s,;]*$/.test(tail)) ? 'both' : isPunctuated ? 'punctuation' : 'spaces';
    const splitting = { by: 'list', mark, between } as const;
    const grid = gridOf(lines, splitting).below(titles);
    const hasLists = sample.some(({ head, isEnclosed }) => isEnclosed && !head.includes(' '));
    if (!hasLists && !(mark === 'colon' ? isColonList(grid, opening) : isDrawnList(grid, between === 'punctuation')))
      continue;
    const owners = new Set(column(grid.table, 0));
    const lists = grid.table.map((cells) => cells.slice(1));
    const mayBeFullNames = lists.some((list) => list.length > 1) && !lists.flat().some((name) => owners.has(name));
    const named = new Set(lists.flat());
    const areGroups = mayBeFullNames && owners.size > 1;
    const [label] =
      grid.table.find(
        ([head = '', ...list]) =>
          !named.has(head) && list.length > Math.max(2, owners.size - 1) && list.length === named.size,
      ) ?? [];
    return {
      splitting,
      grid,
      layout: { shape: 'adjacency', roles: ['person', 'linked'], hasHeader: false },
      format: 'adjacency',
      notes: [titles > 0 && { ...msg`first line ${{ text: excerpt(first.head) }} skipped`, kind: 'skipped' }],
      doubts: [
        areGroups &&
          msg`${{ name: excerpt(grid.table[0]?.[0] ?? '') }} was read as a person, but may be a group: no line’s first name appears in a list.`,
        !areGroups &&
          owners.size > 1 &&
          label !== undefined &&
          msg`${{ name: excerpt(label) }} was read as a person who is linked to everybody. It may be a heading.`,
        between === 'spaces' && mayBeFullNames && msg`Each word was read as one person. Put commas between full names.`,
      ],
    };
  }
  return undefined;
}

function isColonList({ table }: Grid, opening: readonly string[]): boolean {
  // In “Ines Omar: 3” and “1-2: 3” the number is a weight, and in “Ines Omar 10:30” part of a time.
  const endsInNumbers = table.every(([head = '', last = '']) => (/\s/.test(head) || DASH.test(head)) && isNumber(last));
  const isSpaced = opening.slice(0, 2).some((content) => /:(\s|$)/.test(content));
  return !endsInNumbers && (isSpaced || table.some((cells) => cells.length > 2));
}

/** After an arrow, further cells may be weights, or the rest of a name. */
function isDrawnList(grid: Grid, isPunctuated: boolean): boolean {
  const heads = new Set(column(grid.table, 0));
  const further = grid.table.flatMap((cells) => cells.slice(2)).filter((cell) => !isMeasure(cell));
  const listsNames = further.some((cell) => heads.has(cell) || heads.size === grid.table.length);
  return (isPunctuated && listsNames) || listsNeighbours(new Grid(grid.rows, true));
}
