import { signal } from '@preact/signals';
import type { Point } from '../model/network';

/** The node under the pointer, which lights its row. */
export const pointedNode = signal<number | null>(null);
/** The nodes of the row under the pointer. */
export const litNodes = signal<readonly number[] | null>(null);
/** The node that the keyboard is on, while the canvas has the focus. */
export const cursor = signal<number | null>(null);

/** A drag on its way, in screen pixels: a link from `source`, or else a box. */
export interface Sweep {
  readonly from: Point;
  readonly to: Point;
  readonly source?: number;
}

export const sweep = signal<Sweep | null>(null);
