import { msg } from '@lingui/core/macro';
import { type Note, ofKind } from '../../network/reader';
import { excerpt } from '../../text/phrases';
import { column, isMeasure, isNumber, take } from '../cells';
import { Grid } from '../grid';
import { listsNeighbours } from '../neighbours';
import { ARROW, DASH, SPACED_DASH, splitOutsideQuotes, unquote } from './drawn-rows';
import { type Lines, maskQuoted, withoutAnnotations } from './lines';

const SAMPLED_LINES = 300;
const COLON = /:/;
const SPACE = /\s/;
const PUNCTUATION = /[,;\t]/;
/** “b(3)” and “(b, 3)”. */
const WEIGHTED = /(?<=[^\s,;] ?)\(-?[\d.]+\)|\(([^(),]+), ?-?[\d.]+\)/g;

/** The tail is undefined where the line has no mark. One that stood in brackets or braces is surely a list. */
type MarkedLine = { head: string; tail: string | undefined; isEnclosed: boolean; line: number };

/** The grid of “Ines: Omar, Yuki” or “Ines -> Omar, Yuki”. Undefined where the lines are not written so. */
export function markedGrid(lines: Lines): { grid: Grid; notes: Note[] } | undefined {
  for (const mark of [COLON, ARROW, SPACED_DASH, / (?=\[)/]) {
    const opening = take(markedLines(lines, mark), SAMPLED_LINES);
    const titles = hasTitle(opening) ? 1 : 0;
    const sample = opening.slice(titles);
    const heads = sample.map(({ head }) => maskQuoted(head));
    const tails = sample.flatMap(({ tail }) => (tail === undefined ? [] : maskQuoted(tail)));
    if (tails.length * 2 <= sample.length || tails.some((tail) => mark.test(tail))) continue;
    if (heads.some((head) => head === '' || PUNCTUATION.test(head) || ARROW.test(head))) continue;

    const isPunctuated = heads.some((head) => head.includes(' ')) || tails.some((tail) => PUNCTUATION.test(tail));
    const boundary = tails.every((tail) => /^[\d\s,;]*$/.test(tail)) ? /[\s,;]/ : isPunctuated ? PUNCTUATION : SPACE;
    const grid = new Grid(function* () {
      for (const { head, tail = '', line } of markedLines(lines, mark)) {
        const cells = [head, ...splitOutsideQuotes(tail, boundary).filter(Boolean)];
        // Python prints its strings in single quotes.
        yield { cells: cells.map((cell) => /^'([^']+)'$/.exec(cell)?.[1] ?? unquote(cell)), line, isExplicit: true };
      }
    }).below(titles);
    const hasLists = sample.some(({ head, isEnclosed }) => isEnclosed && !head.includes(' '));
    if (!hasLists && !(mark === COLON ? isColonList(grid, lines) : isDrawnList(grid, boundary))) continue;
    const owners = new Set(column(grid.table, 0));
    const lists = grid.table.map((cells) => cells.slice(1));
    const mayBeFullNames = lists.some((list) => list.length > 1) && !lists.flat().some((name) => owners.has(name));
    const title = titles > 0 && ofKind('skipped', msg`first line ${{ text: excerpt(opening[0]?.head ?? '') }} skipped`);
    return { grid, notes: [title, boundary === SPACE && mayBeFullNames && msg`names split at spaces`] };
  }
  return undefined;
}

/** “Adjacency list:” above names of one word, or the number of nodes. */
function hasTitle([first, ...rest]: readonly MarkedLine[]): boolean {
  if (!first || first.tail) return false;
  if (first.tail === undefined && Math.min(Number(first.head), SAMPLED_LINES - 1) === rest.length) return true;
  return first.head.includes(' ') && !rest.some(({ head, tail }) => head.includes(' ') || tail?.includes(first.head));
}

function isColonList({ table }: Grid, lines: Lines): boolean {
  // In “Ines Omar: 3” and “1-2: 3” the number is a weight, and in “Ines Omar 10:30” part of a time.
  const endsInNumbers = table.every(([head = '', last = '']) => (/\s/.test(head) || DASH.test(head)) && isNumber(last));
  const isSpaced = take(lines.data(), 2).some(({ content }) => /:(\s|$)/.test(content));
  return !endsInNumbers && (isSpaced || table.some((cells) => cells.length > 2));
}

/** After an arrow, further cells may be weights, or the rest of a name. */
function isDrawnList(grid: Grid, boundary: RegExp): boolean {
  const heads = new Set(column(grid.table, 0));
  const further = grid.table.flatMap((cells) => cells.slice(2)).filter((cell) => !isMeasure(cell));
  const listsNames = further.some((cell) => heads.has(cell) || heads.size === grid.table.length);
  return (boundary === PUNCTUATION && listsNames) || listsNeighbours(new Grid(grid.rows, true));
}

function* markedLines(lines: Lines, mark: RegExp): Generator<MarkedLine> {
  for (const { content, number: line } of lines.data()) {
    const hasBraces = /^[^{]*[:>] ?\{/.test(content);
    const plain = (hasBraces ? content : withoutAnnotations(content)).trim().replace(/^[-*•] /, '');
    const match = mark.exec(maskQuoted(plain));
    const rest = match ? plain.slice(match.index + match[0].length).trim() : undefined;
    const list = rest?.replace(/[,;]$/, '').replace(/^[[{](.*)[\]}]$/, '$1');
    const tail = list?.replace(WEIGHTED, '$1').replace(/^(-|none|∅)$/i, '');
    const isEnclosed = /^[[{][^=]*[\]}][,;]?$/.test(rest ?? '');
    yield { head: plain.slice(0, match?.index).trim(), tail, isEnclosed, line };
  }
}
