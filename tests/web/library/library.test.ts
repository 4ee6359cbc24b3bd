import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { KARATE } from '../../../web/examples/real-networks';
import * as library from '../../../web/library';
import { edgeList } from '../cases';
import { json } from '../command';

const { analyze, defend, InputError, measure, read, risk, solve } = library;
const PATH = {
  names: ['a', 'b', 'c'],
  edges: [
    [0, 1],
    [1, 2],
  ],
};

test('the exports are those that were promised', () => {
  expect(Object.keys(library).sort()).toEqual(['InputError', 'analyze', 'defend', 'measure', 'read', 'risk', 'solve']);
});

test('analyze returns what --json prints', async () => {
  const text = edgeList(KARATE);
  expect(await analyze(await read(new TextEncoder().encode(text)))).toStrictEqual(json('analyze -', text));
});

test('read takes a format, columns, a table of nodes and the largest component', async () => {
  expect(await read('Bo', { format: 'edges' })).toMatchObject({ names: ['Bo'], edges: [] });
  expect((await read('Al,Bo\nBo,Cy')).doubts).toEqual([]);
  expect((await read('Al,Bo\nBo Li,Al')).doubts).toEqual([expect.stringContaining('“Bo” is part of “Bo Li”')]);
  expect((await read(Uint8Array.of(0xce, 0xeb, 0xff), { encoding: 'windows-1251' })).names).toEqual(['Оля']);
  expect((await read('Name,Club,Friend\nAl,Go,Bo', { columns: [1, 'Club'] })).names).toEqual(['Al', 'Go']);
  expect((await read('source,target\n1,2', { nodes: 'Id,Label\n1,Al\n2,Bo\n3,Cy' })).names).toEqual(['Al', 'Bo', 'Cy']);
  const { buffer } = new TextEncoder().encode('x y\na b\nb c');
  expect(await read(buffer, { largestComponent: true })).toMatchObject(PATH);
});

test('a network may be changed during a call and between calls', async () => {
  const network = structuredClone(PATH);
  const before = measure(network, { attackers: ['a'] });
  network.edges.push([0, 2]);
  network.names[1] = 'z';
  expect((await before).classes.map(({ nodes }) => nodes)).toEqual([['b'], ['c']]);
  expect((await measure(network, { attackers: ['a'] })).classes).toEqual([{ distances: [1], nodes: ['z', 'c'] }]);
});

test.for([
  [() => read(), TypeError, /input is needed/],
  [() => read(''), InputError, /empty/],
  [() => read('a b', { format: 'xml' }), RangeError, /format must be one of edges/],
  [() => read('a b', { columns: 'a,b' }), TypeError, /columns must be an array/],
  [() => analyze('a b'), TypeError, /what read\(\) gives/],
  [() => analyze(read('a b')), TypeError, /await/],
  [() => analyze({ names: [1, 2], edges: [] }), TypeError, /names\[0\] must be a string/],
  [() => analyze({ names: ['a', 'a'], edges: [] }), RangeError, /Two nodes are named “a”/],
  [() => analyze({ ...PATH, edges: [[0, 3]] }), TypeError, /edges\[0\].*from 0 to 2/],
  [() => analyze({ ...PATH, edges: [[1, 1]] }), RangeError, /“b” to itself/],
  [() => analyze({ ...PATH, edges: [...PATH.edges, [2, 1]] }), RangeError, /Two edges join “b” and “c”/],
  [() => analyze({ names: ['a'], edges: [] }), InputError, /only one node/],
  [() => analyze(PATH, null), TypeError, /options must be an object/],
  [() => analyze(PATH, { timelimit: 5 }), TypeError, /no option “timelimit”.*timeLimit/],
  [() => analyze(PATH, { timeLimit: '5' }), TypeError, /number of seconds, not “5”/],
  [() => analyze(PATH, { timeLimit: Number.NaN }), RangeError, /number of seconds/],
  [() => analyze(PATH, { knowledge: 'all' }), RangeError, /distance, adjacency/],
  [() => analyze(PATH, { exact: 'no' }), TypeError, /true or false/],
  [() => measure(PATH, { attackers: 'a' }), TypeError, /attackers must be an array/],
  [() => measure(PATH, { attackers: ['A'] }), InputError, /Did you mean “a”/],
  [() => solve(PATH), TypeError, /options is needed.*problem/],
  [() => solve(PATH, { problem: 'exactly' }), TypeError, /k is needed/],
  [() => solve(PATH, { problem: 'exactly', k: 1.5 }), RangeError, /whole number of at least 1/],
  [() => solve(PATH, { problem: 'anonymity', k: 2, l: 1 }), TypeError, /takes no k/],
  [() => solve(PATH, { problem: 'max', algorithm: 'greedy' }), RangeError, /fast, paper, randomized/],
  [() => solve(PATH, { problem: 'exactly', k: 2, algorithm: 'greedy' }), RangeError, /only for k = 1/],
  [() => defend(PATH, { k: 1.5 }), RangeError, /k must be a whole number/],
  [() => defend(PATH, { method: 'noise' }), TypeError, /epsilon is needed/],
  [() => defend(PATH, { method: 'degree', l: 2 }), TypeError, /no option “l”/],
  [() => defend(PATH, { l: 2 }), InputError, /at least 4 people/],
  [() => risk(PATH, { l: 0 }), RangeError, /l must be a whole number/],
  [() => defend(PATH, { k: 3 }), InputError, /cannot be done/],
  [() => defend(PATH, { signal: true }), TypeError, /AbortSignal/],
])('bad call %# rejects with its type and cause', async ([call, type, cause]) => {
  const error = await call().catch((fault) => fault);
  expect(error).toBeInstanceOf(type);
  expect(error.message).toMatch(cause);
});

describe('the built package', () => {
  /** Within the checkout, Node resolves the package's own name through its "exports". */
  function run(script) {
    const source = `import * as antidim from 'antidim';\n${script}`;
    const options = { encoding: 'utf8', timeout: 50_000 };
    const { status, stdout, stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', source], options);
    expect([status, stderr]).toEqual([0, '']);
    return JSON.parse(stdout);
  }

  test('a signal stops a search, the next call works, and the script ends by itself', () => {
    const printed = run(`
      const names = Array.from({ length: 500 }, (_, node) => String(node));
      const pairs = names.flatMap((name, node) => names.slice(0, node).map((other) => name + ' ' + other));
      const dense = await antidim.read(pairs.filter((_, index) => Math.sin(index * index) > 0).join('\\n'));
      const stop = new AbortController();
      const onProgress = () => stop.abort('enough');
      const stopped = await antidim.analyze(dense, { signal: stop.signal, onProgress }).catch((reason) => reason);
      const { signal } = new AbortController();
      const refusal = await antidim.analyze({ names: ['a'], edges: [] }, { signal }).catch((error) => error);
      const { kOpt } = await antidim.analyze(await antidim.read('a b\\nb c'), { signal });
      console.log(JSON.stringify([stopped, refusal instanceof antidim.InputError, kOpt]));`);
    expect(printed).toEqual(['enough', true, 2]);
  });

  test('small work starts no worker', () => {
    const printed = run(`
      let workers = 0;
      process.on('worker', () => workers++).on('exit', () => console.log(workers));
      await antidim.analyze(await antidim.read('a b\\nb c'));`);
    expect(printed).toBe(0);
  });
});
