import { computed, type Signal, signal } from '@preact/signals';
import * as v from 'valibot';
import { type History, record, redo, startHistory, undo } from '../../model/history';
import { type Edge, type Network, sameEdge } from '../../model/network';
import { hashOf } from '../../model/rng';
import { wholeNumber } from '../../model/schema';
import type { TabState } from '../../storage/tab-state';

/** The links that the user adds to a release, or removes from it. Each network has its own, and stays as it is. */
export class OwnChanges {
  readonly #history: Signal<History<readonly Edge[]>>;
  readonly #saved: Signal<readonly Edge[]>;

  /** The pairs whose link is added or removed. */
  readonly flips = computed(() => this.#history.value.present);
  readonly canUndo = computed(() => this.#history.value.past.length > 0);
  readonly canRedo = computed(() => this.#history.value.future.length > 0);

  constructor({ names, edges }: Network, tabState: TabState) {
    const node = wholeNumber(0, names.length - 1);
    const name = `own-changes.${hashOf(JSON.stringify([names.length, edges]))}`;
    this.#saved = tabState.signal<readonly Edge[]>(name, v.array(v.strictTuple([node, node])), []);
    this.#history = signal(startHistory(this.#saved.peek()));
  }

  flip(pair: Edge): void {
    const flips = this.flips.peek();
    const others = flips.filter((other) => !sameEdge(other, pair));
    this.#show(record(this.#history.peek(), others.length < flips.length ? others : [...flips, pair]));
  }

  clear(): void {
    this.#show(record(this.#history.peek(), []));
  }

  undo(): void {
    this.#show(undo(this.#history.peek()));
  }

  redo(): void {
    this.#show(redo(this.#history.peek()));
  }

  #show(history: History<readonly Edge[]>): void {
    this.#saved.value = history.present;
    this.#history.value = history;
  }
}
