import { signal } from '@preact/signals';

/** The node under the pointer, which lights its row. */
export const pointedNode = signal<number | null>(null);
/** The nodes of the row under the pointer. */
export const litNodes = signal<readonly number[] | null>(null);
