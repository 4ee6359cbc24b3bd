import type { Doc } from './document';
import { keepNodes, type Point } from './network';

export function toggleAttacker(doc: Doc, node: number): Doc {
  const others = doc.attackers.filter((attacker) => attacker !== node);
  return { ...doc, attackers: others.length < doc.attackers.length ? others : [...others, node] };
}

export function moveNodes(doc: Doc, moves: ReadonlyMap<number, Point>): Doc {
  return { ...doc, positions: doc.positions?.map((point, node) => moves.get(node) ?? point) ?? null };
}

export function keepOnly(doc: Doc, nodes: readonly number[]): Doc {
  const renumbered = new Map(nodes.map((node, index) => [node, index]));
  const { positions } = doc;
  return {
    ...doc,
    network: keepNodes(doc.network, nodes),
    positions: positions && nodes.flatMap((node) => positions[node] ?? []),
    attackers: doc.attackers.flatMap((node) => renumbered.get(node) ?? []),
  };
}
