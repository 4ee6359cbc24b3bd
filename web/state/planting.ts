import { computed, effect, signal } from '@preact/signals';
import { fewestAccounts, type Plan, runAttack, type Story } from '../explain/attack-plan';
import { type Network, namesOf } from '../model/network';
import type { SlideContent } from '../slides/slide';
import type { Editor } from './editor';
import { Task } from './task';
import type { Runner } from './workers';

/** The attack that is being planned or watched. It is still there after a visit to another tab. */
export class Planting {
  readonly task = new Task();
  /** The index of the story's step on screen. */
  readonly place = signal(0);
  readonly #editor: Editor;
  readonly #worker: Runner;
  readonly #chosen = signal({ victimIds: [] as readonly string[], accounts: 6, seed: 1 });
  readonly #run = signal<{ network: Network; story: Story } | null>(null);

  readonly plan = computed((): Plan => {
    const [{ victimIds, accounts, seed }, ids] = [this.#chosen.value, this.#editor.personIds.value];
    const victims = victimIds.map((id) => ids.indexOf(id)).filter((node) => node >= 0);
    return { victims, accounts: Math.max(accounts, fewestAccounts(victims.length)), seed };
  });
  readonly exhibit = computed((): SlideContent | undefined => {
    const { victims, accounts, seed } = this.story.value ?? this.plan.value;
    return victims.length > 0
      ? { kind: 'attack', accounts, seed, victims: namesOf(this.#editor.network.value, victims) }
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
    const ids = this.#editor.personIds.peek();
    this.#chosen.value = { ...numbers, victimIds: victims.flatMap((node) => ids[node] ?? []) };
  }

  plant(): Promise<boolean> {
    const network = this.#editor.network.peek();
    return this.task.start(async (options) => {
      const story = await runAttack(this.#worker.client(options), network, this.plan.peek());
      this.place.value = 0;
      this.#run.value = { network, story };
    });
  }

  backToPlan(): void {
    this.#run.value = null;
  }

  /** Cancels the search when its plan changes. Returns the function that stops it. */
  follow(): () => void {
    return effect(() => this.plan.value && (() => this.task.drop()));
  }
}
