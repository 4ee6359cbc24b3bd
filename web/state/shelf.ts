import { signal } from '@preact/signals';
import type { Doc } from '../model/document';
import { messageOf } from '../model/errors';
import { readSaved } from '../model/saved';

/** What the browser keeps. Even reaching for a store throws where storage is blocked. */
export interface Stores {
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
  readonly changes = signal(0);
  readonly #stores: Stores;
  readonly #prefix: string;

  constructor(stores: Stores, prefix: string) {
    this.#prefix = prefix;
    this.#stores = stores;
  }

  /** Newest first. Throws if storage is blocked. */
  entries(): Entry[] {
    const storage = this.#stores.localStorage;
    const entries = Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? '')
      .filter((key) => key.startsWith(this.#prefix))
      .map((key) => {
        const value = storage.getItem(key) ?? '';
        const time = /^\d+\n/.exec(value)?.[0] ?? '';
        return { id: key.slice(this.#prefix.length), savedAt: Number(time), text: value.slice(time.length) };
      });
    return entries.sort((a, b) => b.savedAt - a.savedAt);
  }

  /** For where the autosave has already reported that storage is blocked. */
  entriesIfAny(): Entry[] {
    try {
      return this.entries();
    } catch {
      return [];
    }
  }

  read(id: string): string | undefined {
    return this.entriesIfAny().find((entry) => entry.id === id)?.text;
  }

  /** Throws if storage is full or blocked, and then leaves the old value. */
  store(id: string, text: string): void {
    this.#stores.localStorage.setItem(this.#prefix + id, `${Date.now()}\n${text}`);
    this.changes.value = this.changes.peek() + 1;
  }

  forget(id: string): void {
    this.#stores.localStorage.removeItem(this.#prefix + id);
    this.changes.value = this.changes.peek() + 1;
  }
}
