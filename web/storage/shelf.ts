import type { ReadonlySignal } from '@preact/signals';
import type { Doc } from '../model/document';
import { messageOf } from '../model/errors';
import { readSaved } from '../model/saved';
import { keysOf, type Vault } from './vault';

/** What the browser keeps. Even reaching for a `Storage` throws where storage is blocked. */
export interface Stores {
  readonly vault: Vault;
  readonly localStorage: Storage;
  readonly sessionStorage: Storage;
  /** Resolves to whether this tab now holds the named lock, which it then does until it closes. */
  claim(name: string): Promise<boolean>;
}

export interface Entry {
  readonly id: string;
  readonly savedAt: number;
  /** The document as it was stored. */
  readonly text: string;
}

export function readEntry({ text }: Entry): { doc: Doc } | { fault: string } {
  try {
    return readSaved(text);
  } catch (error) {
    return { fault: messageOf(error) };
  }
}

export const newId = (): string => crypto.getRandomValues(new Uint32Array(2)).join('-');

export function savedWhen({ savedAt }: Entry): string {
  return savedAt ? new Date(savedAt).toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' }) : '';
}

/** Things of one kind that are kept in this browser, each with the time of its last change. */
export class Shelf {
  /** Counts changes, for lists to follow. */
  readonly changes: ReadonlySignal<number>;
  readonly #vault: Vault;
  readonly #prefix: string;

  constructor({ vault }: Stores, prefix: string) {
    this.#prefix = prefix;
    this.#vault = vault;
    this.changes = vault.changes;
  }

  /** Newest first. */
  entries(): Entry[] {
    const keys = this.#vault.keys().filter((key) => key.startsWith(this.#prefix));
    return keys
      .flatMap((key) => this.#entry(key.slice(this.#prefix.length)) ?? [])
      .sort((a, b) => b.savedAt - a.savedAt);
  }

  read(id: string): string | undefined {
    return this.#entry(id)?.text;
  }

  /** A component that asks is drawn again when the answer changes. */
  isUnsaved(id: string | undefined): boolean {
    return this.#vault.unsaved.value.has(this.#prefix + id);
  }

  /** `onFailure` is called if storage is full or blocked, unless that was known for this entry. The old value then stays. */
  store(id: string, text: string, onFailure: () => void): void {
    const key = this.#prefix + id;
    const wasKnown = this.#vault.unsaved.peek().has(key);
    void this.#vault.set(key, `${Date.now()}\n${text}`).then((stored) => stored || wasKnown || onFailure());
  }

  forget(id: string): void {
    void this.#vault.remove(this.#prefix + id);
  }

  #entry(id: string): Entry | undefined {
    const value = this.#vault.get(this.#prefix + id);
    const time = /^\d+\n/.exec(value ?? '')?.[0] ?? '';
    return value === undefined ? undefined : { id, savedAt: Number(time), text: value.slice(time.length) };
  }
}

/** Removes all that Antidim keeps in this browser. */
export async function removeEverything(stores: Stores): Promise<void> {
  const { vault } = stores;
  await Promise.all(vault.keys().map((key) => vault.set(key, '')));
  for (const name of ['localStorage', 'sessionStorage'] as const) {
    try {
      for (const key of keysOf(stores[name])) if (key.startsWith('antidim.')) stores[name].removeItem(key);
    } catch {
      // A blocked store holds nothing.
    }
  }
}
