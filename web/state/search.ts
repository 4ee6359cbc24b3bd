import { computed, effect, type ReadonlySignal, signal } from '@preact/signals';
import { unpackAnswer } from '../engine/packed-answers';
import { DEFAULT_TIME_LIMIT, type Finding, type Graph } from '../engine/types';
import { LongSearch } from '../jobs/long-search';
import type { Spectrum } from '../model/results';
import { type Answer, isProved } from '../model/results';
import { Task } from './task';
import type { Runner } from './workers';

const REDRAW_MS = 80;

interface Solved {
  readonly graph: Graph;
  readonly spectrum: Spectrum;
  readonly search: LongSearch<'analyze'>;
  readonly timeLimit: number;
}

function improves(found: Omit<Answer, 'attackers'>, known: Answer | undefined): boolean {
  if (isProved(known)) return false;
  const keepsBound = (found.lowerBound ?? 0) >= (known?.lowerBound ?? 0);
  return isProved(found) || (keepsBound && (found.size ?? Infinity) <= (known?.size ?? Infinity));
}

/** The search for the fewest attackers, for every k. */
export class Search {
  readonly task = new Task();
  readonly #graph: ReadonlySignal<Graph>;
  readonly #worker: Runner;
  readonly #solved = signal<Solved | null>(null);
  /** The answers so far. They stay when the search is cancelled, and are dropped when the network changes. */
  readonly spectrum = computed(() => {
    const solved = this.#solved.value;
    return solved?.graph === this.#graph.value ? solved.spectrum : null;
  });

  constructor(graph: ReadonlySignal<Graph>, worker: Runner) {
    this.#graph = graph;
    this.#worker = worker;
  }

  /** Continues from what is known, with twice the time of the last try. */
  solve(): void {
    const graph = this.#graph.peek();
    const last = this.#solved.peek()?.graph === graph ? this.#solved.peek() : null;
    const timeLimit = last ? 2 * last.timeLimit : DEFAULT_TIME_LIMIT;
    const search = last?.search ?? new LongSearch('analyze', { graph });
    const exactly: (Answer | undefined)[] = [...(last?.spectrum.exactly ?? [])];
    let atLeast: Spectrum['atLeast'] = last?.spectrum.atLeast ?? [];
    let redraw: ReturnType<typeof setTimeout> | undefined;

    const publish = (): void => {
      clearTimeout(redraw);
      redraw = undefined;
      if (atLeast.length === 0 || this.#graph.peek() !== graph) return;
      this.#solved.value = { graph, spectrum: { atLeast, exactly: [...exactly] }, search, timeLimit };
    };

    function onFinding(finding: Finding): void {
      if ('atLeast' in finding) atLeast = finding.atLeast.map(unpackAnswer);
      // After a cancel, the search repeats some work. Its early findings must not replace better ones.
      else if (improves(finding.exactly, exactly[finding.k - 1]))
        exactly[finding.k - 1] = unpackAnswer(finding.exactly);
      redraw ??= setTimeout(publish, REDRAW_MS);
    }

    void this.task.start(async (options) => {
      await search.goOn(this.#worker, timeLimit, { ...options, onFinding });
      publish();
    });
  }

  /** Cancels the search when the network changes. Returns the function that stops it. */
  follow(): () => void {
    return effect(() => this.#graph.value && (() => this.task.drop()));
  }
}
