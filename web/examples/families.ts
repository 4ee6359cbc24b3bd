import { msg, t } from '@lingui/core/macro';
import { polygon } from '../drawing/arrange';
import type { EngineClient } from '../engine/client';
import { type Message, translate } from '../i18n/translate';
import { type Doc, EDGE_LENGTH, isDrawable, newDoc } from '../model/document';
import type { Network, Point } from '../model/network';
import { laidOut } from './laid-out';

export interface Parameter {
  readonly label: Message;
  readonly usual: number;
  readonly isProbability?: true;
  /** The first and last size of the family's table, until the user chooses others. */
  readonly sizes?: readonly [number, number];
}

export interface Family {
  readonly label: Message;
  readonly parameters: readonly Parameter[];
  /** The label for both parameters, if they can grow together in the family's table. */
  readonly bothLabel?: Message;
  readonly seeded?: true;
  /** The parameters are rows and columns. */
  readonly isProduct?: true;
  /** Names the nodes, in families whose pattern would be hidden by the numbers 1, 2, 3, … */
  readonly name?: (node: number, first: number, second: number) => string;
  /** Places the nodes, in families whose pattern would be hidden by the force layout. */
  readonly place?: (first: number, second: number) => Point[];
}

export const PEOPLE_LABEL = msg`People`;

const size = (label: Message, usual: number, from: number, to = from + 9): Parameter => ({
  label,
  usual,
  sizes: [from, to],
});
const nodes = (usual: number, from = 2): Parameter => size(PEOPLE_LABEL, usual, from);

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

function lattice(rows: number, columns: number, from: number) {
  const parameters = [size(msg`Rows`, rows, from), size(msg`Columns`, columns, from)];
  return { parameters, bothLabel: msg`Rows and columns`, isProduct: true, name: cellName } as const;
}

export const FAMILIES = {
  path: { label: msg`Path`, parameters: [nodes(7)] },
  cycle: { label: msg`Cycle`, parameters: [nodes(9, 3)], place: ring },
  star: { label: msg`Star`, parameters: [nodes(10)], place: withCentre },
  wheel: { label: msg`Wheel`, parameters: [nodes(9, 4)], place: withCentre },
  complete: { label: msg`Complete`, parameters: [nodes(7)], place: ring },
  bipartite: {
    label: msg`Complete bipartite`,
    parameters: [size(msg`One side`, 3, 1), size(msg`Other side`, 5, 1)],
    bothLabel: msg`Both sides`,
    place: (left, right) => [...row(left, 0), ...row(right, EDGE_LENGTH * Math.max(2, (left + right) / 5))],
  },
  grid: { label: msg`Grid`, ...lattice(4, 5, 2), place: rowsAndColumns },
  cylinder: { label: msg`Cylinder`, ...lattice(3, 6, 3), place: nestedRings },
  torus: { label: msg`Torus`, ...lattice(4, 5, 3) },
  rook: { label: msg`Rook’s graph`, ...lattice(4, 4, 2), place: rowsAndColumns },
  hypercube: { label: msg`Hypercube`, parameters: [size(msg`Dimension`, 4, 1, 6)], name: bitsName },
  petersen: { label: msg`Petersen`, parameters: [], place: () => [...polygon(5, 220), ...polygon(5, 110)] },
  'generalised-petersen': {
    label: msg`Generalised Petersen`,
    parameters: [size(msg`Outer cycle`, 8, 5), size(msg`Inner step`, 2, 1, 3)],
    name: outerOrInnerName,
    place: (outer) => nestedRings(2, outer),
  },
  tree: { label: msg`Random tree`, parameters: [nodes(20)], seeded: true },
  'erdos-renyi': {
    label: msg`Erdős–Rényi`,
    parameters: [nodes(20), { label: msg`Chance of a link`, usual: 0.2, isProbability: true }],
    seeded: true,
  },
  'barabasi-albert': {
    label: msg`Barabási–Albert`,
    parameters: [nodes(30), { label: msg`Links of a newcomer`, usual: 2 }],
    seeded: true,
  },
  'watts-strogatz': {
    label: msg`Watts–Strogatz`,
    parameters: [
      nodes(20),
      { label: msg`Neighbours`, usual: 4 },
      { label: msg`Chance of rewiring`, usual: 0.15, isProbability: true },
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
  const sizes = parameters.join(', ');
  const withSizes = seeded
    ? t`${{ family: label }} (${sizes}, seed ${{ seed: String(seed) }})`
    : t`${{ family: label }} (${sizes})`;
  const title = parameters.length > 0 ? withSizes : translate(label);
  if (!place || !isDrawable(network)) return laidOut(ask, title, network);
  return newDoc(title, network, place(parameters[0] ?? 0, parameters[1] ?? 0));
}
