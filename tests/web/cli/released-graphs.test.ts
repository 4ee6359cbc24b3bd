import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { antidim } from '../command';

// Homework variants are made again for marking, so a seed must always give the same graph. These are from release 0.1.0.
test.for([
  ['watts-strogatz 120 118 1', '424bc73d760408cf0453d2e1941e218f'],
  ['watts-strogatz 30 4 0.3', '12bffe82db0bf11366f2cc771fa9500b'],
  ['barabasi-albert 120 60', '2695a1df83337bd6247480c640802d1e'],
])('generate %s gives the released graph', ([family, digest]) => {
  const { stdout } = antidim(`generate ${family} --seed 7`);
  expect(createHash('md5').update(stdout).digest('hex')).toBe(digest);
});
