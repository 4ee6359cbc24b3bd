import type { Measurement, NodeClass } from '../engine/types';
import type { Network, Point } from './network';
import { representation } from './words';

/** How a class is known in the picture and in the table. The badge says in text what the colour says. */
export interface ClassMark {
  readonly colour: string;
  readonly badge: string;
}

export interface NodeLook extends Partial<ClassMark> {
  readonly role: 'plain' | 'attacker' | 'exposed';
}

/** What the canvas shows. */
export interface Scene {
  readonly network: Network;
  readonly positions: readonly Point[] | null;
  readonly looks: readonly NodeLook[];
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
