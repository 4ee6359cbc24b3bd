import { computed, effect, signal } from '@preact/signals';
import { fewestAccounts, type Plan, runAttack, type Story } from '../explain/attack-plan';
import { type Network, namesOf } from '../model/network';
import type { SlideContent } from '../slides/slide';
import type { Editor } from './editor';
import { Task } from './task';
import type { Runner } from './workers';

/** The attack that is being planned or watched. It outlasts a visit to another tab. */
export class Planting {
  readonly task = new Task();
  /** The place in the story. */
  readonly chapter = signal(0);
  readonly #editor: Editor;
  readonly #worker: Runner;
  /** Victims are kept by name, which outlasts the erasing of others. */
  readonly #chosen = signal<{ work?: symbol; victims: readonly string[]; accounts: number; seed: number }>({
    victims: [],
    accounts: 6,
    seed: 1,
  });
  readonly #run = signal<{ network: Network; story: Story } | null>(null);

  readonly plan = computed((): Plan => {
    const { work, victims: named, accounts, seed } = this.#chosen.value;
    const { names } = this.#editor.network.value;
    const victims =
      work === this.#editor.work.value ? named.map((name) => names.indexOf(name)).filter((node) => node >= 0) : [];
    return { victims, accounts: Math.max(accounts, fewestAccounts(victims.length)), seed };
  });
  readonly exhibit = computed((): SlideContent | undefined => {
    const { victims, ...numbers } = this.plan.value;
    return victims.length > 0
      ? { kind: 'attack', ...numbers, victims: namesOf(this.#editor.network.value, victims) }
      : undefined;
  });
  readonly story = computed(() =>
    this.#run.value?.network === this.#editor.network.value ? this.#run.value.story : null,
  );

  constructor(editor: Editor, worker: Runner) {
    this.#editor = editor;
    this.#worker = worker;
  }

  change(change: Partial<Plan>): void {
    const { victims, ...numbers } = { ...this.plan.peek(), ...change };
    const { names } = this.#editor.network.peek();
    this.#chosen.value = {
      ...numbers,
      work: this.#editor.work.peek(),
      victims: victims.flatMap((node) => names[node] ?? []),
    };
  }

  plant(): Promise<boolean> {
    const network = this.#editor.network.peek();
    return this.task.start(async (options) => {
      const story = await runAttack(this.#worker.client(options), network, this.plan.peek());
      this.chapter.value = 0;
      this.#run.value = { network, story };
    });
  }

  backToPlan(): void {
    this.#run.value = null;
  }

  /** Ends a search whose plan has changed. Returns the function that stops it. */
  follow(): () => void {
    return effect(() => this.plan.value && (() => this.task.drop()));
  }
}
