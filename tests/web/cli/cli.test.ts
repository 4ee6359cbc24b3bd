import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { renderUnicodeCompact } from 'uqr';
import { expect, onTestFinished, test } from 'vitest';
import { KARATE } from '../../../web/examples/real-networks';
import { edgeList } from '../cases';
import { antidim, COMMAND, json, startServing } from '../command';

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

test('analyze proves every k of the karate club', () => {
  const { spectrum } = json('analyze -', karate);
  expect(spectrum.slice(4, 7).map(({ exactly }) => [exactly.status, exactly.size])).toEqual([
    ['optimal', 29],
    ['optimal', 1],
    ['none', null],
  ]);
  expect(antidim('analyze -', karate).stdout).toMatch(/^7 +1 +none$/m);
});

test('without time, analyze gives bounds and says so', () => {
  const { stdout, stderr } = antidim('analyze - --json --time-limit 0', karate);
  expect(JSON.parse(stdout).spectrum[6].exactly).toEqual({
    status: 'unknown',
    size: null,
    lowerBound: 2,
    attackers: [],
  });
  expect(stderr).toContain('not proved');
});

test.for([
  ['exactly -k 5', { status: 'optimal', size: 29, lowerBound: 29, k: 5 }],
  ['exactly -k 40', { status: 'none', k: null }],
  ['exactly -k 1 --algorithm greedy', { status: 'optimal', size: 1, k: 1 }],
  ['exactly -k 32 --algorithm paper', { status: 'none' }],
  ['anonymity -l 1', { status: 'optimal', size: 1, k: 1, kLowerBound: 1 }],
  ['max --algorithm paper', { k: 9 }],
  ['max --knowledge adjacency', { k: 16 }],
  ['at-least -k 9 --algorithm paper', { status: 'optimal', size: 1, k: 9 }],
  ['at-least -k 2 --algorithm randomized --seed 5', { status: 'feasible' }],
  ['at-least -k 10 --algorithm randomized', { status: 'unknown', size: null }],
])('solve --problem %s', ([args, expected]) => {
  expect(json(`solve - --problem ${args}`, karate)).toMatchObject(expected);
});

test('convert writes what reads back, a single node too', () => {
  expect(json('convert - --to json', 'Ines Omar')).toMatchObject({
    nodes: [{ id: 'Ines' }, { id: 'Omar' }],
    links: [{ source: 'Ines', target: 'Omar' }],
  });
  expect(json('convert - --to json', 'Ines').nodes).toHaveLength(1);
  for (const format of ['edges', 'csv', 'graphml', 'gml', 'dot', 'graph6']) {
    expect(json('analyze - --no-exact', antidim(`convert - --to ${format}`, karate).stdout)).toMatchObject({
      nodes: 34,
      edges: 78,
      kOpt: 9,
    });
  }
});

test('defend leaves no single attacker who singles anybody out', () => {
  const { added } = json('defend -', karate);
  expect(added).toHaveLength(2);
  const defended = [karate, ...added.map((edge) => edge.join(' '))].join('\n');
  expect(json('solve - --problem anonymity -l 1', defended).k).toBeGreaterThan(1);
});

test('defend takes any k, and says whether the fewest edges are proved', () => {
  const { status, added, lowerBound } = json('defend - -k 3', karate);
  expect([status, added.length, lowerBound]).toEqual(['optimal', 7, 7]);
  const defended = [karate, ...added.map((edge) => edge.join(' '))].join('\n');
  expect(json('solve - --problem anonymity -l 1', defended).k).toBe(3);
  expect(antidim('defend - -k 5 --time-limit 0', karate).stdout).toMatch(/at least 5\.\n.*not proved.*at least 28/);
});

test.for([
  ['defend -', 'Ines Omar', 1, /cannot be done/],
  ['defend - -k 3', 'a b\nb c', 1, /3 nodes.*no crowd can have more than 2/],
  ['defend - -k 0', TWO_PARTS, 2, /-k must be a whole number/],
  ['measure - --attacker Ines', 'Ines', 1, /only one node/],
  ['convert -', TWO_PARTS, 2, /--to is needed/],
  ['analyze - --time-limit soon', TWO_PARTS, 2, /number of seconds/],
  ['analyze - --knowledge all', TWO_PARTS, 2, /distance, adjacency/],
  ['solve - --problem anonymity -l 0', TWO_PARTS, 2, /-l must be a whole number/],
  ['solve - --problem max --algorithm greedy', TWO_PARTS, 2, /fast, paper, randomized/],
  ['solve - --problem exactly -k 2 --algorithm greedy', TWO_PARTS, 2, /only for -k 1/],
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

test('serve --host prints its address as a QR code, and serves only the built files', async () => {
  const { address, printed, stop } = await startServing('--host', '127.0.0.1');
  try {
    await expect.poll(printed).toContain(renderUnicodeCompact(address, { border: 2 }));
    expect((await fetch(address)).status).toBe(200);
    expect((await fetch(`${address}package.json`)).status).toBe(404);
  } finally {
    stop();
  }
});

test('serve says when it must leave its usual port', async () => {
  // If something else holds the port already, that does as well.
  const holder = createServer()
    .on('error', () => undefined)
    .listen(8642, '127.0.0.1');
  const server = spawn(COMMAND, ['serve']);
  try {
    expect(String(await once(server.stderr, 'data'))).toMatch(/8642 is in use.*will not appear/);
  } finally {
    server.kill();
    holder.close();
  }
});

test('the columns of a table are named, and --columns chooses others', () => {
  const survey = 'Time,Name,Club,Friends\n9:10:05,Al,Go,"Bo, Cy"\n9:11:05,Bo,Go,Al';
  const guessed = antidim('convert - --to csv', survey);
  expect(guessed.stderr).toContain('column 2 “Name”, linked to 4 “Friends”');
  expect(guessed.stdout).toBe('source,target\nAl,Bo\nAl,Cy\n');
  expect(antidim('convert - --to csv --columns 2,Club', survey).stdout).toBe('source,target\nAl,Go\nBo,Go\n');
  expect(antidim('convert - --to csv --columns Name', survey).status).toBe(2);
  expect(antidim('convert - --to csv --columns Name,Age', survey).status).toBe(1);
});

test('--nodes gives names and lone nodes, and must be a table of nodes', () => {
  const folder = mkdtempSync(join(tmpdir(), 'antidim-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const nodes = join(folder, 'nodes.csv');
  const convert = () => antidim(['convert', '-', '--to', 'csv', '--nodes', nodes], 'Source,Target\n1,2');
  writeFileSync(nodes, 'Id,Label\n1,Al\n2,Bo\n3,Cy');
  expect(convert()).toMatchObject({ status: 0, stdout: 'source,target\nAl,Bo\nCy,\n' });
  writeFileSync(nodes, 'Source,Target\n2,3');
  expect(convert()).toMatchObject({ status: 1, stderr: expect.stringContaining('a table of nodes') });
});

test('a doubt goes to standard error, and --strict makes it a failure', () => {
  const gbk = Buffer.from('d5c5ceb02cc0eec4c80ac0eec4c82ccdf5b7bc', 'hex');
  expect(antidim('convert - --to csv', gbk)).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^Doubt: .*garbled/m),
  });
  expect(antidim('convert - --to csv --strict', gbk)).toMatchObject({ status: 1, stdout: '' });
  const decoded = antidim('convert - --to csv --strict --encoding gbk', gbk);
  expect(decoded).toMatchObject({ status: 0, stdout: expect.stringContaining('张伟') });
  expect(antidim('convert - --to csv --encoding klingon', gbk).status).toBe(2);
});
