import { type Line, linesOf } from '../../text/text-lines';
import { take } from '../cells';
import { withoutConsoleMarks } from './console-marks';

const COMMENT_OR_BLANK = /^\s*([#%]|\/\/|$)/;
const COMMENT_OR_BLANK_AMONG_HASHTAGS = /^\s*(#(?![\p{L}\d_])|%|\/\/|$)/u;
const LINK_TO_HASHTAG = /^[^\s,;%]{2,}(\s?[,;]\s?|\t| -[->] )#[\p{L}\d_]|^#[\p{L}\d_]+ #[\p{L}\d_]/u;
/** Excel's "sep=;" on the first line. */
const SEPARATOR_DECLARATION = /^"?sep=(.)"?[,;\t ]*(?:\n|$)/i;

/** The lines of an edge list. They are walked and never stored, so that a limit is refused where it is passed. */
export class Lines {
  readonly text: string;
  readonly declaredSeparator: string | undefined;
  private readonly skipped: RegExp;

  constructor(text: string) {
    this.text = withoutConsoleMarks(text);
    this.declaredSeparator = SEPARATOR_DECLARATION.exec(text)?.[1];
    const hasHashtags = take(this.all(), 1000).some(({ content }) => LINK_TO_HASHTAG.test(content));
    this.skipped = hasHashtags ? COMMENT_OR_BLANK_AMONG_HASHTAGS : COMMENT_OR_BLANK;
  }

  all(): Generator<Line> {
    const lines = linesOf(this.text);
    if (this.declaredSeparator !== undefined) lines.next();
    return lines;
  }

  *data(): Generator<Line> {
    for (const line of this.all()) if (this.isData(line)) yield line;
  }

  /** The comments above the first line of data. */
  *openingComments(): Generator<string> {
    for (const line of this.all()) {
      if (this.isData(line)) return;
      if (line.content.trim() !== '') yield line.content.trim();
    }
  }

  isData(line: Line): boolean {
    return !this.skipped.test(line.content);
  }
}

/** Drops a closing " # remark" and NetworkX's closing "{'weight': 1}", which hold separators of their own. */
export function withoutAnnotations(content: string): string {
  if (!/[#/}]/.test(content)) return content;
  const masked = maskQuoted(content).replace(/".*/, '');
  const remark = masked.search(/\s(#|\/\/)\s(?!\d+\s*([,;\t]|$))/);
  // A remark follows a whole link. Elsewhere, and in "Room # 5", the mark is part of a name.
  const isRemark =
    remark > 0 && (/[^\s,;][\s,;|>-]+\S/.test(masked.slice(0, Math.min(remark, 500))) || !/[,;\t]/.test(masked));
  const kept = isRemark ? content.slice(0, remark) : content;
  const attributes = kept.trimEnd().endsWith('}') ? masked.search(/[\s,;]\{['q}]/) : -1;
  return attributes > 0 ? kept.slice(0, attributes) : kept;
}

/** Overwrites what stands in quotes, keeping the length, so that a search finds only the separators outside. */
export function maskQuoted(content: string): string {
  return content.includes('"') ? content.replace(/"[^"]*"/g, (quoted) => 'q'.repeat(quoted.length)) : content;
}
