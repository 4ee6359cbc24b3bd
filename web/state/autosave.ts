import { effect, signal } from '@preact/signals';
import type { Doc } from '../model/document';
import { writeSaved } from '../model/saved';
import type { Revision } from './editor';
import { download, saveFile } from './files';
import type { Page } from './page';
import { type Entry, newId, readEntry } from './shelf';

const DELAY_MS = 300;
const TAB_KEY = 'antidim.tab';

/** Keeps the user's own network on the shelf. A tab writes only to entries whose lock it holds, so none overwrites another. */
export class Autosave {
  /** Whether the last save failed. */
  readonly unsaved = signal(false);
  readonly #page: Page;
  readonly #entryOfWork = new Map<symbol, string>();
  readonly #untouched = new WeakSet<Doc>();
  #last: { id?: string; doc: Doc } | undefined;
  #pending: Revision | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(page: Page) {
    this.#page = page;
  }

  /** Opens what was last kept, and from then on saves each change. */
  start(): void {
    try {
      this.#restore();
    } catch (error) {
      this.#fail(error);
    }
    const { revision } = this.#page.own.editor;
    let seen = revision.peek();
    this.#last ??= { doc: seen.doc };
    effect(() => {
      if (revision.value === seen) return;
      if (revision.value.work !== seen.work) this.flush();
      seen = revision.value;
      this.#pending = seen;
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.flush(), DELAY_MS);
    });
  }

  /** Saves now what is waiting. */
  flush(): void {
    clearTimeout(this.#timer);
    if (this.#pending) this.#save(this.#pending);
    this.#pending = undefined;
  }

  /** An example or an empty page is kept only until the next network, unless it has been changed. */
  disposable(doc: Doc): Doc {
    this.#untouched.add(doc);
    return doc;
  }

  /** Work on this tab's network goes on in `entry`, unless another tab has that open. */
  async adopt({ id }: Entry): Promise<void> {
    const { work, doc } = this.#page.own.editor.revision.peek();
    const ours = [...this.#entryOfWork.values()].includes(id);
    this.#last = { doc };
    if ((ours || (await this.#claim(id))) && !this.#entryOfWork.has(work)) this.#entryOfWork.set(work, id);
    this.#rememberForReload(id);
  }

  #claim(id: string): Promise<boolean> {
    return this.#page.stores.claim(`antidim.${id}`);
  }

  #rememberForReload(id: string): void {
    try {
      this.#page.stores.sessionStorage.setItem(TAB_KEY, id);
    } catch {
      // A reload then opens the newest entry of any tab.
    }
  }

  #save({ work, doc }: Revision): void {
    const last = this.#last;
    if (doc === last?.doc) return;
    const id = this.#entryOfWork.get(work) ?? newId();
    if (!this.#entryOfWork.has(work)) void this.#claim(id);
    this.#entryOfWork.set(work, id);
    try {
      this.#page.shelf.store(id, writeSaved({ doc }));
      if (last?.id && last.id !== id && this.#untouched.has(last.doc)) this.#page.shelf.forget(last.id);
      this.#rememberForReload(id);
      this.#last = { id, doc };
      this.unsaved.value = false;
    } catch (error) {
      this.#fail(error);
    }
  }

  #fail(error: unknown): void {
    if (this.unsaved.peek()) return;
    this.unsaved.value = true;
    const { notices, own, dialog } = this.#page;
    const save = { label: 'Save a file', run: () => saveFile({ doc: own.editor.doc.peek() }) };
    if (error instanceof DOMException && error.name === 'QuotaExceededError') {
      const manage = { label: 'Remove old networks', run: () => (dialog.value = 'open') };
      notices.complain('Autosave has no room for this network: the browser’s storage is full. Earlier work is kept.', [
        save,
        manage,
      ]);
    } else {
      notices.complain('This browser blocks storage, so your work is not saved automatically.', [save]);
    }
  }

  #restore(): void {
    const { shelf, stores, notices, own } = this.#page;
    const entries = shelf.entries();
    const entry = entries.find(({ id }) => id === stores.sessionStorage.getItem(TAB_KEY)) ?? entries[0];
    if (!entry) return;
    const read = readEntry(entry);
    if ('fault' in read) {
      const rescue = { label: 'Download it', run: () => download('recovered.antidim.json', entry.text) };
      notices.complain(`Your last network could not be opened, and is left as it was. ${read.fault}`, [rescue]);
      return;
    }
    own.editor.restore(read.doc);
    void this.adopt(entry);
  }
}
