export interface Line {
  readonly content: string;
  /** Counted from 1. */
  readonly number: number;
  /** Where it starts in the text. */
  readonly start: number;
}

/** The lines that are not empty. They are never stored, so that reading stops as soon as a limit is exceeded. */
export function* linesOf(text: string, firstNumber = 1): Generator<Line> {
  for (let start = 0, number = firstNumber; start < text.length; number++) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    if (end > start) yield { content: text.slice(start, end), number, start };
    start = end + 1;
  }
}

/** The lines that are neither blank nor a comment, trimmed. */
export function* contentLines(text: string, comment: RegExp, firstNumber = 1): Generator<Line> {
  for (const { content: padded, number, start } of linesOf(text, firstNumber)) {
    const content = padded.trim();
    if (content !== '' && !comment.test(content)) yield { content, number, start };
  }
}

/** The line, counted from 1, that holds `text[position]`. Takes time in proportion to `position`. */
export function lineAt(text: string, position: number): number {
  let line = 1;
  for (let end = text.indexOf('\n'); end >= 0 && end < position; end = text.indexOf('\n', end + 1)) line++;
  return line;
}

export interface Word {
  readonly text: string;
  readonly line: number;
}

/** The matches of `pattern` on each line. */
export function* wordsOf(lines: Iterable<Line>, pattern = /\S+/g): Generator<Word> {
  for (const { content, number: line } of lines) for (const [text] of content.matchAll(pattern)) yield { text, line };
}

/** Empties a piece of text, so that the lines after it keep their numbers. */
export const blank = (piece: string): string => piece.replace(/[^\n]/g, '');
