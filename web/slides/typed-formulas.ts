// TeX that a teacher types between dollar signs.
import type { Formula, Part, RichText } from '../i18n/rich-text';
import { partsOf } from '../i18n/rich-text';
import type { Slide } from './slide';

export interface TypedFormula extends Formula {
  /** The offsets in the text, with the dollar signs. */
  readonly start: number;
  readonly end: number;
}

/** As in Pandoc, single signs have no space on their inner side and no digit after them. So "$5 or $10" is not a formula. */
const FORMULA = /\$\$((?:\\[\s\S]|[^\\$])+)\$\$|\$(?!\s)((?:\\[\s\S]|[^\\$])+)(?<!\s)\$(?!\d)/y;

export function formulaAt(text: string, start: number): TypedFormula | undefined {
  FORMULA.lastIndex = start;
  const found = FORMULA.exec(text);
  if (!found) return undefined;
  const [whole, displayed, inline = ''] = found;
  const end = start + whole.length;
  return { kind: 'formula', tex: displayed ?? inline, isDisplayed: displayed !== undefined, start, end };
}

/** For a text that is not Markdown. `\$` starts no formula. */
export function formulasIn(text: string): TypedFormula[] {
  const formulas: TypedFormula[] = [];
  for (const { index, 0: sign } of text.matchAll(/\\?\$/g)) {
    const formula = sign === '$' && index >= (formulas.at(-1)?.end ?? 0) && formulaAt(text, index);
    if (formula) formulas.push(formula);
  }
  return formulas;
}

/** A question's wording, option or model answer. `words` makes the parts between its formulas. */
export function withFormulas(
  { plainDollars }: Pick<Slide, 'plainDollars'>,
  text: string,
  words: (piece: string) => RichText = (piece) => piece,
): RichText {
  if (plainDollars || !text.includes('$')) return words(text);
  const between = (start: number, end?: number) => partsOf(words(text.slice(start, end).replaceAll('\\$', '$')));
  const parts: Part[] = [];
  let done = 0;
  for (const { start, end, ...formula } of formulasIn(text)) {
    parts.push(...between(done, start), formula);
    done = end;
  }
  return [...parts, ...between(done)].filter((part) => part !== '');
}
