import { expect, test } from 'vitest';
import { KARATE } from '../../web/examples/real-networks';
import { edgeList } from './cases';
import { antidim, json, startServing } from './command';

const karate = edgeList(KARATE);
const TWO_PARTS = 'Ines Omar\nOmar Tova\nBo Cy';

test('analyze --no-exact leaves exactly out', () => {
  const result = json('analyze - --no-exact', karate);
  expect(result).toMatchObject({ nodes: 34, edges: 78, components: 1, kOpt: 9 });
  expect(result.spectrum[8]).toEqual({
    k: 9,
    atLeast: { status: 'optimal', size: 1, lowerBound: 1, attackers: [expect.any(String)] },
  });
  expect(antidim('analyze - --no-exact', karate).stdout).toContain('k_opt = 9');
});

test('measure gives null for unreachable, unless only the largest component is kept', () => {
  expect(json('measure - --attacker Ines --attacker Bo', TWO_PARTS)).toEqual({
    mu: 1,
    classes: [
      { distances: [1, null], nodes: ['Omar'] },
      { distances: [2, null], nodes: ['Tova'] },
      { distances: [null, 1], nodes: ['Cy'] },
    ],
  });
  expect(json('measure - --attacker Omar --largest-component', TWO_PARTS).mu).toBe(2);
});

test('solve answers max and at-least, and none for a k that is too large', () => {
  expect(json('solve - --problem max', karate)).toMatchObject({ status: 'optimal', size: 1, k: 9 });
  expect(json('solve - --problem at-least -k 7', karate).k).toBeGreaterThan(7);
  for (const k of ['10', '99999999999999999999']) {
    expect(json(`solve - --problem at-least -k ${k}`, karate)).toEqual({
      status: 'none',
      size: null,
      lowerBound: null,
      attackers: [],
      k: null,
    });
  }
});

test.for([
  ['analyze -', '', 1, /empty/],
  ['analyze -', 'Ines', 1, /only one node/],
  ['analyze no-such-file', '', 1, /no such file/],
  ['measure - --attacker ines', TWO_PARTS, 1, /no node named “ines”.*Did you mean “Ines”/],
  ['', '', 2, /Name a command/],
  ['constructor', '', 2, /no command/],
  ['analyze', '', 2, /needs a FILE/],
  ['analyze - --frobnicate', '', 2, /--frobnicate/],
  ['analyze - --port 1', '', 2, /no option --port/],
  ['analyze - --format nonsense', '', 2, /Choose from/],
  ['measure -', TWO_PARTS, 2, /--attacker/],
  ['solve - --problem at-least', TWO_PARTS, 2, /-k is needed/],
  ['solve - --problem at-least -k 0', TWO_PARTS, 2, /whole number of at least 1/],
  ['solve - --problem at-least -k -1', TWO_PARTS, 2, /whole number of at least 1/],
  ['solve - --problem at-least -k 1.5', TWO_PARTS, 2, /whole number of at least 1/],
])('antidim %s fails with its cause', ([args, input, status, cause]) => {
  const result = antidim(args, input);
  expect([result.status, result.stdout]).toEqual([status, '']);
  expect(result.stderr).toMatch(cause);
  expect(result.stderr).not.toMatch(/^\s+at /m);
});

test('serve gives the page on loopback and nothing else, and says when its port is taken', async () => {
  const { address, stop } = await startServing();
  try {
    expect(new URL(address).hostname).toBe('127.0.0.1');
    expect(await (await fetch(address)).text()).toContain('<title>Antidim');
    expect((await fetch(`${address}..%2fpackage.json`)).status).toBe(404);
    expect(antidim(`serve --port ${new URL(address).port}`).stderr).toContain('in use');
  } finally {
    stop();
  }
});
