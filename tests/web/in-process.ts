// A page without a browser: the engine in this thread, and storage in memory.
import { loadEngine } from '../../web/engine/engine';
import { packText, unpackText } from '../../web/formats/packed/link';
import { Page } from '../../web/state/page';
import { Vault } from '../../web/storage/vault';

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

  async write(key, value) {
    await (this.stalled ? new Promise(() => undefined) : null);
    const others = [...this].reduce((sum, [other, { length }]) => sum + (other === key ? 0 : length), 0);
    if (value && others + value.length > this.room) throw new DOMException('full', 'QuotaExceededError');
    if (value) this.set(key, value);
    else this.delete(key);
  }
}

/** Its tabs share storage and locks. `previous` is the tab that a reload ends. */
export function browserProfile() {
  const localStorage = new MemoryStorage();
  const database = new MemoryDatabase();
  const holders = new Map();
  const vaults = new Set();
  return {
    localStorage,
    database,
    async open(previous) {
      for (const [name, holder] of holders) if (holder === previous?.stores) holders.delete(name);
      vaults.delete(previous?.stores.vault);
      function tellOtherTabs(key, value) {
        for (const other of vaults) if (other !== vault) other.take(key, value);
      }
      const vault = await Vault.open({ journal: () => localStorage, database, tellOtherTabs });
      vaults.add(vault);
      const stores = {
        vault,
        localStorage,
        sessionStorage: previous?.stores.sessionStorage ?? new MemoryStorage(),
        claim: async (name) => !holders.has(name) && Boolean(holders.set(name, stores)),
      };
      const workers = Object.fromEntries(
        ['quick', 'slow', 'side', 'files'].map((name) => [name, new InProcessRunner()]),
      );
      const page = new Page(workers, stores);
      page.autosave.start();
      await settled();
      return page;
    },
  };
}

export const settled = () => new Promise((done) => setTimeout(done));
