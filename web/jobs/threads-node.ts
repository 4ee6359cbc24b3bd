import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { type Engine, loadEngine } from '../engine/engine';
import { review } from '../formats/review';
import { InputError, messageOf } from '../model/errors';
import type { JobClient } from './bridge';
import type { EngineWorker, Threads } from './threads';

/** A Node thread with the interface of a browser's worker. It keeps the process alive only until it has replied. */
class NodeWorker extends EventTarget implements EngineWorker {
  onmessage: EngineWorker['onmessage'] = null;
  onerror: EngineWorker['onerror'] = null;
  // The build puts worker-node.js beside this file. The host's flags, such as --input-type, could break it.
  readonly #thread = new Worker(new URL(/* @vite-ignore */ './worker-node.js', import.meta.url), {
    execArgv: [],
    resourceLimits: { maxYoungGenerationSizeMb: 2 },
  });
  /** Comlink gives a request and its reply the same id. */
  readonly #unanswered = new Set<unknown>();

  constructor() {
    super();
    const asBrowsers = this as unknown as globalThis.Worker;
    this.#thread.on('message', (data: { id?: unknown }) => {
      this.#unanswered.delete(data.id);
      if (this.#unanswered.size === 0) this.#thread.unref();
      this.onmessage?.call(asBrowsers, new MessageEvent('message', { data }));
      this.dispatchEvent(new MessageEvent('message', { data }));
    });
    this.#thread.on('error', (error) => {
      this.onerror?.call(asBrowsers, Object.assign(new Event('error'), { message: messageOf(error) }) as ErrorEvent);
    });
    this.#thread.unref();
  }

  postMessage(request: { id: unknown }): void {
    this.#thread.postMessage(request);
    this.#unanswered.add(request.id);
    this.#thread.ref();
  }

  terminate(): void {
    void this.#thread.terminate();
  }
}

let engine: Promise<Engine> | undefined;

async function runHere(name: keyof Engine | 'read', request: never): Promise<unknown> {
  if (name === 'read') return review(request);
  engine ??= loadEngine();
  try {
    return (await engine)[name](request);
  } catch (error) {
    // After a crash the module's memory cannot be trusted, so the next job loads a new one.
    if (!(error instanceof InputError)) engine = undefined;
    throw error;
  }
}

export const threads: Threads = {
  cores: availableParallelism(),
  loadWorker: async () => NodeWorker,
  ownThread: (listeners) =>
    ((name: keyof Engine, request: object) => runHere(name, { ...request, ...listeners } as never)) as JobClient,
};
