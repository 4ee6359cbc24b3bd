import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { antidimensionLines } from '../../../web/formats/write/write-antidimensions';
import { analyze, read, solve } from '../../../web/library';
import { findPythonWith } from '../../../web/tooling/shell.js';
import { antidim, COMMAND, json } from '../command';

const SQUARE = 'a b\nb c\nc d\nd a';
const star = (leaves) => Array.from({ length: leaves }, (_, leaf) => `hub x${leaf}`).join('\n');
const ALL = 'solve - --problem exactly --all -k';

test('--all lists every basis, starting with the answer’s own', async () => {
  const found = json(`${ALL} 2`, SQUARE);
  expect(found.bases.map(String).sort()).toEqual(['a,c', 'b,d']);
  expect(found).toMatchObject({ attackers: found.bases[0], basesComplete: true });
  expect(await solve(await read(SQUARE), { problem: 'exactly', k: 2, all: true })).toStrictEqual(found);
  expect(antidim(`${ALL} 2`, SQUARE).stdout).toMatch(/^basis 2 +(a, c|b, d)$/m);
  expect(json('solve - --problem exactly -k 2', SQUARE)).not.toHaveProperty('bases');
});

test('an empty list is complete if no set exists, and a list that is cut is not', () => {
  expect(json(`${ALL} 3`, SQUARE)).toMatchObject({ status: 'none', bases: [], basesComplete: true });
  // The bases are the hub with any 10 of the 20 leaves, which gives 184,756 sets.
  const { stdout, stderr } = antidim(`${ALL} 10 --json`, star(20));
  const { bases, basesComplete } = JSON.parse(stdout);
  expect([new Set(bases.map(String)).size, basesComplete]).toEqual([10_000, false]);
  expect(stderr).toContain('limit of 10,000 bases');
  expect(json(`${ALL} 10 --time-limit 0`, star(20)).basesComplete).toBe(false);
});

test('--to writes the table, with names as text', async () => {
  const text = 'source,target\n=1+1,a_b\na_b,c';
  expect(antidim('analyze - --to csv', text).stdout).toBe(`k,adim_k,at least k,basis\n1,1,1,"'=1+1"\n2,1,1,a_b\n`);
  expect(antidim('analyze - --to csv --no-exact', text).stdout).toMatch(/^k,at least k,attackers\n.*\n2,1,a_b\n$/);
  const latex = antidim('analyze - --to latex', text).stdout;
  expect(latex).toContain('2 & 1 & 1 & \\{a\\_b\\} \\\\\n\\end{tabular}');
  expect(await analyze(await read(text), { to: 'latex' })).toBe(latex);
});

test('a set that is not proved smallest is not called a basis', () => {
  const atLeast = { status: 'optimal', size: 1, lowerBound: 1, attackers: ['a'] };
  const rows = [{ k: 1, atLeast, exactly: { status: 'feasible', size: 3, lowerBound: 2, attackers: ['a', 'b', 'c'] } }];
  expect([...antidimensionLines(rows, 'csv')][1]).toBe('1,2 to 3,1,\n');
  expect([...antidimensionLines(rows, 'latex')].join('')).toMatch(/1 & 2\\ldots3\? & 1 & {2}\\\\.*is not proved/s);
});

test.each([
  ['solve - --problem max --all', '--all is only for'],
  ['solve - --problem exactly -k 1 --algorithm greedy --all', '--all is only for'],
  ['analyze - --to gml', 'Choose from csv, latex'],
  ['analyze - --to csv --json', 'not both'],
  ['analyze - --to csv --each', 'one graph'],
])('%s is a wrong call', (call, message) => {
  expect(antidim(call, SQUARE)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test('the library refuses the same calls', async () => {
  const network = await read(SQUARE);
  await expect(solve(network, { problem: 'max', all: true })).rejects.toThrow(TypeError);
  await expect(analyze(network, { to: 'gml' })).rejects.toThrow(RangeError);
});

test('the Python example in the docs prints what the docs say', () => {
  const [, script, printed] = /```python\n(.*?)```\s*```text\n(.*?)```/s.exec(
    readFileSync('docs/command-line.md', 'utf8'),
  );
  const folder = mkdtempSync(join(tmpdir(), 'antidim-python-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  symlinkSync(resolve(COMMAND), join(folder, 'antidim'));
  const env = { ...process.env, PATH: folder + delimiter + process.env.PATH };
  const python = findPythonWith('networkx');
  expect(python, 'NetworkX is missing. `npm test` installs it.').toBeDefined();
  expect(execFileSync(python, ['-c', script], { env, encoding: 'utf8', stdio: 'pipe' })).toBe(printed);
});
