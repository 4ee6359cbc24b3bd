// The k-metric antidimension of whole families. A formula maps k to adim_k, and any other k has no set.
import { expect, test } from 'vitest';
import { graphOf } from '../cases';
import { engine } from '../in-process';

const isOdd = (size) => size % 2 === 1;
const range = (from, to) => Array.from({ length: Math.max(0, to - from + 1) }, (_, index) => from + index);
const singles = (from, to) => range(from, to).map((size) => [size]);
const pairs = (rows, columns) => rows.flatMap((r) => columns.map((s) => [r, s]));

const FORMS = {
  path: { members: singles(2, 60), formula: (n) => (isOdd(n) ? { 1: 1, 2: 1 } : { 1: 1 }) },
  cycle: { members: singles(3, 60), formula: (n) => (isOdd(n) ? { 1: 2, 2: 1 } : { 1: 1, 2: 2 }) },
  grid: {
    members: pairs(range(2, 11), range(2, 11)),
    formula: (r, s) => ({ 1: 1, 2: isOdd(r) || isOdd(s) ? 1 : 2, ...(isOdd(r) && isOdd(s) && { 4: 1 }) }),
  },
  cylinder: {
    members: pairs(range(2, 10), range(3, 11)),
    formula: (r, s) => (isOdd(s) ? { 1: 2, 2: 1, ...(isOdd(r) && { 4: 1 }) } : { 1: 1, 2: isOdd(r) ? 1 : 4, 3: 2 }),
  },
  torus: {
    members: pairs(range(3, 10), range(3, 10)),
    formula(r, s) {
      if (isOdd(r) && isOdd(s)) return { 1: 2, 2: Math.min(r, s), 4: 1 };
      return isOdd(r) || isOdd(s) ? { 1: 2, 2: 1 } : { 1: 1, 2: 4, 3: 4, 4: 2 };
    },
  },
  rook: {
    members: range(2, 10).map((r) => [r, r]),
    formula: (r) => ({
      1: 3,
      2: 2,
      ...Object.fromEntries(range(3, r - 2).map((k) => [k, r - k])),
      [r - 1]: r,
      [2 * r - 2]: 1,
    }),
  },
  // The parameter counts the hub too.
  wheel: { members: singles(4, 40), formula: (n) => ({ 1: 2, 2: 2, 3: 1, [n - 1]: 1 }) },
};

/** The members that their formula does not cover. Each is small enough for brute force to confirm. */
const EXCEPTIONS = {
  'rook 2 2': { 1: 1, 2: 2 },
  'rook 3 3': { 1: 2, 2: 3, 4: 1 },
  'wheel 4': { 1: 3, 2: 2, 3: 1 },
  'wheel 5': { 1: 1, 2: 3, 3: 2, 4: 1 },
  'wheel 6': { 1: 2, 2: 1, 5: 1 },
};

const MOST_FOR_BRUTE_FORCE = 12;

function distancesOf({ nodeCount, edges }) {
  const nodes = range(0, nodeCount - 1);
  const table = nodes.map((from) => nodes.map((to) => (from === to ? 0 : Infinity)));
  for (const [a, b] of edges) [table[a][b], table[b][a]] = [1, 1];
  for (const via of nodes) {
    for (const row of table) for (const to of nodes) row[to] = Math.min(row[to], row[via] + table[via][to]);
  }
  return table;
}

/** Tries every set, and shares nothing with the engine. */
function bruteForce(shape) {
  const distances = distancesOf(shape);
  const fewest = {};
  /** `classes` are those that `size` attackers leave. Only nodes from `first` on are still to be tried. */
  function extend(classes, size, first) {
    for (let attacker = first; attacker < shape.nodeCount; attacker++) {
      const split = classes.flatMap((members) => {
        const byDistance = [];
        for (const node of members) {
          const distance = distances[attacker][node];
          if (distance > 0) byDistance[distance] = [...(byDistance[distance] ?? []), node];
        }
        return byDistance.filter(Boolean);
      });
      if (split.length === 0) continue;
      const mu = Math.min(...split.map(({ length }) => length));
      fewest[mu] = Math.min(fewest[mu] ?? Infinity, size + 1);
      extend(split, size + 1, attacker + 1);
    }
  }
  extend([range(0, shape.nodeCount - 1)], 0, 0);
  return fewest;
}

function solved({ nodeCount, edges }) {
  const { exactly } = engine.analyze({ graph: graphOf(nodeCount, edges) });
  expect(exactly.filter(({ status }) => status !== 'optimal' && status !== 'none')).toEqual([]);
  return Object.fromEntries(exactly.flatMap(({ size }, index) => (size === null ? [] : [[index + 1, size]])));
}

test.for(Object.entries(FORMS))('%s', ([family, { members, formula }]) => {
  for (const parameters of members) {
    const name = [family, ...parameters].join(' ');
    const shape = engine.generate({ family, parameters });
    const expected = EXCEPTIONS[name] ?? formula(...parameters);
    expect.soft(solved(shape), name).toEqual(expected);
    if (shape.nodeCount <= MOST_FOR_BRUTE_FORCE) expect.soft(bruteForce(shape), name).toEqual(expected);
  }
});
