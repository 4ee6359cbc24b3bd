import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { analyze, read } from '../../../web/library';
import { antidim, COMMAND, json } from '../command';

/** Its answers hold about 2 million names together, and every k has another set. */
const LEAVES = 2000;
const STAR = Array.from({ length: LEAVES }, (_, leaf) => `hub [${leaf}]`).join('\n');

/** The lists of all answers, or the whole JSON text, do not fit into this heap. */
function withSmallHeap(...options) {
  const call = ['--max-old-space-size=20', COMMAND, 'analyze', '-', '--format', 'edges', ...options];
  const { status, stdout, stderr } = spawnSync(process.execPath, call, {
    input: STAR,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  expect(status, stderr).toBe(0);
  return stdout;
}

test('the table of a large star is proved for every k, in little memory', () => {
  const rows = withSmallHeap().trim().split('\n').slice(4);
  const sizes = rows.map((row) => row.split(/ {2,}/)[2].replace(',', ''));
  expect(sizes).toEqual(rows.map((_, index) => String(index === 0 ? 1 : LEAVES - index)));
  expect(rows).toHaveLength(LEAVES);
  expect(rows[1]).toMatch(/hub(, \[\d+\]){4} and 1,994 more$/);
  expect(rows.at(-6)).toMatch(/hub(, \[\d+\]){4} and \[\d+\]$/);
});

test('--json streams the same text as the library gives', async () => {
  const analysis = await analyze(await read(STAR, { format: 'edges' }));
  expect(withSmallHeap('--json') === `${JSON.stringify(analysis)}\n`).toBe(true);
  const [first, second] = analysis.spectrum.slice(1).map(({ atLeast }) => atLeast);
  first.attackers.push('changed');
  expect([first.attackers, second.attackers]).toEqual([['hub', 'changed'], ['hub']]);
  first.attackers = [];
  expect(structuredClone(first)).toEqual({ status: 'optimal', size: 1, lowerBound: 1, attackers: [] });
});

test.for([5, 1600])('--each names the nodes of the largest component as the whole graph does, with %i', (count) => {
  const edges = ['0 1', ...Array.from({ length: count }, (_, leaf) => `2 ${leaf + 3}`)].join('\n');
  const graph6 = antidim('convert - --format edges --to graph6', edges).stdout;
  const each = json('analyze - --each --largest-component', graph6);
  expect(each.spectrum.at(-1).exactly.attackers).toEqual(['2']);
  const whole = { ...json('analyze - --format graph6 --largest-component', graph6), graph6: graph6.trim() };
  expect(JSON.stringify(each) === JSON.stringify(whole)).toBe(true);
});
