import { type Signal, signal } from '@preact/signals';
import type * as v from 'valibot';
import { parseOrUndefined } from '../model/schema';
import { keysOf } from './key-value-store';

const PREFIX = 'antidim.tab.';

/** What one browser tab remembers through a reload, such as a half-given reply. Where storage is full or blocked, it lasts until the reload. */
export class TabState {
  readonly #signals = new Map<string, Signal<unknown>>();
  readonly #storage: () => Storage;

  constructor(storage: () => Storage) {
    this.#storage = storage;
  }

  /** The same signal for the same name. Its value is saved whenever it changes. */
  signal<Value>(name: string, schema: v.GenericSchema<unknown, Value>, initial: NoInfer<Value>): Signal<Value> {
    const known = this.#signals.get(name);
    if (known) return known as Signal<Value>;
    const key = PREFIX + name;
    let saved = this.#attempt((storage) => parseOrUndefined(schema, storage.getItem(key))) ?? initial;
    const created = signal(saved);
    created.subscribe((value) => {
      if (value === saved) return;
      saved = value;
      // Removed first, so that the old value cannot come back if the new one does not fit.
      this.#attempt((storage) => storage.removeItem(key));
      if (value !== undefined) this.#attempt((storage) => storage.setItem(key, JSON.stringify(value)));
    });
    this.#signals.set(name, created);
    return created;
  }

  /** Makes the next reload start with nothing. */
  clear(): void {
    this.#attempt((storage) => {
      for (const key of keysOf(storage)) if (key.startsWith('antidim.')) storage.removeItem(key);
    });
  }

  #attempt<Result>(use: (storage: Storage) => Result): Result | undefined {
    try {
      return use(this.#storage());
    } catch {
      return undefined;
    }
  }
}
