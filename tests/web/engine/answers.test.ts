import { describe, expect, test } from 'vitest';
import { loadEngine } from '../../../web/engine/engine';
import { DEFAULT_TIME_LIMIT, toGraph } from '../../../web/engine/types';
import { GRAPH_CASES, hasNetworks, largestComponent, NETWORK_CASES } from '../cases';

const engine = await loadEngine();

function check({ path, expected }) {
  const network = largestComponent(engine, path);
  expect([network.names.length, network.edges.length]).toEqual([expected.nodes, expected.edges]);
  const graph = toGraph(network);
  const measured = new Map();
  function muOf(attackers) {
    const key = attackers.join();
    if (!measured.has(key)) measured.set(key, engine.measure({ graph, attackers, distancesKept: 0 }).mu);
    return measured.get(key);
  }
  const { atLeast, exactly } = engine.analyze({ graph, timeLimit: DEFAULT_TIME_LIMIT });
  expect(atLeast.map(({ size }) => size)).toEqual(expected.atLeast);
  for (const [index, answer] of atLeast.entries()) {
    expect(answer).toMatchObject({
      status: 'optimal',
      lowerBound: answer.attackers.length,
      mu: muOf(answer.attackers),
    });
    expect(answer.mu).toBeGreaterThan(index);
  }
  expect(exactly).toHaveLength(expected.atLeast.length);
  for (const [index, answer] of exactly.entries()) {
    if (answer.size !== null)
      expect([answer.attackers.length, muOf(answer.attackers)]).toEqual([answer.size, index + 1]);
    const size = expected.exactly[index];
    if (size !== 'open') expect(answer).toMatchObject({ status: size === null ? 'none' : 'optimal', size });
  }
}

describe('known answers', () => {
  test.for(GRAPH_CASES)('$name', check);
  test.skipIf(!hasNetworks).for(NETWORK_CASES)('$name', check);
});
