import { expect } from 'vitest';
import { AXE, axeFaults } from './accessibility';
import { test } from './fixture';
import { tour } from './tour';

test.for(['light', 'dark'])(
  'axe finds no violation on any screen: %s',
  { timeout: 240_000 },
  async (colorScheme, { arrive }) => {
    const user = await arrive({ colorScheme, script: AXE });
    const faults = [];
    await tour(user, async (screen) => {
      faults.push(...(await axeFaults(user)).map((fault) => `${screen}: ${fault}`));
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
  { timeout: 240_000 },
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
