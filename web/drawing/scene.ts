import { type Edge, type Network, nameOf, type Point } from '../model/network';
import type { Measurement } from '../model/results';
import { MOST_ALL_COLOURED } from './colouring';

export interface NodeLook {
  readonly role: 'plain' | 'attacker' | 'exposed' | 'victim';
  readonly colour?: string | undefined;
  /** Says in text, inside the node, what the colour says. It is left out where it does not fit. */
  readonly badge?: string | undefined;
  /** For a victim who is singled out, and so gets the same ring as other such people. */
  readonly alone?: boolean;
  /** Small and grey, so that others stand out. */
  readonly quiet?: boolean;
  /** Has a minimum size, so that it can be seen among quiet nodes. */
  readonly loud?: boolean;
}

/** What the picture shows. */
export interface Scene {
  readonly network: Network;
  readonly positions: readonly Point[] | null;
  readonly looks: readonly NodeLook[];
  /** Nodes in a dashed ring: what the text beside the picture is about. */
  readonly marked?: readonly number[];
  /** Links of the network that were added to it, and are drawn so. */
  readonly added?: readonly Edge[] | undefined;
  /** As in the published network: only the attackers have names. */
  readonly nameless?: boolean;
}

/** Where a scene's nodes and links are on a surface, in its pixels. */
export interface Frame {
  readonly width: number;
  readonly height: number;
  readonly points: readonly Point[];
  readonly diameter: number;
  /** By link, as `bendsFor` gives them. */
  readonly bends: readonly number[];
  readonly fontSize: number;
}

/** The radius of the dashed ring, in node diameters. */
export const MARK_RADIUS = 0.8;

/** Empty for a name that is hidden. */
export function shownName({ network, looks, nameless }: Scene, node: number): string {
  return nameless && looks[node]?.role !== 'attacker' ? '' : nameOf(network, node);
}

/** Everybody alike, but for the attackers. */
export function plainLooks(nodeCount: number, attackers: readonly number[] = []): NodeLook[] {
  return withRole(new Array<NodeLook>(nodeCount).fill({ role: 'plain' }), attackers, 'attacker');
}

/** Each person in their crowd's colour, with their fingerprint. `attackers` are those who were measured. */
export function crowdLooks(
  nodeCount: number,
  attackers: readonly number[],
  { classes }: Measurement,
  colours: readonly (string | undefined)[],
): NodeLook[] {
  const looks = plainLooks(nodeCount, attackers);
  const isLarge = nodeCount > MOST_ALL_COLOURED;
  for (const [crowd, { nodes, distances }] of classes.entries()) {
    const colour = colours[crowd];
    const badge =
      distances.length === attackers.length ? distances.map((distance) => distance ?? '∞').join() : undefined;
    const look: NodeLook = {
      role: nodes.length === 1 ? 'exposed' : 'plain',
      colour,
      badge,
      quiet: isLarge && !colour,
      loud: isLarge,
    };
    for (const node of nodes) looks[node] = look;
  }
  return looks;
}

/** An attacker is in no crowd, and so loses its colour. */
export function withRole(looks: readonly NodeLook[], nodes: readonly number[], role: NodeLook['role']): NodeLook[] {
  const result = [...looks];
  for (const node of nodes) result[node] = role === 'attacker' ? { role } : { ...looks[node], role, quiet: false };
  return result;
}

/** The scene with nothing that gives an answer away. */
export function withoutResults(scene: Scene): Scene {
  const looks = scene.looks.map(({ role }): NodeLook => ({ role: role === 'exposed' ? 'plain' : role }));
  return { ...scene, looks, marked: [] };
}

export type KeyLook = 'attacker' | 'badge' | 'exposed' | 'quiet' | 'victim' | 'marked' | 'new-link';
