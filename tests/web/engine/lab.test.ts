import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PASSIVE_ATTACKERS } from '../../../web/engine/lab-types';
import { toGraph } from '../../../web/engine/types';
import { KARATE } from '../../../web/examples/real-networks';
import { Rng } from '../../../web/model/rng';
import { hasNetworks, largestComponent, SHARED } from '../cases';
import { engine } from '../in-process';
import { nautyNeighbourhoods, nautyOrbits } from '../nauty';

const range = (count) => [...Array(count).keys()];
const withEdges = (count, edges) => ({ names: range(count).map(String), edges });
const where = (count, isLinked) =>
  withEdges(
    count,
    range(count).flatMap((second) =>
      range(second).flatMap((first) => (isLinked(first, second) ? [[first, second]] : [])),
    ),
  );
function generated(family, parameters, seed = 1) {
  const { nodeCount, edges } = engine.generate({ family, parameters, seed });
  return withEdges(nodeCount, edges);
}
const beside = (...parts) =>
  parts.reduce((all, { names, edges }) =>
    withEdges(all.names.length + names.length, [
      ...all.edges,
      ...edges.map((ends) => ends.map((end) => end + all.names.length)),
    ]),
  );
const underHub = ({ names, edges }) =>
  withEdges(names.length + 1, [...edges, ...range(names.length).map((node) => [node, names.length])]);
function complement({ names, edges }) {
  const linked = new Set(edges.map((ends) => ends.toSorted((a, b) => a - b).join()));
  return where(names.length, (first, second) => !linked.has(`${first},${second}`));
}
function shuffled({ names, edges }, rng) {
  const order = rng.shuffled(range(names.length));
  return withEdges(
    names.length,
    edges.map((ends) => ends.map((end) => order[end])),
  );
}

/** A union of random perfect matchings. It starts again if two of them share a link. */
function regular(count, degree, rng) {
  const pairs = new Set();
  for (const order of range(degree).map(() => rng.shuffled(range(count)))) {
    for (let at = 0; at < count; at += 2)
      pairs.add([Math.min, Math.max].map((end) => end(order[at], order[at + 1])).join());
  }
  if (2 * pairs.size < count * degree) return regular(count, degree, rng);
  return where(count, (first, second) => pairs.has(`${first},${second}`));
}

/** Strongly regular: two cells are linked if they share a row, a column or a symbol. */
const latinSquare = (size, symbol) =>
  where(size * size, (first, second) => {
    const [one, other] = [first, second].map((cell) => [Math.floor(cell / size), cell % size]);
    return one[0] === other[0] || one[1] === other[1] || symbol(...one) === symbol(...other);
  });
const paley = (prime) =>
  where(prime, (first, second) => range(prime).some((root) => (root * root) % prime === second - first));

// These two have the same parameters, so colour refinement cannot tell them apart.
const ROOK = generated('rook', [4, 4]);
const SHRIKHANDE = complement(latinSquare(4, (row, column) => (row + column) % 4));
const SQUARE_OF_SIX = ['012345', '103254', '245103', '350412', '431520', '524031'];
const cycles = (...lengths) => beside(...lengths.map((length) => generated('cycle', [length])));

