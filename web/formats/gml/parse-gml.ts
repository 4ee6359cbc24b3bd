import { msg } from '@lingui/core/macro';
import { InputError } from '../../model/errors';
import { LIMITS } from '../../model/limits';
import { decodeEntities } from '../text/entities';
import { excerpt, nestedTooDeep, unclosedQuote } from '../text/phrases';
import { Scanner } from '../text/scanner';

/** One step through GML's nested lists of keys and values. Keys are in lower case; `depth` is 0 at the top. */
export type GmlEvent = { readonly key: string; readonly line: number; readonly depth: number } & (
  | { readonly type: 'open' | 'close' }
  | { readonly type: 'value'; readonly value: string }
);

const WORD = /[^\s[\]"]+/y;
const KEY = /^[\p{L}_]/u;
/** What can come after a string: the end of its line or list, or the next key and the start of its value. */
const AFTER_STRING = /[ \t]*(\n|\]|$)|[ \t]+\w+[ \t]+["[\d-]/y;

/** Yields events and builds no tree, so that reading stops as soon as a limit is exceeded. */
export function* parseGml(text: string): Generator<GmlEvent> {
  const scanner = new Scanner(text, /#.*/y, '#');
  const openLists: { key: string; line: number }[] = [];
  for (let next = scanner.peek(); next !== ''; next = scanner.peek()) {
    const { line } = scanner;
    const depth = openLists.length;
    if (scanner.take(']')) {
      const list = openLists.pop();
      if (!list) throw new InputError(msg`This “]” has no matching “[”.`, line);
      yield { type: 'close', key: list.key, line: list.line, depth: depth - 1 };
      continue;
    }
    const word = scanner.match(WORD) ?? '';
    if (!KEY.test(word))
      throw new InputError(msg`Expected a GML key, found ${{ found: excerpt(word || next) }}.`, line);
    const key = word.toLowerCase();
    if (scanner.take('[')) {
      if (depth === LIMITS.nesting) throw nestedTooDeep(line);
      openLists.push({ key, line });
      yield { type: 'open', key, line, depth };
    } else {
      const value = scanner.take('"') ? quotedValue(scanner) : scanner.match(WORD);
      if (value === undefined) throw new InputError(msg`The key ${{ key: excerpt(word) }} has no value.`, line);
      yield { type: 'value', key, line, depth, value };
    }
  }
  const unclosed = openLists.pop();
  if (unclosed) {
    throw new InputError(
      msg`The list ${{ key: excerpt(unclosed.key) }} is never closed. Is the file cut short?`,
      unclosed.line,
    );
  }
}

function quotedValue(scanner: Scanner): string {
  const { text, position } = scanner;
  // GML has no escapes, so a string may end in a backslash; yet some programs write \" for a quote.
  const isEscaped = (quote: number) => {
    AFTER_STRING.lastIndex = quote + 1;
    return text[quote - 1] === '\\' && !AFTER_STRING.test(text);
  };
  let end = text.indexOf('"', position);
  while (end >= 0 && isEscaped(end)) end = text.indexOf('"', end + 1);
  if (end < 0) throw unclosedQuote(scanner.line);
  scanner.moveTo(end + 1);
  return decodeEntities(text.slice(position, end).replaceAll('\\"', '"'));
}
