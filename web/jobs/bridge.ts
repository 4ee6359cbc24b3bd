import { type Remote, wrap } from 'comlink';
import { threads } from '#threads';
import type { Client } from '../engine/client';
import type { Finding, Progress } from '../engine/types';
import { InputError, messageOf } from '../model/errors';
import type { EngineWorker } from './threads';
import type { Jobs, WorkerApi } from './worker';

export interface JobOptions {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
  readonly onFinding?: (finding: Finding) => void;
  /** The worker has been sent the job. */
  readonly onSent?: () => void;
}

export type JobClient = Client<Jobs>;

/** A cancelled job that ends within this time saves the start of a new worker. */
const GRACE_MS = 100;
/** A worker that was closed from outside sends no event. An idle one that is silent this long is gone. */
const SILENCE_MS = 1500;

interface Link {
  readonly worker: EngineWorker;
  readonly remote: Remote<WorkerApi>;
  /** Rejects when the worker fails or is ended. */
  readonly ended: Promise<never>;
  end(reason: string): void;
}

/** Runs jobs in a worker, one at a time. Cancelling a job, or a crash, ends the worker; the next job gets a new one. */
export class Bridge {
  #link: Link | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  run<Name extends keyof Jobs>(
    name: Name,
    request: Parameters<Jobs[Name]>[0],
    options: JobOptions = {},
  ): Promise<Awaited<ReturnType<Jobs[Name]>>> {
    const result = this.#queue.then(() => this.#execute(name, request, options));
    this.#queue = result.catch(() => undefined);
    return result as Promise<Awaited<ReturnType<Jobs[Name]>>>;
  }

  client(options: JobOptions): JobClient {
    return (name, request) => this.run(name, request, options);
  }

  /** Ends the worker, to free its memory. A job that it was running fails. */
  close(): void {
    this.#link?.end('closed');
  }

  async #execute(name: keyof Jobs, request: object, options: JobOptions): Promise<unknown> {
    const { signal, onProgress, onFinding, onSent } = options;
    signal?.throwIfAborted();
    const link = await this.#liveLink();
    signal?.throwIfAborted();
    let grace: ReturnType<typeof setTimeout> | undefined;
    const cancel = (): void => {
      grace = setTimeout(() => link.end('cancelled'), GRACE_MS);
    };
    signal?.addEventListener('abort', cancel);
    link.worker.onmessage = ({ data }: MessageEvent<{ progress?: Progress; finding?: Finding }>) => {
      if (data.progress && !signal?.aborted) onProgress?.(data.progress);
      if (data.finding && !signal?.aborted) onFinding?.(data.finding);
    };
    try {
      const reply = link.remote.run(name, request);
      onSent?.();
      const result = await Promise.race([reply, link.ended]);
      signal?.throwIfAborted();
      if ('refusal' in result) throw new InputError(result.refusal.reason, result.refusal.line);
      return result.value;
    } catch (error) {
      signal?.throwIfAborted();
      if (error instanceof InputError) throw error;
      link.end('failed');
      throw new Error(`The engine stopped (${messageOf(error)}). Your network is kept, and you can try again.`);
    } finally {
      clearTimeout(grace);
      signal?.removeEventListener('abort', cancel);
    }
  }

  async #liveLink(): Promise<Link> {
    const old = this.#link;
    if (old) {
      const silence = setTimeout(() => old.end('no answer'), SILENCE_MS);
      await Promise.race([old.remote.ready(), old.ended]).catch(() => old.end('failed'));
      clearTimeout(silence);
    }
    this.#link ??= this.#start();
    return this.#link;
  }

  #start(): Link {
    const worker = threads.startWorker();
    let end: Link['end'] = () => undefined;
    const ended = new Promise<never>((_resolve, reject) => {
      end = (reason) => {
        worker.terminate();
        if (this.#link?.worker === worker) this.#link = undefined;
        reject(new Error(reason));
      };
    });
    ended.catch(() => undefined);
    worker.onerror = (event) => {
      event.preventDefault();
      end(event.message || 'it could not start');
    };
    return { worker, remote: wrap<WorkerApi>(worker), ended, end };
  }
}
