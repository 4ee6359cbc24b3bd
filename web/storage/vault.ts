import { signal } from '@preact/signals';

/** Slow and roomy. In the browser it is IndexedDB. */
export interface Database {
  readAll(): Promise<Iterable<readonly [key: string, value: string]>>;
  /** An empty value removes the key. Rejects if there is no room. */
  write(key: string, value: string): Promise<void>;
}

interface Backing {
  /** Small, but written at once. Even reaching for it throws where storage is blocked. */
  readonly journal: () => Storage;
  readonly database: Database;
  readonly tellOtherTabs: (key: string, value: string) => void;
}

const OUR_KEYS = /^antidim\.(work|deck|class|homework|replies)\./;

export function keysOf(storage: Storage): string[] {
  return Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? '');
}

/**
 * All that is kept, read from memory. A change goes first to the journal, which outlasts a tab that is closed at once,
 * and leaves it when the database has it. So whatever the journal holds is the newest, and that includes all that
 * releases without a database stored there.
 */
export class Vault {
  /** Counts changes, those of other tabs too. */
  readonly changes = signal(0);
  /** The keys that neither the journal nor the database would take. */
  readonly unsaved = signal<ReadonlySet<string>>(new Set());
  readonly #values = new Map<string, string>();
  /** Too large for the journal, and still on their way to the database. */
  readonly #exposed = new Set<string>();
  readonly #backing: Backing;

  private constructor(backing: Backing) {
    this.#backing = backing;
  }

  static async open(backing: Backing): Promise<Vault> {
    const vault = new Vault(backing);
    // The journal is read first: another tab may move an entry from it to the database meanwhile.
    const journalled = vault.#inJournal((journal) =>
      keysOf(journal).flatMap((key) => (OUR_KEYS.test(key) ? [[key, journal.getItem(key) ?? ''] as const] : [])),
    );
    for (const [key, value] of await backing.database.readAll().catch(() => [])) vault.take(key, value);
    for (const [key, value] of journalled ?? []) {
      const isStillThere = vault.#inJournal((journal) => journal.getItem(key)) === value;
      vault.take(key, value);
      if (isStillThere) void vault.#persist(key, value);
    }
    return vault;
  }

  /** Whether closing the page now would lose something. */
  get isAtRisk(): boolean {
    return this.#exposed.size > 0 || this.unsaved.peek().size > 0;
  }

  keys(): string[] {
    return [...this.#values.keys()];
  }

  get(key: string): string | undefined {
    return this.#values.get(key);
  }

  /** Resolves to whether it is stored. If not it stays in memory, and is tried again when room is made. */
  set(key: string, value: string): Promise<boolean> {
    this.take(key, value);
    this.#backing.tellOtherTabs(key, value);
    return this.#persist(key, value);
  }

  async remove(key: string): Promise<void> {
    await this.set(key, '');
    await this.retry();
  }

  async retry(): Promise<void> {
    await Promise.all([...this.unsaved.peek()].map((key) => this.#persist(key, this.get(key) ?? '')));
  }

  /** Notes a value that is stored already, or that another tab is storing. */
  take(key: string, value: string): void {
    if (value === '') this.#values.delete(key);
    else this.#values.set(key, value);
    this.changes.value = this.changes.peek() + 1;
  }

  #inJournal<Result>(use: (journal: Storage) => Result): Result | undefined {
    try {
      return use(this.#backing.journal());
    } catch {
      return undefined;
    }
  }

  async #persist(key: string, value: string): Promise<boolean> {
    const inJournal = (): string | null | undefined => this.#inJournal((journal) => journal.getItem(key));
    this.#inJournal((journal) => journal.setItem(key, value));
    // If it did not fit, this is an older value, which must stay until the database has the new one.
    const journalled = inJournal();
    if (journalled !== value) this.#exposed.add(key);
    const written = await this.#backing.database.write(key, value).then(
      () => true,
      () => false,
    );
    if (written && inJournal() === journalled) this.#inJournal((journal) => journal.removeItem(key));
    const stored = written || journalled === value;
    if ((this.get(key) ?? '') !== value) return true;
    this.#exposed.delete(key);
    const others = [...this.unsaved.peek()].filter((other) => other !== key);
    this.unsaved.value = new Set(stored || value === '' ? others : [...others, key]);
    return stored;
  }
}
