import packedWasm from 'virtual:wasm-bytes';
import { msg } from '@lingui/core/macro';
import { type Remote, wrap } from 'comlink';
import { threads } from '#threads';
import type { Client } from '../engine/client';
import { OPERATIONS } from '../engine/operations';
import { unpackResult } from '../engine/packed-answers';
import type { Finding, Progress } from '../engine/types';
import { type Message, verbatim } from '../i18n/translate';
import { describeError, InputError, InternalError } from '../model/errors';
import type { WorkerApi } from './serve';
import type { EngineWorker, WorkerKind } from './threads';
import type { Jobs } from './worker';

export interface JobOptions {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
  readonly onFinding?: (finding: Finding) => void;
  /** Called when the job has been sent to the worker. */
  readonly onSent?: () => void;
}

export type JobClient = Client<Jobs>;

/** If a cancelled job ends within this time, its worker is used again. */
const GRACE_MS = 100;
/** A worker that was closed from outside sends no event. An idle one that does not reply in this time is replaced. */
const SILENCE_MS = 1500;

interface Link {
  readonly kind: WorkerKind;
  readonly worker: EngineWorker;
  readonly remote: Remote<WorkerApi>;
  /** Rejects when the worker fails or is ended. */
  readonly ended: Promise<never>;
  end(cause?: Message): void;
}

/** Fetches the script of the full worker, so that its jobs still work if the connection is lost later. */
export function preloadFullWorker(): void {
  // The job that needs the script reports the failure.
  threads.loadWorker('full').catch(() => undefined);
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
    this.#link?.end();
  }

  async #execute(name: keyof Jobs, request: object, options: JobOptions): Promise<unknown> {
    const { signal, onProgress, onFinding, onSent } = options;
    signal?.throwIfAborted();
    const link = await this.#liveLink(name in OPERATIONS ? 'engine' : 'full');
    signal?.throwIfAborted();
    let grace: ReturnType<typeof setTimeout> | undefined;
    const cancel = (): void => {
      grace = setTimeout(() => link.end(), GRACE_MS);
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
      if ('failure' in result) throw new InternalError(result.failure);
      return unpackResult(name, result.value);
    } catch (error) {
      signal?.throwIfAborted();
      if (error instanceof InputError) throw error;
      link.end();
      const cause = describeError(error);
      throw new InternalError(msg`The engine stopped (${cause}). Your network is not lost, and you can try again.`);
    } finally {
      clearTimeout(grace);
      signal?.removeEventListener('abort', cancel);
    }
  }

  async #liveLink(kind: WorkerKind): Promise<Link> {
    const WorkerClass = await threads.loadWorker(kind);
    // A full worker can run every job, so it is never replaced by the smaller one.
    if (kind === 'full' && this.#link?.kind === 'engine') this.#link.end();
    const old = this.#link;
    if (old) {
      const silence = setTimeout(() => old.end(), SILENCE_MS);
      await Promise.race([old.remote.ready(), old.ended]).catch(() => old.end());
      clearTimeout(silence);
    }
    this.#link ??= this.#start(kind, new WorkerClass());
    return this.#link;
  }

  #start(kind: WorkerKind, worker: EngineWorker): Link {
    let end: Link['end'] = () => undefined;
    const ended = new Promise<never>((_resolve, reject) => {
      end = (cause = msg`it was closed`) => {
        worker.terminate();
        if (this.#link?.worker === worker) this.#link = undefined;
        reject(new InternalError(cause));
      };
    });
    ended.catch(() => undefined);
    worker.onerror = (event) => {
      event.preventDefault();
      end(event.message ? verbatim(event.message) : msg`it could not start`);
    };
    const remote = wrap<WorkerApi>(worker);
    void remote.start(packedWasm);
    return { kind, worker, remote, ended, end };
  }
}
