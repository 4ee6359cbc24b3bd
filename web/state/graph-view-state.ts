import { batch, computed, type ReadonlySignal, signal } from '@preact/signals';
import { crowdLooks, type Frame, plainLooks, type Scene, shownName, withoutResults } from '../drawing/scene';
import { toGraph } from '../engine/types';
import { decorated, type Marks } from '../explain/marks';
import type { Subject } from '../explain/measured';
import { who } from '../i18n/lists';
import { plain } from '../i18n/translate';
import type { Doc } from '../model/document';
import { Crowds } from './crowds';
import type { Editor, Undoable } from './editor';
import type { Mode } from './modes';
import type { ViewOverrides } from './view-overrides';
import type { Runner } from './workers';

const NO_OVERRIDES: ViewOverrides = {};

/** A computed signal for small, plain data. It changes only when the content changes. */
function computedByValue<Value>(compute: () => Value): ReadonlySignal<Value> {
  let last: { value: Value; json: string } | undefined;
  return computed(() => {
    const value = compute();
    const json = JSON.stringify(value);
    if (!last || last.json !== json) last = { value, json };
    return last.value;
  });
}

/** What the picture shows, and what a click in it does. */
export class GraphViewState {
  readonly crowds: Crowds;
  readonly #editor: Editor;
  readonly #chosenMode = signal<Mode>('pick');
  readonly #selected = signal<{ names?: readonly string[]; nodes: readonly number[] }>({ nodes: [] });
  readonly #requested = signal<{ doc: Doc; overrides: ViewOverrides } | null>(null);

  /** Overrides name people by number, so they apply only to the document that they were made for. */
  readonly overrides = computed(() => {
    const requested = this.#requested.value;
    return requested?.doc === this.#editor.doc.value ? requested.overrides : NO_OVERRIDES;
  });
  readonly namesHidden = signal(false);
  readonly resultsHidden = signal(false);
  /** Where the scene lies on screen, as the canvas last drew it. */
  readonly frame = signal<Frame | null>(null);
  /** The person whose name is being changed. */
  readonly renamed = signal<number | null>(null);
  readonly editingText = signal(false);

  // A panel sets new overrides each time it renders. These signals pass on only what has really changed.
  readonly #network = computed(() => this.overrides.value.preview?.network ?? this.#editor.network.value);
  readonly #added = computed(() => this.overrides.value.preview?.added ?? this.#editor.doc.value.added);
  readonly #hidesCrowds = computed(() => this.overrides.value.hidesCrowds === true);
  readonly #positions = computed(() => this.#editor.doc.value.positions);
  readonly #ownScene = computed(() => this.overrides.value.scene);
  readonly #previewedAttackers = computedByValue(() => this.overrides.value.preview?.attackers);
  readonly #marks = computedByValue((): Marks | undefined => {
    const {
      victim,
      joining,
      marked = this.#lookalikesOf(victim),
      hidesExposed,
      hidesFingerprints,
    } = this.overrides.value;
    const hasMarks = victim !== undefined || joining || marked || hidesExposed || hidesFingerprints;
    return hasMarks ? { victim, joining, marked, hidesExposed, hidesFingerprints } : undefined;
  });
  readonly #graph = computed(() => {
    const { network, knowledge, graph } = this.#editor;
    return this.#network.value === network.value ? graph.value : toGraph(this.#network.value, knowledge.value);
  });
  readonly #subject = computed((): Subject => {
    const graph = this.#graph.value;
    const previewed = this.#previewedAttackers.value !== undefined;
    const attackers = this.#previewedAttackers.value ?? this.#editor.attackers.value;
    return {
      network: this.#network.value,
      graph,
      attackers: attackers.filter((node) => node < graph.nodeCount),
      previewed,
    };
  });
  readonly #measured = computed(() => {
    const last = this.crowds.measured.value;
    return last?.graph === this.#graph.value ? last : null;
  });
  readonly #crowdScene = computed((): Scene => {
    const network = this.#network.value;
    const count = network.names.length;
    const measured = this.#hidesCrowds.value ? null : this.#measured.value;
    const looks = measured?.measurement
      ? crowdLooks(count, measured.attackers, measured.measurement, measured.colours)
      : plainLooks(count, (measured ?? this.#subject.value).attackers);
    return { network, positions: this.#positions.value, looks, added: this.#added.value };
  });

  readonly nameless = computed(() => this.namesHidden.value || this.overrides.value.hidesNames === true);
  /** The crowds that the picture shows, if it shows any. */
  readonly shownCrowds = computed(() =>
    this.#ownScene.value || this.#hidesCrowds.value || this.resultsHidden.value ? null : this.#measured.value,
  );
  readonly scene = computed((): Scene => {
    const [base, marks] = [this.#ownScene.value ?? this.#crowdScene.value, this.#marks.value];
    const whole = marks ? decorated(base, marks) : base;
    const masked = this.resultsHidden.value ? withoutResults(whole) : whole;
    return this.nameless.value ? { ...masked, nameless: true } : masked;
  });
  /** By node, if the scene shows the document's people. */
  readonly personIds = computed(() =>
    this.scene.value.network.names === this.#editor.network.value.names ? this.#editor.personIds.value : undefined,
  );
  readonly #hasOwnLayout = computed(() => this.scene.value.positions !== this.#positions.value);
  /** When this changes, the canvas fits the scene to the screen. */
  readonly framing = computed((): unknown =>
    this.#hasOwnLayout.value ? this.scene.value.positions : this.#editor.revision.value.framing,
  );
  readonly editable = computed(
    () => !this.overrides.value.locked && !this.#hasOwnLayout.value && this.#positions.value !== null,
  );
  /** What Undo and Redo act on. */
  readonly history = computed((): Undoable => this.overrides.value.history ?? this.#editor);
  readonly mode = computed(() => (this.editable.value ? this.#chosenMode.value : 'pick'));
  /** In Select, the selected nodes. In other modes, the node that a link starts from. Cleared when the people change. */
  readonly selection = computed(() => {
    const { names, nodes } = this.#selected.value;
    return names === this.#editor.network.value.names ? nodes : [];
  });

  constructor(editor: Editor, worker: Runner) {
    this.#editor = editor;
    this.crowds = new Crowds(editor, this.#subject, worker);
  }

  /** Shows `overrides` for as long as `doc` is the editor's document. */
  override(doc: Doc, overrides: ViewOverrides): void {
    this.#requested.value = { doc, overrides };
  }

  /** Removes `overrides`, unless another panel has replaced them already. */
  release(overrides: ViewOverrides): void {
    if (this.#requested.peek()?.overrides === overrides) this.#requested.value = null;
  }

  /** For a screen reader, which must not hear a name that is hidden. */
  spoken(nodes: readonly number[], most?: number): string {
    const scene = this.scene.peek();
    const names = scene.network.names.map((_, node) => shownName(scene, node));
    return plain(who({ names }, nodes, most));
  }

  select(nodes: readonly number[]): void {
    this.#selected.value = { names: this.#editor.network.peek().names, nodes };
  }

  setMode(mode: Mode): void {
    batch(() => {
      this.#chosenMode.value = mode;
      this.select([]);
    });
  }

  /** The others in the victim's crowd. They get the dashed rings, unless the step marks somebody else. */
  #lookalikesOf(victim: number | undefined): number[] | undefined {
    if (victim === undefined) return undefined;
    const crowd = this.shownCrowds.value?.measurement?.classes.find(({ nodes }) => nodes.includes(victim));
    return crowd?.nodes.filter((node) => node !== victim);
  }
}
