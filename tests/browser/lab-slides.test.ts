import { expect } from 'vitest';
import { test } from './fixture';

async function openDeck(user, slides) {
  const deck = { format: 'antidim-deck', version: 1, networks: [{ example: 'kite' }], slides };
  await user.openFile('deck.json', Buffer.from(JSON.stringify(deck)));
  await user.sees('Slide 1');
}

test('a lab slide is made in the editor, and has the same table in Present and on paper', async ({ user }) => {
  await openDeck(user, [{ network: 0 }]);
  await user.field('Shows').selectOption('lab');
  await user.field('Attacker shown').selectOption('active-1');
  await user.field('Defence').selectOption('distances');
  await user.sees('Cost: 2 links added');
  const cells = (within) => user.readAll(`${within} .data td`, (all) => all.map((cell) => cell.textContent));
  const inEditor = await cells('.panel');
  expect(inEditor.slice(8, 10)).toEqual(['3', '0']);
  await user.press('Present');
  await user.sees('Cost: 2 links added', '.projector');
  expect(await cells('.projector')).toEqual(inEditor);
  await user.keys('Escape');
  await user.press('Print');
  await user.sees('A solid ring marks', '.preview');
  expect(await cells('.preview')).toEqual(inEditor);
});

test('a student makes a network safe in the picture and in the table, within the limit', async ({ user, arrive }) => {
  await openDeck(user, [{ network: 0 }]);
  await user.field('Question').selectOption('make-safe');
  await user.field('Safe against').selectOption('active-3');
  await user.field('Most changes').fill('2');
  await user.sees('It is impossible with at most 2 changes');
  await user.field('Safe against').selectOption('degree');
  await user.sees('One answer:');
  await user.press('Share');
  const url = await user.field('Link').inputValue();
  const student = await arrive({ url, viewport: { width: 390, height: 664 }, hasTouch: true });
  const [andre, ike, jane] = [0, 8, 9];
  for (const node of [ike, jane, andre, jane]) await student.tapNode(node);
  await student.press('Check');
  await student.sees('Beverley and Diane can still be singled out');
  await student.page.reload();
  await student.sees('add Andre–Jane; remove Ike–Jane');

  await student.page.getByText('The network as a table').click();
  async function pick(...names) {
    for (const name of names) await student.page.locator('.network-table').getByRole('button', { name }).click();
  }
  await pick('Ed', 'Fernando');
  await student.sees('You have no changes left');
  await pick('Ike', 'Jane', 'Jane', 'Andre', 'Ed', 'Fernando', 'Garth', 'Jane');
  await student.press('Check');
  await student.sees('nobody can be singled out in this way');
});

test('Add to deck and Present keep the lab’s attacker, defence and numbers', async ({ arrive, site }) => {
  const user = await arrive({ url: `${site.url}#example=karate&tab=attack&defence=degree&k=3&seed=7&row=structure` });
  const cells = async (table) => (await user.texts(`${table} td`)).map((cell) => cell.trim());
  await expect
    .poll(async () => (await cells('.risks')).filter((cell) => /^\d+%?$/.test(cell)).length, { timeout: 40_000 })
    .toBe(18);
  const inLab = await cells('.risks');
  await user.press('Present');
  await user.sees('Cost: 8 links added', '.projector');
  expect(await cells('.projector .data')).toEqual(inLab);
  expect(await user.text('.projector .singled')).toContain('Knows the whole network');
  await user.keys('Escape');
  await user.press('Add to deck');
  await user.press('Open the deck');
  const values = ['Shows', 'Attacker shown', 'Defence', 'k shown', 'Seed'].map((name) => user.field(name).inputValue());
  expect(await Promise.all(values)).toEqual(['lab', 'structure', 'degree', '3', '7']);
});
