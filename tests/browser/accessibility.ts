import { readFileSync } from 'node:fs';

/** Give this to `arrive` as its script. */
export const AXE = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');

export async function axeFaults({ page }) {
  const { violations } = await page.evaluate(() => window.axe.run({ preload: false }));
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}
