import { t } from '@lingui/core/macro';
import { signal } from '@preact/signals';
import { messageOf } from '../model/errors';

export interface Action {
  readonly label: string;
  readonly run: () => void;
  /** A notice that offers nothing but Undo goes away by itself. */
  readonly isUndo?: boolean;
}

export interface Notice {
  readonly kind: 'info' | 'removal' | 'error';
  readonly text: string;
  readonly actions: readonly Action[];
}

export class Notices {
  /** The latest message. An error or a removal stays until it is dismissed or replaced. */
  readonly latest = signal<Notice | null>(null);
  /** For a screen reader: what has just happened in the picture. */
  readonly announcement = signal('');

  inform(text: string, actions: readonly Action[] = []): void {
    this.latest.value = { kind: 'info', text, actions };
  }

  /** Says what was removed, and offers to bring it back. */
  reportRemoval(text: string, undo: () => void): void {
    const run = (): void => {
      this.dismiss();
      undo();
      this.announce(t`Undone.`);
    };
    this.latest.value = { kind: 'removal', text, actions: [{ label: t`Undo`, run }] };
  }

  complain(error: unknown, actions: readonly Action[] = []): void {
    this.latest.value = { kind: 'error', text: messageOf(error), actions };
  }

  dismiss(): void {
    this.latest.value = null;
  }

  /** Call this after a change. Information is about the change before, and its Undo would take back the wrong one. */
  dropInformation(): void {
    if (this.latest.peek()?.kind === 'info') this.dismiss();
  }

  announce(text: string): void {
    // The same words twice in a row would not be read again.
    this.announcement.value = this.announcement.peek() === text ? `${text} ` : text;
  }
}
