import type { Edge, Network } from '../../model/network';
import { counted } from '../../model/words';

/** What a survey's answers often need. Only the user can know whether they do. */
export interface Tidying {
  readonly mergeNames?: boolean;
  readonly mutualOnly?: boolean;
}

export interface Tidied {
  readonly network: Network;
  readonly notes: readonly string[];
  /** The spellings that merging makes one. */
  readonly spellings: readonly (readonly string[])[];
  /** The links that only one of their ends stated. */
  readonly oneWayLinks: number;
}

/** The same for names that differ only in case, accents or spacing. */
export function looseName(name: string): string {
  return name
    .normalize('NFKD')
    .replace(/[\u0300-\u036f\s]/g, '')
    .toLowerCase();
}

/** Prefers "José Gil" to "jose gil", "JOSÉ GIL" and "José  Gil". */
function careOf(name: string): number {
  return (
    Number(/^\p{Lu}\p{M}*\p{Ll}/u.test(name)) * 4 + Number(/[^ -~]/.test(name)) * 2 + Number(/^\S+( \S+)+$/.test(name))
  );
}

/** `isMutual` says of each link whether it was stated from both ends; otherwise it was from its first. */
export function tidy(network: Network, isMutual: (edge: Edge) => boolean, asked: Tidying): Tidied {
  const groups = new Map<string, { node: number; names: string[] }>();
  const merged = network.names.map((name) => {
    const group = groups.get(looseName(name)) ?? { node: groups.size, names: [] };
    groups.set(looseName(name), group);
    group.names.push(name);
    return group.node;
  });
  const all = [...groups.values()].map(({ names }) => names.toSorted((a, b) => careOf(b) - careOf(a)));
  const spellings = all.filter((names) => names.length > 1);
  let { names } = network;
  let links = network.edges;
  let isStatedTwice = isMutual;
  const notes: string[] = [];
  if (asked.mergeNames && spellings.length > 0) {
    names = all.map(([name = '']) => name);
    const stated = new Set<number>();
    const kept: Edge[] = [];
    const key = (from: number, to: number) => from * names.length + to;
    for (const edge of links) {
      const [from, to] = [merged[edge[0]] ?? 0, merged[edge[1]] ?? 0];
      if (from !== to && !stated.has(key(from, to)) && !stated.has(key(to, from))) kept.push([from, to]);
      stated.add(key(from, to));
      if (isMutual(edge)) stated.add(key(to, from));
    }
    links = kept;
    isStatedTwice = ([from, to]) => stated.has(key(to, from));
    notes.push(`the spellings of ${counted(spellings.length, 'name')} merged`);
  }
  const mutual = links.filter(isStatedTwice);
  const oneWayLinks = links.length - mutual.length;
  if (asked.mutualOnly) notes.push(`${counted(oneWayLinks, 'one-way link')} left out`);
  return { network: { names, edges: asked.mutualOnly ? mutual : links }, notes, spellings, oneWayLinks };
}
