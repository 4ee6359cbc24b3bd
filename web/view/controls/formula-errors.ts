import { formulasIn } from '../../slides/typed-formulas';

export interface FormulaError {
  /** The formula's offsets in the text, with its dollar signs. */
  readonly start: number;
  readonly end: number;
  /** The line on which it starts, counted from 1. */
  readonly line: number;
  readonly tex: string;
  /** Temml's reason, in English. */
  readonly message: string;
}

/** The formulas that cannot be typeset. Questions and options have formulas, but are not Markdown. */
export async function formulaErrors(text: string, isMarkdown = true): Promise<FormulaError[]> {
  if (!text.includes('$')) return [];
  const { faultIn } = await import('./typesetter');
  const formulas = isMarkdown ? (await import('./markdown-parser')).formulasInMarkdown(text) : formulasIn(text);
  return formulas.flatMap(({ start, end, tex, isDisplayed }) => {
    const message = faultIn(tex, isDisplayed);
    return message === undefined ? [] : { start, end, line: text.slice(0, start).split('\n').length, tex, message };
  });
}
