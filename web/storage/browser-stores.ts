import { indexedDatabase } from './database';
import type { Stores } from './shelf';
import { Vault } from './vault';

function claimLock(name: string): Promise<boolean> {
  return new Promise((resolve) => {
    const hold = (lock: Lock | null): Promise<never> | undefined => {
      resolve(lock !== null);
      return lock ? new Promise(() => undefined) : undefined;
    };
    navigator.locks.request(name, { ifAvailable: true }, hold).catch(() => resolve(false));
  });
}

/** Plain HTTP has no Web Locks. A mark in localStorage stands in; one that a crash leaves behind costs a single copy. */
async function claimMark(name: string): Promise<boolean> {
  const key = `antidim.held.${name}`;
  try {
    if (localStorage.getItem(key) !== null) return false;
    localStorage.setItem(key, '');
  } catch {
    return false;
  }
  addEventListener('pagehide', () => localStorage.removeItem(key));
  addEventListener('pageshow', () => localStorage.setItem(key, ''));
  return true;
}

export async function browserStores(): Promise<Stores> {
  const channel = new BroadcastChannel('antidim');
  let askedToPersist = false;
  const vault = await Vault.open({
    journal: () => localStorage,
    database: indexedDatabase(),
    tellOtherTabs(key, value) {
      channel.postMessage([key, value]);
      // Not before there is something to keep, since Firefox asks the user.
      if (!askedToPersist) navigator.storage?.persist?.().catch(() => undefined);
      askedToPersist = true;
    },
  });
  channel.onmessage = ({ data: [key, value] }: MessageEvent<[string, string]>) => vault.take(key, value);
  return {
    vault,
    get localStorage() {
      return localStorage;
    },
    get sessionStorage() {
      return sessionStorage;
    },
    claim: 'locks' in navigator ? claimLock : claimMark,
  };
}
