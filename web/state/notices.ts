import { signal } from '@preact/signals';
import { messageOf } from '../model/errors';

export interface Action {
  readonly label: string;
  readonly run: () => void;
}

export interface Notice {
  readonly kind: 'info' | 'error';
  readonly text: string;
  readonly actions: readonly Action[];
}

export class Notices {
  /** The latest message. An error stays until it is dismissed or replaced. */
  readonly latest = signal<Notice | null>(null);
  /** For a screen reader: what has just happened in the picture. */
  readonly announcement = signal('');

  inform(text: string, actions: readonly Action[] = []): void {
    this.latest.value = { kind: 'info', text, actions };
  }

  complain(error: unknown, actions: readonly Action[] = []): void {
    this.latest.value = { kind: 'error', text: messageOf(error), actions };
  }

  dismiss(): void {
    this.latest.value = null;
  }

  /** Information is about the last change, and its Undo would take back a later one. */
  dropInformation(): void {
    if (this.latest.peek()?.kind === 'info') this.dismiss();
  }

  announce(text: string): void {
    // The same words twice in a row would not be read again.
    this.announcement.value = this.announcement.peek() === text ? `${text} ` : text;
  }
}
