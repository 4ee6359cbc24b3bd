import { signal } from '@preact/signals';
import type { Notices } from './notices';
import type { Stores } from './shelf';

/** One key a lesson, so that two tabs cannot undo each other's progress. Its value is the number of parts done. */
const PREFIX = 'antidim.lesson.';

/** How far the student has come in each lesson. */
export class Progress {
  readonly #doneNow = signal<ReadonlyMap<string, number>>(new Map());
  readonly #stores: Stores;
  readonly #notices: Notices;

  constructor(stores: Stores, notices: Notices) {
    this.#stores = stores;
    this.#notices = notices;
  }

  partsDone(id: string): number {
    const now = this.#doneNow.value.get(id) ?? 0;
    try {
      return Math.max(now, Math.floor(Number(this.#stores.localStorage.getItem(PREFIX + id))) || 0);
    } catch {
      return now;
    }
  }

  record(id: string, parts: number): void {
    if (parts <= this.partsDone(id)) return;
    this.#doneNow.value = new Map(this.#doneNow.peek()).set(id, parts);
    try {
      this.#stores.localStorage.setItem(PREFIX + id, String(parts));
    } catch {
      this.#notices.complain(
        'The browser’s storage is full or blocked, so your progress lasts only until you close this page.',
      );
    }
  }
}
