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

test('on Defend, the picture follows a new person and a larger network', async ({ user }) => {
  await user.press('Attack & defend');
  await user.press('Defend');
  await user.sees('Add and export');
  await addPerson(user);
  await user.press('Explore');
  await expect.poll(() => drawnCounts(user)).toEqual([13, 17]);
  await user.press('Attack & defend');
  await user.sees('Add and export');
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
