import { signal } from '@preact/signals';
import type { Doc } from '../model/document';
import { messageOf } from '../model/errors';
import { readSaved } from '../model/saved';

const PREFIX = 'antidim.work.';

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

/** The networks kept in this browser: one entry for each piece of work, with the time of its last change. */
export class Shelf {
  /** Counts changes, for lists to follow. */
  readonly changes = signal(0);
  readonly #stores: Stores;

  constructor(stores: Stores) {
    this.#stores = stores;
  }

  /** Newest first. Throws if storage is blocked. */
  entries(): Entry[] {
    const storage = this.#stores.localStorage;
    const entries = Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? '')
      .filter((key) => key.startsWith(PREFIX))
      .map((key) => {
        const value = storage.getItem(key) ?? '';
        const time = /^\d+\n/.exec(value)?.[0] ?? '';
        return { id: key.slice(PREFIX.length), savedAt: Number(time), text: value.slice(time.length) };
      });
    return entries.sort((a, b) => b.savedAt - a.savedAt);
  }

  /** Throws if storage is full or blocked, and then leaves the old value. */
  store(id: string, text: string): void {
    this.#stores.localStorage.setItem(PREFIX + id, `${Date.now()}\n${text}`);
    this.changes.value = this.changes.peek() + 1;
  }

  forget(id: string): void {
    this.#stores.localStorage.removeItem(PREFIX + id);
    this.changes.value = this.changes.peek() + 1;
  }
}
