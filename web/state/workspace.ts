import { batch, computed, signal } from '@preact/signals';
import { toGraph } from '../engine/types';
import { STUDY_GROUP } from '../examples/study-group';
import type { Doc } from '../model/document';
import { type History, record, redo, startHistory, undo } from '../model/history';
import { notice } from './notices';

interface Step {
  readonly doc: Doc;
  /** Changes when the picture is replaced or rearranged, so that the canvas fits it, on undo too. */
  readonly framing: symbol;
}

const history = signal<History<Step>>(startHistory({ doc: STUDY_GROUP, framing: Symbol() }));

export const doc = computed(() => history.value.present.doc);
export const framing = computed(() => history.value.present.framing);
export const network = computed(() => doc.value.network);
export const attackers = computed(() => doc.value.attackers);
export const knowledge = computed(() => doc.value.knowledge);
/** A new object exactly when answers about the network go stale. */
export const graph = computed(() => toGraph(network.value, knowledge.value));
export const canUndo = computed(() => history.value.past.length > 0);
export const canRedo = computed(() => history.value.future.length > 0);

export function edit(change: (doc: Doc) => Doc, { reframe = false } = {}): void {
  const { present } = history.peek();
  const next = change(present.doc);
  if (next === present.doc) return;
  history.value = record(history.peek(), { doc: next, framing: reframe ? Symbol() : present.framing });
}

export function setAttackers(nodes: readonly number[]): void {
  edit((current) => ({ ...current, attackers: nodes }));
}

function travel(move: typeof undo): void {
  batch(() => {
    history.value = move(history.peek());
    notice.value = null;
  });
}

export const undoEdit = (): void => travel(undo);
export const redoEdit = (): void => travel(redo);
