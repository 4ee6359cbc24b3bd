// Formulas, the glossary and the printed summary.
import { expect } from 'vitest';
import { AXE, axeFaults } from './accessibility';
import { test } from './fixture';
import { FROM_DISK } from './harness';

const pagesIn = (pdf) => pdf.toString('latin1').match(/\/Type\s*\/Page\b/g).length;

test('the typesetter is fetched with the first formula, and not before', async ({ arrive, site }) => {
  const user = await arrive({ url: `${site.url}#tab=learn`, serviceWorkers: 'block' });
  const wasFetched = () => site.requests.some((url) => url.includes('typesetter'));
  await user.press(/The formal definitions/);
  await user.sees('one research paper');
  expect(wasFetched()).toBe(false);
  await user.press('Next');
  await user.page.getByRole('math').first().waitFor();
  expect(wasFetched()).toBe(true);
});

test('a formula is plain text if the typesetter cannot be fetched', async ({ arrive, site }) => {
  site.rewrite = (name, body) => (/typesetter.*js/.test(name) ? 'throw new Error("Damaged")' : body);
  const user = await arrive({ url: `${site.url}#lesson=summary`, serviceWorkers: 'block' });
  await user.sees('adim_k(G) ≤ ℓ');
});

test('the one-file page shows formulas in its own font', async ({ arrive }) => {
  const user = await arrive({ url: `${FROM_DISK}#lesson=summary` });
  await user.page.getByRole('math').first().waitFor();
  const loaded = await user.page.evaluate(() =>
    [...document.fonts].flatMap(({ family, status }) => (status === 'loaded' ? family : [])),
  );
  expect(loaded.join()).toContain('STIX Two Math');
});

test('the glossary is searched by a formal term, and leads to a summary of one page', async ({ arrive, site }) => {
  const user = await arrive({ url: `${site.url}#tab=learn&view=glossary` });
  await user.page.getByRole('searchbox').fill('equivalence');
  await expect.poll(() => user.text('.glossary dt')).toBe('Crowd');
  await user.press('Summary to print');
  await user.page.getByRole('math').first().waitFor();
  const margin = Object.fromEntries(['top', 'right', 'bottom', 'left'].map((side) => [side, '15mm']));
  for (const format of ['A4', 'Letter']) expect(pagesIn(await user.page.pdf({ format, margin })), format).toBe(1);
  await user.press('Go to the quiz');
  await user.sees('Question 1 of');
});

test('a task with formulas and a table is accessible, and fits on a phone', async ({ arrive, site }) => {
  const viewport = { width: 390, height: 664 };
  const user = await arrive({ url: `${site.url}#lesson=definitions&part=5`, script: AXE, viewport });
  await user.page.getByRole('table').getByRole('math').first().waitFor();
  expect(await axeFaults(user)).toEqual([]);
  const table = user.page.locator('.scrolls').first();
  expect(await table.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
});

test('Learn shows no network, so an example that is opened there appears under Explore', async ({ arrive, site }) => {
  const user = await arrive({ url: `${site.url}#tab=learn` });
  await user.sees('about 20 minutes');
  expect(await user.page.locator('.stage').count()).toBe(0);
  await user.press('Examples');
  await user.press(/karate/i);
  await user.sees('34 people');
});
