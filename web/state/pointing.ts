import { signal } from '@preact/signals';
import type { Point } from '../model/network';

/** A drag on its way, in screen pixels: a link from `source`, or else a box. */
export interface Sweep {
  readonly from: Point;
  readonly to: Point;
  readonly source?: number;
}

/** Where the user's attention is. */
export class Pointing {
  /** The node under the pointer, which lights its row. */
  readonly pointed = signal<number | null>(null);
  /** The nodes of the row under the pointer. */
  readonly lit = signal<readonly number[] | null>(null);
  /** The node that the keyboard is on, while the canvas has the focus. */
  readonly cursor = signal<number | null>(null);
  readonly sweep = signal<Sweep | null>(null);
}
