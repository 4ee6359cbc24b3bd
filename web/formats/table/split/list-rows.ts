import type { Splitting } from '../../settings';
import type { Row } from '../grid';
import { isNobody } from '../header-words';
import { ARROW, SPACED_DASH, splitOutsideQuotes, unquote } from './drawn-rows';
import { type Lines, maskQuoted, withoutAnnotations } from './lines';

export const LIST_MARKS = { colon: /:/, arrow: ARROW, dash: SPACED_DASH, bracket: / (?=\[)/ } as const;
const BETWEEN = { punctuation: /[,;\t]/, spaces: /\s/, both: /[\s,;]/ } as const;
/** “b(3)” and “(b, 3)”. */
const WEIGHTED = /(?<=[^\s,;] ?)\(-?[\d.]+\)|\(([^(),]+), ?-?[\d.]+\)/g;

/** Splits “Ines: Omar, Yuki” at its mark. The tail is undefined where there is none. */
export function headAndTail(content: string, mark: RegExp): { head: string; tail?: string; isEnclosed: boolean } {
  const plain = (/^[^{]*[:>] ?\{/.test(content) ? content : withoutAnnotations(content)).trim();
  const match = mark.exec(maskQuoted(plain));
  if (!match) return { head: plain, isEnclosed: false };
  const rest = plain.slice(match.index + match[0].length).trim();
  const list = rest.replace(/(?<=[\]}])[,;]$|;$/, '').replace(/^[[{](.*)[\]}]$/, '$1');
  const isEmpty = list !== '0' && isNobody(list.replace(/,$/, ''));
  const tail = isEmpty ? '' : list.replace(WEIGHTED, '$1');
  return { head: plain.slice(0, match.index).trim(), tail, isEnclosed: /^[[{][^=]*[\]}][,;]?$/.test(rest) };
}

export function* listRows(lines: Lines, { mark, between }: Splitting & { by: 'list' }): Generator<Row> {
  for (const { content, number: line } of lines.data()) {
    const { head, tail = '' } = headAndTail(content, LIST_MARKS[mark]);
    const cells = [head, ...splitOutsideQuotes(tail, BETWEEN[between]).filter(Boolean)];
    // Python prints its strings in single quotes.
    yield { cells: cells.map((cell) => /^'([^']+)'$/.exec(cell)?.[1] ?? unquote(cell)), line, isExplicit: true };
  }
}
