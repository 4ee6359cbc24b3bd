import type { Database } from './vault';

const STORE = 'kept';
/** Safari has been known never to answer, and the page must still start. */
const PATIENCE_MS = 5000;

function connect(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open('antidim', 1);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
    setTimeout(() => reject(new Error('IndexedDB does not answer.')), PATIENCE_MS);
  });
}

/** Where IndexedDB is missing or blocked, every call rejects. */
export function indexedDatabase(): Database {
  const connection = connect();
  async function transact<Result>(mode: IDBTransactionMode, use: (store: IDBObjectStore) => Result): Promise<Result> {
    const transaction = (await connection).transaction(STORE, mode);
    const result = use(transaction.objectStore(STORE));
    return new Promise((resolve, reject) => {
      transaction.oncomplete = () => resolve(result);
      transaction.onabort = () => reject(transaction.error);
    });
  }
  return {
    async readAll() {
      const [keys, values] = await transact('readonly', (store) => [store.getAllKeys(), store.getAll()] as const);
      return keys.result.map((key, index) => [String(key), String(values.result[index])] as const);
    },
    write: (key, value) => transact('readwrite', (store) => void (value ? store.put(value, key) : store.delete(key))),
  };
}
