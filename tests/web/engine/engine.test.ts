import { expect, test } from 'vitest';
import { loadEngine } from '../../../web/engine/engine';
import { InputError } from '../../../web/model/errors';
import { LIMITS } from '../../../web/model/limits';
import { graphOf } from '../cases';

const engine = await loadEngine();
const path = (count) => Array.from({ length: count - 1 }, (_, node) => [node, node + 1]);

test('classes come smallest first, with null for unreachable', () => {
  expect(engine.measure({ graph: graphOf(4, path(3)), attackers: [1] })).toEqual({
    mu: 1,
    classes: [
      { distances: [null], nodes: [3] },
      { distances: [1], nodes: [0, 2] },
    ],
  });
});

test('distances above 255 are exact, for few attackers and for many', () => {
  const graph = graphOf(1001, path(1000));
  for (const count of [1, 600]) {
    const { classes } = engine.measure({ graph, attackers: [...Array(count).keys()], distancesKept: 1 });
    expect(classes.map(({ distances }) => distances[0])).toEqual([...[...Array(1000).keys()].slice(count), null]);
  }
});

test('components come largest first, and a layout has a point a node', () => {
  const graph = graphOf(3, [[1, 2]]);
  expect(engine.components({ graph })).toEqual([[1, 2], [0]]);
  expect(engine.layOut({ graph })).toEqual(Array(3).fill({ x: expect.any(Number), y: expect.any(Number) }));
});

test.for([
  [graphOf(0, []), [0], /empty/],
  [graphOf(1, []), [0], /only one node/],
  [graphOf(2, []), [], /at least one attacker/],
  [graphOf(2, []), [0, 1], /nobody is left/],
  [graphOf(2, []), [5], /not a node/],
  [graphOf(LIMITS.nodes + 1, []), [0], /at most 20,000 nodes/],
])('refusal %# names its cause', ([graph, attackers, cause]) => {
  expect(() => engine.measure({ graph, attackers })).toThrow(InputError);
  expect(() => engine.measure({ graph, attackers })).toThrow(cause);
});
