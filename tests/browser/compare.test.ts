import { expect } from 'vitest';
import { test } from './fixture';

const PHONE = { viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true };
const FRIENDS = 'Ana Bo\nAna Cy\nAna Di\nBo Cy\nDi Ed\nEd Flo\nEd Gus\nGus Hal\nHal Ivy';

async function openComparison(user) {
  await user.press('Attack & defend');
  await user.press('Compare all');
}

test('a new user fills in and exports the table for their own network on a phone', async ({ arrive }) => {
  const user = await arrive(PHONE);
  await user.paste(FRIENDS);
  await openComparison(user);
  await user.button('Save as CSV').waitFor({ timeout: 90_000 });
  const cells = await user.texts('dialog .comparison-table tbody td');
  expect([cells.length, cells.includes('')]).toEqual([17 * 6, false]);
  expect(
    await user.readAll('dialog section:has(> .comparison-table)', ([table]) => table.scrollWidth - table.clientWidth),
  ).toBe(0);

  const csv = String(await user.download('Save as CSV'));
  expect(csv).toContain('Original,"Crowds (2,1)","Crowds (2,2)",Equal degrees,Symmetry,Noise');
  expect(csv).toContain(`Knows how your friends are linked,${cells.slice(12, 18).join()}\n`);
  expect(String(await user.download('LaTeX'))).toContain('seed 1 and effort 0.25');

  await user.page.getByText('Export a released network').tap();
  await user.field('Column to export').selectOption('Noise');
  await user.sees('This noise comes from a seed, so it is not private.');
  await user.field('Column to export').selectOption('Symmetry');
  const released = String(await user.download('CSV'));
  expect(new Set(released.match(/\b[A-Z]\w+/g)).size).toBe(10);
  expect(released).not.toContain('Ana');

  await user.page.emulateMedia({ media: 'print' });
  expect(await user.text('.printed')).toContain('with ε = 4 and seed 1');
  expect(await user.page.locator('dialog').isVisible()).toBe(false);
}, 180_000);

test('a cancelled comparison keeps its results, and goes on', async ({ user }) => {
  await user.example('Karate club');
  await openComparison(user);
  await user.sees('29', 'dialog .comparison-table');
  await user.page.locator('dialog').getByRole('button', { name: 'Cancel' }).click();
  const csv = String(await user.download('Save as CSV'));
  expect(csv).toMatch(/Knows how many friends you have,6,.*not run\n/);
  await user.press('Start again');
  await user.page.locator('dialog section:has(> .comparison-table)[aria-busy=true]').waitFor();
  await user.button('Save as CSV').waitFor({ timeout: 150_000 });
  expect(await user.texts('dialog .comparison-table tbody td')).not.toContain('');
}, 240_000);
