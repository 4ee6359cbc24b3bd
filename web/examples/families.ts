import type { Ask } from '../engine/bridge';
import { polygon } from '../model/arrange';
import { type Doc, EDGE_LENGTH, isDrawable, newDoc } from '../model/document';
import type { Point } from '../model/network';
import { laidOut } from './laid-out';

export interface Parameter {
  readonly label: string;
  readonly usual: number;
  readonly isProbability?: true;
}

export interface Family {
  readonly label: string;
  readonly parameters: readonly Parameter[];
  readonly seeded?: true;
  /** Where a number from 1 would hide the pattern. `last` is the last parameter. */
  readonly name?: (node: number, last: number) => string;
  /** Where the force layout would hide the pattern. */
  readonly place?: (first: number, second: number) => Point[];
}

const nodes = (usual: number): Parameter => ({ label: 'People', usual });
const LATTICE = [
  { label: 'Rows', usual: 4 },
  { label: 'Columns', usual: 5 },
];

/** Not "(2, 3)", which is how a fingerprint is written. */
const cellName = (node: number, columns: number): string =>
  `r${Math.floor(node / columns) + 1}c${(node % columns) + 1}`;
const bitsName = (node: number, dimension: number): string => node.toString(2).padStart(dimension, '0');

function ring(count: number): Point[] {
  return polygon(count, EDGE_LENGTH * Math.max(1.6, count / 7));
}

const withCentre = (count: number): Point[] => [{ x: 0, y: 0 }, ...ring(count - 1)];

function row(count: number, y: number): Point[] {
  return Array.from({ length: count }, (_, index) => ({ x: (index - (count - 1) / 2) * EDGE_LENGTH, y }));
}

export const FAMILIES = {
  path: { label: 'Path', parameters: [nodes(7)] },
  cycle: { label: 'Cycle', parameters: [nodes(9)], place: ring },
  star: { label: 'Star', parameters: [nodes(10)], place: withCentre },
  wheel: { label: 'Wheel', parameters: [nodes(9)], place: withCentre },
  complete: { label: 'Complete', parameters: [nodes(7)], place: ring },
  bipartite: {
    label: 'Complete bipartite',
    parameters: [
      { label: 'One side', usual: 3 },
      { label: 'Other side', usual: 5 },
    ],
    place: (left, right) => [...row(left, 0), ...row(right, EDGE_LENGTH * Math.max(2, (left + right) / 5))],
  },
  grid: {
    label: 'Grid',
    parameters: LATTICE,
    name: cellName,
    place: (rows, columns) => Array.from({ length: rows }, (_, index) => row(columns, index * EDGE_LENGTH)).flat(),
  },
  torus: { label: 'Torus', parameters: LATTICE, name: cellName },
  hypercube: { label: 'Hypercube', parameters: [{ label: 'Dimension', usual: 4 }], name: bitsName },
  petersen: { label: 'Petersen', parameters: [], place: () => [...polygon(5, 220), ...polygon(5, 110)] },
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

export async function generated(ask: Ask, family: FamilyName, parameters: readonly number[], seed = 1): Promise<Doc> {
  const { label, name, place, seeded }: Family = FAMILIES[family];
  const { nodeCount, edges } = await ask('generate', { family, parameters, seed });
  const network = {
    names: Array.from({ length: nodeCount }, (_, node) => name?.(node, parameters.at(-1) ?? 1) ?? String(node + 1)),
    edges,
  };
  const details = [...parameters, ...(seeded ? [`seed ${seed}`] : [])];
  const title = details.length > 0 ? `${label} (${details.join(', ')})` : label;
  if (!place || !isDrawable(network)) return laidOut(ask, title, network);
  return newDoc(title, network, place(parameters[0] ?? 0, parameters[1] ?? 0));
}
