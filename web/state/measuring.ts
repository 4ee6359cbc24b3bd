import { computed, effect, signal } from '@preact/signals';
import type { Ask } from '../engine/bridge';
import { type Graph, type Measurement, toGraph } from '../engine/types';
import type { Network } from '../model/network';
import { classLooks, type Scene } from '../model/scene';
import { Task } from './task';
import { quickWorker } from './workers';
import { attackers, doc, graph, network } from './workspace';

/** The table has room for this many distances. */
export const DISTANCES_SHOWN = 8;

/** An answer with the question that it belongs to. */
export interface Measured {
  readonly network: Network;
  readonly graph: Graph;
  readonly attackers: readonly number[];
  /** null when the attackers are nobody or everybody. */
  readonly measurement: Measurement | null;
}

export const measuring = new Task();
/** The latest answer. While `measuring` runs it is about an earlier revision. */
export const measured = signal<Measured | null>(null);
/** Largest first; empty until they are known. */
export const components = signal<readonly (readonly number[])[]>([]);

export const classScene = computed((): Scene => {
  const last = measured.value;
  const measurement = last?.graph === graph.value ? last.measurement : null;
  const looks = classLooks(network.value.names.length, attackers.value, measurement);
  return { network: network.value, positions: doc.value.positions, looks };
});

export async function measureSet(ask: Ask, of: Network, asGraph: Graph, set: readonly number[]): Promise<Measured> {
  const measurable = set.length > 0 && set.length < asGraph.nodeCount;
  const request = { graph: asGraph, attackers: set, distancesKept: DISTANCES_SHOWN };
  return {
    network: of,
    graph: asGraph,
    attackers: set,
    measurement: measurable ? await ask('measure', request) : null,
  };
}

export function measureNow(): void {
  const question = [network.value, graph.value, attackers.value] as const;
  void measuring.start(async (options) => {
    measured.value = await measureSet(quickWorker.asker(options), ...question);
  });
}

export function followEdits(): void {
  const counting = new Task();
  effect(measureNow);
  effect(() => {
    const request = { graph: toGraph(network.value) };
    components.value = [];
    void counting.start(async (options) => {
      components.value = await quickWorker.run('components', request, options);
    });
  });
}
