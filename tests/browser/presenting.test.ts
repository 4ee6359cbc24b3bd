import { expect } from 'vitest';
import { test } from './fixture';
import { FROM_DISK, User } from './harness';

const NAMES = ['Ada', 'Bo', 'Cy', 'Di', 'Ed', 'Flo'];
function cycle(count) {
  const nodes = NAMES.slice(0, count);
  const angles = nodes.map((_, node) => (2 * Math.PI * node) / count);
  return {
    title: `Ring of ${count}`,
    nodes,
    links: nodes.map((_, node) => [node, (node + 1) % count]),
    positions: angles.map((angle) => [Math.round(150 * Math.sin(angle)), Math.round(-150 * Math.cos(angle))]),
  };
}
const RING = { network: 0, attackers: [0] };
const POLL = { caption: 'Opinion', question: { kind: 'poll', options: ['Yes', 'Only if $k \\ge 2$', 'No'] } };

async function open(user, slides) {
  const deck = { format: 'antidim-deck', version: 2, title: 'Week 7', networks: [cycle(5), cycle(6)], slides };
  await user.openFile('deck.json', Buffer.from(JSON.stringify(deck)));
}

async function present(user, slides) {
  await open(user, slides);
  await user.press('Present');
  await user.page.locator('.projector .scene').waitFor({ state: 'attached' });
}

async function openPresenter(user) {
  const [popup] = await Promise.all([user.page.waitForEvent('popup'), user.press('Presenter window (P)')]);
  await popup.setViewportSize({ width: 960, height: 640 });
  return new User(popup);
}

const barWidths = (user) => user.readAll('.share', (bars) => bars.map((bar) => bar.style.width));

test('a poll has bars and no answer, and keeps its counts through a reload', async ({ user }) => {
  await present(user, [{ ...RING, ...POLL }, { text: '# Thanks' }]);
  await user.field('Hands for A').fill('12');
  await user.field('Hands for B').pressSequentially('2x');
  await user.press('One more hand for B');
  await expect.poll(() => barWidths(user)).toEqual(['100%', '25%', '0%']);
  await user.page.reload();
  await expect.poll(() => barWidths(user), { timeout: 20_000 }).toEqual(['100%', '25%', '0%']);
  await user.field('Hands for B').focus();
  await user.keys('PageDown');
  await user.sees('Thanks', '.projector');
});

test('Enter and Tab go to the next count of a poll', async ({ user }) => {
  await present(user, [POLL]);
  await user.field('Hands for A').focus();
  await user.keys('8', 'Enter', '4', 'Tab', '2');
  await expect.poll(() => barWidths(user)).toEqual(['100%', '50%', '25%']);
});

test('the editor marks a slide with a bad formula, also while another is chosen', async ({ user }) => {
  await open(user, [{ text: '$k$' }, { text: '$\\frca{1}{k}$' }]);
  await expect
    .poll(async () => (await user.texts('.filmstrip .label')).map((label) => label.includes('Needs a fix')))
    .toEqual([false, true]);
});

test('a student can choose in a poll, but cannot check it', async ({ user, arrive }) => {
  await open(user, [POLL]);
  await user.press('Share');
  const url = await user.field('Link').inputValue();
  const student = await arrive({ url, viewport: { width: 390, height: 664 } });
  await student.page.getByRole('radio', { name: 'No' }).check();
  await student.sees('It has no right answer and gives no points.');
  expect(await student.button('Check').count()).toBe(0);
});

test.for(['a host', 'disk'])('the presenter window drives the projector, from %s', async (from, { arrive, site }) => {
  const user = await arrive({ url: from === 'disk' ? FROM_DISK : site.url });
  const options = ['One', 'Two'];
  await present(user, [
    {
      ...RING,
      notes: 'Ask about **pairs**, and $\\mu(S) \\ge k$.',
      minutes: 3,
      question: { kind: 'choice', options, right: 1 },
    },
    { ...RING, ...POLL, minutes: 4.5 },
  ]);
  const lecturer = await openPresenter(user);
  await lecturer.sees('Slide 1 of 2, step 1 of 2');
  await lecturer.page.locator('.notes math').waitFor();
  expect(await lecturer.text('.callout.good')).toBe('B: Two');
  await lecturer.sees('Planned: 3 min for this slide, until minute 3 of 7.5.');
  await lecturer.sees('The answer is shown.', '.next-step');
  const time = await lecturer.text('[role=timer]');
  await expect.poll(() => lecturer.text('[role=timer]'), { timeout: 5000 }).not.toBe(time);
  expect(await lecturer.page.locator('main').evaluate((main) => getComputedStyle(main).position)).toBe('fixed');
  expect(await user.text('.projector')).not.toMatch(/pairs|✓/);

  await lecturer.keys('PageDown');
  await user.sees('✓', '.votes');
  await lecturer.sees('Opinion', '.next-step');
  await lecturer.press('Next');
  await lecturer.field('Hands for C').fill('7');
  await expect.poll(() => barWidths(user)).toEqual(['0%', '0%', '100%']);
  await lecturer.press('QR code (Q)');
  await user.page.locator('.invitation').waitFor();
  if (from !== 'disk') await lecturer.sees('npm start -- --host');
  expect(await user.text('.projector')).not.toContain('npm');

  await lecturer.page.close();
  const again = await openPresenter(user);
  await again.sees('Slide 2 of 2');
  await Promise.all([again.page.waitForEvent('close'), user.press('End')]);
  await user.button('Present from here').waitFor();
  expect([...lecturer.faults, ...again.faults]).toEqual([]);
});

