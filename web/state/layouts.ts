import type { JobOptions } from '../engine/bridge';
import { toGraph } from '../engine/types';
import { placesFor } from '../examples/laid-out';
import { circle, clusters, rings } from '../model/arrange';
import type { Doc } from '../model/document';
import { InputError } from '../model/errors';
import type { Network, Point } from '../model/network';
import { complain } from './notices';
import { Task } from './task';
import { importWorker } from './workers';
import { doc, edit } from './workspace';

export const LAYOUTS = {
  force: 'Force: linked people close',
  rings: 'Rings by distance from an attacker',
  clusters: 'Clusters by crowd',
  circle: 'Circle',
} as const;
export type Layout = keyof typeof LAYOUTS;

/** Reading and laying out. */
export const loading = new Task();

/** Runs `work` as the one loading task, and reports its failure. */
export async function load(work: (options: JobOptions) => Promise<void>): Promise<boolean> {
  const finished = await loading.start(work);
  if (loading.error.peek()) complain(loading.error.peek());
  return finished;
}

export function forcePositions(network: Network, options: JobOptions): Promise<Point[] | null> {
  return placesFor(importWorker.asker(options), network);
}

async function arranged(current: Doc, layout: Layout, options: JobOptions): Promise<Point[] | null> {
  if (layout === 'force' || !current.positions) return forcePositions(current.network, options);
  if (layout === 'circle') return circle(current.positions);
  const centre = current.attackers.at(-1);
  if (centre === undefined) throw new InputError('Pick an attacker first: this layout shows what the attackers see.');
  const attackers = layout === 'rings' ? [centre] : current.attackers;
  const graph = toGraph(current.network, current.knowledge);
  const { classes } = await importWorker.run('measure', { graph, attackers, distancesKept: 1 }, options);
  if (layout === 'clusters') return clusters(graph.nodeCount, [attackers, ...classes.map(({ nodes }) => nodes)]);
  const levels = classes.toSorted((a, b) => (a.distances[0] ?? Infinity) - (b.distances[0] ?? Infinity));
  return rings(
    current.positions,
    centre,
    levels.map(({ nodes }) => nodes),
  );
}

export function applyLayout(layout: Layout): Promise<boolean> {
  const asked = doc.peek();
  return load(async (options) => {
    const positions = await arranged(asked, layout, options);
    edit((current) => (current.network === asked.network ? { ...current, positions } : current), { reframe: true });
  });
}
