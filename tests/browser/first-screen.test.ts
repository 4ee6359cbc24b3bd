// Pasting, drawing, the first verdict, and what a link gives away.
import { gunzipSync } from 'node:zlib';
import { expect } from 'vitest';
import { test } from './fixture';
import { FROM_DISK } from './harness';

const PHONE = { viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true };
const rowsOf = async (user) => (await user.texts('.read-list tbody tr')).map((row) => row.replace(/\s+/g, ''));

test('on a phone, a pasted network is previewed as it is typed, and gets a verdict at once', async ({ arrive }) => {
  const user = await arrive(PHONE);
  await user.button('Draw').waitFor();
  await user.button('Paste').tap();
  await user.page.keyboard.type('Ann, Bob\nBob, Cat');
  await expect.poll(() => rowsOf(user)).toEqual(['AnnBob', 'BobAnnCat', 'CatBob']);
  await user.page.keyboard.type('\nCat, Ann\nCat, Dan');
  await user.sees('4 people and 4 links');
  await user.press('Show this network');
  // Ann or Bob singles out Dan, and Dan singles out Cat. Nobody can tell Ann and Bob from all others.
  await user.sees('One attacker can single out 2 of these 4 people.');
  await user.press('Show me');
  await user.sees('One attacker, Dan, can single out Cat.');
});

test('after New and a reload, a click draws a person', async ({ user }) => {
  await user.startEmpty();
  await user.page.reload();
  await user.sees('An empty page');
  const { x, y } = await user.spot(0.3, 0.3);
  await user.page.mouse.click(x, y);
  await user.sees('1 person · 0 links');
});

test('Share says what its link holds, can make up the names, and its link can be pasted', async ({ user, arrive }) => {
  await user.openFile('Class 4B.csv', Buffer.from('Amira Khan,Chloé\nChloé,Dan\nDan,Amira Khan\nDan,Eve'));
  await user.sees('Class 4B', '.counts');
  await user.press('Share');
  await user.sees('contain the title “Class 4B”, all 4 names');
  const real = await user.field('Link').inputValue();
  await user.press('Use made-up names');
  await user.sees('The names are made up');
  await expect.poll(() => user.field('Link').inputValue()).not.toBe(real);
  const link = await user.field('Link').inputValue();
  expect(String(gunzipSync(Buffer.from(link.split('#doc=')[1], 'base64url')))).not.toMatch(/Amira|Chlo|Dan|Eve|4B/);
  const receiver = await arrive();
  await receiver.submit(real.replace(/.{70}/g, '$&\n'));
  await receiver.sees('Class 4B · 4 people · 4 links');
});

test('renaming a person to another’s name offers to merge the two', async ({ user }) => {
  await user.paste('Ann, Bob\nBob, Cat\nCat, Dan\nDan, Bob');
  await user.press('Draw');
  await user.press('Select');
  await user.clickNode(0);
  await user.press('Rename');
  await user.field('Name').fill('Dan');
  await user.press('Save');
  await user.press(/merge them/);
  await user.sees('3 people · 3 links');
});

test('Help has the manual, even in the file on disk, and its links lead to other pages', async ({ arrive }) => {
  const user = await arrive({ url: FROM_DISK });
  await user.press('Help');
  await user.press('Manual');
  await user.page.locator('.manual [data-page=decks]').first().click();
  await user.sees('Answers stay hidden', '.manual');
  await user.press('How to cite');
  expect(await user.field('Reference to the paper').inputValue()).toContain('arXiv:1607.01438');
  await user.page.goBack();
  await user.sees('Answers stay hidden', '.manual');
  await user.page.reload();
  await user.sees('Answers stay hidden', '.manual');
  await user.page.goBack();
  await expect.poll(() => user.field('Page of the manual').inputValue()).toBe('user-guide');
  await user.page.goto(`${FROM_DISK}#dialog=help&at=manual,constructor,"]`);
  expect(await user.field('Page of the manual').inputValue()).toBe('user-guide');
});

test('a decimal comma is read in a probability, and is refused in a whole number', async ({ user }) => {
  async function type(field, text) {
    await field.selectText();
    await field.pressSequentially(text);
  }
  await user.press('Examples');
  await user.press(/Erdős/);
  const [size, probability] = [user.page.locator('form [type=number]').first(), user.page.locator('form .decimal')];
  await type(size, '2,5');
  await user.sees('must be a whole number');
  await type(size, '5');
  await type(probability, '1,5');
  await user.press('Generate');
  await user.sees('must be a number from 0 to 1');
  await type(probability, '0,99999');
  await user.press('Generate');
  await user.sees('5 people · 10 links');
});

test('an attacker is added by a part of the name, or without its accents', async ({ user }) => {
  await user.paste('Amira Khan,Chloé\nChloé,Sam Li\nSam Li,Sam Ng\nSam Ng,Amira Khan');
  await user.add('attacker', 'Amira', 'chloe', 'Sam');
  await user.sees('“Sam” fits more than one person');
  await user.add('attacker', 'Sam Lii');
  await user.sees('Did you mean “Sam Li”?');
  expect(await user.texts('.token')).toEqual(['Amira Khan', 'Chloé']);
});
