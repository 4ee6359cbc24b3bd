import { computed, effect, signal } from '@preact/signals';
import * as v from 'valibot';
import {
  fewestAccounts,
  MOST_ACCOUNTS,
  type Plan,
  runAttack,
  STORY_DEFENCES,
  type Story,
} from '../explain/attack-plan';
import { type Network, namesOf } from '../model/network';
import { wholeNumber } from '../model/schema';
import type { SlideContent } from '../slides/slide';
import type { TabState } from '../storage/tab-state';
import type { Editor } from './editor';
import { Task } from './task';
import type { Runner } from './workers';

/** `place` is the step of the story, once the accounts are planted. `defence` is an index of STORY_DEFENCES. */
const RememberedSchema = v.optional(
  v.object({
    graphHash: v.number(),
    plan: v.object({ victims: v.array(wholeNumber()), accounts: wholeNumber(1, MOST_ACCOUNTS), seed: wholeNumber() }),
    defence: v.optional(v.number()),
    place: v.optional(wholeNumber()),
  }),
);

/** The attack that is being planned or watched. It is still there after a visit to another tab. */
export class Planting {
  readonly task = new Task();
  /** The index of the story's step on screen. */
  readonly place = signal(0);
  readonly #editor: Editor;
  readonly #worker: Runner;
  readonly #chosen = signal<Omit<Plan, 'victims'> & { victimIds: readonly string[] }>({
    victimIds: [],
    accounts: 6,
    seed: 1,
  });
  readonly #run = signal<{ network: Network; story: Story } | null>(null);

  readonly plan = computed((): Plan => {
    const [{ victimIds, accounts, ...rest }, ids] = [this.#chosen.value, this.#editor.personIds.value];
    const victims = victimIds.map((id) => ids.indexOf(id)).filter((node) => node >= 0);
    return { victims, accounts: Math.max(accounts, fewestAccounts(victims.length)), ...rest };
  });
  readonly exhibit = computed((): SlideContent | undefined => {
    const { victims, accounts, seed, defence } = this.story.value ?? this.plan.value;
    return victims.length > 0
      ? {
          kind: 'attack',
          accounts,
          seed,
          victims: namesOf(this.#editor.network.value, victims),
          ...(defence && { defence }),
        }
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
    const { victims, ...rest } = { ...this.plan.peek(), ...change };
    const ids = this.#editor.personIds.peek();
    this.#chosen.value = { ...rest, victimIds: victims.flatMap((node) => ids[node] ?? []) };
  }

  plant(place = 0): Promise<boolean> {
    const network = this.#editor.network.peek();
    return this.task.start(async (options) => {
      const story = await runAttack(this.#worker.client(options), network, this.plan.peek());
      this.place.value = place;
      this.#run.value = { network, story };
    });
  }

  backToPlan(): void {
    this.#run.value = null;
  }

  /** Goes on with the attack that this tab had before a reload, if the network is the same, and remembers each change. */
  rememberIn(tabState: TabState): void {
    const remembered = tabState.signal('planting', RememberedSchema, undefined);
    const last = remembered.peek();
    if (last && last.graphHash === this.#editor.graphHash.peek()) {
      this.change({ ...last.plan, defence: STORY_DEFENCES[last.defence ?? -1] });
      if (last.place !== undefined) void this.plant(last.place);
    }
    effect(() => {
      if (this.task.running.value) return;
      const { victims, accounts, seed, defence: chosen } = this.plan.value;
      const defence = chosen && STORY_DEFENCES.indexOf(chosen);
      const place = this.story.value ? this.place.value : undefined;
      const plan = { victims: [...victims], accounts, seed };
      remembered.value =
        victims.length > 0 ? { graphHash: this.#editor.graphHash.value, plan, defence, place } : undefined;
    });
  }

  /** Cancels the search when its plan changes. Returns the function that stops it. */
  follow(): () => void {
    return effect(() => this.plan.value && (() => this.task.drop()));
  }
}
