// markdown-it, with TeX between dollar signs. It is large, so it is fetched with the first text that needs it.
import MarkdownIt, { type StateBlock, type StateInline, type Token } from 'markdown-it';
import { formulaAt, type TypedFormula } from '../../slides/typed-formulas';

function fill(token: Token, { tex, isDisplayed }: TypedFormula): void {
  token.content = tex;
  token.markup = isDisplayed ? '$$' : '$';
}

function inlineFormula(state: StateInline, isSilent: boolean): boolean {
  const formula = formulaAt(state.src, state.pos);
  if (!formula || formula.end > state.posMax) return false;
  if (!isSilent) fill(state.push('formula', '', 0), formula);
  state.pos = formula.end;
  return true;
}

/** A formula on lines of its own. One of them may start with a sign such as "+", and is then not a list. */
function blockFormula(state: StateBlock, first: number, end: number, isSilent: boolean): boolean {
  if (!state.src.startsWith('$$', (state.bMarks[first] ?? 0) + (state.tShift[first] ?? 0))) return false;
  const rest = state.getLines(first, end, state.blkIndent, false).trimStart();
  const formula = formulaAt(rest, 0);
  if (!formula || !/^[ \t]*(\n|$)/.test(rest.slice(formula.end))) return false;
  if (isSilent) return true;
  state.line = first + formula.tex.split('\n').length;
  const token = state.push('formula', '', 0);
  token.map = [first, state.line];
  fill(token, formula);
  return true;
}

// With `html` off, tags stay text. Without the rule for images, none can be fetched.
const markdown = new MarkdownIt({ html: false, linkify: false }).disable('image');
markdown.validateLink = (address) => /^https?:\/\//i.test(address);
markdown.inline.ruler.after('escape', 'formula', inlineFormula);
markdown.block.ruler.after('fence', 'formula', blockFormula, { alt: ['paragraph', 'blockquote', 'list'] });

export const tokensOf = (text: string, isInline = false): Token[] =>
  isInline ? markdown.parseInline(text, {}) : markdown.parse(text, {});

/** The formulas that are shown as such. Those in code are not. */
export function formulasInMarkdown(text: string): TypedFormula[] {
  const lineStarts = [0, ...[...text.matchAll(/\r\n?|\n/g)].map(({ index, 0: end }) => index + end.length)];
  const formulas: TypedFormula[] = [];
  let from = 0;
  for (const block of tokensOf(text)) {
    from = Math.max(from, lineStarts[block.map?.[0] ?? 0] ?? 0);
    for (const { type, markup, content } of block.children ?? [block]) {
      if (type !== 'formula' && type !== 'code_inline') continue;
      // Tokens have no offsets, and their later lines have lost their indentation.
      const start = Math.max(from, text.indexOf(type === 'formula' ? markup + content.split('\n')[0] : content, from));
      from = type === 'formula' ? (formulaAt(text, start)?.end ?? start) : start + content.length;
      if (type === 'formula')
        formulas.push({ kind: type, tex: content, isDisplayed: markup === '$$', start, end: from });
    }
  }
  return formulas;
}
