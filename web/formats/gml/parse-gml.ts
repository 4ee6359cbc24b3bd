import { InputError } from '../../model/errors';
import { LIMITS } from '../../model/limits';
import { decodeEntities } from '../text/entities';
import { excerpt } from '../text/phrases';

/** One step through GML's nested lists of keys and values. Keys are in lower case; `depth` is 0 at the top. */
export type GmlEvent = { readonly key: string; readonly line: number; readonly depth: number } & (
  | { readonly type: 'open' | 'close' }
  | { readonly type: 'value'; readonly value: string }
);

const WORD = /[^\s[\]"]+/y;
const KEY = /^[\p{L}_]/u;
/** What can come after a string: the end of its line or list, or the next key and the start of its value. */
const AFTER_STRING = /[ \t]*(\n|\]|$)|[ \t]+\w+[ \t]+["[\d-]/y;

/** Yields events and builds no tree, so that a limit is refused where it is passed. */
export function* parseGml(text: string): Generator<GmlEvent> {
  const scanner = new Scanner(text);
  const openLists: { key: string; line: number }[] = [];
  for (let next = scanner.peek(); next !== undefined; next = scanner.peek()) {
    const { line } = scanner;
    const depth = openLists.length;
    if (scanner.take(']')) {
      const list = openLists.pop();
      if (!list) throw new InputError('This “]” closes nothing.', line);
      yield { type: 'close', key: list.key, line: list.line, depth: depth - 1 };
      continue;
    }
    const word = scanner.word();
    if (!KEY.test(word)) throw new InputError(`Expected a GML key, found ${excerpt(word || next)}.`, line);
    const key = word.toLowerCase();
    if (scanner.take('[')) {
      if (depth === LIMITS.nesting) throw new InputError(`Lists are nested more than ${depth} deep.`, line);
      openLists.push({ key, line });
      yield { type: 'open', key, line, depth };
    } else {
      const value = scanner.value();
      if (value === undefined) throw new InputError(`The key ${excerpt(word)} has no value.`, line);
      yield { type: 'value', key, line, depth, value };
    }
  }
  const unclosed = openLists.pop();
  if (unclosed) {
    throw new InputError(`The list ${excerpt(unclosed.key)} is never closed. Is the file cut short?`, unclosed.line);
  }
}

class Scanner {
  line = 1;
  private position = 0;

  constructor(private readonly text: string) {}

  /** The next character that is neither white space nor in a comment. */
  peek(): string | undefined {
    for (let inComment = false; this.position < this.text.length; this.position++) {
      const character = this.text.charAt(this.position);
      if (character === '\n') {
        this.line++;
        inComment = false;
      } else if (character === '#') inComment = true;
      else if (!inComment && character !== ' ' && character.trim() !== '') return character;
    }
    return undefined;
  }

  take(character: string): boolean {
    if (this.peek() !== character) return false;
    this.position++;
    return true;
  }

  word(): string {
    const start = this.position;
    WORD.lastIndex = start;
    if (WORD.test(this.text)) this.position = WORD.lastIndex;
    return this.text.slice(start, this.position);
  }

  value(): string | undefined {
    return this.take('"') ? this.restOfString() : this.word() || undefined;
  }

  private restOfString(): string {
    let end = this.text.indexOf('"', this.position);
    while (end >= 0 && this.isEscapedQuote(end)) end = this.text.indexOf('"', end + 1);
    if (end < 0) throw new InputError('A quote is opened and never closed.', this.line);
    const content = this.text.slice(this.position, end);
    this.position = end + 1;
    for (let at = content.indexOf('\n'); at >= 0; at = content.indexOf('\n', at + 1)) this.line++;
    return decodeEntities(content.replaceAll('\\"', '"'));
  }

  /** GML has no escapes, so a string may end in a backslash; yet some programs write \" for a quote. */
  private isEscapedQuote(position: number): boolean {
    AFTER_STRING.lastIndex = position + 1;
    return this.text[position - 1] === '\\' && !AFTER_STRING.test(this.text);
  }
}
