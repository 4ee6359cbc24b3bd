import * as v from 'valibot';
import { indexedDatabase, NO_DATABASE } from './database';
import { KeyValueStore } from './key-value-store';

const ChangesSchema = v.array(v.tuple([v.string(), v.string()]));

/** A store that saves nothing, and so cannot write over anything. It reports every record as unsaved. */
export function memoryStore(): KeyValueStore {
  function journal(): Storage {
    throw new Error('There is no journal.');
  }
  return new KeyValueStore({ journal, database: NO_DATABASE, tellOtherTabs: () => undefined });
}

/** Firefox throws here when cookies are blocked. */
function openChannel(): BroadcastChannel | undefined {
  try {
    return new BroadcastChannel('antidim.changes');
  } catch {
    return undefined;
  }
}

function isStorageBlocked(): boolean {
  try {
    return !localStorage;
  } catch {
    return true;
  }
}

/** Rejects if there may be saved work that could not be read. */
export async function openBrowserStore(): Promise<KeyValueStore> {
  const channel = openChannel();
  let askedToPersist = false;
  const store = new KeyValueStore({
    journal: () => localStorage,
    database: indexedDatabase(),
    tellOtherTabs(changes) {
      if (changes.length === 0) return;
      channel?.postMessage(changes);
      // Not before there is something to save, because Firefox asks the user.
      if (!askedToPersist) navigator.storage?.persist?.().catch(() => undefined);
      askedToPersist = true;
    },
  });
  channel?.addEventListener('message', ({ data }) => v.is(ChangesSchema, data) && store.receive(data));
  try {
    await store.load();
  } catch (error) {
    channel?.close();
    if (isStorageBlocked()) return memoryStore();
    throw error;
  }
  // A page that the browser froze has missed the other tabs' changes. So has a page without a channel.
  const catchUp = (): Promise<void> => store.load().catch(() => location.reload());
  addEventListener('pageshow', ({ persisted }) => persisted && catchUp());
  if (!channel && !isStorageBlocked()) addEventListener('focus', catchUp);
  return store;
}
