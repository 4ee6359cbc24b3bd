import { effect, type ReadonlySignal, signal } from '@preact/signals';
import { colourCrowds, type Tints } from '../drawing/colouring';
import type { EngineClient } from '../engine/client';
import { type Spread, toGraph } from '../engine/types';
import type { Measured, Subject } from '../explain/measured';
import type { Measurement } from '../model/results';
import type { Editor } from './editor';
import { Task } from './task';
import type { Runner } from './workers';

/** The table has room for this many distances. */
export const DISTANCES_SHOWN = 8;
/** In a larger network a wave could not be followed, and would slow the answer. */
const MOST_WITH_WAVE = 150;

/** Keeps the crowds of the attackers on screen measured and coloured. */
export class Crowds {
  readonly task = new Task();
  /** The latest answer. While the task runs it is about an earlier question. */
  readonly measured = signal<Measured | null>(null);
  /** The network's separate parts, largest first; empty until they are known. */
  readonly components = signal<readonly (readonly number[])[]>([]);
  readonly #editor: Editor;
  readonly #subject: ReadonlySignal<Subject>;
  readonly #worker: Runner;
  /** A preview goes on from the own crowds' colours, and leaves them as they were. */
  #past: { work?: symbol; own?: Tints | undefined; latest?: Tints | undefined } = {};

  constructor(editor: Editor, subject: ReadonlySignal<Subject>, worker: Runner) {
    this.#editor = editor;
    this.#subject = subject;
    this.#worker = worker;
  }

  measure(): void {
    const subject = this.#subject.value;
    void this.task.start(async (options) => {
      const ask = this.#worker.client(options);
      const { graph, attackers } = subject;
      const measurable = attackers.length > 0 && attackers.length < graph.nodeCount;
      const measurement = measurable
        ? await ask('measure', { graph, attackers, distancesKept: DISTANCES_SHOWN })
        : null;
      const wave = measurement ? await this.#waveFor(ask, subject) : undefined;
      this.measured.value = { ...subject, measurement, wave, colours: this.#colour(subject, measurement) };
    });
  }

  /** Returns the functions that stop it. */
  follow(): (() => void)[] {
    const counting = new Task();
    const count = (): void => {
      const request = { graph: toGraph(this.#editor.network.value) };
      this.components.value = [];
      void counting.start(async (options) => {
        this.components.value = await this.#worker.run('components', request, options);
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

  #colour({ network, previewed }: Subject, measurement: Measurement | null): Measured['colours'] {
    const work = this.#editor.work.peek();
    const { own, latest } = this.#past.work === work ? this.#past : {};
    const { colours, tints } = colourCrowds(network.names, measurement?.classes ?? [], previewed ? latest : own);
    this.#past = { work, own: previewed ? own : tints, latest: tints };
    return colours;
  }
}
