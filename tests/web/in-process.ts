// A page without a browser: the engine in this thread, and storage in memory.
import { loadEngine } from '../../web/engine/engine';
import { packText, unpackText } from '../../web/formats/packed/link';
import { Page } from '../../web/state/page';
import { KeyValueStore } from '../../web/storage/key-value-store';
import { TabState } from '../../web/storage/tab-state';

export const engine = await loadEngine();
const TEXT_JOBS = {
  packText: ({ text, what }) => packText(text, what),
  unpackText: ({ packed }) => unpackText(packed),
};
export const ask = async (name, request) => (engine[name] ?? TEXT_JOBS[name])(request);

/** While `held` is a list, answers wait in it until they are called. */
export class InProcessRunner {
  held = null;

  async run(name, request, { signal, onFinding } = {}) {
    if (this.held) await new Promise((release) => this.held.push(release));
    await null;
    signal?.throwIfAborted();
    return engine[name]({ ...request, onFinding });
  }

  client(options) {
    return (name, request) => this.run(name, request, options);
  }
}

class MemoryStorage extends Map {
  room = Infinity;

  get length() {
    return this.size;
  }

  key = (index) => [...this.keys()][index];
  getItem = (key) => this.get(key) ?? null;
  removeItem = (key) => this.delete(key);

  setItem(key, value) {
    if (value.length > this.room) throw new DOMException('full', 'QuotaExceededError');
    this.set(key, value);
  }
}

/** While it is `stalled` its writes never happen, as in a tab that is closed at once. `room` counts all its values. */
class MemoryDatabase extends Map {
  room = Infinity;
  stalled = false;

  readAll = async () => [...this];

  async write(changes) {
    await (this.stalled ? new Promise(() => undefined) : null);
    const size = [...new Map([...this, ...changes]).values()].reduce((sum, { length }) => sum + length, 0);
    if (size > this.room && changes.some(([, value]) => value)) throw new DOMException('full', 'QuotaExceededError');
    for (const [key, value] of changes) {
      if (value) this.set(key, value);
      else this.delete(key);
    }
  }
}

/** Its tabs share storage. `previous` is the tab that a reload ends. */
export function browserProfile() {
  const localStorage = new MemoryStorage();
  const database = new MemoryDatabase();
  const stores = new Set();
  const sessions = new Map();
  return {
    localStorage,
    database,
    async open(previous) {
      stores.delete(previous?.store);
      function tellOtherTabs(changes) {
        for (const other of stores) if (other !== store) other.receive(changes);
      }
      const store = new KeyValueStore({ journal: () => localStorage, database, tellOtherTabs });
      stores.add(store);
      await store.load();
      const workers = Object.fromEntries(
        ['quick', 'slow', 'side', 'lab', 'files'].map((name) => [name, new InProcessRunner()]),
      );
      const session = sessions.get(previous) ?? new MemoryStorage();
      const page = new Page(workers, store, new TabState(() => session));
      sessions.set(page, session);
      page.autosave.start();
      await settled();
      return page;
    },
  };
}

export const settled = () => new Promise((done) => setTimeout(done));
