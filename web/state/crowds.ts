import { computed, effect, type ReadonlySignal, signal } from '@preact/signals';
import { colourCrowds, type Tints } from '../drawing/colouring';
import type { EngineClient } from '../engine/client';
import { type Spread, toGraph } from '../engine/types';
import type { Measured, Subject } from '../explain/measured';
import type { Network } from '../model/network';
import type { Measurement } from '../model/results';
import type { Editor } from './editor';
import { Task } from './task';
import type { Runner } from './workers';

/** The table has room for this many distances. */
export const DISTANCES_SHOWN = 8;
/** The largest network in which a new attacker's distances are animated as a wave. */
const MOST_WITH_WAVE = 150;

/** Measures and colours the crowds of the attackers on screen, whenever they change. */
export class Crowds {
  readonly task = new Task();
  readonly #answer = signal<{ work: unknown; subject: Subject; measured: Measured } | null>(null);
  readonly #counted = signal<{ network: Network; parts: readonly (readonly number[])[] } | null>(null);
  /** After an edit, the old answer stays until the new one arrives, so that the panel does not flicker. */
  readonly measured = computed((): Measured | null => {
    const answer = this.#answer.value;
    if (!answer || answer.work !== this.#editor.work.value) return null;
    const hasStopped = this.task.cancelled.value || this.task.error.value !== null;
    return hasStopped && answer.subject !== this.#subject.value ? null : answer.measured;
  });
  /** The network's separate parts, largest first. Empty until they are known. */
  readonly components = computed(() => {
    const counted = this.#counted.value;
    return counted?.network === this.#editor.network.value ? counted.parts : [];
  });
  readonly #editor: Editor;
  readonly #subject: ReadonlySignal<Subject>;
  readonly #worker: Runner;
  /** A preview starts from the colours of the user's own crowds, and does not change those. */
  #past: { work?: unknown; own?: Tints | undefined; latest?: Tints | undefined } = {};

  constructor(editor: Editor, subject: ReadonlySignal<Subject>, worker: Runner) {
    this.#editor = editor;
    this.#subject = subject;
    this.#worker = worker;
  }

  measure(): void {
    const subject = this.#subject.value;
    const [work, ids] = [this.#editor.work.peek(), this.#editor.personIds.peek()];
    void this.task.start(async (options) => {
      const ask = this.#worker.client(options);
      const { graph, attackers } = subject;
      const measurable = attackers.length > 0 && attackers.length < graph.nodeCount;
      const measurement = measurable
        ? await ask('measure', { graph, attackers, distancesKept: DISTANCES_SHOWN })
        : null;
      const wave = measurement ? await this.#waveFor(ask, subject) : undefined;
      const colours = this.#colour(ids, subject, measurement);
      this.#answer.value = { work, subject, measured: { ...subject, measurement, wave, colours } };
    });
  }

  /** Returns the functions that stop it. */
  follow(): (() => void)[] {
    const counting = new Task();
    const count = (): void => {
      const network = this.#editor.network.value;
      void counting.start(async (options) => {
        const parts = await this.#worker.run('components', { graph: toGraph(network) }, options);
        this.#counted.value = { network, parts };
      });
    };
    return [effect(() => this.measure()), effect(count), () => this.task.drop(), () => counting.drop()];
  }

  async #waveFor(ask: EngineClient, { graph, attackers }: Subject): Promise<Spread | undefined> {
    const before = this.measured.peek();
    if (before?.graph !== graph || graph.nodeCount > MOST_WITH_WAVE) return undefined;
    const [source, second] = attackers.filter((node) => !before.attackers.includes(node));
    return source === undefined || second !== undefined ? undefined : ask('spread', { graph, source });
  }

  #colour(ids: readonly string[], { previewed }: Subject, measurement: Measurement | null): Measured['colours'] {
    const work = this.#editor.work.peek();
    const { own, latest } = this.#past.work === work ? this.#past : {};
    const { colours, tints } = colourCrowds(ids, measurement?.classes ?? [], previewed ? latest : own);
    this.#past = { work, own: previewed ? own : tints, latest: tints };
    return colours;
  }
}
