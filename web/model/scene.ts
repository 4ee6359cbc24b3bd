import type { Measurement, NodeClass } from '../engine/types';
import type { Network, Point } from './network';
import { representation } from './words';

/** How a class is known in the picture and in the table. The badge says in text what the colour says. */
export interface ClassMark {
  readonly colour: string;
  readonly badge: string;
}

export interface NodeLook extends Partial<ClassMark> {
  readonly role: 'plain' | 'attacker' | 'exposed' | 'victim';
}

/** What the canvas shows. */
export interface Scene {
  readonly network: Network;
  readonly positions: readonly Point[] | null;
  readonly looks: readonly NodeLook[];
  /** Nodes in a dashed ring: what the text beside the picture is about. */
  readonly marked?: readonly number[];
  /** Edges from this index on are new, and drawn so. */
  readonly firstNewEdge?: number;
}

/** Where a scene's nodes are on a surface, in its pixels. */
export interface Frame {
  readonly width: number;
  readonly height: number;
  readonly points: readonly Point[];
  readonly diameter: number;
}

/** Of the dashed ring, in node diameters. */
export const MARK_RADIUS = 0.8;

export function fontSizeFor({ diameter }: Frame): number {
  return Math.round(Math.max(11.5, 0.47 * diameter));
}

/** Light enough for dark text in both themes. */
const CLASS_COLOURS = [
  '#8ecdf5',
  '#fbc56b',
  '#8ddcb4',
  '#e6a9d8',
  '#e8e277',
  '#b5b4f7',
  '#f7a58c',
  '#7fdde0',
  '#c9b79c',
  '#b9dd7c',
];

/** A, B, … Z, AA, AB, … */
export function letters(index: number): string {
  return (index >= 26 ? letters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}

export function classColour(index: number): string {
  return CLASS_COLOURS[index % CLASS_COLOURS.length] ?? '';
}

/** With one attacker the badge is the distance itself. */
export function classMark({ distances }: NodeClass, index: number): ClassMark {
  if (distances.length !== 1) return { colour: classColour(index), badge: letters(index) };
  return { colour: classColour((distances[0] ?? CLASS_COLOURS.length) - 1), badge: representation(distances) };
}

/** For a scene only: an empty name gets no label. */
export function withoutNames(network: Network, kept: readonly number[] = []): Network {
  return { ...network, names: network.names.map((name, node) => (kept.includes(node) ? name : '')) };
}

export function classLooks(
  nodeCount: number,
  attackers: readonly number[],
  measurement?: Measurement | null,
): NodeLook[] {
  const looks = new Array<NodeLook>(nodeCount).fill({ role: 'plain' });
  for (const [index, nodeClass] of measurement?.classes.entries() ?? []) {
    const look: NodeLook = { role: nodeClass.nodes.length === 1 ? 'exposed' : 'plain', ...classMark(nodeClass, index) };
    for (const node of nodeClass.nodes) looks[node] = look;
  }
  for (const node of attackers) looks[node] = { role: 'attacker' };
  return looks;
}

/** An attacker is in no crowd, and so loses its colour. */
export function withRole(looks: readonly NodeLook[], nodes: readonly number[], role: NodeLook['role']): NodeLook[] {
  const result = [...looks];
  for (const node of nodes) result[node] = role === 'attacker' ? { role } : { ...looks[node], role };
  return result;
}
