import { describe, expect, test } from 'vitest';
import { toGraph } from '../../../web/engine/types';
import { FAMILIES, generated, generatedNetwork } from '../../../web/examples/families';
import { antidim, json } from '../command';
import { ask, engine } from '../in-process';

const usual = (family) => FAMILIES[family].parameters.map((parameter) => parameter.usual);

test.for(Object.keys(FAMILIES))('%s has a name and a place of its own for everybody', async (family) => {
  const { network, positions } = await generated(ask, family, usual(family));
  expect(new Set(network.names).size).toBe(network.names.length);
  expect(new Set(positions.map(({ x, y }) => `${x} ${y}`)).size).toBe(network.names.length);
});

describe('generate', () => {
  test.for([
    ['cylinder 2 3', 'r1c1', ['r1c2', 'r1c3', 'r2c1']],
    ['rook 2 4', 'r2c2', ['r1c2', 'r2c1', 'r2c3', 'r2c4']],
    ['generalised-petersen 7 3', 'v2', ['u2', 'v5', 'v6']],
  ])('%s links %s to %j', ([args, name, neighbours]) => {
    const ends = json(`generate ${args}`).links.map(({ source, target }) => [source, target]);
    expect(ends.flatMap((pair) => (pair.includes(name) ? pair.filter((end) => end !== name) : [])).sort()).toEqual(
      neighbours,
    );
  });

  test('gives the page’s network for a seed, with those who have no links', async () => {
    const { names, edges } = await generatedNetwork(ask, 'erdos-renyi', [30, 0.05], 7);
    const components = engine.components({ graph: toGraph({ names, edges }) });
    expect(components.at(-1)).toHaveLength(1);
    expect(json('analyze -', antidim('generate erdos-renyi 30 0.05 --seed 7').stdout)).toMatchObject({
      nodes: 30,
      edges: edges.length,
      components: components.length,
    });
    expect(antidim('generate petersen --to graph6').stdout).toBe('IheA@GUAo\n');
  });

  test.for([
    ['', /generate torus ROWS COLUMNS.*Name a family/s],
    ['torus 4', /too few.*torus ROWS COLUMNS/],
    ['cycle 4.5', /“4.5” is not a whole number/],
    ['generalised-petersen 6 3', /step must be from 1 to 2/],
    ['rook 140 140', /at most 2,000,000 edges/],
  ])('generate %s is a wrong call', ([args, cause]) => {
    const { status, stdout, stderr } = antidim(`generate ${args}`);
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(cause);
  });
});
