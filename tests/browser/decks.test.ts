import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import jsQR from 'jsqr';
import { expect } from 'vitest';
import { SHIPPED } from '../../web/decks/shipped';
import { translate } from '../../web/i18n/translate';
import { test } from './fixture';
import { ROOM_HOST } from './harness';

const PHONE = { viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true };
const fixture = (name) => readFileSync(`tests/fixtures/released/${name}`);
const projected = (user) => user.text('.projector');
const captions = (user) => user.texts('.filmstrip .label');

async function copyShipped(user, id) {
  await user.press('Decks');
  await user.press(`Copy and change ${translate(SHIPPED[id].title)}`);
  await user.sees('Slide 1');
}

async function makeDeck(teacher) {
  await teacher.press('Add to deck');
  await teacher.example('Kite');
  await teacher.press('Add to deck');
  await teacher.press('Open the deck');
  await teacher.field('Caption').fill('Colleagues');
  await teacher.field('Question').selectOption('single-out');
  await teacher.field('Person').selectOption({ label: 'Ike' });
  await teacher.sees('1 attacker', '.answer-key');
  await teacher.press('Duplicate');
  await teacher.field('Caption').fill('<b>Why</b>');
  await teacher.field('Question').selectOption('free');
  await teacher.field('Your wording').fill('Who loses most?');
  await teacher.field('A model answer').fill('The secret key');
  await teacher.press('Remove');
  await teacher.page.locator('.notice').getByRole('button', { name: 'Undo' }).click();
  await teacher.page.locator('.filmstrip button').first().click();
  await teacher.field('Caption').fill('Friends');
  await teacher.field('Question').selectOption('mu');
  await teacher.press('Later');
  await teacher.page.reload();
  await teacher.sees('Slide 2');
  await teacher.page.locator('.filmstrip button').first().click();
  await expect.poll(() => captions(teacher)).toEqual(['1? Colleagues', '2? Friends', '3? <b>Why</b>']);
}

async function doHomework(student, name, { attacker, mu, text }, pick = (node) => student.clickNode(node)) {
  await student.field('Your name, as your teacher knows it').fill(name);
  await student.press('Begin');
  await student.sees('Single out Ike');
  expect(await student.button(/Check|Solve|Hint/).count()).toBe(0);
  await pick(attacker);
  await student.press('Next');
  await student.page.getByRole('spinbutton').fill(mu);
  await student.page.reload();
  expect(await student.page.getByRole('spinbutton').inputValue()).toBe(mu);
  await student.press('Next');
  await student.field('Your answer').fill(text);
  await student.press('Hand in');
  await student.sees('Every question has an answer');
  expect([await student.texts('.dots .answered'), await student.texts('.dots .done, .good')]).toEqual([
    ['', '', ''],
    [],
  ]);
  await student.press('Copy code');
  return student.field('Code').inputValue();
}

