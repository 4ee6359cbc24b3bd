// Formulas are written in TeX, and go into a message as the value of a placeholder. So no translation can change them.
import type { Formula, RichText } from './rich-text';

/** Inside a line of text: tex`\mu(S) = ${mu}`. Backslashes need no doubling. */
export function tex(source: TemplateStringsArray, ...values: readonly (string | number)[]): readonly [Formula] {
  return [{ kind: 'formula', tex: String.raw(source, ...values), isDisplayed: false }];
}

/** On a line of its own. */
export const displayed = ([formula]: readonly [Formula]): RichText => [{ ...formula, isDisplayed: true }];

const ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
};

/** TeX that shows any text as it is, such as a person's name. */
export function texOfText(text: string): string {
  return `\\text{${text.replace(/[\\^~{}$&#%_]/g, (sign) => ESCAPES[sign] ?? `\\${sign}`)}}`;
}
