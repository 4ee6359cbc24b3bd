import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { test } from './fixture';

const AXE = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');

/** Runs in the page. Lessons and quizzes draw their seeds from here, so every tour meets the same tasks. */
function fixChance() {
  let drawn = 0;
  crypto.getRandomValues = (numbers) => numbers.fill(++drawn);
}

/** Calls `look` with the name of each screen, once it is there. */
async function tour(user, look) {
  await user.page.evaluate(fixChance);
  async function stop(words, ...buttons) {
    for (const button of buttons) await user.press(button);
    await user.sees(words);
    await user.settle();
    await look(words);
    if (await user.page.locator('dialog').count()) await user.keys('Escape');
  }
  await stop('One attacker, Bo');
  await stop('One link a line', 'Options', 'Edit as text');
  await stop('Generate', 'Options', 'Close the text', 'Examples', /Watts/);
  await stop('LaTeX', 'Examples', 'Torus', 'Compare sizes');
  await stop('Choose a file', 'Open');
  await stop('Copy link', 'Share');
  await stop('TikZ', 'Export');
  await user.press('Solve');
  await user.page.getByText('What the paper’s algorithms find').click();
  await stop('V is greedy');
  await stop('All 12 ways', 'Why? the worst attackers');
  await stop('possible first picks', 'Back to the answers', 'Why? exactly 2');
  await stop('Gus joins', 'Back to the answers', 'Step through', 'Start', 'Step forward', 'Step forward');
  await user.field('Algorithm').selectOption('V');
  await user.sees('The victim is');
  await stop('still hides', 'Step forward');
  await stop('How do attackers find', 'Attack & defend');
  await user.add('victim', 'Hana');
  await user.page.getByText('How often does it succeed?').click();
  await stop('200 trials');
  await stop('to place A1', 'Plant them', 'Go to Search');
  await stop('Outcome', 'Go to Reveal');
  await stop('1/3 means', 'Plan another', 'Exposure map');
  await stop('Clustering', 'Defend');
  await stop('In the paper', 'Learn', 'Glossary');
  await stop('on a new network every time', 'Practice');
  await stop('Practice, with one try', 'Say what is proved and what is still unknown');
  await stop('about 20 minutes', 'All lessons', 'Lessons');
  await stop('Pick a person in the picture first', /Fingerprints/, 'Check');
  await stop('Hint 1 of', 'All lessons', /Set cover/, 'Next', 'Hint');
  await stop('Question 1 of', 'All lessons', /whole course/i);
  await stop('Ready to use', 'All lessons', 'Decks');
  await stop('Key.', /Copy and change Five/);
  await stop('Copy link', 'Homework');
  await stop('Variant 1', 'Print');
  await stop('A code holds replies', 'Mark');
  await stop('Pick Femi', 'Back to the slides', 'Present');
  await user.keys('Escape');
  await stop('An empty page', 'All decks', 'New');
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

/** Runs in the page. */
function layoutFaults() {
  const root = document.documentElement;
  const picture = document.querySelector('main:not(:has(.words-only)) .picture')?.getBoundingClientRect();
  const names = [...document.querySelectorAll('.picture .name')].map((name) => name.getBoundingClientRect());
  const overlap = (a, b) =>
    a !== b && a.left < b.right && b.left < a.right && a.top + 4 < b.bottom && b.top + 4 < a.bottom;
  return {
    wide: [...document.querySelectorAll('html, dialog, .header, .toolbar, .panel')]
      .filter((box) => box.scrollWidth > box.clientWidth)
      .map(({ className }) => className),
    pageScrolls: root.scrollHeight > root.clientHeight,
    pictureInSight: !picture || (picture.top >= 0 && picture.bottom <= innerHeight && picture.height > 90),
    namesOverlap: names.some((a) => names.some((b) => overlap(a, b))),
    unusable: document.querySelectorAll(':disabled').length,
  };
}

test.for([
  [390, 664],
  [820, 1180],
  [1280, 720],
])(
  'at %i×%i nothing is cut off or unusable, and with reduced motion nothing moves',
  { timeout: 120_000 },
  async ([width, height], { arrive }) => {
    const user = await arrive({ viewport: { width, height }, reducedMotion: 'reduce' });
    await tour(user, async (screen) => {
      // Not polled, since any animation ends.
      const moving = () => document.getAnimations().filter(({ animationName }) => animationName !== 'unseen').length;
      expect(await user.page.evaluate(moving), screen).toBe(0);
      await expect
        .poll(() => user.page.evaluate(layoutFaults), { message: screen })
        .toEqual({
          wide: [],
          pageScrolls: false,
          pictureInSight: true,
          namesOverlap: false,
          unusable: 0,
        });
    });
  },
);
