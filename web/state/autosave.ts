// A tab writes only to entries whose lock it holds, so two tabs never overwrite each other.
import { effect, signal } from '@preact/signals';
import type { Doc } from '../model/document';
import { writeSaved } from '../model/saved';
import { download, saveFile } from './files';
import { complain } from './notices';
import { dialog } from './screen';
import { type Entry, forget, readEntry, store, storedEntries } from './storage';
import { ownStep, restoreOwn } from './workspace';

const DELAY_MS = 300;
const TAB_KEY = 'antidim.tab';
const SAVE_ACTION = { label: 'Save a file', run: () => saveFile({ doc: ownStep.peek().doc }) };

/** Whether the last save failed. */
export const unsaved = signal(false);

const entryOfWork = new Map<symbol, string>();
const untouched = new WeakSet<Doc>();
let last: { id: string | undefined; doc: Doc } | undefined;

/** An example or an empty page is kept only until the next network, unless it has been changed. */
export function disposable(doc: Doc): Doc {
  untouched.add(doc);
  return doc;
}

/** Resolves to whether this tab now holds the entry, which it then does until it closes. */
function claim(id: string): Promise<boolean> {
  return new Promise((resolve) => {
    const hold = (lock: Lock | null): Promise<never> | undefined => {
      resolve(lock !== null);
      return lock ? new Promise(() => undefined) : undefined;
    };
    if ('locks' in navigator)
      navigator.locks.request(`antidim.${id}`, { ifAvailable: true }, hold).catch(() => resolve(false));
    else resolve(false);
  });
}

/** Work on this tab's network goes on in `entry`, unless another tab has that open. */
export async function adopt({ id }: Entry): Promise<void> {
  const { work, doc } = ownStep.peek();
  const ours = [...entryOfWork.values()].includes(id);
  last = { id: undefined, doc };
  if ((ours || (await claim(id))) && !entryOfWork.has(work)) entryOfWork.set(work, id);
  rememberForReload(id);
}

function rememberForReload(id: string): void {
  try {
    sessionStorage.setItem(TAB_KEY, id);
  } catch {
    // A reload then opens the newest entry of any tab.
  }
}

function save({ work, doc } = ownStep.peek()): void {
  if (doc === last?.doc) return;
  const id = entryOfWork.get(work) ?? crypto.getRandomValues(new Uint32Array(2)).join('-');
  if (!entryOfWork.has(work)) void claim(id);
  entryOfWork.set(work, id);
  try {
    store(id, writeSaved({ doc }));
    if (last?.id && last.id !== id && untouched.has(last.doc)) forget(last.id);
    rememberForReload(id);
    last = { id, doc };
    unsaved.value = false;
  } catch (error) {
    if (!unsaved.peek()) reportFailure(error);
    unsaved.value = true;
  }
}

function reportFailure(error: unknown): void {
  if (error instanceof DOMException && error.name === 'QuotaExceededError') {
    const manage = { label: 'Remove old networks', run: () => (dialog.value = 'open') };
    complain('Autosave has no room for this network: the browser’s storage is full. Earlier work is kept.', [
      SAVE_ACTION,
      manage,
    ]);
  } else {
    complain('This browser blocks storage, so your work is not saved automatically.', [SAVE_ACTION]);
  }
}

function restore(): void {
  const entries = storedEntries();
  const entry = entries.find(({ id }) => id === sessionStorage.getItem(TAB_KEY)) ?? entries[0];
  if (!entry) return;
  const read = readEntry(entry);
  if ('fault' in read) {
    const rescue = { label: 'Download it', run: () => download('recovered.antidim.json', entry.text) };
    complain(`Your last network could not be opened, and is left as it was. ${read.fault}`, [rescue]);
    return;
  }
  restoreOwn(read.doc);
  void adopt(entry);
}

export function startAutosave(): void {
  try {
    restore();
  } catch (error) {
    reportFailure(error);
    unsaved.value = true;
  }
  let pending = ownStep.peek();
  last ??= { id: undefined, doc: pending.doc };
  let timer: ReturnType<typeof setTimeout> | undefined;
  let dirty = false;
  const flush = (): void => {
    clearTimeout(timer);
    if (dirty) save(pending);
    dirty = false;
  };
  effect(() => {
    if (ownStep.value === pending) return;
    if (ownStep.value.work !== pending.work) flush();
    [pending, dirty] = [ownStep.value, true];
    clearTimeout(timer);
    timer = setTimeout(flush, DELAY_MS);
  });
  addEventListener('pagehide', flush);
  document.addEventListener('visibilitychange', flush);
}
