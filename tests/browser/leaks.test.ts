import { expect } from 'vitest';
import { test } from './fixture';

const slide = (exhibit, problem, more) => ({ network: 0, exhibit, solve: { problem, k: 3, l: 1 }, ...more });

async function openDeck(user, slides) {
  const deck = { format: 'antidim-deck', version: 1, feedback: false, networks: [{ example: 'kite' }], slides };
  await user.openFile('deck.json', Buffer.from(JSON.stringify(deck)));
  await user.sees('Slide 1');
}

test('an answer from Solve comes after its question: in the editor, in Present, on paper and in a link', async ({
  user,
  arrive,
}) => {
  const ANSWER = '(1,1)-anonymous';
  await openDeck(user, [
    slide({ kind: 'answers' }, 'anonymity', { question: { kind: 'guarantee', l: 1 } }),
    slide({ kind: 'network' }, 'max'),
  ]);
  await user.sees('This comes only after the answer');

  await user.press('Present');
  for (const text of ['What is k?', 'So k = 1']) {
    await user.sees(text, '.projector');
    expect(await user.text('.projector')).not.toContain(ANSWER);
    await user.keys('PageDown');
  }
  await user.sees(ANSWER, '.projector');
  await user.keys('Escape');

  await user.press('Print');
  await user.sees('What is k?', '.preview');
  expect(await user.text('.preview')).not.toContain(ANSWER);
  await user.press('Key');
  await user.sees(ANSWER, '.preview');
  await user.keys('Escape');

  await user.press('Share');
  const wholeDeck = await user.field('Link').inputValue();
  await user.press('This slide');
  await user.sees('contains this slide’s answer key');
  await expect.poll(() => user.field('Link').inputValue()).not.toBe(wholeDeck);
  const student = await arrive({ url: await user.field('Link').inputValue() });
  await user.field('Embed it in a course page').check();
  await user.sees('browsers block it');

  await student.page.getByRole('spinbutton').fill('2');
  await student.press('Check');
  await student.page.locator('.feedback .error').waitFor();
  expect(await student.button('See the explanation').count()).toBe(0);
  await student.page.getByRole('spinbutton').fill('1');
  await student.press('Check');
  await student.press('See the explanation');
  await student.sees(ANSWER);
  await student.press('Back');
  await student.sees('What is k?');
});

test('a chart and a lesson’s code are printed, and the teacher can put a chart after the answer', async ({ user }) => {
  await openDeck(user, [
    slide({ kind: 'answers' }, 'at-least', { question: { kind: 'free' } }),
    slide({ kind: 'lesson', id: 'privacy' }, 'max'),
  ]);
  await user.field('Before the answer').locator('.chart').waitFor();
  await user.press('Print');
  await user.field('Only the questions').uncheck();
  for (const part of ['.chart', '.qr']) await user.page.locator(`.printed ${part}`).waitFor({ state: 'attached' });
  await user.keys('Escape');

  await user.field('Show it only after the answer').check();
  await user.field('After the answer').locator('.chart').waitFor();
  await user.press('Print');
  await user.sees('Explain in your own words', '.preview');
  expect(await user.page.locator('.printed .chart').count()).toBe(0);
});
