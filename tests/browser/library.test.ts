import { expect } from 'vitest';
import { test } from './fixture';

/** As text, since Vitest would rewrite the import of a function. */
const SCRIPT = `(async () => {
  const { read, analyze, InputError } = await import('./antidim.js');
  const { spectrum } = await analyze(await read('a b\\nb c\\nc d\\nb d'));
  const refusal = await analyze({ names: ['a'], edges: [] }).catch((error) => error);
  return [spectrum.at(-1).exactly, refusal instanceof InputError];
})()`;

test('the library works in somebody else’s page', async ({ browser, site }) => {
  const page = await browser.newPage();
  await page.route('**/other.html', (route) => route.fulfill({ contentType: 'text/html', body: '<!doctype html>' }));
  await page.route('**/antidim.js', (route) => route.fulfill({ path: 'build/browser/antidim.js' }));
  await page.goto(`${site.url}other.html`);
  expect(await page.evaluate(SCRIPT)).toEqual([{ status: 'optimal', size: 1, lowerBound: 1, attackers: ['b'] }, true]);
});
