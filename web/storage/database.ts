import type { Change, Database } from './key-value-store';

const STORE = 'kept';

/** Holds nothing, and accepts nothing. */
export const NO_DATABASE: Database = {
  readAll: async () => [],
  write: () => Promise.reject(new Error('There is no database.')),
};

function connect(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open('antidim', 1);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

function hasIndexedDb(): boolean {
  try {
    return Boolean(indexedDB);
  } catch {
    return false;
  }
}

/** It has no time limit: a database that is slow to answer is not an empty one. */
export function indexedDatabase(): Database {
  if (!hasIndexedDb()) return NO_DATABASE;
  let connection: Promise<IDBDatabase> | undefined;
  async function transact<Result>(mode: IDBTransactionMode, use: (store: IDBObjectStore) => Result): Promise<Result> {
    try {
      connection ??= connect();
      const transaction = (await connection).transaction(STORE, mode);
      const result = use(transaction.objectStore(STORE));
      return await new Promise((resolve, reject) => {
        transaction.oncomplete = () => resolve(result);
        transaction.onabort = () => reject(transaction.error);
      });
    } catch (error) {
      // Browsers sometimes close a connection, so the next call opens a new one.
      connection = undefined;
      throw error;
    }
  }
  return {
    async readAll() {
      const [keys, values] = await transact('readonly', (store) => [store.getAllKeys(), store.getAll()] as const);
      return keys.result.map((key, index): Change => [String(key), String(values.result[index])]);
    },
    write: (changes) =>
      transact('readwrite', (store) => {
        for (const [key, value] of changes) void (value ? store.put(value, key) : store.delete(key));
      }),
  };
}
