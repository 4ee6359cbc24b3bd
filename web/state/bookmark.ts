// Where a presentation stands, kept for this tab so that a reload returns to it.
import type { Source } from '../slides/playable';
import type { Stores } from '../storage/shelf';
import type { Tab } from './page';

// Two keys, so that a press does not write a whole deck again.
const SHOW_KEY = 'antidim.tab.show';
const PLACE_KEY = 'antidim.tab.place';

export interface Show {
  readonly title: string;
  readonly source?: Source | undefined;
  /** What lies under the presentation: the tab, and the part of the address after "#". */
  readonly tab: Tab;
  readonly hash: string;
}

export interface Place {
  readonly index: number;
  /** How many presses into the slide. A negative number counts from its end. */
  readonly press: number;
}

export type Bookmark = Show & Place;

/** Returns whether it worked. Where storage is blocked or full, the presentation still runs. */
function write(stores: Stores, key: string, value: Show | Place | null): boolean {
  try {
    if (value) stores.sessionStorage.setItem(key, JSON.stringify(value));
    else stores.sessionStorage.removeItem(key);
    return true;
  } catch {
    return false;
  }
}

export function markShow(stores: Stores, show: Show): void {
  if (!write(stores, SHOW_KEY, show)) write(stores, SHOW_KEY, { ...show, source: undefined });
}

export function markPlace(stores: Stores, place: Place): void {
  write(stores, PLACE_KEY, place);
}

export function dropBookmark(stores: Stores): void {
  for (const key of [SHOW_KEY, PLACE_KEY]) write(stores, key, null);
}

/** The presentation that a reload cut short. Coming by another address ends it. */
export function findBookmark(stores: Stores, hash: string): Bookmark | null {
  try {
    const [show, place] = [SHOW_KEY, PLACE_KEY].map((key) => JSON.parse(stores.sessionStorage.getItem(key) ?? '{}'));
    if (show.hash === hash && Number.isInteger(place.index) && Number.isInteger(place.press))
      return { ...show, ...place };
  } catch {
    // What cannot be read is dropped.
  }
  dropBookmark(stores);
  return null;
}
