import { expect } from 'vitest';
import { test } from './fixture';

test('a family’s table opens a cell with its attackers, is kept, and is exported', async ({ user }) => {
  await user.press('Examples');
  await user.press('Torus');
  await user.press('Compare sizes');
  await user.field('What grows').selectOption('Rows and columns');
  await user.field('The last size').fill('5');
  await user.press('5 × 5, k = 2: 5 attackers');
  await user.sees('These 5 attackers');
  await user.sees('25 people');
  await user.press('Back to the table');
  await user.button('5 × 5, k = 3: impossible').waitFor();
  expect(
    String(await user.download('CSV'))
      .split('\n')
      .slice(1),
  ).toEqual(['3,3,9,2,3,none,1', '4,4,16,1,4,4,2', '5,5,25,2,5,none,1', '']);
  expect(String(await user.download('LaTeX'))).toContain('4 & 4 & 16 & 1 & 4 & 4 & 2');
});
