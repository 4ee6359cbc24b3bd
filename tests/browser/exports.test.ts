import { expect } from 'vitest';
import { readNetwork } from '../../web/formats/read';
import { WRITE_FORMATS } from '../../web/formats/write';
import { translate } from '../../web/i18n/translate';
import { test } from './fixture';

const NAMES = ['<img src=x onerror=f()>', '=1+1', '50%_a&b', '__proto__', `say "hi" 'x'`, '🌸', 'x_{1}'];
const RING = JSON.stringify(NAMES.map((name, index) => [name, NAMES[(index + 1) % NAMES.length]]));

function textsOf(user, svg) {
  return user.page.evaluate((source) => {
    const parsed = new DOMParser().parseFromString(source, 'image/svg+xml');
    return parsed.querySelector('parsererror, img')
      ? ['not plain SVG']
      : [...parsed.querySelectorAll('text')].map((text) => text.textContent);
  }, String(svg));
}

test('names stay text on every screen', async ({ user }) => {
  await user.paste(RING);
  await user.add('attacker', NAMES[0]);
  await user.sees(`One attacker, ${NAMES[0]}, can single out nobody`);
  for (const name of NAMES) await user.sees(name, '.overlay');
  for (const name of NAMES.slice(1)) await user.sees(name, '.classes');
  await user.press('Solve');
  await user.press('Step through');
  await user.press('Start');
  await user.sees(`Start with ${NAMES[0]} as`);
  await user.press('Attack & defend');
  await user.press('2 attackers who know distances');
  await user.page.getByText('People by name').click();
  await user.add('victim', '__proto__');
  await user.sees(/^__proto__: If .* attack, this person is singled out/);
  await user.press('Add to deck');
  await user.press('Open the deck');
  await user.field('Caption').fill(NAMES[0]);
  await user.field('Shows').selectOption('network');
  await user.field('Question').selectOption('single-out');
  await user.field('Person').selectOption({ label: 'x_{1}' });
  await user.press('Print');
  await user.sees(NAMES[0], '.preview');
  await user.keys('Escape');
  await user.press('Present');
  await user.sees('Single out x_{1} with', '.asked');
  expect(await user.page.locator('img').count()).toBe(0);
});

test('names stay text in every export', async ({ user }) => {
  await user.paste(RING);
  await user.add('attacker', '=1+1', '🌸');
  await user.sees('These 2 attackers');
  await user.press('Export');
  expect(await textsOf(user, await user.download('SVG'))).toEqual(expect.arrayContaining(NAMES));
  const png = await user.download('PNG');
  expect([png.toString('latin1', 1, 4), png.readUInt32BE(16) > 800, png.length > 20_000]).toEqual(['PNG', true, true]);
  const tikz = String(await user.download('TikZ'));
  for (const escaped of ['{50\\%\\_a\\&b}', '{\\_\\_proto\\_\\_}', '{\\textless{}img', '{x\\_\\{1\\}}'])
    expect(tikz).toContain(escaped);

  const crowds = String(await user.download('Crowds as CSV'));
  expect(crowds).toContain('name,crowd,crowd size,"distance to =1+1","distance to 🌸"');
  expect(crowds).toMatch(/^"50%_a&b",[A-E],1,1,3\r?$/m);
  await user.press('Solve first, to export the chart and the table');
  expect(await textsOf(user, await user.download('Chart as SVG'))).toContain('exactly k');
  const spectrum = String(await user.download('Every k as CSV'));
  expect(spectrum).toMatch(/^exactly,1,optimal,2,2,/m);

  for (const [format, { label }] of Object.entries(WRITE_FORMATS)) {
    const file = await user.download(translate(label));
    const { names, edges } = readNetwork(file).network;
    expect(edges, format).toHaveLength(NAMES.length);
    if (format !== 'graph6') expect(names.toSorted(), format).toEqual(NAMES.toSorted());
    if (format === 'csv') expect([file, crowds, spectrum].join('\n')).not.toMatch(/(^|,)"?=/m);
  }
});
