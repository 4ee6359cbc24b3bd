import { msg, plural } from '@lingui/core/macro';
import { type Doc, isDrawable } from './document';
import { InputError } from './errors';
import { LIMITS } from './limits';
import { freshName } from './names';
import { type Edge, keepNodes, type Point, rounded, sameEdge, toggled } from './network';

export function toggleAttacker(doc: Doc, node: number): Doc {
  return { ...doc, attackers: toggled(doc.attackers, node) };
}

export function moveNodes(doc: Doc, moves: ReadonlyMap<number, Point>): Doc {
  return { ...doc, positions: doc.positions?.map((point, node) => rounded(moves.get(node) ?? point)) ?? null };
}

export function keepOnly(doc: Doc, nodes: readonly number[]): Doc {
  const renumbered = new Map(nodes.map((node, index) => [node, index]));
  const { positions } = doc;
  return {
    ...doc,
    network: keepNodes(doc.network, nodes),
    positions: positions && nodes.flatMap((node) => positions[node] ?? []),
    attackers: doc.attackers.flatMap((node) => renumbered.get(node) ?? []),
    added: doc.added && keepNodes({ ...doc.network, edges: doc.added }, nodes).edges,
  };
}

export function eraseNodes(doc: Doc, nodes: readonly number[]): Doc {
  const erased = new Set(nodes);
  return keepOnly(
    doc,
    [...doc.network.names.keys()].filter((node) => !erased.has(node)),
  );
}

/** The new node is the last. */
export function addNode(doc: Doc, point: Point): Doc {
  const { names, edges } = doc.network;
  if (names.length >= LIMITS.drawnNodes)
    throw new InputError(
      msg`A drawing holds at most ${plural({ limit: LIMITS.drawnNodes }, { one: '# person', other: '# people' })}.`,
    );
  const network = { names: [...names, freshName(names)], edges };
  return { ...doc, network, positions: doc.positions && [...doc.positions, rounded(point)] };
}

export function addLinks(doc: Doc, links: readonly Edge[]): Doc {
  const network = { ...doc.network, edges: [...doc.network.edges, ...links] };
  return { ...doc, network, positions: isDrawable(network) ? doc.positions : null };
}

export function addFalseLinks(doc: Doc, links: readonly Edge[]): Doc {
  return { ...addLinks(doc, links), added: [...(doc.added ?? []), ...links] };
}

export function removeLink(doc: Doc, link: Edge): Doc {
  const stays = (edge: Edge): boolean => !sameEdge(edge, link);
  return {
    ...doc,
    network: { ...doc.network, edges: doc.network.edges.filter(stays) },
    added: doc.added?.filter(stays),
  };
}

export function rename(doc: Doc, node: number, typed: string): Doc {
  const { names } = doc.network;
  const name = typed.trim().normalize();
  if (name === names[node]) return doc;
  if (name === '') throw new InputError(msg`A name cannot be empty.`);
  if (names.includes(name)) throw new InputError(msg`There is already somebody named “${name}”.`);
  return { ...doc, network: { ...doc.network, names: names.with(node, name) } };
}

/** Makes two people one. `kept` gets the links of `merged`, and is an attacker if either was. */
export function mergeNodes(doc: Doc, merged: number, kept: number): Doc {
  const moved = (node: number): number => (node === merged ? kept : node);
  const keyOf = (edge: Edge): string => `${Math.min(...edge)} ${Math.max(...edge)}`;
  const distinct = (edges: readonly Edge[]): Edge[] => {
    const all = edges
      .map(([first, second]): Edge => [moved(first), moved(second)])
      .filter(([first, second]) => first !== second);
    return [...new Map(all.map((edge) => [keyOf(edge), edge])).values()];
  };
  // A link is real if either of the two people really had it.
  const falseKeys = new Set(doc.added?.map(keyOf));
  const realKeys = new Set(distinct(doc.network.edges.filter((edge) => !falseKeys.has(keyOf(edge)))).map(keyOf));
  const joined = {
    ...doc,
    network: { ...doc.network, edges: distinct(doc.network.edges) },
    attackers: [...new Set(doc.attackers.map(moved))],
    added: doc.added && distinct(doc.added).filter((edge) => !realKeys.has(keyOf(edge))),
  };
  return eraseNodes(joined, [merged]);
}

export function retitle(doc: Doc, typed: string): Doc {
  const title = typed.trim();
  if (title === '') throw new InputError(msg`A title cannot be empty.`);
  return title === doc.title ? doc : { ...doc, title };
}
