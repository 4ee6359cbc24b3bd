import { computed, signal } from '@preact/signals';
import type { Answer, Graph } from '../engine/types';
import { Task } from './task';
import { slowWorker } from './workers';
import { graph } from './workspace';

export const solving = new Task();
const solved = signal<{ graph: Graph; atLeast: readonly Answer[] } | null>(null);
export const atLeast = computed(() => (solved.value?.graph === graph.value ? solved.value.atLeast : null));

export function solve(): void {
  const asked = graph.peek();
  void solving.start(async (options) => {
    solved.value = { graph: asked, atLeast: await slowWorker.run('atLeast', { graph: asked }, options) };
  });
}
