import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { test } from './fixture';

const AXE = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');

/** Calls `look` with the name of each screen, once it is there. */
async function tour(user, look) {
  async function stop(words, ...buttons) {
    for (const button of buttons) await user.press(button);
    await user.sees(words);
    await user.settle();
    await look(words);
    if (await user.page.locator('dialog').count()) await user.keys('Escape');
  }
  await stop('One attacker, Bo');
  await stop('One link a line', 'Edit as text');
  await stop('Generate', 'Edit as text', 'Examples', /Watts/);
  await stop('Choose a file', 'Open');
  await stop('Copy link', 'Share');
  await stop('TikZ', 'Export');
  await user.press('Solve');
  await user.page.getByText('What the paper’s algorithms find').click();
  await stop('V is greedy');
  await stop('Gus joins', 'Step through', 'Start', 'Step forward', 'Step forward');
  await user.field('Algorithm').selectOption('V');
  await user.sees('The victim is');
  await stop('still hides', 'Step forward');
  await stop('How do attackers find', 'Attack & defend');
  await user.add('victim', 'Hana');
  await user.page.getByText('How often does it work?').click();
  await stop('200 trials', 'Plant them', 'Go to Reveal');
  await stop('Smallest crowd', 'Exposure map');
  await stop('Clustering', 'Defend');
  await stop('In the paper', 'Learn', 'Glossary');
  await stop('Copy link', 'For teachers', 'Make an exercise');
  await stop('Variant 1', 'Make a worksheet');
  await stop('A few minutes each', 'Lessons');
  await stop('No chosen set holds', /Why it is hard/, 'S1', 'Check');
  await stop('Choose one of the answers', 'Part 2', 'Hint', 'Check');
  await stop('Type a number first', 'All lessons', /Crowds and μ/, 'Check');
  await stop('One attacker, Bo', 'All lessons', 'Explore', 'Present');
  await stop('An empty page', 'End', 'New');
}

test.for(['light', 'dark'])(
  'axe finds no violation on any screen: %s',
  { timeout: 120_000 },
  async (colorScheme, { arrive }) => {
    const user = await arrive({ colorScheme, script: AXE });
    const faults = [];
    await tour(user, async (screen) => {
      const { violations } = await user.page.evaluate(() => window.axe.run({ preload: false }));
      faults.push(...violations.map(({ id, nodes }) => `${screen}: ${id}: ${nodes[0].html}`));
    });
    expect(faults).toEqual([]);
  },
);

test('on a phone nothing sticks out sideways, and with reduced motion nothing moves', async ({ arrive }) => {
  const user = await arrive({ viewport: { width: 390, height: 844 }, reducedMotion: 'reduce' });
  await tour(user, async (screen) => {
    const faults = await user.page.evaluate(() => ({
      wide: [...document.querySelectorAll('html, dialog')].filter((box) => box.scrollWidth > box.clientWidth).length,
      moving:
        document.getAnimations().filter(({ animationName }) => animationName !== 'unseen').length +
        Number(document.querySelector('.cytoscape')._cyreg.cy.animated() ?? 0),
    }));
    expect(faults, screen).toEqual({ wide: 0, moving: 0 });
  });
});
