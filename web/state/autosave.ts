import { computed, effect, signal } from '@preact/signals';
import type { Doc } from '../model/document';
import { writeSaved } from '../model/saved';
import { type Entry, newId, readEntry } from '../storage/shelf';
import type { Revision } from './editor';
import { download, saveFile } from './files';
import type { Page } from './page';

const DELAY_MS = 300;
const TAB_KEY = 'antidim.tab';

/** A tab that edits another's entry stores a copy, whose id opens with that of the first. */
const originOf = (id: string): string => id.replace(/\+.*/, '');

/** Keeps the user's own network on the shelf. A tab writes only to entries whose lock it holds, so none overwrites another. */
export class Autosave {
  /** Of the network on screen. One that the user has removed is not saved again. */
  readonly standing = computed((): 'kept' | 'unsaved' | 'removed' => {
    const { shelf, own } = this.#page;
    void [shelf.changes.value, this.#adoptions.value];
    const work = own.editor.work.value;
    return this.#isRemoved(work) ? 'removed' : shelf.isUnsaved(this.#entryOfWork.get(work)?.id) ? 'unsaved' : 'kept';
  });
  readonly #page: Page;
  /** Where each piece of work is kept. It is not `ours` while another tab has that entry open. */
  readonly #entryOfWork = new Map<symbol, { id: string; ours: boolean }>();
  readonly #adoptions = signal(0);
  readonly #untouched = new WeakSet<Doc>();
  #last: { id?: string; doc: Doc } | undefined;
  #pending: Revision | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(page: Page) {
    this.#page = page;
  }

  /** Opens what was last kept, and from then on saves each change. */
  start(): void {
    this.#restore();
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
    const entry = { id, ours: [...this.#entryOfWork.values()].some((known) => known.id === id && known.ours) };
    this.#last = { doc };
    this.#entryOfWork.set(work, entry);
    this.#adoptions.value++;
    this.#rememberForReload(id);
    entry.ours ||= await this.#claim(id);
  }

  /** Takes the network on screen off the shelf, with the copies that other tabs have made of it, and keeps them off. */
  forget(): void {
    this.flush();
    const { shelf, own } = this.#page;
    const entry = this.#entryOfWork.get(own.editor.work.peek());
    for (const { id } of shelf.entries()) if (entry && originOf(id) === originOf(entry.id)) shelf.forget(id);
  }

  keepAgain(): void {
    const revision = this.#page.own.editor.revision.peek();
    this.#entryOfWork.delete(revision.work);
    this.#last = undefined;
    this.#save(revision);
  }

  #isRemoved(work: symbol): boolean {
    const entry = this.#entryOfWork.get(work);
    return entry !== undefined && this.#page.shelf.read(entry.id) === undefined;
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

  #remembered(): string | null {
    try {
      return this.#page.stores.sessionStorage.getItem(TAB_KEY);
    } catch {
      return null;
    }
  }

  #save({ work, doc }: Revision): void {
    const [last, known, { shelf }] = [this.#last, this.#entryOfWork.get(work), this.#page];
    if (doc === last?.doc || this.#isRemoved(work)) return;
    const id = known?.ours ? known.id : known ? `${originOf(known.id)}+${newId()}` : newId();
    if (!known?.ours) void this.#claim(id);
    this.#entryOfWork.set(work, { id, ours: true });
    shelf.store(id, writeSaved({ doc }), () => this.#complain());
    if (last?.id && last.id !== id && this.#untouched.has(last.doc)) {
      // The user did not remove it, so it is kept if they come back to it and change it.
      for (const [other, entry] of this.#entryOfWork) if (entry.id === last.id) this.#entryOfWork.delete(other);
      shelf.forget(last.id);
    }
    this.#rememberForReload(id);
    this.#last = { id, doc };
  }

  #complain(): void {
    const { notices, own, dialog } = this.#page;
    notices.complain('This network is not saved: the browser’s storage is full or blocked. Earlier work is kept.', [
      { label: 'Save a file', run: () => saveFile({ doc: own.editor.doc.peek() }) },
      { label: 'Remove old networks', run: () => (dialog.value = 'open') },
    ]);
  }

  #restore(): void {
    const { shelf, notices, own } = this.#page;
    const entries = shelf.entries();
    const remembered = this.#remembered();
    const entry = entries.find(({ id }) => id === remembered) ?? entries[0];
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
