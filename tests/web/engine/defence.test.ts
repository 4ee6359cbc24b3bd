import { expect, test } from 'vitest';
import { loadEngine } from '../../../web/engine/engine';
import { toGraph } from '../../../web/engine/types';
import { hasNetworks, largestComponent, SHARED } from '../cases';
import { smallestCrowd } from '../smallest-crowd';

const engine = await loadEngine();

// Without a limit that could cut it short, so that a busy machine gets the same answer.
test.skipIf(!hasNetworks).for([
  ['karate.gml', 2, 2],
  ['karate.gml', 3, 7],
  ['dolphins.net', 2, 5],
  ['out.moreno_lesmis', 2, 9],
  ['polbooks.gml', 2, 1],
])('%s needs, for k = %i, %i edges', ([file, k, fewest]) => {
  const { names, edges } = largestComponent(engine, `${SHARED}/networks/${file}`);
  const { status, added } = engine.defend({ graph: toGraph({ names, edges }), k });
  expect([status, added.length]).toEqual(['optimal', fewest]);
  expect(smallestCrowd({ names, edges: [...edges, ...added] })).toBeGreaterThanOrEqual(k);
});

test.skipIf(!hasNetworks).for([
  ['urv-email.txt', 195],
  ['power.edges', 700],
])('%s gets at most %i edges with no time at all', ([file, most]) => {
  const { names, edges } = largestComponent(engine, `${SHARED}/networks/${file}`);
  const { status, added } = engine.defend({ graph: toGraph({ names, edges }), k: 2, timeLimit: 0 });
  expect(status).toBe('feasible');
  expect(added.length).toBeLessThanOrEqual(most);
  expect(smallestCrowd({ names, edges: [...edges, ...added] })).toBeGreaterThanOrEqual(2);
});
