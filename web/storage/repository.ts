import { computed, type ReadonlySignal } from '@preact/signals';
import type * as v from 'valibot';
import { hashOf } from '../model/rng';
import { parseOrUndefined } from '../model/schema';
import type { KeyValueStore } from './key-value-store';

export interface Entry {
  readonly id: string;
  /** In milliseconds since 1970. It is 0 for the records of earlier releases that have no time. */
  readonly savedAt: number;
  readonly text: string;
}

export const newId = (): string => crypto.getRandomValues(new Uint32Array(2)).join('-');

/** An id that is the same for the same text. Two hashes make a clash between different texts unrealistic. */
export const contentId = (text: string): string =>
  [text, [...text].reverse().join('')].map((form) => hashOf(form).toString(36)).join('-');

/** Records of one kind, each with the time of its last change. A component that reads one is drawn again when it changes. */
export class Repository {
  /** Newest first. */
  readonly entries: ReadonlySignal<readonly Entry[]>;
  readonly #store: KeyValueStore;
  readonly #prefix: string;
  readonly #onFailure: (() => void) | undefined;

  /** `onFailure` is called when a record cannot be saved, unless that was already known for this record. */
  constructor(store: KeyValueStore, prefix: string, onFailure?: () => void) {
    this.#store = store;
    this.#prefix = prefix;
    this.#onFailure = onFailure;
    this.entries = computed(() => {
      void store.watch(prefix).value;
      const entries = store.keys(prefix).flatMap((key) => this.entry(key.slice(prefix.length)) ?? []);
      return entries.sort((a, b) => b.savedAt - a.savedAt);
    });
  }

  entry(id: string): Entry | undefined {
    void this.#store.watch(this.#prefix).value;
    const value = this.#store.get(this.#prefix + id);
    const time = /^\d+\n/.exec(value ?? '')?.[0] ?? '';
    return value === undefined ? undefined : { id, savedAt: Number(time), text: value.slice(time.length) };
  }

  text(id: string): string | undefined {
    return this.entry(id)?.text;
  }

  /** A record of JSON. One that does not fit the schema reads as missing, and is left as it is. */
  read<Schema extends v.GenericSchema>(id: string, schema: Schema): v.InferOutput<Schema> | undefined {
    return parseOrUndefined(schema, this.text(id));
  }

  /** Whether the record is only in memory. Without an id, whether any record is. */
  isUnsaved(id?: string): boolean {
    const unsaved = this.#store.unsaved.value;
    return id === undefined ? [...unsaved].some((key) => key.startsWith(this.#prefix)) : unsaved.has(this.#prefix + id);
  }

  save(id: string, text: string): void {
    void this.saveAll([[id, text]]);
  }

  /** Resolves to whether all are saved. They get times one millisecond apart, which records their order. */
  async saveAll(records: readonly (readonly [id: string, text: string])[], time = Date.now()): Promise<boolean> {
    const wasKnown = records.every(([id]) => this.#store.unsaved.peek().has(this.#prefix + id));
    const saved = await this.#store.write(
      records.map(([id, text], index) => [this.#prefix + id, `${time + index}\n${text}`]),
    );
    if (!saved && !wasKnown) this.#onFailure?.();
    return saved;
  }

  /** Takes records from a file, with their times. Where there is a record already, the newer one stays. */
  merge(entries: readonly Entry[]): void {
    const newer = entries.filter(({ id, savedAt }) => savedAt > (this.entry(id)?.savedAt ?? -1));
    void this.#store.write(newer.map(({ id, savedAt, text }) => [this.#prefix + id, `${savedAt}\n${text}`]));
  }

  /** Returns a function that undoes it. */
  remove(...ids: readonly string[]): () => void {
    return this.#store.remove(ids.map((id) => this.#prefix + id));
  }

  /** Returns a function that undoes it. */
  clear(): () => void {
    return this.#store.remove(this.#store.keys(this.#prefix));
  }
}
