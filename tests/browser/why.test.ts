import { expect } from 'vitest';
import { test } from './fixture';

const attackersDrawn = (user, count) => expect.poll(() => user.page.locator('.people .attacker').count()).toBe(count);
const tally = async (user) => (await user.text('.tally tbody')).replace(/\s+/g, ' ').trim();

test('Solve opens on the worst attackers, and previews leave the user’s own alone until they are taken', async ({
  user,
}) => {
  await user.example('Karate club');
  await user.add('attacker', '1', '34');
  await user.press('Solve');
  await user.sees('An attack by #8 singles out #27.');
  await expect.poll(() => user.texts('.name:is(.attacker, .exposed)')).toEqual(['#8', '#27']);
  await user.press('μ = 5: 29 attackers');
  await attackersDrawn(user, 29);
  await user.press('Explore');
  await attackersDrawn(user, 2);
  await user.press('Solve');
  await user.press('Use in Explore');
  await user.press('Explore');
  await user.sees('These 29 attackers');
});

test('every answer on the karate club says why', async ({ user }) => {
  await user.example('Karate club');
  await user.press('Solve');
  await user.press('Why? the worst attackers');
  await user.sees('All 34 ways to place one attacker');
  await user.clickNode(1);
  await user.sees('μ = 9', 'tr.singled');
  await user.press('Back to the answers');

  await user.field('k').fill('5');
  await user.press('Why? exactly 5');
  for (const [attackers, forced] of [
    [1, 3],
    [4, 25],
  ]) {
    await attackersDrawn(user, attackers);
    await expect.poll(() => user.page.locator('.overlay .marked').count()).toBe(forced);
    await user.press('Next move');
  }
  await attackersDrawn(user, 29);
  await user.sees('μ = 5 is reached, with 29 attackers');
  await user.sees('The smallest set with μ = 5 has 29 attackers');
  await user.press('Back to the answers');

  await user.field('k').fill('7');
  await user.press('Why? exactly 7');
  await user.sees('or gives μ = 8 or 9. So μ = 7 is impossible.');
  await user.clickNode(2);
  while (!(await user.text('.narration')).includes('dead end')) {
    if (await user.button('Next move').isEnabled()) await user.press('Next move');
  }
  await expect
    .poll(() => tally(user))
    .toBe(
      'Dead end: everybody is forced to join you tried 1 26 picks μ is larger than 7, so we must pick again 8 picks μ = 7 is reached 0 picks',
    );
  await user.clickNode(0);
  await user.sees('each of the 33 possible next picks');
  await user.press('Start over');
  await attackersDrawn(user, 0);
  await user.press('Back to the answers');
  await user.press('μ ≥ 7: 1 attacker');
  await user.press('Why? at least 7');
  await user.sees('The best first attacker leads to 1 attacker');
});
