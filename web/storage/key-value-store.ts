import { batch, type ReadonlySignal, type Signal, signal } from '@preact/signals';

/** An empty value removes the key. */
export type Change = readonly [key: string, value: string];

/** An asynchronous key-value store. In the browser it is IndexedDB. */
export interface Database {
  readAll(): Promise<readonly Change[]>;
  /** Writes all the changes or none. Rejects if there is no room. */
  write(changes: readonly Change[]): Promise<void>;
}

export interface Backing {
  /** A small, synchronous store. In the browser it is localStorage. This throws where storage is blocked. */
  readonly journal: () => Storage;
  readonly database: Database;
  readonly tellOtherTabs: (changes: readonly Change[]) => void;
}

/** Earlier releases used `antidim.held.` for locks, which are not data. */
const OUR_KEYS = /^antidim\.(?!held\.)/;

export function keysOf(storage: Storage): string[] {
  return Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? '');
}

/**
 * Everything that is saved in this browser, with a copy in memory to read from. A change goes first to the journal, so
 * that closing the tab at once loses nothing, and leaves the journal when the database has it. The journal therefore
 * always holds the newest value. It also holds what releases without a database saved, which moves in the same way.
 */
export class KeyValueStore {
  /** The keys that neither the journal nor the database accepted. Their values are only in memory. */
  readonly unsaved = signal<ReadonlySet<string>>(new Set());
  readonly #values = new Map<string, string>();
  readonly #watchers = new Map<string, Signal<number>>();
  /** Too large for the journal, and not yet in the database. */
  readonly #inFlight = new Set<string>();
  readonly #changedSinceRead = new Set<string>();
  readonly #backing: Backing;

  constructor(backing: Backing) {
    this.#backing = backing;
  }

  /** Reads all that is saved. If this rejects, the store must not be used: it would write over what it has not read. */
  async load(): Promise<void> {
    this.#changedSinceRead.clear();
    // The journal is read first, because another tab may move an entry from it to the database meanwhile.
    const journalled =
      this.#inJournal((journal) =>
        keysOf(journal).flatMap((key): Change[] => (OUR_KEYS.test(key) ? [[key, journal.getItem(key) ?? '']] : [])),
      ) ?? [];
    const stored = await this.#backing.database.readAll();
    const isNewerHere = (key: string): boolean =>
      this.#changedSinceRead.has(key) || this.#inFlight.has(key) || this.unsaved.peek().has(key);
    const found = new Map([...this.keys('').map((key): Change => [key, '']), ...stored, ...journalled]);
    this.receive([...found].filter(([key]) => !isNewerHere(key)));
    for (const [key, value] of journalled)
      if (this.#journalled(key) === value) void this.#moveToDatabase([[key, value]]);
  }

  /** Whether closing the page now would lose something. */
  get isAtRisk(): boolean {
    return this.#inFlight.size > 0 || this.unsaved.peek().size > 0;
  }

  /** Counts the changes to keys with this prefix, those of other tabs too. */
  watch(prefix: string): ReadonlySignal<number> {
    const watcher = this.#watchers.get(prefix) ?? signal(0);
    this.#watchers.set(prefix, watcher);
    return watcher;
  }

  keys(prefix: string): string[] {
    return [...this.#values.keys()].filter((key) => key.startsWith(prefix));
  }

  get(key: string): string | undefined {
    return this.#values.get(key);
  }

  /** Resolves to whether all are saved. The others stay in memory, and `retry` tries them again. */
  write(changes: readonly Change[]): Promise<boolean> {
    const saved = this.#persist(changes);
    this.receive(changes);
    return saved;
  }

  /** Returns a function that brings the removed values back, except where a key has been written again since. */
  remove(keys: readonly string[]): () => void {
    const removed = keys.map((key): Change => [key, this.get(key) ?? '']);
    void this.write(keys.map((key) => [key, ''])).then(() => this.retry());
    return () => void this.write(removed.filter(([key]) => this.get(key) === undefined));
  }

  async retry(): Promise<void> {
    await Promise.all([...this.unsaved.peek()].map((key) => this.#persist([[key, this.get(key) ?? '']])));
  }

  /** Takes changes into memory without saving them, such as those that another tab has saved. */
  receive(changes: readonly Change[]): void {
    for (const [key, value] of changes) {
      if (value === '') this.#values.delete(key);
      else this.#values.set(key, value);
      this.#changedSinceRead.add(key);
    }
    batch(() => {
      for (const [prefix, watcher] of this.#watchers)
        if (changes.some(([key]) => key.startsWith(prefix))) watcher.value = watcher.peek() + 1;
    });
  }

  #inJournal<Result>(use: (journal: Storage) => Result): Result | undefined {
    try {
      return use(this.#backing.journal());
    } catch {
      return undefined;
    }
  }

  #journalled(key: string): string | null | undefined {
    return this.#inJournal((journal) => journal.getItem(key));
  }

  /** Resolves to whether the database took them. Until it has, the journal keeps whatever it holds for these keys. */
  async #moveToDatabase(changes: readonly Change[]): Promise<boolean> {
    const before = changes.map(([key]) => this.#journalled(key));
    try {
      await this.#backing.database.write(changes);
    } catch {
      return false;
    }
    for (const [index, [key]] of changes.entries())
      if (this.#journalled(key) === before[index]) this.#inJournal((journal) => journal.removeItem(key));
    return true;
  }

  async #persist(changes: readonly Change[]): Promise<boolean> {
    for (const [key, value] of changes) this.#inJournal((journal) => journal.setItem(key, value));
    const tooLarge = new Set(changes.filter(([key, value]) => this.#journalled(key) !== value));
    for (const [key] of tooLarge) this.#inFlight.add(key);
    // Other tabs hear only of what is saved, so that none of them shows unsaved work as saved.
    this.#backing.tellOtherTabs(changes.filter((change) => !tooLarge.has(change)));
    const written = await this.#moveToDatabase(changes);
    const current = changes.filter(([key, value]) => (this.get(key) ?? '') === value);
    if (written) this.#backing.tellOtherTabs(current.filter((change) => tooLarge.has(change)));
    const unsaved = new Set(this.unsaved.peek());
    for (const change of current) {
      const [key, value] = change;
      this.#inFlight.delete(key);
      if (written || !tooLarge.has(change) || value === '') unsaved.delete(key);
      else unsaved.add(key);
    }
    if (unsaved.size + this.unsaved.peek().size > 0) this.unsaved.value = unsaved;
    return current.every(([key]) => !unsaved.has(key));
  }
}
