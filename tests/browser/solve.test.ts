import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { engine } from '../web/in-process';
import { test } from './fixture';

const attackersDrawn = async (user) => (await user.drawn()).filter(({ role }) => role === 'attacker').length;
const graphFile = (name) => readFileSync(`tests/fixtures/graphs/${name}.edges`, 'utf8');

test('the four questions on the karate club', async ({ user }) => {
  await user.example('Karate club');
  await user.press('Solve');
  await user.sees('One attacker in the right place can single somebody out.');
  await user.sees('(1,1)-anonymous');
  await user.sees('It is not a guarantee');
  await user.press('μ = 5: 29 attackers');
  await expect.poll(() => attackersDrawn(user)).toBe(29);
  await user.sees('so adim5(G) = 29.');
  for (const [k, words] of [
    ['7', 'So adim7(G) does not exist.'],
    ['40', 'So adim40(G) does not exist.'],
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
  await user.page.locator('.working', { hasText: 'Searching for' }).getByRole('button', { name: 'Cancel' }).click();
  await user.sees('answers are not proved yet');
  await user.sees('not proved yet', '.answers');
  await user.press('Keep searching');
  await user.sees('Searching for');
});

test('the bounds of the guarantee stay after Cancel and during Search longer', async ({ user }) => {
  // No 4 attackers single anybody out here, so the proof must cover billions of sets.
  const { edges } = engine.generate({ family: 'erdos-renyi', parameters: [500, 0.5], seed: 1 });
  await user.paste(edges.map((ends) => ends.join(' ')).join('\n'));
  await user.press('Solve');
  await user.page.locator('.working', { hasText: 'Searching for' }).getByRole('button', { name: 'Cancel' }).click();
  await user.field('ℓ').fill('4');
  const bounds = user.page.getByText(/Against any 4 attackers, .* is between \d+ and \d+/);
  await bounds.waitFor();
  for (const button of ['Cancel', 'Search longer', 'Cancel']) {
    await user.page.locator('.answer').getByRole('button', { name: button }).click();
    await user.settle();
    expect(await bounds.count(), button).toBe(1);
  }
});

test('the table folds equal rows, steps through the bases, and is copied', async ({ user }) => {
  const { edges } = engine.generate({ family: 'wheel', parameters: [12] });
  await user.paste(edges.map((ends) => ends.map((end) => `p${end}`).join(' ')).join('\n'));
  await user.press('Solve');
  await expect.poll(() => user.texts('.answers tbody th')).toEqual(['1', '2', '3', '4–10', '11']);
  await user.press('Show each k from 4 to 10');
  await expect.poll(() => user.texts('.answers tbody th')).toHaveLength(11);

  await user.press('μ = 3: 1 attacker');
  await user.press('List all bases');
  await user.sees('The list is complete: there are exactly 11 bases.');
  const seen = new Set();
  for (let number = 1; number <= 11; number++) {
    await user.sees(`Basis ${number} of 11`);
    const name = await user.text('.chosen [role=status] .person');
    await expect.poll(() => user.texts('.name.attacker')).toEqual([name]);
    seen.add(name);
    await user.button('Next basis').press('Enter');
  }
  expect(seen.size).toBe(11);

  await user.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await user.press('Copy as CSV');
  await user.sees('The table is copied');
  expect(await user.page.evaluate(() => navigator.clipboard.readText())).toMatch(/^k,adim_k.*\n4,none,1,\n.*11,1,1,p/s);

  await user.sees('The table as a chart');
  await user.paste('a b\nb c');
  await user.sees('kopt = 2');
  expect(await user.page.locator('.chart').count()).toBe(0);
});

test('several lines of graph6 give a table, whose cells open their graphs', async ({ user }) => {
  await user.type('Dhc\nIheA@GUAo');
  await user.press('Show a table of these 2 graphs');
  await user.press('IheA@GUAo, k = 2: 2 attackers');
  await user.sees('10 people · 15 links');
  await expect.poll(() => attackersDrawn(user)).toBe(2);
  await user.press('Back to the table');
  expect(String(await user.download('CSV'))).toContain('Dhc,5,2,1,none');
});

test('the key explains the links that mark shortest paths', async ({ user }) => {
  await user.page.emulateMedia({ reducedMotion: 'no-preference' });
  await user.sees('One attacker, Bo');
  await user.clickNode(8);
  await user.sees('shortest paths from Hana', '.legend');
  const { x, y } = await user.nodeAt(5);
  await user.page.mouse.move(x, y);
  await user.sees('a shortest path', '.legend');
});

test('playback answers its keys, and ends when the network is edited', async ({ user }) => {
  await user.press('Solve');
  await user.press('Step through');
  await user.press('Start');
  await user.sees('Start with Bo as the only attacker.');
  await user.keys('ArrowRight', 'ArrowRight');
  await user.sees('Gus joins the attackers');
  expect(await user.text('.listing [aria-current]')).toContain('smallest crowds join the attackers');
  await expect.poll(() => user.text('tr.singled')).toContain('Gus');
  await expect.poll(() => user.page.locator('.overlay .marked').count()).toBe(1);
  expect(await attackersDrawn(user)).toBe(1);
  await user.keys('ArrowLeft');
  await user.sees('The smallest crowd has 1 person: Gus.');
  await user.press('Skip to the next start');
  await user.sees('Start again, with Ines');
  await user.keys('+', '+', '+', '-', ' ');
  await user.sees('4×');
  await user.sees('Start again, with Omar');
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
    ['V', 'rules out the person in this column', '1 attacker with μ = 1'],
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
