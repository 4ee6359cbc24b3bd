import { batch, computed, type Signal, signal } from '@preact/signals';
import { toGraph } from '../engine/types';
import { STUDY_GROUP } from '../examples/study-group';
import type { Doc, Question } from '../model/document';
import { type History, record, redo, startHistory, undo } from '../model/history';
import { announce, dropInformation, notice } from './notices';

interface Step {
  readonly doc: Doc;
  /** Changes when the picture is replaced or rearranged, so that the canvas fits it, on undo too. */
  readonly framing: symbol;
  /** Changes when the network is replaced. Each piece of work is saved by itself. */
  readonly work: symbol;
  /** Edits in a row with the same value are undone as one. */
  readonly run?: symbol | undefined;
}

function firstStep(first: Doc): Step {
  return { doc: first, framing: Symbol(), work: Symbol() };
}

const own = signal(startHistory(firstStep(STUDY_GROUP)));
/** A lesson's or an exercise's network, which stands in front of the user's own. */
const scratch = signal<Signal<History<Step>> | null>(null);
const history = computed(() => (scratch.value ?? own).value);

export const ownStep = computed(() => own.value.present);
export const doc = computed(() => history.value.present.doc);
export const framing = computed(() => history.value.present.framing);
export const network = computed(() => doc.value.network);
export const attackers = computed(() => doc.value.attackers);
export const knowledge = computed(() => doc.value.knowledge);
export const question = computed(() => doc.value.question);
/** A new object exactly when answers about the network go stale. */
export const graph = computed(() => toGraph(network.value, knowledge.value));
export const inScratch = computed(() => scratch.value !== null);
export const canUndo = computed(() => history.value.past.length > 0);
export const canRedo = computed(() => history.value.future.length > 0);

function update(change: (history: History<Step>) => History<Step>): void {
  (scratch.peek() ?? own).value = change(history.peek());
}

export function edit(change: (doc: Doc) => Doc, options: { reframe?: boolean; run?: symbol } = {}): void {
  const { present } = history.peek();
  const changed = change(present.doc);
  if (changed === present.doc) return;
  dropInformation();
  const next = { ...present, doc: changed, framing: options.reframe ? Symbol() : present.framing, run: options.run };
  update((old) =>
    options.run && options.run === present.run ? { ...old, present: next, future: [] } : record(old, next),
  );
}

export function setAttackers(nodes: readonly number[]): void {
  edit((current) => ({ ...current, attackers: nodes }));
}

/** Asking something else is no step to undo. */
export function setQuestion(change: Partial<Question>): void {
  const asked = { ...doc.peek(), question: { ...question.peek(), ...change } };
  update((old) => ({ ...old, present: { ...old.present, doc: asked } }));
}

/** Replaces the user's own network, undoably. */
export function replaceOwn(next: Doc): void {
  own.value = record(own.peek(), firstStep(next));
}

export function restoreOwn(restored: Doc): void {
  own.value = startHistory(firstStep(restored));
}

export function setScratch(next: Doc | null): void {
  dropInformation();
  scratch.value = next && signal(startHistory(firstStep(next)));
}

function travel(move: typeof undo, words: string): void {
  const before = history.peek();
  batch(() => {
    update(move);
    notice.value = null;
  });
  if (history.peek() !== before) announce(words);
}

export const undoEdit = (): void => travel(undo, 'Undone.');
export const redoEdit = (): void => travel(redo, 'Redone.');
