import { computed, effect, type ReadonlySignal, signal } from '@preact/signals';
import { type Answer, DEFAULT_TIME_LIMIT, type Finding, type Graph } from '../engine/types';
import type { Spectrum } from '../model/chart';
import { Task } from './task';
import type { Runner } from './workers';

const REDRAW_MS = 80;

/** The search for the fewest attackers, for every k. */
export class Search {
  readonly task = new Task();
  readonly #graph: ReadonlySignal<Graph>;
  readonly #worker: Runner;
  readonly #solved = signal<{ graph: Graph; spectrum: Spectrum; timeLimit: number } | null>(null);
  /** It fills while the search runs, stays when the search is cancelled, and goes when the network changes. */
  readonly spectrum = computed(() => {
    const solved = this.#solved.value;
    return solved?.graph === this.#graph.value ? solved.spectrum : null;
  });

  constructor(graph: ReadonlySignal<Graph>, worker: Runner) {
    this.#graph = graph;
    this.#worker = worker;
  }

  /** Goes on from what is known, with twice the time of the last try. */
  solve(): void {
    const graph = this.#graph.peek();
    const last = this.#solved.peek()?.graph === graph ? this.#solved.peek() : null;
    const timeLimit = last ? 2 * last.timeLimit : DEFAULT_TIME_LIMIT;
    const exactly: (Answer | undefined)[] = [...(last?.spectrum.exactly ?? [])];
    let atLeast: Spectrum['atLeast'] = [];
    let redraw: ReturnType<typeof setTimeout> | undefined;

    const publish = (): void => {
      clearTimeout(redraw);
      redraw = undefined;
      if (atLeast.length === 0 || this.#graph.peek() !== graph) return;
      this.#solved.value = { graph, spectrum: { atLeast, exactly: [...exactly] }, timeLimit };
    };

    function onFinding(finding: Finding): void {
      if ('atLeast' in finding) atLeast = finding.atLeast;
      else exactly[finding.k - 1] = finding.exactly;
      redraw ??= setTimeout(publish, REDRAW_MS);
    }

    void this.task.start(async (options) => {
      await this.#worker.run('analyze', { graph, timeLimit, earlier: [...exactly] }, { ...options, onFinding });
      publish();
    });
  }

  /** Ends a search whose network has changed. Returns the function that stops it. */
  follow(): () => void {
    return effect(() => this.#graph.value && (() => this.task.drop()));
  }
}
