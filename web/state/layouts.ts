import { msg } from '@lingui/core/macro';
import { circle, clusters, rings } from '../drawing/arrange';
import type { EngineClient } from '../engine/client';
import { toGraph } from '../engine/types';
import { placesFor } from '../examples/laid-out';
import type { Doc } from '../model/document';
import { keepOnly } from '../model/edits';
import { InputError } from '../model/errors';
import type { Point } from '../model/network';
import type { Workspace } from './workspace';

export const LAYOUTS = {
  force: msg`Linked people close together`,
  rings: msg`Rings by distance from an attacker`,
  clusters: msg`Grouped by crowd`,
  circle: msg`Circle`,
} as const;
export type Layout = keyof typeof LAYOUTS;

async function arranged(ask: EngineClient, current: Doc, layout: Layout): Promise<Point[] | null> {
  if (layout === 'force' || !current.positions) return placesFor(ask, current.network);
  if (layout === 'circle') return circle(current.positions);
  const centre = current.attackers.at(-1);
  if (centre === undefined)
    throw new InputError(msg`Pick an attacker first. This layout shows what the attackers see.`);
  const attackers = layout === 'rings' ? [centre] : current.attackers;
  const graph = toGraph(current.network, current.knowledge);
  const { classes } = await ask('measure', { graph, attackers, distancesKept: 1 });
  if (layout === 'clusters') return clusters(graph.nodeCount, [attackers, ...classes.map(({ nodes }) => nodes)]);
  const levels = classes.toSorted((a, b) => (a.distances[0] ?? Infinity) - (b.distances[0] ?? Infinity));
  return rings(
    current.positions,
    centre,
    levels.map(({ nodes }) => nodes),
  );
}

/** An edit that needs the worker. It is dropped if the network changes meanwhile. */
function rearrange(
  workspace: Workspace,
  change: (ask: EngineClient, doc: Doc) => Promise<(doc: Doc) => Doc>,
): Promise<boolean> {
  const { editor, workers } = workspace;
  const asked = editor.doc.peek();
  return workspace.load(async (options) => {
    const edit = await change(workers.files.client(options), asked);
    editor.edit((doc) => (doc.network === asked.network ? edit(doc) : doc), { reframe: true });
  });
}

export function applyLayout(workspace: Workspace, layout: Layout): Promise<boolean> {
  return rearrange(workspace, async (ask, asked) => {
    const positions = await arranged(ask, asked, layout);
    return (doc) => ({ ...doc, positions });
  });
}

export function keepLargestComponent(workspace: Workspace): Promise<boolean> {
  return rearrange(workspace, async (ask, asked) => {
    const [largest = []] = await ask('components', { graph: toGraph(asked.network) });
    const kept = keepOnly(asked, largest);
    const positions = kept.positions ?? (await placesFor(ask, kept.network));
    return (doc) => ({ ...keepOnly(doc, largest), positions });
  });
}
