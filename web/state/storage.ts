// The networks kept in this browser: one entry for each piece of work, under the time at which it was last changed.
import { signal } from '@preact/signals';
import type { Doc } from '../model/document';
import { messageOf } from '../model/errors';
import { readSaved } from '../model/saved';

const PREFIX = 'antidim.work.';

export interface Entry {
  readonly id: string;
  readonly savedAt: number;
  /** The document as it was stored. */
  readonly text: string;
}

/** Counts changes, for lists to follow. */
export const storageChanges = signal(0);

/** Newest first. Throws if storage is blocked. */
export function storedEntries(): Entry[] {
  const entries = Object.keys(localStorage)
    .filter((key) => key.startsWith(PREFIX))
    .map((key) => {
      const value = localStorage.getItem(key) ?? '';
      const time = /^\d+\n/.exec(value)?.[0] ?? '';
      return { id: key.slice(PREFIX.length), savedAt: Number(time), text: value.slice(time.length) };
    });
  return entries.sort((a, b) => b.savedAt - a.savedAt);
}

export function readEntry({ text }: Entry): { doc: Doc } | { fault: string } {
  try {
    return readSaved(text);
  } catch (error) {
    return { fault: messageOf(error) };
  }
}

/** Throws if storage is full or blocked, and then leaves the old value. */
export function store(id: string, text: string): void {
  localStorage.setItem(PREFIX + id, `${Date.now()}\n${text}`);
  storageChanges.value = storageChanges.peek() + 1;
}

export function forget(id: string): void {
  localStorage.removeItem(PREFIX + id);
  storageChanges.value = storageChanges.peek() + 1;
}
