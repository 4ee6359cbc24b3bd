import { batch, signal } from '@preact/signals';
import type { Progress } from '../engine/types';
import type { JobOptions } from '../jobs/bridge';
import { messageOf } from '../model/errors';

/** Work in a worker, as the view sees it. Starting again cancels the last run, whose answer is then dropped. */
export class Task {
  readonly running = signal(false);
  readonly progress = signal<Progress | null>(null);
  readonly error = signal<string | null>(null);
  readonly cancelled = signal(false);
  #controller: AbortController | undefined;

  /** Resolves to whether the work ran to its end. */
  async start(work: (options: JobOptions) => Promise<void>): Promise<boolean> {
    this.#controller?.abort();
    const controller = new AbortController();
    this.#controller = controller;
    this.#show(true, null);
    const onProgress = (progress: Progress): void => {
      this.progress.value = progress;
    };
    try {
      await work({ signal: controller.signal, onProgress });
      if (!controller.signal.aborted) this.#show(false, null);
      return !controller.signal.aborted;
    } catch (error) {
      if (!controller.signal.aborted) this.#show(false, messageOf(error));
      return false;
    }
  }

  /** Stops at the user's request. The view then offers to start again. */
  cancel(): void {
    this.drop();
    this.cancelled.value = true;
  }

  /** Stops silently, because the answer is no longer needed. */
  drop(): void {
    this.#controller?.abort();
    this.#show(false, null);
  }

  #show(running: boolean, error: string | null): void {
    batch(() => {
      this.running.value = running;
      this.progress.value = null;
      this.cancelled.value = false;
      this.error.value = error;
    });
  }
}
