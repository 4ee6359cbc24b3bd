import { isMeasure, isNumber, take } from '../edge-list/cells';
import type { Row } from '../edge-list/delimited-rows';
import { ARROW, DASH, SPACED_DASH, splitOutsideQuotes, unquote } from '../edge-list/drawn-rows';
import { type Lines, maskQuoted, withoutAnnotations } from '../edge-list/lines';
import { isAdjacencyList } from './table-kinds';

const SAMPLED_LINES = 300;
const PUNCTUATION = /[,;\t]/;
/** “b(3)” and “(b, 3)”. */
const WEIGHTED = /(?<=[^\s,;] ?)\(-?[\d.]+\)|\(([^(),]+), ?-?[\d.]+\)/g;

interface MarkedLine {
  readonly head: string;
  /** Undefined where the line has no mark. */
  readonly tail: string | undefined;
  readonly line: number;
}

/** The rows of “Ines: Omar, Yuki” or “Ines -> Omar, Yuki”. Undefined where the lines are not written so. */
export function markedRows(lines: Lines): Iterable<Row> | undefined {
  for (const mark of [/:/, ARROW, SPACED_DASH]) {
    const sample = take(markedLines(lines, mark), SAMPLED_LINES);
    const marked = sample.filter(({ tail }) => tail !== undefined);
    const isOdd = ({ head, tail }: MarkedLine) =>
      head === '' ||
      PUNCTUATION.test(maskQuoted(head)) ||
      ARROW.test(maskQuoted(head)) ||
      mark.test(maskQuoted(tail ?? ''));
    if (marked.length * 2 <= sample.length || sample.some(isOdd)) continue;

    const hasSpacedNames = sample.some(({ head }) => maskQuoted(head).includes(' '));
    const isPunctuated = marked.some(({ tail = '' }) => PUNCTUATION.test(maskQuoted(tail)));
    const isNumbered = marked.every(({ tail = '' }) => /^[\d\s,;]*$/.test(tail));
    const boundary = isNumbered ? /[\s,;]/ : isPunctuated || hasSpacedNames ? PUNCTUATION : /\s/;
    const rowOf = ({ head, tail = '', line }: MarkedLine): Row => {
      const neighbours = splitOutsideQuotes(tail, boundary).filter(Boolean);
      return { cells: [head, ...neighbours].map(nameIn), line, isExplicit: true };
    };
    const table = sample.map((line) => rowOf(line).cells);
    const heads = table.map(([head = '']) => head);
    const further = table.flatMap((cells) => cells.slice(2));
    // In “Ines Omar: 3” and “1-2: 3” the number is a weight, and in “Ines Omar 10:30” a time.
    const endsInWeights =
      marked.every(({ tail = '' }) => isNumber(tail)) && heads.every((head) => /\s/.test(head) || DASH.test(head));
    const isList =
      mark.source === ':'
        ? !endsInWeights && (further.length > 0 || /:(\s|$)/.test(lines.data().next().value?.content ?? ''))
        : isAdjacencyList(table, 'spaces') ||
          (isPunctuated &&
            further.some((cell) => !isMeasure(cell) && (heads.includes(cell) || new Set(heads).size === heads.length)));
    if (!isList) continue;
    return (function* () {
      for (const line of markedLines(lines, mark)) yield rowOf(line);
    })();
  }
  return undefined;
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
    yield { head: plain.slice(0, match?.index).trim(), tail, line };
  }
}

/** Python prints its strings in single quotes. */
function nameIn(cell: string): string {
  return /^'[^']+'$/.test(cell) ? cell.slice(1, -1) : unquote(cell);
}
