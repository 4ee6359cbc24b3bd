import temml from 'temml';
import { afterEach, expect, test } from 'vitest';
import { DEFINITIONS } from '../../../web/course/definitions';
import { formulaAsText } from '../../../web/i18n/formula-text';
import { tex, texOfText } from '../../../web/i18n/formulas';
import { activate, ENGLISH, PSEUDO } from '../../../web/i18n/locale';
import { plain, rich } from '../../../web/i18n/translate';

afterEach(() => activate(ENGLISH));

test.for([
  [tex`\operatorname{adim}_{${2}}(G) \le \ell`, 'adim_2(G) ≤ ℓ'],
  [tex`\mathbf{d}_{v,-S} = (1, 2)`, 'd_(v,-S) = (1, 2)'],
  [tex`\mathrm{dist}_{\text{Ana},\text{Bo}}`, 'dist_(Ana,Bo)'],
  [tex`S = \{u_1, \dots, u_t\}`, 'S = {u_1, …, u_t}'],
  [tex`\constructor \ln n`, 'constructor ln n'],
])('%j reads as %s in plain text', ([formula, text]) => {
  expect(plain(formula)).toBe(text);
});

test('a name stays text inside a formula', () => {
  const name = 'a}\\alpha$&#%_^~{';
  expect(formulaAsText(texOfText(name))).toBe(name);
  const mathMl = temml.renderToString(texOfText(name), { throwOnError: true });
  expect(mathMl.replace(/<[^>]*>/g, '').replace('&amp;', '&')).toBe(name);
});

test('a translation can move a formula, but cannot change it', () => {
  const { id } = DEFINITIONS.exactly;
  const formulasOf = () => rich(DEFINITIONS.exactly).filter(({ kind }) => kind === 'formula');
  const english = formulasOf();
  activate(PSEUDO);
  expect(formulasOf()).toEqual(english);
  activate({ tag: 'de', messages: { [id]: [['condition'], ' soll gelten.'] } });
  expect(plain(rich(DEFINITIONS.exactly))).toBe('μ(S) = k soll gelten.');
});
