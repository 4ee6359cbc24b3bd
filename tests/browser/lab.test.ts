import { expect } from 'vitest';
import { AXE, axeFaults } from './accessibility';
import { test } from './fixture';

const PHONE = { viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true };
const PATH = 'Ann Bob\nBob Cat\nCat Dan\nDan Eve';

const column = async (user, place) => (await user.texts(`.risks td:nth-of-type(${place})`)).map((cell) => cell.trim());
const counts = async (user, place) => (await column(user, place)).slice(0, 7).join(' ');
const ringed = async (user) => (await user.drawn()).flatMap(({ role }, node) => (role === 'exposed' ? [node] : []));
/** All links in the picture, and the dashed ones. */
const links = (user) =>
  user.page.locator('.cytoscape').evaluate(({ _cyreg: { cy } }) => [cy.edges().length, cy.edges('[?added]').length]);

async function openLab(user, text, defence) {
  await user.paste(text);
  await user.press('Attack & defend');
  await user.field('Defence').selectOption(defence);
}

async function exported(user) {
  await user.press('Export the release…');
  const text = String(await user.download('JSON (node-link)'));
  await user.keys('Escape');
  return text;
}

test('the karate club has its known counts, a row colours the picture, and a person says why', async ({
  arrive,
  site,
}) => {
  const user = await arrive({ url: `${site.url}#example=karate&tab=attack`, script: AXE });
  await expect.poll(() => counts(user, 1)).toBe('6 23 16 23 3 25 29');
  await expect.poll(() => ringed(user)).toEqual([0, 1, 2, 11, 32, 33]);
  await user.clickNode(0);
  await user.sees('This person has 16 friends. Nobody else matches that', '.reason');
  await user.clickNode(3);
  await user.sees('This person has 6 friends. 1 other person matches that too', '.reason');
  await user.press('Close');
  await user.press('1 attacker who knows distances');
  await expect.poll(() => ringed(user)).toHaveLength(3);
  await user.clickNode(0);
  await user.sees('Nobody else is at distance 1 from the attacker', '.reason');
  expect((await user.drawn())[11].role).toBe('attacker');
  await user.sees(/^\d+%$|^>99%$/, '.tolerant');
  expect(await axeFaults(user)).toEqual([]);
});

test('a defence is scored and priced, stays in the address, and leaves the network alone', async ({ user }) => {
  await openLab(user, PATH, 'distances');
  // A path of five becomes a cycle, and then complete.
  await user.sees('Cost: 1 link added');
  await user.sees('That is the fewest, proved.');
  await expect.poll(() => counts(user, 2)).toBe('0 0 0 0 0 5 5');
  await user.page.locator('.cost summary').click();
  await user.sees('from 2.00 to 1.50', '.cost');
  await user.sees('80%', '.cost');
  await user.field('k').fill('4');
  await user.press('Knows the whole network');
  await user.page.reload();
  await user.sees('Cost: 6 links added');
  expect(user.page.url()).toContain('#tab=attack&defence=distances&k=4&row=structure');
  await expect.poll(() => links(user)).toEqual([10, 6]);
  await user.sees('added by this defence', '.legend');
  // Erase would act on the user's network, which this picture does not show.
  expect(await user.button('Draw').count()).toBe(0);
  await user.press('Original');
  await expect.poll(() => links(user)).toEqual([4, 0]);
  await user.button('Draw').waitFor();
  await user.field('k').fill('5');
  await user.sees('no crowd can have more than 4');
  await user.page.goBack();
  await expect.poll(() => user.field('Defence').inputValue()).toBe('none');
  await user.sees('5 people · 4 links');
});

test('on a phone, own changes are scored live, undone, and survive a reload', async ({ arrive }) => {
  const user = await arrive(PHONE);
  await openLab(user, PATH, 'edits');
  await expect.poll(() => counts(user, 2)).toMatch(/^0 1 0 1 /);
  for (const node of [0, 4]) await user.tapNode(node);
  await expect.poll(() => counts(user, 2)).toBe('0 0 0 0 0 5 5');
  for (const node of [1, 2]) await user.tapNode(node);
  await user.sees('Cost: 1 link added, 1 link removed');
  expect(await user.text('.panel')).not.toContain('fewest');
  await user.press('Undo');
  await expect.poll(() => links(user)).toEqual([5, 1]);
  await user.press('Redo');
  await user.page.reload();
  await expect.poll(() => links(user)).toEqual([4, 1]);
  await user.press('Take back “Removed: Bob and Cat”');
  expect(JSON.parse(await exported(user)).links).toHaveLength(5);
  expect(await user.readAll('.panel', ([panel]) => panel.scrollWidth - panel.clientWidth)).toBe(0);
  await user.press('Explore');
  await expect.poll(() => links(user)).toEqual([4, 0]);
  await user.press('Attack & defend');
  await user.paste('a b\nb c');
  await user.sees('Cost: no changes');
});

