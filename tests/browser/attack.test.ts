import { expect } from 'vitest';
import { test } from './fixture';

test('plant, publish, search and reveal; then try it many times', async ({ user }) => {
  await user.press('Attack & defend');
  await user.press('Attack step by step');
  await user.sees('First pick their victims');
  expect(await user.button('Plant them').count()).toBe(0);
  await user.clickNode(8);
  await user.field('Accounts').press('Home');
  await user.add('victim', 'Tova');
  await user.field('Accounts').press('Home');
  expect(await user.field('Accounts').inputValue()).toBe('2');
  await user.press('Plant them');
  await user.press('Go to Reveal');
  await user.sees('The pattern fits in');
  await user.sees(/one of \d+ people/);
  await user.press('Plan another');

  await user.field('Accounts').fill('9');
  await user.press('Plant them');
  await user.sees('A9', '.overlay');
  await expect.poll(() => user.drawn()).toHaveLength(21);
  await user.press('Publish');
  await user.sees('published without names');
  await expect.poll(() => user.page.locator('.overlay text').count()).toBe(0);
  await user.press('Search');
  await user.sees('to place A1.');
  await user.press('Go to Reveal');
  await user.sees('The attack succeeded: it identified every victim, Hana and Tova.');
  await user.press('Explore');
  await user.press('Attack & defend');
  await user.sees('The attack succeeded');
  await user.press('Plan another');
  await user.button('Remove victim Tova').waitFor();
  await user.page.getByText('How often does it succeed?').click();
  await user.sees('200 trials for each bar');
  const rates = (await user.texts('.bars .number')).map(Number.parseFloat);
  expect(rates.at(-1)).toBeGreaterThan(rates[0] + 50);
  await user.press('Explore');
  await user.sees('12 people · 17 links');
});

test('a defence stops the exact search, and the tolerant search gets past it', async ({ user }) => {
  await user.example('Karate club');
  await user.press('Attack & defend');
  await user.press('Attack step by step');
  await user.add('victim', '5', '20');
  await user.field('Accounts').fill('8');
  await user.field('Defence before publishing').selectOption('Larger crowds, k = 3, ℓ = 1');
  await user.page.getByText('How often does it succeed?').click();
  await user.sees('These rates are from 30 trials, each with 2 random victims.');
  await user.press('Plant them');
  await user.press('Go to Defend');
  await user.sees(/The defence adds \d+ links/);
  await user.press('Go to Reveal');
  await user.sees('The exact search failed: the pattern fits nowhere.');
  await user.press('Try the tolerant search');
  await user.sees('The tolerant search identified every victim');
  await user.page.reload();
  await user.sees('The tolerant search identified every victim');
  await user.press('Present');
  await user.sees('The attacker plants 8 accounts.');
  await user.keys('ArrowRight');
  await user.sees(/The defence adds \d+ links/);
});

test('the search keeps the pattern in sight, and shows each partial match', async ({ user }) => {
  await user.example('Kite');
  await user.press('Attack & defend');
  await user.press('Attack step by step');
  await user.add('victim', 'Carol', 'Fernando');
  await user.press('Plant them');
  await user.press('Go to Search');
  await user.press('Next account');
  await user.sees('5 ways to place A1 and A2');
  await expect
    .poll(() => user.readAll('.pattern g', (all) => all.map((one) => one.classList[0]).join()))
    .toMatch(/^placed,placing(,waiting){4}$/);
  const matches = new Set();
  for (let match = 1; match <= 5; match++) {
    await user.sees(`Match ${match} of 5`);
    matches.add(await user.readAll('.name', (all) => all.map((one) => one.outerHTML).join()));
    expect(await user.page.locator('.people .attacker').count()).toBe(2);
    await user.press('Next match');
  }
  expect(matches.size).toBe(5);
});
