import { computed, type ReadonlySignal } from '@preact/signals';
import * as v from 'valibot';
import type { KeyValueStore } from '../storage/key-value-store';
import { contentId, Repository } from '../storage/repository';

/** `skill` is the id of the skill that a quiz asked about. */
const AttemptSchema = v.object({ right: v.boolean(), skill: v.optional(v.string()) });
export type Attempt = v.InferOutput<typeof AttemptSchema>;

/** A student's tries at a sequence of tasks, one try each. A task whose try is saved is never asked again. */
export class Attempts {
  readonly list: ReadonlySignal<readonly Attempt[]>;
  readonly #records: Repository;

  constructor(store: KeyValueStore, sequence: string) {
    const records = new Repository(store, `antidim.attempt.${contentId(sequence)}.`);
    this.#records = records;
    this.list = computed(() => {
      const list: Attempt[] = [];
      while (records.text(String(list.length)) !== undefined)
        list.push(records.read(String(list.length), AttemptSchema) ?? { right: false });
      return list;
    });
  }

  /** Only the first try at a task counts, in whichever tab it was made. Returns whether this was the first. */
  record(task: number, attempt: Attempt): boolean {
    const isFirst = this.#records.text(String(task)) === undefined;
    if (isFirst) this.#records.save(String(task), JSON.stringify(attempt));
    return isFirst;
  }
}

/** The place in a lesson's closing tasks after these tries. A miss, or `needed` right in a row, starts a new run. */
export function runAfter(attempts: readonly Attempt[], needed: number): { run: number; streak: number } {
  return attempts.reduce(
    ({ run, streak }, { right }) =>
      right && streak + 1 < needed ? { run, streak: streak + 1 } : { run: run + 1, streak: 0 },
    { run: 0, streak: 0 },
  );
}
