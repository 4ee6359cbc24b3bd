import { t } from '@lingui/core/macro';
import { computed, type Signal, signal, untracked } from '@preact/signals';
import * as v from 'valibot';
import type { Doc } from '../model/document';
import { messageOf, unlessRefused } from '../model/errors';
import { isSameNetwork, readSaved, writeSaved } from '../model/saved';
import { type Entry, newId, Repository } from '../storage/repository';
import type { Revision } from './editor';
import { download, saveFile } from './files';
import type { Page } from './page';

/** Writing a network with more links than this at every click would be felt, so it waits for a pause. */
const MANY_LINKS = 2000;
const PAUSE_MS = 300;
/** In characters. A longer draft would not fit into the tab's storage, and is saved like any network. */
const LONGEST_DRAFT = 1_000_000;

/** What a reload opens: a saved network, or a draft. */
const ShownSchema = v.union([v.object({ id: v.string() }), v.object({ draft: v.string() })]);

/** The record of a piece of work, with its text as this tab last read or wrote it. */
interface Binding {
  readonly id: string;
  readonly text: string;
}

/**
 * Saves the user's own network. A network has one record, however often it is opened, and tabs that show the same record
 * follow each other. An empty page or an unchanged example is a draft, which only its tab remembers.
 */
export class Autosave {
  readonly networks: Repository;
  /** Of the network on screen. One that the user has removed is not saved again, until they ask. */
  readonly status = computed((): 'saved' | 'unsaved' | 'removed' => {
    const id = this.#bindings.value.get(this.#page.own.editor.work.value)?.id;
    if (id === undefined) return 'saved';
    return this.networks.text(id) === undefined ? 'removed' : this.networks.isUnsaved(id) ? 'unsaved' : 'saved';
  });
  readonly #page: Page;
  readonly #shown: Signal<v.InferOutput<typeof ShownSchema> | undefined>;
  readonly #bindings = signal<ReadonlyMap<symbol, Binding>>(new Map());
  readonly #drafts = new WeakSet<Doc>();
  #draftSince = 0;
  #pending: Revision | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(page: Page) {
    this.#page = page;
    this.networks = new Repository(page.store, 'antidim.work.', () => this.#complain());
    this.#shown = page.tabState.signal<v.InferOutput<typeof ShownSchema> | undefined>(
      'network',
      ShownSchema,
      undefined,
    );
    this.asDraft(page.own.editor.doc.peek());
  }

  /** Opens the network that this tab had, or else the newest. From then on it saves each change. */
  start(): void {
    this.#restore();
    const { revision } = this.#page.own.editor;
    let seen = revision.peek();
    revision.subscribe((next) => {
      if (next === seen) return;
      if (next.work !== seen.work) this.flush();
      seen = next;
      this.#pending = next;
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.flush(), next.doc.network.edges.length > MANY_LINKS ? PAUSE_MS : 0);
    });
    this.networks.entries.subscribe(() => this.#followOtherTabs());
  }

  /** Saves now what is waiting. */
  flush(): void {
    clearTimeout(this.#timer);
    const pending = this.#pending;
    this.#pending = undefined;
    if (pending) untracked(() => this.#save(pending));
  }

  /** Marks a document that is saved only once the user changes it. */
  asDraft(doc: Doc): Doc {
    this.#drafts.add(doc);
    this.#draftSince = Date.now();
    return doc;
  }

  /** The network on screen was opened from this record. */
  adopt(entry: Entry): void {
    this.#bind(this.#page.own.editor.work.peek(), entry);
  }

  /** The network on screen is another reading of the same input as `earlier`, and takes over its record. */
  supersede(earlier: symbol): void {
    this.flush();
    this.#bind(this.#page.own.editor.work.peek(), this.#bindings.peek().get(earlier));
  }

  /** Removes the record of the network on screen. Returns a function that undoes it. */
  forget(): () => void {
    this.flush();
    const binding = this.#bindings.peek().get(this.#page.own.editor.work.peek());
    return binding ? this.networks.remove(binding.id) : () => undefined;
  }

  saveAgain(): void {
    const revision = this.#page.own.editor.revision.peek();
    this.#bind(revision.work, undefined);
    this.#save(revision);
  }

  #bind(work: symbol, binding: Binding | undefined): void {
    // Works that share a record share what is known of it, so that this tab's own writes never look like another's.
    const bindings = new Map(this.#bindings.peek());
    for (const [other, { id }] of bindings) if (id === binding?.id) bindings.set(other, binding);
    if (binding) bindings.set(work, binding);
    else bindings.delete(work);
    this.#bindings.value = bindings;
  }

  #save({ work, doc }: Revision): void {
    const [binding, text] = [this.#bindings.peek().get(work), writeSaved({ doc })];
    const stored = binding && this.networks.text(binding.id);
    if (binding && stored === undefined) {
      this.#shown.value = undefined;
    } else if (binding && text === binding.text) {
      this.#shown.value = { id: binding.id };
      this.#followOtherTabs();
    } else if (doc.network.names.length === 0 || (!binding && this.#drafts.has(doc) && text.length <= LONGEST_DRAFT)) {
      this.#shown.value = { draft: text };
      this.#bind(work, undefined);
      if (binding && stored === binding.text) this.networks.remove(binding.id);
    } else {
      // If another tab has changed the record since this one read it, this version gets a record of its own.
      const isKnown = binding && stored === binding.text;
      const same = binding ? undefined : this.networks.entries.peek().find((entry) => isSameNetwork(text, entry.text));
      const id = isKnown ? binding.id : (same?.id ?? newId());
      this.#bind(work, { id, text });
      this.#shown.value = { id };
      if (text !== this.networks.text(id)) this.networks.save(id, text);
    }
  }

  #followOtherTabs(): void {
    const { editor } = this.#page.own;
    const binding = this.#bindings.peek().get(editor.work.peek());
    const entry = binding ? this.networks.entry(binding.id) : this.#newRecordOfDraft();
    if (!entry || entry.text === binding?.text || this.#pending) return;
    const doc = unlessRefused(() => readSaved(entry.text).doc);
    if (!doc) return;
    this.adopt(entry);
    editor.edit(() => doc, { reframe: doc.title !== editor.doc.peek().title });
  }

  /** The record that another tab has just made of the draft that this tab shows too. */
  #newRecordOfDraft(): Entry | undefined {
    const [newest] = this.networks.entries.peek();
    if (!newest || newest.savedAt <= this.#draftSince) return undefined;
    const doc = this.#page.own.editor.doc.peek();
    return this.#drafts.has(doc) && isSameNetwork(writeSaved({ doc }), newest.text) ? newest : undefined;
  }

  #complain(): void {
    const { notices, own, router } = this.#page;
    notices.complain(
      t`This network is not saved, because the browser’s storage is full or blocked. Your earlier work is safe.`,
      [
        { label: t`Save a file`, run: () => saveFile({ doc: own.editor.doc.peek() }) },
        { label: t`Remove old networks`, run: () => router.openDialog('open') },
      ],
    );
  }

  #restore(): void {
    const { notices, own } = this.#page;
    const shown = this.#shown.peek();
    const draft = shown && 'draft' in shown ? shown.draft : undefined;
    const entry = (shown && 'id' in shown && this.networks.entry(shown.id)) || this.networks.entries.peek()[0];
    const text = draft ?? entry?.text;
    if (text === undefined) return;
    try {
      const { doc } = readSaved(text);
      own.editor.restore(doc);
      if (doc.network.names.length === 0) own.graphView.setMode('draw');
      if (draft !== undefined || !entry) this.asDraft(doc);
      else {
        this.adopt(entry);
        this.#shown.value = { id: entry.id };
      }
    } catch (error) {
      const reason = messageOf(error);
      notices.complain(t`Your last network could not be opened. It has not been changed. ${reason}`, [
        { label: t`Download it`, run: () => download('recovered.antidim.json', text) },
      ]);
    }
  }
}
