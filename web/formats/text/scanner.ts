import { msg } from '@lingui/core/macro';
import type { Message } from '../../i18n/translate';
import { InputError } from '../../model/errors';
import { excerpt, unclosedQuote } from './phrases';

export const EXPECTED_VALUE = msg`Expected a value.`;
export const expected = (symbol: string): Message => msg`Expected “${symbol}”.`;
export const expectedEither = (symbol: string, otherSymbol: string): Message =>
  msg`Expected “${symbol}” or “${otherSymbol}”.`;

/** Walks through a text by sticky patterns, and knows which line it is on. */
export class Scanner {
  line = 1;
  position = 0;
  private lineEnd: number;

  /** `comment` matches one comment, and is tried only at one of the characters of `commentStarts`. */
  constructor(
    readonly text: string,
    private readonly comment: RegExp,
    private readonly commentStarts: string,
  ) {
    this.lineEnd = text.indexOf('\n');
  }

  /** The next character that is neither white space nor in a comment, or '' at the end. */
  peek(): string {
    for (;;) {
      const character = this.text.charAt(this.position);
      if (character === '') return '';
      if (character <= ' ' || (character > '~' && character.trim() === '')) this.moveTo(this.position + 1);
      else if (!this.commentStarts.includes(character) || this.matchHere(this.comment) === undefined) return character;
    }
  }

  take(character: string): boolean {
    if (this.peek() !== character) return false;
    this.position++;
    return true;
  }

  match(pattern: RegExp): string | undefined {
    this.peek();
    return this.matchHere(pattern);
  }

  /** Like `match`, for what must come next. */
  require(pattern: RegExp, expectation: Message): string {
    const found = this.match(pattern);
    if (found === undefined) throw this.unexpected(expectation);
    return found;
  }

  /** The text inside the quotes that open here, with its backslashes. */
  quoted(close: string): string {
    const start = this.position + 1;
    for (let at = start; at < this.text.length; at++) {
      if (this.text[at] === '\\') at++;
      else if (this.text[at] === close) {
        this.moveTo(at + 1);
        return this.text.slice(start, at);
      }
    }
    throw unclosedQuote(this.line);
  }

  moveTo(position: number): void {
    this.position = position;
    while (this.lineEnd >= 0 && this.lineEnd < position) {
      this.line++;
      this.lineEnd = this.text.indexOf('\n', this.lineEnd + 1);
    }
  }

  /** The error for text that does not belong here. `expectation` is a whole sentence, such as "Expected a value." */
  unexpected(expectation: Message): InputError {
    if (this.peek() === '') return new InputError(msg`${expectation} The text ends here. Is it cut short?`, this.line);
    const [found = ''] = this.text.slice(this.position, this.position + 20).split('\n');
    return new InputError(msg`${expectation} Found ${{ found: excerpt(found) }} instead.`, this.line);
  }

  private matchHere(pattern: RegExp): string | undefined {
    const start = this.position;
    pattern.lastIndex = start;
    if (!pattern.test(this.text)) return undefined;
    this.moveTo(pattern.lastIndex);
    return this.text.slice(start, this.position);
  }
}
