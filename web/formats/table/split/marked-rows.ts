import { excerpt } from '../../text/phrases';
import { column, isMeasure, isNumber, type Table, take } from '../cells';
import { isAdjacencyList } from '../guess/adjacency-kinds';
import type { Row } from './delimited-rows';
import { ARROW, DASH, SPACED_DASH, splitOutsideQuotes, unquote } from './drawn-rows';
import { type Lines, maskQuoted, withoutAnnotations } from './lines';

const SAMPLED_LINES = 300;
const COLON = /:/;
const SPACE = /\s/;
const BEFORE_BRACKET = / (?=\[)/;
const PUNCTUATION = /[,;\t]/;
/** “b(3)” and “(b, 3)”. */
const WEIGHTED = /(?<=[^\s,;] ?)\(-?[\d.]+\)|\(([^(),]+), ?-?[\d.]+\)/g;

interface MarkedLine {
  readonly head: string;
  /** Undefined where the line has no mark. */
  readonly tail: string | undefined;
  /** The tail stood in brackets or braces, which makes it a list. */
  readonly isEnclosed: boolean;
  readonly line: number;
}

/** The rows of “Ines: Omar, Yuki” or “Ines -> Omar, Yuki”. Undefined where the lines are not written so. */
export function markedRows(lines: Lines): { rows: Iterable<Row>; notes: string[] } | undefined {
  for (const mark of [COLON, ARROW, SPACED_DASH, BEFORE_BRACKET]) {
    const opening = take(markedLines(lines, mark), SAMPLED_LINES);
    const title = titleOf(opening);
    const sample = opening.filter((line) => line !== title);
    const tails = sample.flatMap(({ tail }) => tail ?? []);
    if (tails.length * 2 <= sample.length || !sample.every((line) => hasOneHead(line, mark))) continue;

    const boundary = boundaryOf(sample, tails);
    const table = sample.map((line) => cellsOf(line, boundary));
    const hasLists = sample.some(({ head, isEnclosed }) => isEnclosed && !head.includes(' '));
    if (!hasLists && !(mark === COLON ? isColonList(table, lines) : isDrawnList(table, boundary))) continue;
    function* rows(): Generator<Row> {
      for (const marked of markedLines(lines, mark)) {
        if (marked.line !== title?.line)
          yield { cells: cellsOf(marked, boundary), line: marked.line, isExplicit: true };
      }
    }
    const heads = new Set(column(table, 0));
    const mayBeFullNames =
      boundary === SPACE &&
      table.some((cells) => cells.length > 2) &&
      !table.some((cells) => cells.slice(1).some((cell) => heads.has(cell)));
    const notes = [title && `first line ${excerpt(title.head)} skipped`, mayBeFullNames && 'names split at spaces'];
    return { rows: rows(), notes: notes.filter((note) => typeof note === 'string') };
  }
  return undefined;
}

/** “Adjacency list:” above names of one word, or the number of nodes. */
function titleOf([first, ...rest]: readonly MarkedLine[]): MarkedLine | undefined {
  if (!first || first.tail) return undefined;
  const isCount = first.tail === undefined && Math.min(Number(first.head), SAMPLED_LINES - 1) === rest.length;
  const isSentence =
    first.head.includes(' ') && !rest.some(({ head, tail }) => head.includes(' ') || tail?.includes(first.head));
  return isCount || isSentence ? first : undefined;
}

function hasOneHead({ head, tail = '' }: MarkedLine, mark: RegExp): boolean {
  const masked = maskQuoted(head);
  return head !== '' && !PUNCTUATION.test(masked) && !ARROW.test(masked) && !mark.test(maskQuoted(tail));
}

function boundaryOf(sample: readonly MarkedLine[], tails: readonly string[]): RegExp {
  if (tails.every((tail) => /^[\d\s,;]*$/.test(tail))) return /[\s,;]/;
  const hasSpacedNames = sample.some(({ head }) => maskQuoted(head).includes(' '));
  return hasSpacedNames || tails.some((tail) => PUNCTUATION.test(maskQuoted(tail))) ? PUNCTUATION : SPACE;
}

function cellsOf({ head, tail = '' }: MarkedLine, boundary: RegExp): string[] {
  return [head, ...splitOutsideQuotes(tail, boundary).filter(Boolean)].map(nameIn);
}

function isColonList(table: Table, lines: Lines): boolean {
  // In “Ines Omar: 3” and “1-2: 3” the number is a weight, and in “Ines Omar 10:30” part of a time.
  const endsInNumbers = table.every(([head = '', last = '']) => (/\s/.test(head) || DASH.test(head)) && isNumber(last));
  const isSpaced = take(lines.data(), 2).some(({ content }) => /:(\s|$)/.test(content));
  return !endsInNumbers && (isSpaced || table.some((cells) => cells.length > 2));
}

/** After an arrow, further cells may be weights, or the rest of a name. */
function isDrawnList(table: Table, boundary: RegExp): boolean {
  const heads = new Set(column(table, 0));
  const further = table.flatMap((cells) => cells.slice(2)).filter((cell) => !isMeasure(cell));
  const listsNames = boundary === PUNCTUATION && further.some((cell) => heads.has(cell) || heads.size === table.length);
  return listsNames || isAdjacencyList(table, 'spaces');
}

function* markedLines(lines: Lines, mark: RegExp): Generator<MarkedLine> {
  for (const { content, number: line } of lines.data()) {
    const plain = (/^[^{]*[:>] ?\{/.test(content) ? content : withoutAnnotations(content))
      .trim()
      .replace(/^[-*•] /, '');
    const match = mark.exec(maskQuoted(plain));
    const rest = match ? plain.slice(match.index + match[0].length).trim() : undefined;
    const tail = rest
      ?.replace(/[,;]$/, '')
      .replace(/^[[{](.*)[\]}]$/, '$1')
      .replace(WEIGHTED, '$1')
      .replace(/^(-|none|∅)$/i, '');
    yield {
      head: plain.slice(0, match?.index).trim(),
      tail,
      isEnclosed: /^[[{][^=]*[\]}][,;]?$/.test(rest ?? ''),
      line,
    };
  }
}

/** Python prints its strings in single quotes. */
function nameIn(cell: string): string {
  return /^'[^']+'$/.test(cell) ? cell.slice(1, -1) : unquote(cell);
}
