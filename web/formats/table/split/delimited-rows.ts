import { InputError } from '../../../model/errors';
import { LIMITS } from '../../../model/limits';
import { counted } from '../../text/phrases';
import type { Line } from '../../text/text-lines';
import { type Lines, withoutAnnotations } from './lines';

export interface Row {
  /** Trimmed, unless quoted. Never empty, and the last is not empty. */
  readonly cells: readonly string[];
  readonly line: number;
  /** Quotes or a closing separator show where the names end, so a separator inside one is meant. */
  readonly isExplicit: boolean;
}

/** No table that can be read is wider than a labelled matrix of the most nodes. */
const MOST_CELLS = LIMITS.nodes + 1;
const SPACE = 0x20;
const NO_BREAK_SPACE = 0xa0;
/** The rule under the header of a Markdown or console table. */
const RULE = /^[|+:\s]*[-=]{3}[-=|+:\s]*$/;

/** Splits at `delimiter`, where a space stands for any run of white space. Quoted cells may span lines. */
export function* delimitedRows(lines: Lines, delimiter: string): Generator<Row> {
  const quotedSplitter = new QuotedSplitter(lines.text, delimiter);
  let consumed = 0;
  for (const line of lines.all()) {
    if (line.start < consumed || !lines.isData(line) || RULE.test(line.content)) continue;
    const content = withoutAnnotations(line.content);
    let isExplicit = content.includes('"');
    let cells: string[];
    if (isExplicit) ({ cells, end: consumed } = quotedSplitter.split(line, content.length));
    else cells = splitPlain(content, delimiter);
    if (cells.length > MOST_CELLS)
      throw new InputError(`The row has over ${counted(MOST_CELLS, 'cell')}.`, line.number);
    while (cells.length > 0 && cells.at(-1)?.trim() === '') {
      cells.pop();
      isExplicit = true;
    }
    if (cells.length > 0) yield { cells, line: line.number, isExplicit };
  }
}

/** A no-break space looks the same as a space. Only quotes keep it. */
export function plainText(cell: string): string {
  return cell.trim().replace(/[\u00a0\u202f]/g, ' ');
}

function splitPlain(content: string, delimiter: string): string[] {
  if (delimiter !== ' ') {
    // A semicolon that closes a row of tabs belongs to no name.
    const row = delimiter === '\t' && content.endsWith(';') ? content.slice(0, -1) : content;
    return row.split(delimiter, MOST_CELLS + 1).map(plainText);
  }
  const trimmed = content.trim();
  return splitWords(trimmed.endsWith(';') || trimmed.endsWith(',') ? trimmed.slice(0, -1) : trimmed);
}

/** The large published networks all come through here, and `split` with a pattern is slower. */
function splitWords(content: string): string[] {
  const words: string[] = [];
  let start = 0;
  for (let end = 0; end <= content.length && words.length <= MOST_CELLS; end++) {
    const code = end < content.length ? content.charCodeAt(end) : SPACE;
    if (code > SPACE && (code < NO_BREAK_SPACE || content.charAt(end).trim() !== '')) continue;
    if (end > start) words.push(content.slice(start, end));
    start = end + 1;
  }
  return words;
}

class QuotedSplitter {
  private position = 0;
  /** Spreadsheets double a quote inside a cell; R puts a backslash before it. */
  private readonly usesBackslashes: boolean;

  constructor(
    private readonly text: string,
    private readonly delimiter: string,
  ) {
    this.usesBackslashes = /\\"[\p{L}\d]/u.test(text);
  }

  /** Splits the row that starts at `line`, of which only `length` characters count unless a quote runs past them. */
  split(line: Line, length: number): { cells: string[]; end: number } {
    const cells: string[] = [];
    const limit = line.start + length;
    let end = limit;
    this.position = line.start;
    while (this.position < end && cells.length <= MOST_CELLS) {
      this.position = this.afterPadding(this.position);
      const quoted = this.text[this.position] === '"' ? this.quotedCell(line) : undefined;
      if (this.position > limit) end = this.text.length;
      cells.push(quoted ?? this.plainCell(end));
      if (this.text[this.position] === '\n') break;
      if (this.delimiter !== ' ') this.position += this.delimiter.length;
    }
    return { cells, end: this.position };
  }

  private plainCell(end: number): string {
    const start = this.position;
    while (this.position < end && !this.endsCell(this.position)) this.position++;
    return plainText(this.text.slice(start, this.position));
  }

  /** Undefined when the quotes are only part of the name, as in `"Big" Al`. */
  private quotedCell(line: Line): string | undefined {
    const close = this.closingQuote();
    const content = this.text.slice(this.position + 1, close);
    const next = this.delimiter === ' ' ? close + 1 : this.afterPadding(close + 1);
    if (close >= 0 && this.endsCell(next)) {
      this.position = next;
      return content.includes('"') ? content.replaceAll(this.usesBackslashes ? '\\"' : '""', '"') : content;
    }
    if (close >= 0 && !content.includes('\n') && !content.includes(this.delimiter)) return undefined;
    throw new InputError('A quote is opened and not closed at the end of its cell.', line.number);
  }

  private closingQuote(): number {
    for (let at = this.text.indexOf('"', this.position + 1); at >= 0; at = this.text.indexOf('"', at + 1)) {
      if (this.usesBackslashes && this.text[at - 1] === '\\') continue;
      if (this.text[at + 1] !== '"') return at;
      at++;
    }
    return -1;
  }

  private endsCell(position: number): boolean {
    const character = this.text[position];
    if (character === undefined || character === '\n') return true;
    return this.delimiter === ' ' ? character.trim() === '' : this.text.startsWith(this.delimiter, position);
  }

  private afterPadding(start: number): number {
    const isPadding = (character = '\n') =>
      character !== '\n' && character.trim() === '' && (character !== '\t' || this.delimiter !== '\t');
    let position = start;
    while (isPadding(this.text[position])) position++;
    return position;
  }
}