test('over plain HTTP, a deck is made, presented by keys, answered by three students and marked', async ({
  arrive,
  site,
}) => {
  const teacher = await arrive({ url: site.url.replace('127.0.0.1', ROOM_HOST) });
  expect(await teacher.page.evaluate(() => [isSecureContext, 'locks' in navigator])).toEqual([false, false]);
  await makeDeck(teacher);

  await teacher.press('Present');
  for (const [question, answer] of [
    ['Single out Ike', '1 attacker'],
    ['what is μ', 'so μ = 1'],
    ['Who loses most?', 'The secret key'],
  ]) {
    await expect.poll(() => projected(teacher)).toContain(question);
    expect(await projected(teacher)).not.toContain(answer);
    await teacher.keys('PageDown');
    await expect.poll(() => projected(teacher)).toContain(answer);
    await teacher.keys('PageDown');
  }
  await teacher.sees('That was the last slide');
  await teacher.keys('Escape');

  await teacher.press('Homework');
  await teacher.field('Feedback at once').uncheck();
  await teacher.press('Set the homework');
  const url = await teacher.field('Link').inputValue();
  const held = String(gunzipSync(Buffer.from(url.split('#homework=')[1], 'base64url')));
  expect([held.includes('Who loses most?'), held.includes('secret key')]).toEqual([true, false]);
  await teacher.keys('Escape');

  const onPhone = await arrive({ url, ...PHONE });
  const codes = [
    await doHomework(await arrive({ url }), 'Ada', { attacker: 9, mu: '1', text: 'Jane' }),
    await doHomework(await arrive({ url }), '=Ben', { attacker: 7, mu: '3', text: '<img src=x>' }),
    await doHomework(onPhone, 'Çem', { attacker: 9, mu: '3', text: 'Ike' }, (node) => onPhone.tapNode(node)),
  ];

  await teacher.field('Hand-in codes').fill(`Dear teacher,\n${codes.join('\nBest wishes\n')} [antidim 1 Dee: AAAA`);
  await teacher.press('Mark them');
  await teacher.sees('3 students');
  await teacher.sees('Dee', '.remarks');
  await teacher.press('=Ben, question 3: for you to mark');
  await teacher.sees('<img src=x>', 'dialog');
  await teacher.press('Half right');
  await teacher.keys('Escape');
  const rows = async () => (await teacher.texts('.marks tbody tr')).map((row) => row.split(/\s+/).join(' ')).sort();
  await expect.poll(rows).toEqual(['=Ben 0.5 ✗ ✗ ◐*', 'Ada not yet ✓ ✓ ?', 'Çem not yet ✓ ✗ ?']);
  const table = String(await teacher.download('Export as CSV'));
  expect(table).toMatch(/^"?Ada"?,[^,]+,,1,"?Jane/m);
  expect(table).not.toMatch(/(^|,)"?=/m);
  await teacher.press('Q2: present its common mistakes');
  await teacher.sees('2 students answered: 3', '.projector');
  expect(await projected(teacher)).not.toMatch(/Ben|Çem/);
});

/** Runs in the page. */
function projectorFaults() {
  const boxes = [document.documentElement, ...document.querySelectorAll('.projector, .fitted, .scrolls')];
  return {
    scrolls: boxes.some((box) => box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1),
    smallNames: [...document.querySelectorAll('.picture .name')].filter(
      (name) => Number.parseFloat(getComputedStyle(name).fontSize) < 20,
    ).length,
  };
}

test('a clicker gives the whole shipped class, with large names and nothing to scroll', async ({ arrive }) => {
  const teacher = await arrive({ reducedMotion: 'reduce' });
  await teacher.press('Decks');
  await teacher.press(`Present ${translate(SHIPPED.class.title)}`);
  const screens = [];
  while (!screens.at(-1)?.includes('That was the last slide')) {
    const shown = () => teacher.page.locator('.projector:has(h1)').innerText();
    await expect.poll(shown, { interval: 10 }).not.toBe(screens.at(-1));
    await teacher.settle();
    screens.push(await shown());
    await expect
      .poll(() => teacher.page.evaluate(projectorFaults), { message: screens.at(-1) })
      .toEqual({ scrolls: false, smallNames: 0 });
    await teacher.keys('PageDown');
  }
  expect(screens.join()).not.toContain('cannot be shown');
  expect(screens.filter((screen) => screen.includes('Algorithm I finds')).length).toBeLessThan(15);
  expect(screens.join()).toMatch(/29 attackers.*μ.=.7 is impossible/s);
});

/** What a scanner reads from a screenshot at half its size. */
async function scan({ page }) {
  const pixels = await page.evaluate(
    async (base64) => {
      const blob = new Blob([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))]);
      const context = new OffscreenCanvas(640, 360).getContext('2d');
      context.drawImage(await createImageBitmap(blob), 0, 0, 640, 360);
      return context.getImageData(0, 0, 640, 360).data.join();
    },
    (await page.screenshot()).toString('base64'),
  );
  return jsQR(Uint8ClampedArray.from(pixels.split(',')), 640, 360)?.data;
}

test('Q shows a code that scans at half size, and the teacher can follow an idea and go back', async ({
  user,
  arrive,
}) => {
  await copyShipped(user, 'class');
  await user.page.locator('.filmstrip button').nth(2).click();
  await user.press('Present from here');
  await user.sees('Pick Gus');
  await user.clickNode(4);
  await user.sees('That person is 2 links from Bo', '.foot');
  await user.press('Back to the slide');
  await user.keys('q');
  await user.page.locator('.invitation svg').waitFor();
  await user.sees('only on this computer', '.invitation');
  expect(await projected(user)).not.toContain('npm');
  const student = await arrive({ url: await scan(user), ...PHONE });
  await student.sees('Pick Gus');
  await student.tapNode(11);
  await student.press('Check');
  await student.sees('Nobody else is 4 links from Bo');
  await user.keys('Escape');
  await user.page.locator('.invitation').waitFor({ state: 'detached' });
  await user.keys('PageDown', 'PageDown');
  await user.sees('Who is alone in their crowd?');
  await user.page.reload();
  await user.sees('Who is alone in their crowd?', '.projector');
  await user.keys('Escape');
  await user.sees('Slide 4');
  await user.page.reload();
  await user.sees('Slide 4');
});

