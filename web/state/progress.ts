import { signal } from '@preact/signals';
import { list, text, versioned } from '../model/fields';
import type { Stores } from '../storage/shelf';
import type { Notices } from './notices';

/** One key a lesson, so that two tabs cannot undo each other's progress. */
const PREFIX = 'antidim.course.';
const FORMAT = 'antidim-progress';
const VERSION = 2;

/** Version 1 kept, under its own keys, how many of a lesson's parts were done. These were the lessons' lengths. */
const FIRST_PREFIX = 'antidim.lesson.';
const FIRST_LENGTHS: Readonly<Record<string, number>> = {
  fingerprints: 2,
  crowds: 3,
  surprise: 2,
  guarantee: 3,
  'at-least': 2,
  exactly: 3,
  'single-out': 4,
  hardness: 2,
  proof: 2,
  attack: 2,
  defence: 2,
};

interface Standing {
  /** The ids of parts. */
  readonly done: readonly string[];
  readonly place: string;
}

/** How far the student has come in each lesson. `parts` are always the ids of all a lesson's parts, in order. */
export class Progress {
  /** For where storage is full or blocked. */
  readonly #sinceLoad = signal<ReadonlyMap<string, Standing>>(new Map());
  readonly #stores: Stores;
  readonly #notices: Notices;

  constructor(stores: Stores, notices: Notices) {
    this.#stores = stores;
    this.#notices = notices;
  }

  hasBegun(lesson: string): boolean {
    return this.#standing(lesson).done.length > 0;
  }

  /** By part. A lesson that was finished in version 1 is finished, and one that was begun keeps as many parts. */
  done(lesson: string, parts: readonly string[]): boolean[] {
    const counted = Math.floor(Number(this.#read(FIRST_PREFIX + lesson))) || 0;
    const carried = counted >= (FIRST_LENGTHS[lesson] ?? Infinity) ? parts.length : Math.min(counted, parts.length - 1);
    const { done } = this.#standing(lesson);
    return parts.map((part, index) => index < carried || done.includes(part));
  }

  /** The part that the student was on, or else the first that is not done. */
  place(lesson: string, parts: readonly string[]): number {
    const place = parts.indexOf(this.#standing(lesson).place);
    return place >= 0 ? place : Math.max(0, this.done(lesson, parts).indexOf(false));
  }

  finish(lesson: string, part: string): void {
    const standing = this.#standing(lesson);
    if (this.#keep(lesson, { ...standing, done: [...new Set([...standing.done, part])] })) return;
    this.#notices.complain(
      'The browser’s storage is full or blocked, so your progress lasts only until you close this page.',
    );
  }

  /** With an empty `part`, the lesson next opens at its first part that is not done. */
  goTo(lesson: string, part: string): void {
    this.#keep(lesson, { ...this.#standing(lesson), place: part });
  }

  #read(key: string): string | null {
    try {
      return this.#stores.localStorage.getItem(key);
    } catch {
      return null;
    }
  }

  #standing(lesson: string): Standing {
    const now = this.#sinceLoad.value.get(lesson);
    try {
      const { done, place } = versioned(this.#read(PREFIX + lesson) ?? '', FORMAT, VERSION);
      return {
        done: [...list(done, 'done').map((part) => text(part, 'a part')), ...(now?.done ?? [])],
        place: now?.place ?? text(place, 'the place'),
      };
    } catch {
      return now ?? { done: [], place: '' };
    }
  }

  /** Returns whether it was stored. */
  #keep(lesson: string, { done, place }: Standing): boolean {
    const standing = { done: [...new Set(done)], place };
    this.#sinceLoad.value = new Map(this.#sinceLoad.peek()).set(lesson, standing);
    try {
      this.#stores.localStorage.setItem(
        PREFIX + lesson,
        JSON.stringify({ format: FORMAT, version: VERSION, ...standing }),
      );
      return true;
    } catch {
      return false;
    }
  }
}
