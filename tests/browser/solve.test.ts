import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { engine } from '../web/in-process';
import { test } from './fixture';

const attackersDrawn = async (user) => (await user.drawn()).filter(({ role }) => role === 'attacker').length;
const graphFile = (name) => readFileSync(`tests/fixtures/graphs/${name}.edges`, 'utf8');

test('the four questions on the karate club', async ({ user }) => {
  await user.example('Karate club');
  await user.press('Solve');
  await user.sees('One well-placed attacker can single somebody out.');
  await user.sees('(1,1)-anonymous');
  await user.sees('That is no guarantee');
  await user.press('μ = 5: 29 attackers');
  await expect.poll(() => attackersDrawn(user)).toBe(29);
  await user.sees('Exactly 5: 29 attackers');
  for (const [k, words] of [
    ['7', 'Exactly 7: impossible'],
    ['40', 'At least 40: impossible'],
    ['1.5', 'k must be a whole number of at least 1'],
    ['1', 'Theorem 3(b) applies: #12 has a single link, and so can single out #1.'],
  ]) {
    await user.field('k').fill(k);
    await user.sees(words);
  }
  await user.page.getByText('What the paper’s algorithms find').click();
  await user.sees('1 + ln(n − 1) = 4.50');
  await expect.poll(() => user.text('.paper tbody tr:nth-child(2)')).toContain('μ = 9 with 1');
});

test('the guarantee follows ℓ and what the attackers know', async ({ user }) => {
  await user.paste(graphFile('petersen'));
  await user.press('Solve');
  await user.sees('(3,1)-anonymous');
  await user.field('ℓ').fill('2');
  await user.sees('(1,2)-anonymous');
  await expect.poll(() => attackersDrawn(user)).toBe(2);
  await user.paste('a b\nb c\nc d\nd e\ne f\nf a');
  await user.sees('(1,1)-anonymous');
  await user.press('Options');
  await user.field('Attackers know').selectOption('adjacency');
  await user.sees('(2,1)-anonymous');
});

test('a cancelled search keeps what it has, and can go on', async ({ user }) => {
  // Few links to draw, but minutes of search for attackers who know only their neighbours.
  const { edges } = engine.generate({ family: 'hypercube', parameters: [8] });
  await user.paste(edges.map((ends) => ends.join(' ')).join('\n'));
  await user.press('Solve');
  await user.press('Options');
  await user.field('Attackers know').selectOption('adjacency');
  await user.page.locator('.working', { hasText: 'Proving' }).getByRole('button', { name: 'Cancel' }).click();
  await user.sees('Not proved yet');
  await user.sees('not proved yet', '.chart');
  await user.press('Keep searching');
  await user.sees('Proving');
});

test('playback answers its keys, and ends when the network is edited', async ({ user }) => {
  await user.press('Solve');
  await user.press('Step through');
  await user.press('Start');
  await user.sees('Start with Bo as the only attacker.');
  await user.keys('ArrowRight', 'ArrowRight');
  await user.sees('Gus joins the attackers');
  expect(await user.text('.listing [aria-current]')).toContain('smallest crowds attack too');
  await expect.poll(() => user.text('tr.singled')).toContain('Gus');
  await expect.poll(() => user.page.locator('.overlay .marked').count()).toBe(1);
  expect(await attackersDrawn(user)).toBe(1);
  await user.keys('ArrowLeft');
  await user.sees('The smallest has 1 person: Gus.');
  await user.press('Skip to the next start');
  await user.sees('Start with Ines');
  await user.keys('+', '+', '+', '-', ' ');
  await user.sees('4×');
  await user.sees('Start with Omar');
  await user.keys(' ');
  await user.button('Play').waitFor();
  await user.keys('e');
  await user.clickNode(11);
  await user.sees('The network changed, so the playback ended');
  await expect.poll(() => attackersDrawn(user)).toBe(1);
});

test('each algorithm can be scrubbed to its answer, and a long run is capped', async ({ user }) => {
  await user.example('Karate club');
  await user.press('Solve');
  await user.press('Step through');
  await user.field('k').fill('5');
  await user.press('Start');
  for (const [algorithm, showing, ending] of [
    ['I', 'Start with #1', '1 attacker with μ = 8'],
    ['II', 'Start with #1', '1 attacker with μ = 9'],
    ['III', 'Random choice 1 of 48', 'does not prove'],
    ['IV', 'Chosen at random so far:', 'Other random choices may'],
    ['V', 'rules out the column’s person', '1 attacker with μ = 1'],
    ['search', 'try each person', '29 attackers with μ = 5'],
  ]) {
    await user.field('Algorithm').selectOption(algorithm);
    await user.sees(showing);
    await user.field('Step').press('End');
    await user.sees(ending, '.narration');
  }
  await user.paste(graphFile('scale-free-300'));
  await user.field('Algorithm').selectOption('II');
  await user.press('Start');
  await user.sees('only its first 2,000 steps');
});
