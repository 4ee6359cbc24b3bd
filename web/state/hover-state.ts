import { computed, effect, signal } from '@preact/signals';
import type { Spotlight } from '../explain/measured';
import type { Point } from '../model/network';
import type { GraphViewState } from './graph-view-state';
import { Task } from './task';
import type { Runner } from './workers';

/** A drag in progress, in screen pixels. It draws a link from `source`, or without one, a selection box. */
export interface DragGesture {
  readonly from: Point;
  readonly to: Point;
  readonly source?: number | undefined;
}

/** The people whom the user is pointing at, by mouse, touch or keyboard. */
export class HoverState {
  readonly #graphView: GraphViewState;
  readonly #worker: Runner;
  readonly #found = signal<Spotlight | null>(null);
  readonly #names = computed(() => this.#graphView.scene.value.network.names);

  /** The person under the pointer, in the picture or in a sentence. */
  readonly pointed = signal<number | null>(null);
  /** The person who was tapped or held. This replaces hovering on a touch screen. */
  readonly pinned = signal<number | null>(null);
  /** The people of the table's row under the pointer. */
  readonly lit = signal<readonly number[] | null>(null);
  /** The person whom the keyboard is on, while the picture has the focus. */
  readonly cursor = signal<number | null>(null);
  readonly dragGesture = signal<DragGesture | null>(null);

  readonly person = computed(() => {
    const { selection, mode } = this.#graphView;
    const selected = mode.value === 'select' && selection.value.length === 1 ? selection.value[0] : undefined;
    return (
      this.pointed.value ??
      this.cursor.value ??
      this.pinned.value ??
      selected ??
      this.#graphView.overrides.value.spotlight ??
      null
    );
  });
  readonly spotlight = computed(() => {
    const found = this.#found.value;
    const current = found?.person === this.person.value && found.measured === this.#graphView.shownCrowds.value;
    return current && ['pick', 'select'].includes(this.#graphView.mode.value) ? found : null;
  });

  constructor(graphView: GraphViewState, worker: Runner) {
    this.#graphView = graphView;
    this.#worker = worker;
  }

  togglePin(node: number): void {
    this.pinned.value = this.pinned.peek() === node ? null : node;
  }

  clear(): void {
    for (const place of [this.pointed, this.pinned, this.lit]) place.value = null;
  }

  /** Returns the functions that stop it. */
  follow(): (() => void)[] {
    const task = new Task();
    const findPaths = (): void => {
      const [person, measured] = [this.person.value ?? -1, this.#graphView.shownCrowds.value];
      const crowd = measured?.measurement?.classes.find(({ nodes }) => nodes.includes(person));
      if (!measured || !crowd) return;
      void task.start(async (options) => {
        const request = { graph: measured.graph, sources: measured.attackers, target: person };
        this.#found.value = { person, measured, crowd, paths: await this.#worker.run('paths', request, options) };
      });
    };
    // When the people change, a node's number may mean somebody else.
    const forget = (): void => {
      this.clear();
      this.#graphView.renamed.value = null;
    };
    return [effect(findPaths), effect(() => this.#names.value && forget), () => task.drop()];
  }
}