test('leaving full screen for the presenter window does not end, and a reload closes the window', async ({ user }) => {
  await present(user, [RING]);
  await user.page.waitForFunction('document.fullscreenElement');
  const lecturer = await openPresenter(user);
  await user.page.evaluate('document.fullscreenElement && document.exitFullscreen()');
  await user.button('Full screen (F)').waitFor();
  await Promise.all([lecturer.page.waitForEvent('close'), user.page.reload()]);
  await user.sees('can single out nobody', '.projector');
});

test('a blocked presenter window is reported', async ({ arrive }) => {
  const user = await arrive({ script: 'window.open = () => null' });
  await present(user, [RING]);
  await user.keys('p');
  await user.sees('The browser blocked the presenter window.');
  await user.press('Close');
  await user.page.locator('.blocked').waitFor({ state: 'detached' });
});

test('a drag on a slide starts a what-if, and going on restores the slide', async ({ user }) => {
  await present(user, [RING, { text: '# Thanks' }]);
  await user.sees('can single out nobody', '.foot');
  const [before, corner] = [await user.drawn(), await user.nodeAt(0)];
  await user.drag(await user.spot(0.05, 0.5), await user.spot(0.9, 0.2));
  expect(await user.nodeAt(0)).toEqual(corner);

  await user.drag(corner, await user.nodeAt(2));
  await user.sees('Before, μ = 2. Now μ = 1.', '.foot');
  await user.sees('added link', '.legend');
  await user.drag(await user.nodeAt(2), await user.spot(0.85, 0.7));
  await expect.poll(async () => (await user.drawn()).length).toBe(6);
  await user.press('Remove');
  await user.clickNode(5);
  await expect.poll(async () => (await user.drawn()).length).toBe(5);
  const [a, b] = [await user.nodeAt(0), await user.nodeAt(2)];
  await user.page.mouse.click((a.x + b.x) / 2, (a.y + b.y) / 2);
  await user.sees('Now μ = 2.', '.foot');
  await user.press('Undo');
  await user.sees('Now μ = 1.', '.foot');

  await user.keys('PageDown');
  await user.page.locator('.what-if').waitFor({ state: 'detached' });
  await expect.poll(() => user.drawn()).toEqual(before);
  await user.keys('PageDown');
  await user.sees('Thanks', '.projector');
  expect(await user.button('What if…? (W)').count()).toBe(0);
});

test('a what-if keeps names hidden, and reaches the second network', async ({ user }) => {
  await present(user, [{ ...RING, names: false, second: { network: 1, attackers: [0] } }]);
  await user.sees('μ = 2', '.projector');
  await user.press('What if…? (W)');
  await user.press('Ring of 6');
  await expect.poll(async () => (await user.drawn()).length).toBe(6);
  await user.drag(await user.nodeAt(1), await user.nodeAt(3));
  await user.sees('Before, μ = 1.', '.foot');
  expect(await user.text('.projector')).not.toMatch(/\b(Bo|Cy|Di|Ed|Flo)\b/);
  await user.keys('Escape');
  await user.page.locator('.two-networks').waitFor();
});

test('a long option is whole, and the short ones stay readable', async ({ user }) => {
  const sentence = 'An attacker singles somebody out if no other person is at the same distance. ';
  const asking = (repeats) => ({
    kind: 'choice',
    options: ['Yes', sentence.repeat(repeats), 'No', 'It depends'],
    right: 0,
  });
  await present(
    user,
    [4, 25].map((repeats) => ({ ...RING, caption: `Length ${repeats}`, question: asking(repeats) })),
  );
  for (const repeats of [4, 25]) {
    await user.sees(`Length ${repeats}`);
    await user.settle();
    const size = (option) => Number.parseFloat(getComputedStyle(option).fontSize);
    expect(await user.page.locator('.option').first().evaluate(size)).toBeGreaterThan(17);
    expect(await user.page.locator('.side').evaluate((side) => side.scrollHeight - side.clientHeight)).toBeLessThan(2);
    await user.keys('PageDown', 'PageDown');
  }
});
