import { plainTable } from '../../printed/printed-tables';
import { type Line, linesOf } from '../../text/text-lines';
import { take } from '../cells';

/** "#,Name" is a header, with the sign for a number. */
const COMMENT_OR_BLANK = /^\s*(#(?![,;]["\p{Lu}])|%|\/\/|$)/u;
const COMMENT_OR_BLANK_AMONG_HASHTAGS = /^\s*(#(?![\p{L}\d_])|%|\/\/|$)/u;
const LINK_TO_HASHTAG = /^[^\s,;%]{2,}(\s?[,;]\s?|\t| -[->] )#[\p{L}\d_]|^#[\p{L}\d_]+ #[\p{L}\d_]/u;
/** The line under the header of a Markdown or console table. */
const RULE = /^[|+:\s]*([-=]{3}|(?<=\|[ :]*)--|:-|-:)[-=|+:\s]*$/;
/** Excel's "sep=;" on the first line. */
const SEPARATOR_DECLARATION = /^"?sep=(.)"?[,;\t ]*(?=\n|$)/i;

/** The lines of a table, apart from what a program printed around it. */
export class Lines {
  readonly text: string;
  readonly declaredSeparator: string | undefined;
  /** Undefined unless the program that printed the table shows it. */
  readonly hasHeader: true | undefined;
  /** A line is drawn under the first row. */
  readonly isRuled: boolean;
  /** The comments above the first line of data. */
  readonly preamble: string;
  private readonly skipped: RegExp;

  /** `numbers` gives each line's number in the input, if cleaning has added or removed lines. */
  constructor(
    text: string,
    private readonly numbers?: readonly number[],
  ) {
    const plain = plainTable(text);
    this.text = plain.text.replace(SEPARATOR_DECLARATION, '');
    this.hasHeader = plain.hasHeader;
    this.declaredSeparator = SEPARATOR_DECLARATION.exec(text)?.[1];
    const hasHashtags = take(linesOf(this.text), 1000).some(({ content }) => LINK_TO_HASHTAG.test(content));
    this.skipped = hasHashtags ? COMMENT_OR_BLANK_AMONG_HASHTAGS : COMMENT_OR_BLANK;
    const [first, second] = take(this.data(), 2);
    this.isRuled = /\n[|+: ]*-[-|+: ]*\n/.test(this.text.slice(first?.start, second?.start ?? 0));
    this.preamble = this.text.slice(0, Math.min(first?.start ?? 0, 20_000)).trim();
  }

  *data(): Generator<Line, undefined> {
    for (const line of linesOf(this.text)) {
      if (this.isData(line))
        yield this.numbers ? { ...line, number: this.numbers[line.number - 1] ?? line.number } : line;
    }
  }

  isData(line: Line): boolean {
    return !this.skipped.test(line.content) && !RULE.test(line.content);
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
