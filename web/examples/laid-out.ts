import type { EngineClient } from '../engine/client';
import { toGraph } from '../engine/types';
import { type Doc, EDGE_LENGTH, isDrawable, newDoc } from '../model/document';
import { type Network, type Point, rounded } from '../model/network';

/** By the force layout; null for a network that is too large to draw. */
export async function placesFor(ask: EngineClient, network: Network): Promise<Point[] | null> {
  if (!isDrawable(network)) return null;
  const points = await ask('layOut', { graph: toGraph(network) });
  // A crowded network gains room from a wide screen; a small one keeps its symmetry.
  const stretch = points.length > 30 ? 1.3 : 1;
  return points.map(({ x, y }) => rounded({ x: x * stretch * EDGE_LENGTH, y: y * EDGE_LENGTH }));
}

export async function laidOut(ask: EngineClient, title: string, network: Network): Promise<Doc> {
  return newDoc(title, network, await placesFor(ask, network));
}
