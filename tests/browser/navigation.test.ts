// Addresses, Back and Forward, double presses and the keyboard's focus.
import { expect } from 'vitest';
import { test } from './fixture';

const PHONE = { viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true };
const hashOf = (user) => user.page.evaluate(() => location.hash.replace(/\d+-\d+/, 'ID'));

test('Back passes through each screen once, and not through slides or closed dialogs', async ({ user }) => {
  await user.press('Solve');
  await user.press('Share');
  await user.keys('Escape');
  await user.press('Decks');
  await user.press(/Copy and change Five/);
  await user.page.locator('.filmstrip button').nth(2).click();
  await user.press('Present from here');
  await user.page.locator('.projector .asked').waitFor();
  await user.press('End');
  await user.press('Mark');
  await user.page.reload();
  await user.sees('A code contains only');
  for (const hash of ['#edit=ID&slide=3', '#tab=decks', '#tab=solve', '']) {
    await user.page.goBack();
    await expect.poll(() => hashOf(user)).toBe(hash);
  }
  await user.press('Learn');
  await user.press('Open');
  await user.page.goBack();
  await user.page.locator('dialog').waitFor({ state: 'detached' });
  await user.press('Examples');
  await user.keys('Escape');
  await user.page.goBack();
  await user.sees('One attacker, Bo');
});

test('a playback and an attack return to their step after Back, Forward and a reload', async ({ user }) => {
  async function returnsTo(selector) {
    const before = await user.text(selector);
    await user.page.goBack();
    await user.page.locator(selector).waitFor({ state: 'detached' });
    await user.page.goForward();
    await expect.poll(() => user.text(selector)).toBe(before);
    await user.page.reload();
    await expect.poll(() => user.text(selector)).toBe(before);
  }
  for (const button of ['Solve', 'Step through']) await user.press(button);
  await user.field('Algorithm').selectOption('II');
  for (const button of ['Start', 'Step forward', 'Step forward']) await user.press(button);
  await user.sees(/^3 of/, '.transport');
  await returnsTo('.narration');
  await user.press('Attack & defend');
  await user.press('Attack step by step');
  await user.add('victim', 'Gus', 'Di');
  for (const button of ['Plant them', 'Go to Search']) await user.press(button);
  await user.sees('to place A1');
  await returnsTo('.chapter');
  // Neither is carried over to another network.
  await user.example('Karate club');
  await user.page.reload();
  await user.sees('First pick their victims');
  await user.press('Solve');
  await user.press('Step through');
  await user.button('Start').waitFor();
});

test('a link that is opened twice gives one saved network, and New gives none', async ({ user, site }) => {
  for (const node of [1, 2]) {
    await user.page.goto(`${site.url}#example=kite`);
    await user.sees('Opened a shared network');
    await user.clickNode(node);
  }
  await user.startEmpty();
  await user.page.reload();
  await user.sees('An empty page');
  await user.press('Open');
  expect(await user.texts('.stored b')).toEqual(['Kite']);
});

test('the second tap of a double tap does not press what the first put under the finger', async ({ arrive }) => {
  const user = await arrive(PHONE);
  await user.press('Draw');
  await user.press('Select');
  await user.tapNode(0);
  const { x, y, width, height } = await user.button('Erase this person').boundingBox();
  await user.keys('Escape');
  // Moves the picture, so that a person is where the button will be.
  const [spot, person] = [{ x: x + width / 2, y: y + height / 2 }, await user.nodeAt(0)];
  await user.page
    .locator('.cytoscape')
    .evaluate((canvas, by) => void canvas._cyreg.cy.panBy(by), { x: spot.x - person.x, y: spot.y - person.y });
  const touch = await user.page.context().newCDPSession(user.page);
  const start = Date.now() / 1000 + 1;
  async function tap(timestamp) {
    await touch.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [spot], timestamp });
    await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [], timestamp: timestamp + 0.05 });
    await user.settle();
  }
  const people = async () => (await user.drawn()).length;
  const before = await people();
  await tap(start);
  await user.button('Erase this person').waitFor();
  await tap(start + 0.2);
  expect(await people()).toBe(before);
  await tap(start + 2);
  await expect.poll(people).toBe(before - 1);
});

test('Redo never takes the place of Undo, and the focus never falls to the page body', async ({ user }) => {
  await user.clickNode(3);
  const undo = await user.button('Undo').boundingBox();
  for (const button of [
    'Undo',
    'Start here',
    'All lessons',
    'Decks',
    'New deck',
    'Remove',
    'All decks',
    'Remove My deck',
    'Yes, remove',
    'Undo',
  ]) {
    await user.button(button).press('Enter');
    await user.settle();
    if (await user.page.locator('.toolbar [aria-label=Redo]').count())
      expect((await user.button('Redo').boundingBox()).x).toBeGreaterThanOrEqual(undo.x + undo.width);
    await expect
      .poll(() => user.page.evaluate(() => document.activeElement.tagName), { message: button })
      .not.toBe('BODY');
  }
  await user.sees('My deck', '.entries');
});
