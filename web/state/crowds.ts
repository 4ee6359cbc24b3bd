import { effect, type ReadonlySignal, signal } from '@preact/signals';
import type { Ask } from '../engine/bridge';
import { type Graph, type Measurement, toGraph } from '../engine/types';
import type { Network } from '../model/network';
import type { Editor } from './editor';
import { Task } from './task';
import type { Runner } from './workers';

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

export async function measureSet(
  ask: Ask,
  network: Network,
  graph: Graph,
  attackers: readonly number[],
): Promise<Measured> {
  const measurable = attackers.length > 0 && attackers.length < graph.nodeCount;
  const request = { graph, attackers, distancesKept: DISTANCES_SHOWN };
  return { network, graph, attackers, measurement: measurable ? await ask('measure', request) : null };
}

/** Keeps the attackers' crowds measured. */
export class Crowds {
  readonly task = new Task();
  /** The latest answer. While the task runs it is about an earlier question. */
  readonly measured = signal<Measured | null>(null);
  /** The network's separate parts, largest first; empty until they are known. */
  readonly components = signal<readonly (readonly number[])[]>([]);
  readonly #editor: Editor;
  readonly #worker: Runner;

  constructor(editor: Editor, worker: Runner) {
    this.#editor = editor;
    this.#worker = worker;
  }

  measure(): void {
    const { network, graph, attackers } = this.#editor;
    const question = [network.value, graph.value, attackers.value] as const;
    void this.task.start(async (options) => {
      this.measured.value = await measureSet(this.#worker.asker(options), ...question);
    });
  }

  /** Returns the functions that stop it. */
  follow(network: ReadonlySignal<Network>): (() => void)[] {
    const counting = new Task();
    const count = (): void => {
      const request = { graph: toGraph(network.value) };
      this.components.value = [];
      void counting.start(async (options) => {
        this.components.value = await this.#worker.run('components', request, options);
      });
    };
    return [effect(() => this.measure()), effect(count), () => this.task.drop(), () => counting.drop()];
  }
}
