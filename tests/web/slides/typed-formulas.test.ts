import { expect, test } from 'vitest';
import { formulasIn } from '../../../web/slides/typed-formulas';
import { formulasInMarkdown } from '../../../web/view/controls/markdown-parser';

test.for([
  ['Let $k \\ge 1$ and $$a_1 * b_2$$.', ['$k \\ge 1$', '$$a_1 * b_2$$']],
  ['It costs $5 or $10, or $5-$10.', []],
  ['\\$a\\$ and $\\$$', ['$\\$$']],
  ['$ a $ and $b', []],
])('the formulas of %s', ([text, expected]) => {
  for (const find of [formulasIn, formulasInMarkdown])
    expect(find(text).map(({ start, end }) => text.slice(start, end))).toEqual(expected);
});

test('in Markdown, code has no formulas, and a formula’s lines are not a list', () => {
  const text = '`$a$` $a$\n\n```\n$b$\n```\n- $b$\n  $$\n  c\n  + d\n  $$\n\n| $e$ | $e$ |\n|-|-|';
  expect(formulasInMarkdown(text).map(({ start, tex }) => [start, tex])).toEqual([
    [6, 'a'],
    [text.lastIndexOf('$b$'), 'b'],
    [text.indexOf('$$'), '\nc\n+ d\n'],
    [text.indexOf('$e$'), 'e'],
    [text.lastIndexOf('$e$'), 'e'],
  ]);
});
