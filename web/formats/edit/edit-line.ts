import { msg } from '@lingui/core/macro';
import { InputError } from '../../model/errors';
import { take } from '../table/cells';
import { excerpt, unclosedQuote } from '../text/phrases';
import { unescapeBackslashes } from '../text/string-escapes';

/** In order of precedence. A line is split by the first of these that it has outside quotes. */
export const SEPARATORS = [/\t*,\t*|\t+/g, /<?-{1,2}>|<-{1,2}|--|[→←↔]|(?<=^|\s)[-–—](?=\s|$)/g, /\s+/g];
const MOST_MARKS = 20;
const COMMENT = /(^|\s)#/;
/** A quote opens a name only at its start, so that 5" stays a name. */
const OPENING_QUOTE = /(?<=^|[\s,>→←↔-])"/g;

/** The names on one line: none, a node, or the two ends of a link. Each line is read independently. */
export function namesOnLine(content: string, line: number): string[] {
  const masked = maskedLine(content, line);
  const start = masked.length - masked.trimStart().length;
  const code = masked.trim();
  if (code === '') return [];
  const marks =
    SEPARATORS.map((separator) => take(code.matchAll(separator), MOST_MARKS)).find((found) => found.length > 0) ?? [];
  const cuts = [0, ...marks.flatMap((mark) => [mark.index, mark.index + mark[0].length]), code.length];
  const parts = Array.from({ length: marks.length + 1 }, (_, index) => {
    const [from = 0, to = 0] = cuts.slice(2 * index);
    return { text: content.slice(start + from, start + to).trim(), mask: code.slice(from, to).trim() };
  });
  if (parts.length > 2) {
    throw new InputError(
      msg`${{ text: excerpt(content.trim()) }} has more than two names. Write one link on each line, as in “Bo Lind, Ines”.`,
      line,
    );
  }
  return parts.map(({ text, mask }) => {
    if (/^"_*"$/.test(mask)) return filled(unescapeBackslashes(text.slice(1, -1)), line);
    if (mask.startsWith('"') && !/^"_*"[^"]*$/.test(mask))
      throw new InputError(msg`Put a comma between the two names.`, line);
    return filled(text, line);
  });
}

function filled(name: string, line: number): string {
  if (name.trim() === '') throw new InputError(msg`A name is missing.`, line);
  return name;
}

/** The line without its comment, and with what stands in quotes overwritten. */
function maskedLine(content: string, line: number): string {
  let masked = '';
  for (let quotes = 0; ; quotes++) {
    OPENING_QUOTE.lastIndex = masked.length;
    const open = OPENING_QUOTE.exec(content)?.index;
    const plain = content.slice(masked.length, open);
    const comment = (masked.slice(-1) + plain).search(COMMENT);
    if (comment >= 0) return (masked + plain).slice(0, Math.max(0, masked.length - 1) + comment);
    if (open === undefined) return masked + plain;
    if (quotes === 2) throw new InputError(msg`This line has more than two names.`, line);
    let close = open + 1;
    while (close < content.length && content[close] !== '"') close += content[close] === '\\' ? 2 : 1;
    if (close >= content.length) throw unclosedQuote(line);
    masked += `${plain}"${'_'.repeat(close - open - 1)}"`;
  }
}