const rng = new Rng(4);
const GRAPHS = {
  'the Frucht graph': withEdges(12, [
    ...generated('cycle', [12]).edges,
    [0, 7],
    [1, 11],
    [2, 10],
    [3, 5],
    [4, 9],
    [6, 8],
  ]),
  'a rook’s graph and the Shrikhande graph, each under a hub': beside(
    underHub(ROOK),
    underHub(SHRIKHANDE),
    underHub(ROOK),
  ),
  'the complement of several of them': complement(beside(ROOK, SHRIKHANDE, ROOK, SHRIKHANDE)),
  'unions of cycles under hubs': beside(
    ...[
      [3, 3, 3, 3, 6],
      [6, 6, 6],
      [3, 3, 6, 6],
      [3, 6, 3, 6],
    ].map((all) => underHub(cycles(...all))),
  ),
  'Latin squares': beside(
    latinSquare(6, (row, column) => SQUARE_OF_SIX[row][column]),
    latinSquare(6, (row, column) => (row + column) % 6),
  ),
  'Paley graphs': beside(paley(29), paley(13), paley(13)),
  'a hypercube': generated('hypercube', [7]),
  'a torus': generated('torus', [6, 9]),
  'a windmill': underHub(beside(...range(30).map(() => generated('path', [2])))),
  'a random tree, twice': beside(generated('barabasi-albert', [150, 1]), generated('barabasi-albert', [150, 1])),
  ...Object.fromEntries(range(40).map((at) => [`regular graph ${at}`, regular(8 + 2 * (at % 10), 3 + (at % 2), rng)])),
  ...Object.fromEntries(
    range(20).map((at) => [`small world ${at}`, generated('watts-strogatz', [40, 6 + 2 * (at % 3), 0.03], at)]),
  ),
};

test.each(Object.entries(GRAPHS))('orbits and neighbourhoods are nauty’s: %s', (_, given) => {
  const network = shuffled(given, rng);
  const classes = (attacker) => engine.passiveRisk({ graph: toGraph(network), attacker, timeLimit: 20 }).classOf;
  expect(classes('structure')).toEqual(nautyOrbits(network));
  expect(classes('neighbourhood')).toEqual(nautyNeighbourhoods(network));
});

test.skipIf(!hasNetworks)('the published networks have the reference values', () => {
  for (const [file, expected] of Object.entries(JSON.parse(readFileSync(`${SHARED}/lab.json`, 'utf8')))) {
    const graph = toGraph(largestComponent(engine, `${SHARED}/networks/${file}`));
    const bound = (k) => engine.release({ graph, defence: { method: 'degree', k: Number(k), effort: 0 } }).lowerBound;
    const { meanDistance, clustering } = engine.cost({ graph, released: graph });
    expect(
      {
        nodes: graph.nodeCount,
        passive: Object.fromEntries(
          PASSIVE_ATTACKERS.map((attacker) => [attacker, engine.passiveRisk({ graph, attacker }).singledOut.length]),
        ),
        active: expected.active.map((_, at) => engine.activeRisk({ graph, l: at + 1 }).singledOut.length),
        degreeBound: Object.fromEntries(Object.keys(expected.degreeBound).map((k) => [k, bound(k)])),
        meanDistance: Number(meanDistance.before.toFixed(4)),
        meanClustering: Number(clustering.before.toFixed(4)),
      },
      file,
    ).toEqual(expected);
  }
});

const karate = toGraph(KARATE);

test.each([
  [{ method: 'distances', k: 2, l: 2, effort: 0.3 }, 57],
  [{ method: 'degree', k: 2 }, 5],
  [{ method: 'degree', k: 3 }, 8],
  [{ method: 'degree', k: 5 }, 19],
  [{ method: 'symmetry', k: 2 }, 18],
  [{ method: 'symmetry', k: 3, effort: 0.3 }, 54],
])('%j takes at most %i links on the karate club', (defence, most) => {
  expect(engine.release({ graph: karate, defence }).added.length).toBeLessThanOrEqual(most);
});

test('the tolerant attack survives a defence that stops the exact one', () => {
  const rates = (defence) => {
    const { runs, exact, tolerant } = engine.plantedTrials({
      graph: karate,
      defence,
      accounts: 8,
      victims: 2,
      runs: 30,
      seed: 1,
    });
    return [exact.successes / runs, tolerant.successes / runs];
  };
  expect(Math.min(...rates(undefined))).toBeGreaterThan(0.85);
  const [exact, tolerant] = rates({ method: 'distances', k: 3, l: 1 });
  expect([exact < 0.4, tolerant > 0.8]).toEqual([true, true]);
});

test('noise repeats with a seed, and only then', () => {
  const noise = (seed) => engine.release({ graph: karate, defence: { method: 'noise', epsilon: 1, seed } }).released;
  expect(noise(5)).toEqual(noise(5));
  expect(noise(undefined)).not.toEqual(noise(undefined));
});
