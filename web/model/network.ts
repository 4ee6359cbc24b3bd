import { msg } from '@lingui/core/macro';
import { InputError } from './errors';

/** Two indexes into `Network.names`. */
export type Edge = readonly [number, number];

/** A simple undirected graph. Names are unique and not empty; there is no loop and no repeated edge. */
export interface Network {
  readonly names: readonly string[];
  readonly edges: readonly Edge[];
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** What an attacker learns of a node: its distance, or only whether it is a neighbour. */
export const KINDS_OF_KNOWLEDGE = ['distance', 'adjacency'] as const;
export type Knowledge = (typeof KINDS_OF_KNOWLEDGE)[number];

export function nameOf(network: Network, node: number): string {
  return network.names[node] ?? '';
}

export function namesOf(network: Network, nodes: readonly number[]): string[] {
  return nodes.map((node) => nameOf(network, node));
}

/** Throws InputError for a name that is not there. */
export function nodesNamed(network: Network, names: readonly string[]): number[] {
  const numbers = new Map(network.names.map((name, node) => [name, node]));
  return names.map((name) => {
    const node = numbers.get(name) ?? numbers.get(name.normalize());
    if (node !== undefined) return node;
    const alike = network.names.find((other) => other.toLowerCase() === name.trim().toLowerCase());
    throw new InputError(
      alike === undefined
        ? msg`There is no node named “${name}” in this network.`
        : msg`There is no node named “${name}” in this network. Did you mean “${{ similarName: alike }}”?`,
    );
  });
}

export function requireTwoNodes(network: Network): void {
  if (network.names.length >= 2) return;
  throw new InputError(
    network.names.length === 0
      ? msg`The network is empty. It needs at least two nodes: an attacker and somebody to identify.`
      : msg`The network has only one node. It needs at least two nodes: an attacker and somebody to identify.`,
  );
}

/** Node i of the result is `nodes[i]`. */
export function keepNodes(network: Network, nodes: readonly number[]): Network {
  const renumbered = new Map(nodes.map((node, index) => [node, index]));
  const edges: Edge[] = [];
  for (const [first, second] of network.edges) {
    const [from, to] = [renumbered.get(first), renumbered.get(second)];
    if (from !== undefined && to !== undefined) edges.push([from, to]);
  }
  return { names: namesOf(network, nodes), edges };
}

export function sameEdge([a, b]: Edge, [c, d]: Edge): boolean {
  return (a === c && b === d) || (a === d && b === c);
}

export function hasEdge(network: Network, edge: Edge): boolean {
  return network.edges.some((other) => sameEdge(other, edge));
}

export function linkedTo(network: Network, node: number): number[] {
  return network.edges.flatMap(([first, second]) => (first === node ? [second] : second === node ? [first] : []));
}

export function rounded({ x, y }: Point): Point {
  return { x: Math.round(x), y: Math.round(y) };
}

/** The list with the node added, or without it if it was there. */
export function toggled(nodes: readonly number[], node: number): number[] {
  return nodes.includes(node) ? nodes.filter((other) => other !== node) : [...nodes, node];
}

/** Finds a link's place among the edges by its ends, in either order. */
export function linkFinder({ names, edges }: Network): (edge: Edge) => number | undefined {
  const key = ([first, second]: Edge): number => Math.min(first, second) * names.length + Math.max(first, second);
  const places = new Map(edges.map((edge, link) => [key(edge), link]));
  return (edge) => places.get(key(edge));
}

/** The places of the added links among the edges. */
export function addedLinks({ network, added }: { network: Network; added?: readonly Edge[] | undefined }): number[] {
  if (!added?.length) return [];
  const find = linkFinder(network);
  return added.flatMap((edge) => find(edge) ?? []);
}
