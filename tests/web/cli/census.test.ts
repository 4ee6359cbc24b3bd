import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { analysisJson } from '../../../web/cli/analyze-json';
import { census } from '../../../web/cli/census';
import { writeNetwork } from '../../../web/formats/write';
import { analyze, read } from '../../../web/library';
import { antidim, COMMAND } from '../command';
import { engine } from '../in-process';

const SETTINGS = { knowledge: 'distance', timeLimit: 30, exact: true, largestComponent: false };

function randomCode(nodeCount, seed) {
  const { edges } = engine.generate({ family: 'erdos-renyi', parameters: [nodeCount, 0.3], seed });
  return writeNetwork({ names: Array(nodeCount).fill(''), edges }, 'graph6').trim();
}

async function rowsOf(chunks, settings = SETTINGS) {
  const rows = [];
  const bytes = chunks.map((chunk) => Buffer.from(chunk));
  for await (const some of census(bytes, settings)) rows.push(...some);
  return rows.map((row) => JSON.parse([...analysisJson(row, { graph6: row.graph6 })].join('')));
}

// The sparse6 lines are the format description's example, and an edge with a repeat and a loop.
const CODES = [':Fa@x^', ':Ab', ':A_N', ...Array.from({ length: 400 }, (_, seed) => randomCode(2 + (seed % 16), seed))];

test.for([{}, { knowledge: 'adjacency' }, { exact: false }, { largestComponent: true }])(
  'each row is what analyze gives for that graph alone, with %o',
  async (changes) => {
    const { largestComponent, ...options } = { ...SETTINGS, ...changes };
    const [codes, expected] = [[], []];
    for (const graph6 of CODES) {
      const network = await read(graph6, { format: 'graph6', largestComponent });
      if (network.names.length < 2) continue;
      codes.push(graph6);
      expected.push({ ...(await analyze(network, options)), graph6 });
    }
    expect(codes.length).toBeGreaterThan(350);
    expect(await rowsOf([codes.join('\n')], { ...options, largestComponent })).toStrictEqual(expected);
  },
);

test('lines may be cut anywhere, and headers, remarks and line endings are skipped', async () => {
  const text = '\ufeff>>graph6<<Bw\r\n\r\n>A geng\n>>sparse6<<:Fa@x^\nCF';
  for (const chunks of [[text], [...text]]) {
    expect((await rowsOf(chunks)).map(({ graph6 }) => graph6)).toEqual(['Bw', ':Fa@x^', 'CF']);
  }
});

test('nothing more is read until the answers are taken', async () => {
  let chunksRead = 0;
  function* endless() {
    for (;;) yield Buffer.from(chunksRead++ % 2 === 0 ? 'Bw\n' : 'CF\n');
  }
  const answers = census(endless(), SETTINGS);
  expect([(await answers.next()).value[0].graph6, chunksRead]).toEqual(['Bw', 1]);
  expect([(await answers.next()).value[0].graph6, chunksRead]).toEqual(['CF', 2]);
});

test.for([
  ['Ines Omar', /Line 1501: “ ” is not a character of graph6/],
  ['@', /Line 1501: .*only one node/],
  ['~~~~~~~~', /Line 1501: .*over the limit/],
])('the graphs before %j are answered, and its line is named', ([bad, cause]) => {
  // The spaces spread the lines over more than one read.
  const { status, stdout, stderr } = antidim(
    'analyze - --each --no-exact',
    `${`${'Bw'.padEnd(60)}\n`.repeat(1500)}${bad}\nBw\n`,
  );
  expect([status, stdout.match(/^Bw +3 +3 +2 +1, 1$/gm).length]).toEqual([1, 1500]);
  expect(stderr).toMatch(cause);
});

test('--json gives a line a graph, and a closed pipe ends the command quietly though its input is open', async () => {
  const child = spawn(process.execPath, [COMMAND, 'analyze', '-', '--each', '--json']);
  const complaints = [];
  child.stderr.on('data', (chunk) => complaints.push(String(chunk)));
  child.stdin.write('CU\n');
  expect(JSON.parse(await once(child.stdout, 'data'))).toMatchObject({ graph6: 'CU', nodes: 4, kOpt: 1 });
  await once(child.stdout.destroy(), 'close');
  child.stdin.write('CU\n');
  expect([(await once(child, 'close'))[0], complaints]).toEqual([0, []]);
});

test('a bad line ends the command though its input is open', async () => {
  const child = spawn(process.execPath, [COMMAND, 'analyze', '-', '--each']);
  child.stdin.write('a b\n');
  expect((await once(child, 'exit'))[0]).toBe(1);
});

test('gzip is unpacked, and one that is cut short is not taken for the whole', () => {
  const packed = gzipSync('Bw\n'.repeat(3));
  expect(antidim('analyze - --each', packed)).toMatchObject({ status: 0, stderr: 'Read 3 graphs.\n' });
  const { status, stderr } = antidim('analyze - --each', packed.subarray(0, -4));
  expect([status, stderr]).toEqual([1, expect.stringContaining('gzip file is damaged')]);
});
