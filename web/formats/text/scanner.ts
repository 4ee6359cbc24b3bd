import { InputError } from '../../model/errors';
import { excerpt } from './phrases';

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
    throw new InputError('A quote is opened and never closed.', this.line);
  }

  moveTo(position: number): void {
    this.position = position;
    while (this.lineEnd >= 0 && this.lineEnd < position) {
      this.line++;
      this.lineEnd = this.text.indexOf('\n', this.lineEnd + 1);
    }
  }

  expected(what: string): InputError {
    if (this.peek() === '') return new InputError(`Expected ${what}, but the text ends. Is it cut short?`, this.line);
    const [found = ''] = this.text.slice(this.position, this.position + 20).split('\n');
    return new InputError(`Expected ${what}, found ${excerpt(found)}.`, this.line);
  }

  private matchHere(pattern: RegExp): string | undefined {
    const start = this.position;
    pattern.lastIndex = start;
    if (!pattern.test(this.text)) return undefined;
    this.moveTo(pattern.lastIndex);
    return this.text.slice(start, this.position);
  }
}
