import { computed, signal } from '@preact/signals';
import { classLooks, type Scene } from '../model/scene';
import type { Crowds } from './crowds';
import type { Editor } from './editor';
import { MODES, type Mode } from './modes';

export type KeyEntry = readonly [look: 'attacker' | 'exposed' | 'victim' | 'marked' | 'new-link', meaning: string];

/** What a panel puts on the canvas in place of the attackers' classes. */
export interface Staging {
  readonly scene?: Scene | undefined;
  /** A new value makes the canvas fit the scene. */
  readonly framing?: unknown;
  readonly legend?: readonly KeyEntry[];
  /** For the first mode. */
  readonly hint?: string;
  readonly pickLabel?: string;
  readonly pick?: (node: number) => void;
  readonly modes?: readonly Mode[];
}

/** What the picture shows, and what a click in it does. */
export class Stage {
  readonly #editor: Editor;
  readonly #crowds: Crowds;
  readonly #chosenMode = signal<Mode>('pick');
  readonly #selected = signal<{ names?: readonly string[]; nodes: readonly number[] }>({ nodes: [] });

  readonly staging = signal<Staging>({});
  readonly classScene = computed((): Scene => {
    const { doc, graph } = this.#editor;
    const { network, positions, attackers } = doc.value;
    const last = this.#crowds.measured.value;
    const measurement = last?.graph === graph.value ? last.measurement : null;
    return { network, positions, looks: classLooks(network.names.length, attackers, measurement) };
  });
  readonly scene = computed(() => this.staging.value.scene ?? this.classScene.value);
  readonly framing = computed(() => this.staging.value.framing ?? this.#editor.revision.value.framing);
  /** Whether the picture's nodes are the document's, so that moving one is an edit. */
  readonly showsDocument = computed(() => this.staging.value.framing === undefined);
  readonly modes = computed(() => this.staging.value.modes ?? (Object.keys(MODES) as Mode[]));
  readonly mode = computed(() =>
    this.modes.value.includes(this.#chosenMode.value) ? this.#chosenMode.value : (this.modes.value[0] ?? 'pick'),
  );
  /** In Select, the selected nodes; in Draw, the one that a link starts from. Renumbering clears it. */
  readonly selection = computed(() => {
    const { names, nodes } = this.#selected.value;
    return names === this.#editor.network.value.names ? nodes : [];
  });
  /** The person whose name is being changed. */
  readonly renamed = signal<number | null>(null);
  readonly editingText = signal(false);

  constructor(editor: Editor, crowds: Crowds) {
    this.#editor = editor;
    this.#crowds = crowds;
  }

  select(nodes: readonly number[]): void {
    this.#selected.value = { names: this.#editor.network.peek().names, nodes };
  }

  setMode(mode: Mode): void {
    this.#chosenMode.value = mode;
    this.select([]);
  }
}
