import { polygon } from '../drawing/arrange';
import type { EngineClient } from '../engine/client';
import { type Doc, EDGE_LENGTH, isDrawable, newDoc } from '../model/document';
import type { Network, Point } from '../model/network';
import { laidOut } from './laid-out';

export interface Parameter {
  readonly label: string;
  readonly usual: number;
  readonly isProbability?: true;
  /** The first and last size of the family's table, until the user chooses others. */
  readonly sizes?: readonly [number, number];
}

export interface Family {
  readonly label: string;
  readonly parameters: readonly Parameter[];
  readonly seeded?: true;
  /** The parameters are rows and columns. */
  readonly isProduct?: true;
  /** Where a number from 1 would hide the pattern. */
  readonly name?: (node: number, first: number, second: number) => string;
  /** Where the force layout would hide the pattern. */
  readonly place?: (first: number, second: number) => Point[];
}

const size = (label: string, usual: number, from: number, to = from + 9): Parameter => ({
  label,
  usual,
  sizes: [from, to],
});
const nodes = (usual: number, from = 2): Parameter => size('People', usual, from);
const lattice = (rows: number, columns: number, from: number): Parameter[] => [
  size('Rows', rows, from),
  size('Columns', columns, from),
];

/** Not "(2, 3)", which is how a fingerprint is written. */
const cellName = (node: number, _rows: number, columns: number): string =>
  `r${Math.floor(node / columns) + 1}c${(node % columns) + 1}`;
const bitsName = (node: number, dimension: number): string => node.toString(2).padStart(dimension, '0');
const outerOrInnerName = (node: number, outer: number): string => `${node < outer ? 'u' : 'v'}${(node % outer) + 1}`;

function ring(count: number): Point[] {
  return polygon(count, EDGE_LENGTH * Math.max(1.6, count / 7));
}

const withCentre = (count: number): Point[] => [{ x: 0, y: 0 }, ...ring(count - 1)];

function row(count: number, y: number): Point[] {
  return Array.from({ length: count }, (_, index) => ({ x: (index - (count - 1) / 2) * EDGE_LENGTH, y }));
}

function rowsAndColumns(rows: number, columns: number): Point[] {
  return Array.from({ length: rows }, (_, index) => row(columns, index * EDGE_LENGTH)).flat();
}

/** Rings of `count` round one centre, the outermost first. */
function nestedRings(rings: number, count: number): Point[] {
  const innermost = EDGE_LENGTH * Math.max(1, count / 7);
  return Array.from({ length: rings }, (_, index) =>
    polygon(count, innermost + (rings - 1 - index) * EDGE_LENGTH),
  ).flat();
}

export const FAMILIES = {
  path: { label: 'Path', parameters: [nodes(7)] },
  cycle: { label: 'Cycle', parameters: [nodes(9, 3)], place: ring },
  star: { label: 'Star', parameters: [nodes(10)], place: withCentre },
  wheel: { label: 'Wheel', parameters: [nodes(9, 4)], place: withCentre },
  complete: { label: 'Complete', parameters: [nodes(7)], place: ring },
  bipartite: {
    label: 'Complete bipartite',
    parameters: [size('One side', 3, 1), size('Other side', 5, 1)],
    place: (left, right) => [...row(left, 0), ...row(right, EDGE_LENGTH * Math.max(2, (left + right) / 5))],
  },
  grid: { label: 'Grid', parameters: lattice(4, 5, 2), isProduct: true, name: cellName, place: rowsAndColumns },
  cylinder: { label: 'Cylinder', parameters: lattice(3, 6, 3), isProduct: true, name: cellName, place: nestedRings },
  torus: { label: 'Torus', parameters: lattice(4, 5, 3), isProduct: true, name: cellName },
  rook: { label: 'Rook’s graph', parameters: lattice(4, 4, 2), isProduct: true, name: cellName, place: rowsAndColumns },
  hypercube: { label: 'Hypercube', parameters: [size('Dimension', 4, 1, 6)], name: bitsName },
  petersen: { label: 'Petersen', parameters: [], place: () => [...polygon(5, 220), ...polygon(5, 110)] },
  'generalised-petersen': {
    label: 'Generalised Petersen',
    parameters: [size('Outer cycle', 8, 5), size('Inner step', 2, 1, 3)],
    name: outerOrInnerName,
    place: (outer) => nestedRings(2, outer),
  },
  tree: { label: 'Random tree', parameters: [nodes(20)], seeded: true },
  'erdos-renyi': {
    label: 'Erdős–Rényi',
    parameters: [nodes(20), { label: 'Chance of a link', usual: 0.2, isProbability: true }],
    seeded: true,
  },
  'barabasi-albert': {
    label: 'Barabási–Albert',
    parameters: [nodes(30), { label: 'Links of a newcomer', usual: 2 }],
    seeded: true,
  },
  'watts-strogatz': {
    label: 'Watts–Strogatz',
    parameters: [
      nodes(20),
      { label: 'Neighbours', usual: 4 },
      { label: 'Chance of rewiring', usual: 0.15, isProbability: true },
    ],
    seeded: true,
  },
} as const satisfies Record<string, Family>;
export type FamilyName = keyof typeof FAMILIES;

export async function generatedNetwork(
  ask: EngineClient,
  family: FamilyName,
  parameters: readonly number[],
  seed = 1,
): Promise<Network> {
  const { name }: Family = FAMILIES[family];
  const [first = 0, second = 0] = parameters;
  const { nodeCount, edges } = await ask('generate', { family, parameters, seed });
  return {
    names: Array.from({ length: nodeCount }, (_, node) => name?.(node, first, second) ?? String(node + 1)),
    edges,
  };
}

export async function generated(
  ask: EngineClient,
  family: FamilyName,
  parameters: readonly number[],
  seed = 1,
): Promise<Doc> {
  const { label, place, seeded }: Family = FAMILIES[family];
  const network = await generatedNetwork(ask, family, parameters, seed);
  const details = [...parameters, ...(seeded ? [`seed ${seed}`] : [])];
  const title = details.length > 0 ? `${label} (${details.join(', ')})` : label;
  if (!place || !isDrawable(network)) return laidOut(ask, title, network);
  return newDoc(title, network, place(parameters[0] ?? 0, parameters[1] ?? 0));
}
