import { expect } from 'vitest';
import { KARATE } from '../../web/examples/real-networks';
import { edgeList } from '../web/cases';
import { test } from './fixture';
import { FROM_DISK } from './harness';

const PLACES = [
  ['a sub-path', undefined],
  ['disk', FROM_DISK],
];
const longPath = Array.from({ length: 19_999 }, (_, node) => `n${node} n${node + 1}`).join('\n');

test.for(PLACES)('paste the karate club, pick an attacker and solve, from %s', async ([, url], { arrive }) => {
  const user = await arrive({ url });
  await user.sees('One attacker, Bo, can single out Gus.');
  await user.paste(edgeList(KARATE));
  await user.sees('34 people · 78 links');
  await user.clickNode(0);
  await user.sees('The smallest crowd has 8 people (μ = 8)');
  await expect.poll(() => user.texts('.classes td.number')).toEqual(['of 8', 'of 9', 'of 16']);
  await expect.poll(async () => (await user.drawn()).filter(({ badge }) => badge === '1')).toHaveLength(16);

  await user.press('Solve');
  await user.sees('kopt = 9');
  await user.button('μ ≥ 9: 1 attacker').press('Enter');
  await user.sees('The picture shows 1 attacker with μ ≥ 9');
  await expect.poll(async () => (await user.drawn()).filter(({ role }) => role === 'attacker')).toHaveLength(1);
});

test.for(PLACES)('the page and its workers cannot send anything, from %s', async ([, url], { arrive, site }) => {
  const user = await arrive({ url });
  const requests = [];
  user.page.context().on('request', (request) => requests.push(request.url()));
  await user.page.reload();
  await user.paste(edgeList(KARATE));
  await user.press('Solve');
  await user.sees('kopt = 9');
  expect(requests.filter((address) => !address.startsWith(url ?? site.url) && !address.startsWith('blob:'))).toEqual(
    [],
  );
  expect(user.faults).toEqual([]);

  const attempt = (target) =>
    fetch(target, { mode: 'no-cors' }).then(
      () => 'sent',
      () => 'blocked',
    );
  for (const place of [user.page, user.page.workers()[0]]) {
    expect(await place.evaluate(attempt, `${site.url}leak`)).toBe('blocked');
  }
  expect(site.requests.join()).not.toContain('leak');
  expect(user.faults.splice(0).join()).toContain('Content Security Policy');
});

test('empty input, one node and an unknown attacker get a message, and the network stays', async ({ user }) => {
  for (const [text, cause] of [
    ['', 'empty'],
    ['Ines', 'only one node'],
  ]) {
    await user.submit(text);
    await user.sees(cause, 'dialog');
    await user.page.keyboard.press('Escape');
  }
  await user.page.getByLabel('Add an attacker by name').fill('Zed');
  await user.press('Add');
  await user.sees('Nobody in this network is named “Zed”');
  expect(await user.text('.counts')).toBe('Study group · 12 people · 17 links');
  expect(await user.drawn()).toHaveLength(12);
});

test('a GML file opens, and a row and its nodes light each other', async ({ user }) => {
  await user.press('Open');
  await user.page.locator('input[type=file]').setInputFiles('tests/fixtures/forms/no-labels.gml');
  await user.sees('3 people · 2 links');
  await user.clickNode(1);
  await user.page.locator('.classes .swatch').hover();
  await expect.poll(() => user.page.locator('.lit').count()).toBe(2);
  const { x, y } = await user.nodeAt(0);
  await user.page.mouse.move(x, y);
  await expect.poll(() => user.page.locator('tr.pointed').count()).toBe(1);
});

test('long work shows progress and can be cancelled', async ({ user }) => {
  await user.paste(longPath);
  await user.sees('Too large to draw');
  await user.press('Solve');
  await user.sees('Measuring all distances');
  await user.button('Cancel').last().click();
  await user.press('Cancel');
  await expect.poll(() => user.button('Start again').count()).toBe(2);
  await user.paste(edgeList(KARATE));
  await user.sees('kopt = 9');
  expect(await user.text('.counts')).toContain('34 people');
});

test.for([
  ['closes', () => self.close()],
  [
    'crashes',
    () =>
      void setTimeout(() => {
        throw new Error('crash');
      }),
  ],
])('a worker that %s is replaced, and the network is kept', async ([, kill], { user }) => {
  await user.sees('can single out');
  const [worker] = user.page.workers();
  await Promise.all([new Promise((done) => worker.once('close', done)), worker.evaluate(kill).catch(() => {})]);
  await user.clickNode(6);
  await user.sees('These 2 attackers');
  expect(await user.text('.counts')).toContain('12 people');
  user.faults = user.faults.filter((fault) => !fault.includes('crash'));
});
