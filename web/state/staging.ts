import { computed, signal } from '@preact/signals';
import type { Scene } from '../model/scene';
import { classScene } from './measuring';
import { framing, network } from './workspace';

export const MODES = {
  pick: {
    label: 'Pick attackers',
    key: 'P',
    hint: 'Click a person to make them an attacker, and again to release them.',
  },
  draw: {
    label: 'Draw',
    key: 'D',
    hint: 'Click empty space to add a person. Drag from one person to another, or click both, to link them.',
  },
  select: {
    label: 'Select',
    key: 'S',
    hint: 'Click people or drag a box round them. Drag to move them; double-click to rename.',
  },
  erase: { label: 'Erase', key: 'E', hint: 'Click a person or a link to erase it.' },
} as const;
export type Mode = keyof typeof MODES;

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

export const staging = signal<Staging>({});
export const scene = computed(() => staging.value.scene ?? classScene.value);
export const sceneFraming = computed(() => staging.value.framing ?? framing.value);
/** Whether the picture's nodes are the document's, so that moving one is an edit. */
export const showsDocument = computed(() => staging.value.framing === undefined);

const chosenMode = signal<Mode>('pick');
export const modes = computed(() => staging.value.modes ?? (Object.keys(MODES) as Mode[]));
export const mode = computed(() =>
  modes.value.includes(chosenMode.value) ? chosenMode.value : (modes.value[0] ?? 'pick'),
);

const chosen = signal({ names: network.peek().names, nodes: [] as readonly number[] });
/** In Select, the selected nodes; in Draw, the one that a link starts from. Renumbering clears it. */
export const selection = computed(() => (chosen.value.names === network.value.names ? chosen.value.nodes : []));

export function select(nodes: readonly number[]): void {
  chosen.value = { names: network.peek().names, nodes };
}

export function setMode(next: Mode): void {
  chosenMode.value = next;
  select([]);
}