test('with the names off, the lab names nobody and says "somebody" of no link', async ({ user }) => {
  await openLab(user, PATH, 'edits');
  await user.sees('Cost: no changes');
  for (const node of [0, 4, 2]) await user.clickNode(node);
  await user.toggle('Names');
  await user.sees('This person has 2 friends');
  expect(await user.page.locator('.panel').textContent()).not.toMatch(/Ann|Bob|Cat|Dan|Eve|somebody/);
});

test('a person who was asked about does not start a link', async ({ user }) => {
  await openLab(user, PATH, 'none');
  await user.sees('In the original, the chosen attacker singles out nobody.');
  await user.clickNode(0);
  await user.sees('This person has 1 friend.');
  await user.field('Defence').selectOption('edits');
  await user.sees('Pick two people');
});

test('links that were added earlier are not keyed as the defence’s', async ({ user }) => {
  await user.paste(PATH);
  await user.press('Export');
  const saved = JSON.parse(await user.download('Save file'));
  await user.keys('Escape');
  await user.openFile('earlier.antidim.json', Buffer.from(JSON.stringify({ ...saved, added: [0, 1] })));
  await user.sees('added link', '.legend');
  await user.press('Attack & defend');
  await user.sees('added earlier', '.legend');
  await user.field('Defence').selectOption('distances');
  await user.sees('added by this defence', '.legend');
  await expect.poll(() => links(user)).toEqual([5, 1]);
});

test('the exported release does not show which people or links are false', async ({ user }) => {
  await openLab(user, PATH, 'symmetry');
  await user.sees(/1 false person/);
  await user.sees('False 1', '.overlay');
  const text = await exported(user);
  const { nodes, links: written } = JSON.parse(text);
  expect([nodes.length, written.length]).toEqual([6, (await links(user))[0]]);
  expect(text).not.toMatch(/Ann|Bob|Cat|Dan|Eve|False/);
  const ids = nodes.map(({ id }) => id);
  const order = written.map(({ source, target }) => `${ids.indexOf(source)}${ids.indexOf(target)}`);
  expect(order).toEqual(order.toSorted());
});

test('noise is secret unless it is given a seed, and then the page warns', async ({ arrive, site }) => {
  const user = await arrive({ url: `${site.url}#example=karate&tab=attack&defence=noise&epsilon=2` });
  async function noisyLinks() {
    await user.sees('added by this defence', '.legend');
    await user.nodeAt(0);
    return user.page.locator('.cytoscape').evaluate(({ _cyreg: { cy } }) =>
      cy
        .edges()
        .map((edge) => edge.id())
        .toSorted(),
    );
  }
  const secret = await noisyLinks();
  await user.sees('noise does not usually lower them');
  await user.page.reload();
  expect(await noisyLinks()).not.toEqual(secret);
  await user.field('Use a seed').check();
  await user.sees('Noise with a seed is not private');
  await user.page.reload();
  const seeded = await noisyLinks();
  await user.page.reload();
  expect(await noisyLinks()).toEqual(seeded);
  await user.field('Defence').selectOption('degree');
  await user.field('Seed').fill('7');
  await user.field('Defence').selectOption('noise');
  await user.sees('This noise is secret');
});

test('a long search leaves the picture answering, and can be cancelled', async ({ arrive, site }) => {
  const user = await arrive({ url: `${site.url}#example=karate&tab=attack&defence=distances&l=2&column=original` });
  await user.sees('Looking for links to add');
  await expect.poll(() => counts(user, 1)).toBe('6 23 16 23 3 25 29');
  await user.clickNode(33);
  await user.sees('This person has 17 friends');
  await user.press('Cancel');
  await user.button('Start again').waitFor();
  expect(await user.button('Export the release…').count()).toBe(0);
  await user.field('ℓ').fill('1');
  await user.sees('Cost: 2 links added');
});

test('the defence on screen goes into Compare all and onto the projector', async ({ user }) => {
  await openLab(user, PATH, 'distances');
  await user.field('k').fill('4');
  await user.sees('Cost: 6 links added');
  await user.press('Compare all');
  await user.sees('Your defence', 'dialog');
  await user.keys('Escape');
  await user.press('Present');
  await user.sees('Cost: 6 links added.');
});
