import { batch, computed, signal } from '@preact/signals';
import { crowdLooks, type Frame, plainLooks, type Scene, shownName, withoutResults } from '../drawing/scene';
import { toGraph } from '../engine/types';
import type { Subject } from '../explain/measured';
import { who } from '../i18n/lists';
import { plain } from '../i18n/translate';
import { Crowds } from './crowds';
import type { Editor } from './editor';
import type { Mode } from './modes';
import type { ViewOverrides } from './view-overrides';
import type { Runner } from './workers';

/** What the picture shows, and what a click in it does. */
export class GraphViewState {
  readonly crowds: Crowds;
  readonly #editor: Editor;
  readonly #chosenMode = signal<Mode>('pick');
  readonly #selected = signal<{ names?: readonly string[]; nodes: readonly number[] }>({ nodes: [] });

  readonly overrides = signal<ViewOverrides>({});
  readonly namesHidden = signal(false);
  readonly resultsHidden = signal(false);
  /** Where the scene lies on screen, as the canvas last drew it. */
  readonly frame = signal<Frame | null>(null);
  /** The person whose name is being changed. */
  readonly renamed = signal<number | null>(null);
  readonly editingText = signal(false);

  // A panel stages anew whenever it is drawn. These pass on only what has really changed.
  readonly #network = computed(() => this.overrides.value.preview?.network ?? this.#editor.network.value);
  readonly #added = computed(() => this.overrides.value.preview?.added ?? this.#editor.doc.value.added);
  readonly #hidesCrowds = computed(() => this.overrides.value.hidesCrowds === true);
  readonly #positions = computed(() => this.#editor.doc.value.positions);
  readonly #previewedAttackers = computed(() => this.overrides.value.preview?.attackers?.join());
  readonly #graph = computed(() => {
    const { network, knowledge, graph } = this.#editor;
    return this.#network.value === network.value ? graph.value : toGraph(this.#network.value, knowledge.value);
  });
  readonly #subject = computed((): Subject => {
    const graph = this.#graph.value;
    const previewed = this.#previewedAttackers.value !== undefined;
    const attackers = previewed ? (this.overrides.peek().preview?.attackers ?? []) : this.#editor.attackers.value;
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
    this.overrides.value.scene || this.#hidesCrowds.value || this.resultsHidden.value ? null : this.#measured.value,
  );
  readonly scene = computed((): Scene => {
    const { scene, decorate } = this.overrides.value;
    const whole = scene ?? decorate?.(this.#crowdScene.value) ?? this.#crowdScene.value;
    const masked = this.resultsHidden.value ? withoutResults(whole) : whole;
    return this.nameless.value ? { ...masked, nameless: true } : masked;
  });
  readonly framing = computed(() => this.overrides.value.framing ?? this.#editor.revision.value.framing);
  readonly editable = computed(() => {
    const { locked, framing } = this.overrides.value;
    return !locked && framing === undefined && this.#positions.value !== null;
  });
  readonly mode = computed(() => (this.editable.value ? this.#chosenMode.value : 'pick'));
  /** In Select, the selected nodes; elsewhere, the one that a link starts from. Renumbering clears it. */
  readonly selection = computed(() => {
    const { names, nodes } = this.#selected.value;
    return names === this.#editor.network.value.names ? nodes : [];
  });

  constructor(editor: Editor, worker: Runner) {
    this.#editor = editor;
    this.crowds = new Crowds(editor, this.#subject, worker);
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
}
