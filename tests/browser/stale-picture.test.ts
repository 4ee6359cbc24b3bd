// The picture and the panel must always show the document and the question that are open now.
import { expect } from 'vitest';
import { test } from './fixture';

/** Cytoscape repaints nothing while a batch is open. */
const drawnCounts = (user) =>
  user.page
    .locator('.cytoscape')
    .evaluate(({ _cyreg: { cy } }) => [
      document.querySelectorAll('.people > g').length,
      cy.batching() ? 'frozen' : cy.edges().length,
    ]);

async function addPerson(user) {
  await user.page.locator('.canvas').focus();
  await user.keys('n');
}

test('in the release lab, the picture follows a new person and a larger network', async ({ user }) => {
  await user.press('Attack & defend');
  await user.field('Defence').selectOption('distances');
  await user.sees('Export the release');
  await user.press('Original');
  await addPerson(user);
  await user.press('Explore');
  await expect.poll(() => drawnCounts(user)).toEqual([13, 17]);
  await user.press('Attack & defend');
  await user.sees('Export the release');
  await user.example('Karate club');
  await user.press('Explore');
  await expect.poll(() => drawnCounts(user)).toEqual([34, 78]);
});

test('the picture recovers after Cytoscape fails once', async ({ user }) => {
  await user.nodeAt(0);
  await user.page.locator('.cytoscape').evaluate(({ _cyreg: { cy } }) => {
    cy.add = () => {
      delete cy.add;
      throw new Error('Planned failure');
    };
  });
  await addPerson(user);
  await addPerson(user);
  await expect.poll(() => drawnCounts(user)).toEqual([14, 17]);
  await user.example('Karate club');
  await expect.poll(() => drawnCounts(user)).toEqual([34, 78]);
  expect(user.faults.splice(0)).toEqual(['Planned failure']);
});

test('people named like planted accounts keep their links, and the accounts get other names', async ({ user }) => {
  await user.paste('A1 A2\nA2 A3\nA3 Di\nDi A1');
  await user.press('Attack & defend');
  await user.press('Attack step by step');
  await user.add('victim', 'Di');
  await user.press('Plant them');
  await expect.poll(() => user.drawn()).toHaveLength(10);
  const realLinks = ({ _cyreg: { cy } }) => [cy.nodes().length, cy.edges('[!added]').length];
  await expect.poll(() => user.page.locator('.cytoscape').evaluate(realLinks)).toEqual([10, 4]);
  expect((await user.texts('.name.attacker')).toSorted()).toEqual(['B1', 'B2', 'B3', 'B4', 'B5', 'B6']);
});

test('Undo inside a Why? does not mix two questions', async ({ user }) => {
  await user.example('Karate club');
  await user.press('Solve');
  await user.field('k').fill('5');
  await user.press('Use in Explore');
  await user.field('k').fill('3');
  await user.press('Why? exactly 3');
  await user.sees('possible first picks');
  await user.clickNode(2);
  await user.sees('you tried 1');
  const before = await user.text('.why');
  await user.keys('Control+z');
  await user.button('Redo').waitFor();
  await user.settle();
  expect(await user.text('.why')).toBe(before);
  await user.press('Present');
  await user.page.locator('.scene').waitFor();
  await user.keys('ArrowRight');
  await user.sees(/fewer than 3|more than 3|μ\s=\s3/);
});
