import { computed, effect, signal } from '@preact/signals';
import { type Answer, DEFAULT_TIME_LIMIT, type Finding, type Graph } from '../engine/types';
import type { Spectrum } from '../model/chart';
import { Task } from './task';
import { slowWorker } from './workers';
import { graph } from './workspace';

const REDRAW_MS = 80;

export const solving = new Task();
const solved = signal<{ graph: Graph; spectrum: Spectrum; timeLimit: number } | null>(null);

/** It fills while the search runs, and stays when the search is cancelled. */
export const spectrum = computed(() => (solved.value?.graph === graph.value ? solved.value.spectrum : null));

/** Goes on from what is known, with twice the time of the last try. */
export function solve(): void {
  const asked = graph.peek();
  const last = solved.peek()?.graph === asked ? solved.peek() : null;
  const timeLimit = last ? 2 * last.timeLimit : DEFAULT_TIME_LIMIT;
  const exactly: (Answer | undefined)[] = [...(last?.spectrum.exactly ?? [])];
  let atLeast: Spectrum['atLeast'] = [];
  let redraw: ReturnType<typeof setTimeout> | undefined;

  function publish(): void {
    clearTimeout(redraw);
    redraw = undefined;
    if (atLeast.length === 0 || graph.peek() !== asked) return;
    solved.value = { graph: asked, spectrum: { atLeast, exactly: [...exactly] }, timeLimit };
  }

  function onFinding(finding: Finding): void {
    if ('atLeast' in finding) atLeast = finding.atLeast;
    else exactly[finding.k - 1] = finding.exactly;
    redraw ??= setTimeout(publish, REDRAW_MS);
  }

  void solving.start(async (options) => {
    await slowWorker.run('analyze', { graph: asked, timeLimit, earlier: [...exactly] }, { ...options, onFinding });
    publish();
  });
}

export function dropStaleSearches(): void {
  effect(() => graph.value && (() => solving.drop()));
}
