import type { Stores } from './shelf';

export const BROWSER_STORES: Stores = {
  get localStorage() {
    return localStorage;
  },
  get sessionStorage() {
    return sessionStorage;
  },
  claim: (name) =>
    new Promise((resolve) => {
      const hold = (lock: Lock | null): Promise<never> | undefined => {
        resolve(lock !== null);
        return lock ? new Promise(() => undefined) : undefined;
      };
      if ('locks' in navigator) navigator.locks.request(name, { ifAvailable: true }, hold).catch(() => resolve(false));
      else resolve(false);
    }),
};
