import { signal } from '@preact/signals';
import { messageOf } from '../model/errors';

export interface Notice {
  readonly kind: 'info' | 'error';
  readonly text: string;
  readonly actions?: readonly { readonly label: string; readonly run: () => void }[];
}

/** The latest message. An error stays until it is dismissed or replaced. */
export const notice = signal<Notice | null>(null);

export function inform(text: string, actions: Notice['actions'] = []): void {
  notice.value = { kind: 'info', text, actions };
}

/** Information is about the last change, and its Undo would take back a later one. */
export function dropInformation(): void {
  if (notice.peek()?.kind === 'info') notice.value = null;
}

export function complain(error: unknown, actions: Notice['actions'] = []): void {
  notice.value = { kind: 'error', text: messageOf(error), actions };
}

/** For a screen reader: what has just happened on the canvas. */
export const announcement = signal('');

export function announce(text: string): void {
  // The same words twice in a row would not be read again.
  announcement.value = announcement.peek() === text ? `${text} ` : text;
}
