import { t } from '@lingui/core/macro';
import { batch, computed, type Signal, signal } from '@preact/signals';
import { toGraph } from '../engine/types';
import type { Doc, Question } from '../model/document';
import { type History, record, redo, startHistory, undo } from '../model/history';
import { hashOf } from '../model/rng';
import type { Action, Notices } from './notices';
import { trackPersonIds } from './person-ids';

export interface Revision {
  readonly doc: Doc;
  /** Changes when the picture is replaced or rearranged, so that the canvas fits it, on undo too. */
  readonly framing: symbol;
  /** Changes when the network is replaced. Each piece of work is saved by itself. */
  readonly work: symbol;
  /** Edits in a row with the same value are undone as one. */
  readonly run?: symbol | undefined;
}

export type Undoable = Pick<Editor, 'canUndo' | 'canRedo' | 'undo' | 'redo'>;

function firstRevision(doc: Doc): Revision {
  return { doc, framing: Symbol(), work: Symbol() };
}

/** A document with its undo history. */
export class Editor {
  readonly #history: Signal<History<Revision>>;
  readonly #notices: Notices;

  readonly revision = computed(() => this.#history.value.present);
  readonly doc = computed(() => this.revision.value.doc);
  readonly work = computed(() => this.revision.value.work);
  readonly network = computed(() => this.doc.value.network);
  readonly personIds = trackPersonIds(this.revision);
  readonly attackers = computed(() => this.doc.value.attackers);
  readonly knowledge = computed(() => this.doc.value.knowledge);
  readonly question = computed(() => this.doc.value.question);
  /** A new object exactly when answers about the network go stale. */
  readonly graph = computed(() => toGraph(this.network.value, this.knowledge.value));
  /** Like `graph`, but it is the same after a reload. It reads the whole network, so use it only where needed. */
  readonly graphHash = computed(() => {
    const { names, edges } = this.network.value;
    return hashOf(JSON.stringify([names.length, edges, this.knowledge.value]));
  });
  readonly canUndo = computed(() => this.#history.value.past.length > 0);
  readonly canRedo = computed(() => this.#history.value.future.length > 0);

  constructor(doc: Doc, notices: Notices) {
    this.#history = signal(startHistory(firstRevision(doc)));
    this.#notices = notices;
  }

  get undoAction(): Action {
    return { label: t`Undo`, run: () => this.undo(), isUndo: true };
  }

  edit(change: (doc: Doc) => Doc, { reframe, run }: { reframe?: boolean; run?: symbol | undefined } = {}): void {
    const history = this.#history.peek();
    const { present } = history;
    const doc = change(present.doc);
    if (doc === present.doc) return;
    this.#notices.dropInformation();
    const next = { ...present, doc, framing: reframe ? Symbol() : present.framing, run };
    this.#history.value =
      run && run === present.run ? { ...history, present: next, future: [] } : record(history, next);
  }

  setAttackers(attackers: readonly number[]): void {
    this.edit((doc) => ({ ...doc, attackers }));
  }

  /** Changing the question does not add a step to the undo history. */
  setQuestion(change: Partial<Question>): void {
    const history = this.#history.peek();
    const doc = { ...history.present.doc, question: { ...this.question.peek(), ...change } };
    this.#history.value = { ...history, present: { ...history.present, doc } };
  }

  /** Goes on with another network, undoably. */
  replace(doc: Doc): void {
    this.#history.value = record(this.#history.peek(), firstRevision(doc));
  }

  /** Starts over from another network, with nothing to undo. */
  restore(doc: Doc): void {
    this.#history.value = startHistory(firstRevision(doc));
  }

  /** Undo then passes over those documents. */
  dropFromHistory(isUnwanted: (doc: Doc) => boolean): void {
    const history = this.#history.peek();
    this.#history.value = { ...history, past: history.past.filter(({ doc }) => !isUnwanted(doc)) };
  }

  undo(): void {
    if (this.canUndo.peek()) this.#travel(undo, t`Undone.`);
  }

  redo(): void {
    if (this.canRedo.peek()) this.#travel(redo, t`Redone.`);
  }

  #travel(move: typeof undo, words: string): void {
    batch(() => {
      this.#history.value = move(this.#history.peek());
      this.#notices.dismiss();
      this.#notices.announce(words);
    });
  }
}
