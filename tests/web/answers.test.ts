import { describe, expect, test } from 'vitest';
import { loadEngine } from '../../web/engine/engine';
import { toGraph } from '../../web/engine/types';
import { GRAPH_CASES, hasNetworks, largestComponent, NETWORK_CASES } from './cases';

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
  const atLeast = engine.atLeast({ graph });
  expect(atLeast.map(({ size }) => size)).toEqual(expected.atLeast);
  for (const [index, answer] of atLeast.entries()) {
    expect(answer).toMatchObject({
      status: 'optimal',
      lowerBound: answer.attackers.length,
      mu: muOf(answer.attackers),
    });
    expect(answer.mu).toBeGreaterThan(index);
  }
}

describe('known answers', () => {
  test.for(GRAPH_CASES)('$name', check);
  test.skipIf(!hasNetworks).for(NETWORK_CASES)('$name', check);
});
