// The network built from a set-cover instance, drawn with one node for each group of clones.
import type { Ask } from '../engine/bridge';
import { toGraph } from '../engine/types';
import { polygon } from '../model/arrange';
import { EDGE_LENGTH } from '../model/document';
import { letters } from '../model/names';
import { plainLooks, type Scene, withRole } from '../model/scene';
import { type CoverDraft, crowdOf } from './activity';

export interface CoverStudy {
  /** Its nodes are the hubs, then the elements, then the sets. */
  readonly scene: Scene;
  readonly nodeCount: number;
  readonly edgeCount: number;
  /** Of one attacker in each chosen set. */
  readonly mu: number | undefined;
  /** The elements whose clones share the hubs' crowd. */
  readonly uncovered: readonly number[];
  /** The sets that the solver's fewest attackers stand for. */
  readonly optimum: readonly number[];
}

export const elementName = (element: number): string => letters(element).toLowerCase();
export const setName = (set: number): string => `S${set + 1}`;

export async function studyCover(ask: Ask, draft: CoverDraft): Promise<CoverStudy> {
  const { graph: shape, groups, groupEdges } = await ask('reduce', draft);
  const graph = toGraph({ names: Array.from({ length: shape.nodeCount }, String), edges: shape.edges });
  const attackers = await ask('coverToAttackers', draft);
  const measurement = attackers.length > 0 ? await ask('measure', { graph, attackers }) : undefined;
  const best = await ask('fewest', { graph, problem: 'exactly', k: draft.k });
  const firstSet = 1 + draft.elementCount;
  const hubCrowd = measurement && crowdOf(measurement, 0).nodes;
  const withHubs = groups.slice(0, firstSet).flatMap(([clone = 0], group) => (hubCrowd?.includes(clone) ? group : []));
  const names = groups.map(
    ({ length }, group) =>
      `${group === 0 ? 'Hubs' : group < firstSet ? elementName(group - 1) : setName(group - firstSet)} ×${length}`,
  );
  // Anticlockwise for the elements and clockwise for the sets, so that both read downwards.
  const ring = polygon(groups.length, 2.2 * EDGE_LENGTH);
  const positions = [
    ...ring.slice(0, 1),
    ...ring.slice(1 + draft.sets.length).reverse(),
    ...ring.slice(1, 1 + draft.sets.length),
  ];
  const looks = plainLooks(
    groups.length,
    draft.chosen.map((set) => firstSet + set),
  );
  return {
    scene: {
      network: { names, edges: groupEdges },
      positions: positions.map(({ x, y }) => ({ x: 1.3 * x, y })),
      looks: withRole(looks, [0], 'victim'),
      marked: withHubs,
    },
    nodeCount: shape.nodeCount,
    edgeCount: shape.edges.length,
    mu: measurement?.mu,
    uncovered: withHubs.slice(1).map((group) => group - 1),
    optimum: await ask('attackersToCover', { ...draft, attackers: best.attackers }),
  };
}
