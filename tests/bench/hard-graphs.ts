import { largestComponent } from '../web/cases';
import { engine, generated, numbered } from './measuring';

const range = (count) => Array.from({ length: count }, (_, index) => index);
const fixture = (name) => () => largestComponent(engine, `tests/fixtures/graphs/${name}.edges`);

export const randomGraph = (nodeCount, density) => generated('erdos-renyi', nodeCount, density);

function windmill(blades) {
  const triangle = (blade) => [0, 1, 2].map((corner) => [0, 2 * blade + 1, 2 * blade + 2].toSpliced(corner, 1));
  return numbered(2 * blades + 1, range(blades).flatMap(triangle));
}

/** Two numbers are linked if they differ by a square, modulo a prime of the form 4j + 1. */
function paley(prime) {
  const squares = new Set(range(prime).map((root) => root ** 2 % prime));
  const linksOf = (node) => range(node).flatMap((other) => (squares.has(node - other) ? [[other, node]] : []));
  return numbered(prime, range(prime).flatMap(linksOf));
}

/** A ring lattice whose links have swapped ends many times, which keeps every degree. */
function randomRegular(nodeCount, degree) {
  const edges = range(nodeCount).flatMap((node) =>
    range(degree / 2).map((gap) => [node, (node + gap + 1) % nodeCount]),
  );
  const key = (first, second) => Math.min(first, second) * nodeCount + Math.max(first, second);
  const present = new Set(edges.map((edge) => key(...edge)));
  let state = 1;
  function anyEdge() {
    state = (state * 48_271) % 2_147_483_647;
    return edges[state % edges.length];
  }
  for (let swaps = 20 * edges.length; swaps > 0; swaps--) {
    const [one, other] = [anyEdge(), anyEdge().reverse()];
    const crossed = [key(one[0], other[1]), key(other[0], one[1])];
    if (new Set([...one, ...other]).size < 4 || crossed.some((link) => present.has(link))) continue;
    for (const edge of [one, other]) present.delete(key(...edge));
    for (const link of crossed) present.add(link);
    [one[1], other[1]] = [other[1], one[1]];
  }
  return numbered(nodeCount, edges);
}

export const SYMMETRIC_GRAPHS = {
  'windmill of 50 triangles': () => windmill(50),
  'rook’s graph, 12 × 12': fixture('rook-12x12'),
  'torus, 20 × 20': fixture('torus-20x20'),
  'hypercube of dimension 7': fixture('hypercube-7'),
};

export const DENSE_GRAPHS = {
  'random, 200 nodes, half of all links': fixture('random-200-dense'),
  'random, 300 nodes, half of all links': () => randomGraph(300, 0.5),
  'random, 1,000 nodes, a tenth of all links': () => randomGraph(1000, 0.1),
  'random, 500 nodes of degree 20': () => randomRegular(500, 20),
  'Paley, 401 nodes': () => paley(401),
};

/** From a few seconds to half a minute on one core. */
export const LONG_SEARCHES = {
  'random, 420 nodes, density 0.4': () => randomGraph(420, 0.4),
  'random, 600 nodes, density 0.35': () => randomGraph(600, 0.35),
  'random, 640 nodes, density 0.35': () => randomGraph(640, 0.35),
  'Paley, 509 nodes': () => paley(509),
};