/** Runs in the page. While `held` is a list, nothing reaches the workers. */
function holdableWorkers() {
  const post = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (...message) {
    if (window.held) window.held.push(() => post.apply(this, message));
    else post.apply(this, message);
  };
}

test('the projector waits for a slow slide, plays on from a touch, and gives the room what it can read', async ({
  arrive,
  site,
}) => {
  const user = await arrive({ url: `${site.url}#shipped=class&slide=14`, script: holdableWorkers });
  await user.press('Present');
  await user.sees('How many attackers are needed for a smallest crowd of exactly 5?', '.projector');
  await user.keys('PageDown', 'PageDown');
  await user.sees('22 more', '.foot');
  await user.page.locator('.people .exposed').nth(5).waitFor();
  expect((await user.texts('.people > g')).join('')).toBe('');

  await user.page.evaluate('window.held = []');
  await user.keys(...Array(12).fill('PageDown'));
  await user.sees('Preparing the slide');
  await user.page.evaluate('held.forEach((send) => send()); held = null');
  await user.sees('Can the smallest crowd have exactly 7 people?');
  await user.clickNode(11);
  await expect.poll(() => user.text('.foot')).toMatch(/Pick\s+#12.*fewer than 7/s);

  await user.page.reload();
  await user.sees('Can the smallest crowd have exactly 7 people?', '.projector');
  await user.keys('PageDown');
  await user.sees('fewer than 7', '.foot');

  await user.visit(`${site.url}#shipped=class&slide=16`);
  await user.page.reload();
  await user.press('Present');
  expect((await user.page.locator('.projector .chart').boundingBox()).width).toBeGreaterThan(550);

  await user.visit(`${site.url}#lesson=limits`);
  await user.press('Part 2');
  await user.press('Present');
  await user.page.reload();
  await user.page.locator('.no-picture').waitFor({ state: 'attached' });
  expect((await user.page.locator('.foot p').boundingBox()).y).toBeLessThan(360);
});

test('a deck prints as a sheet for each variant, and a key apart from them', async ({ user }) => {
  await copyShipped(user, 'five-questions');
  await user.press('Print');
  await user.field('Variants').fill('3');
  await user.sees('Variant 3', '.preview');
  expect(await user.page.locator('.solution').count()).toBe(0);
  const pages = String(await user.page.pdf({ format: 'A4' })).match(/\/Type \/Page\b/g).length;
  expect([3, 6]).toContain(pages);
  await user.press('Key');
  await expect.poll(() => user.page.locator('.printed .solution').count()).toBe(15);
});

test('an embedded slide works in a course page, without the page’s chrome', async ({ user, site }) => {
  await copyShipped(user, 'five-questions');
  await user.page.locator('.filmstrip button').nth(1).click();
  await user.press('Share');
  await user.press('This slide');
  await user.field('Embed it in a course page').check();
  const html = await user.field('HTML').inputValue();
  site.rewrite = (name, body) => (name === 'antidim.html' ? `<link rel="icon" href="data:,">${html}` : body);
  await user.page.goto(`${site.url.replace('127.0.0.1', ROOM_HOST)}antidim.html`);
  const frame = user.page.frameLocator('iframe');
  await frame.getByRole('spinbutton').fill('1');
  await frame.getByRole('button', { name: 'Check' }).click();
  await frame.locator('.feedback .good').waitFor();
  expect(await frame.locator('header').count()).toBe(0);
});

test('a saved deck, a homework link and an exercise of version 1 open, and the user’s network stays', async ({
  user,
  site,
}) => {
  await user.paste('Ann Bob');
  await user.openFile('exercise.json', fixture('version-1-exercise.antidim.json'));
  await user.button('Check').waitFor();
  await user.press('Leave');
  await user.sees('2 people · 1 link');
  await user.openFile('deck.json', fixture('version-1.antidim-deck.json'));
  await user.sees('Slide 1');
  await expect
    .poll(() => captions(user))
    .toHaveLength(JSON.parse(fixture('version-1.antidim-deck.json')).slides.length);
  await user.visit(
    site.url +
      String(fixture('version-1.homework-link.txt'))
        .trim()
        .replace(/^[^#]*/, ''),
  );
  await user.button('Begin').waitFor();
});
