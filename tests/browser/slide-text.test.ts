import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { ask } from '../web/in-process';
import { test } from './fixture';

const SAMPLE = JSON.parse(readFileSync('tests/fixtures/decks/version-2.antidim-deck.json', 'utf8'));

async function linkTo(site, slides) {
  return `${site.url}#deck=${await ask('packText', { text: JSON.stringify({ ...SAMPLE, slides }), what: 'deck' })}`;
}

test('a slide’s HTML stays text, its links are http(s), and it loads nothing', async ({ site, arrive }) => {
  const file = `${site.url}picture.png`;
  const text = [
    `<b>bold</b> <img src="${file}">`,
    `![a picture](${file}) [a file](notes.txt) [a script](javascript:void(0)) [a place](#learn)`,
    `$\\includegraphics{${file}}$ $\\href{${file}}{x}$ $\\ref{learn}$ $$x \\label{app}$$`,
  ].join('\n\n');
  const user = await arrive({ url: await linkTo(site, [{ text, notes: 'Private' }]) });
  await user.page.locator('.markdown math').first().waitFor({ state: 'attached' });
  await user.sees('<b>bold</b>');
  expect(await user.texts('.markdown :is(b, img, mglyph, [id], [src])')).toEqual([]);
  expect(await user.readAll('.markdown [href]', (all) => all.map((link) => link.getAttribute('href')))).toEqual([file]);
  expect(site.requests.join()).not.toContain('picture.png');
  expect(await user.text('body')).not.toContain('Private');
});

test('a long text and a wide formula fit the projector', async ({ site, arrive }) => {
  const lines = Array.from({ length: 60 }, (_, line) => `- Point ${line}, with $\\frac{a}{b}$`).join('\n');
  const slides = [{ text: lines }, { network: 0, text: `Wide $$${'a + '.repeat(30)}z$$` }];
  const user = await arrive({ url: await linkTo(site, slides) });
  await user.press('Present');
  for (const word of ['Point 59', 'Wide']) {
    await user.sees(word, '.projector');
    await user.page.locator('.prose math').first().waitFor();
    await user.settle();
    const outside = await user.readAll('.prose :is(li, mi)', (all) =>
      all.filter((part) => {
        const [inner, box] = [part, part.closest('.prose')].map((one) => one.getBoundingClientRect());
        return inner.left < box.left - 1 || inner.right > box.right + 1 || inner.bottom > box.bottom + 1;
      }),
    );
    expect(outside).toHaveLength(0);
    await user.keys('PageDown');
  }
});

test('two networks show their μ only after the answer, for a student and on the projector', async ({
  site,
  arrive,
}) => {
  const user = await arrive({ url: await linkTo(site, [SAMPLE.slides[6]]) });
  async function expectMu(answer) {
    await user.page.locator('.second .people > g').first().waitFor();
    await user.settle();
    expect(await user.texts('.network-label b, .two-networks .key.badge')).toEqual([]);
    await answer();
    await expect.poll(() => user.texts('.network-label b')).toEqual(['μ = 2', 'μ = 1']);
  }
  await expectMu(async () => {
    await user.page.locator('#reply input').fill('2');
    await user.press('Check');
  });
  await user.press('Present');
  await user.page.locator('.projector').waitFor();
  await expectMu(() => user.keys('PageDown'));
});
