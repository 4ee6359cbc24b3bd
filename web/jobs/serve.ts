import { expose } from 'comlink';
import { createEngine, type PackedEngine } from '../engine/create-engine';
import type { Finding, Progress } from '../engine/types';
import type { Message } from '../i18n/translate';
import { describeError, InputError, type Refusal } from '../model/errors';

export interface WorkerApi {
  /** Must be the first call. */
  start(packedWasm: string): void;
  /** Resolves if the worker is alive and its engine has started. */
  ready(): Promise<void>;
  /** A refusal is about the request. After a failure the worker must not be used again. */
  run(name: string, request: object): Promise<{ value: unknown } | { refusal: Refusal } | { failure: Message }>;
}

/** Makes this thread answer `Bridge`. `jobsOf` gives its table of jobs. */
export function serve(jobsOf: (engine: PackedEngine) => object): void {
  let jobs: Promise<object>;
  const api: WorkerApi = {
    start(packedWasm) {
      jobs = createEngine(packedWasm).then(jobsOf);
    },
    async ready() {
      await jobs;
    },
    async run(name, request) {
      // A Comlink callback would wait for this thread's event loop in some browsers, so these are plain messages.
      const onProgress = (progress: Progress): void => postMessage({ progress });
      const onFinding = (finding: Finding): void => postMessage({ finding });
      try {
        const job = Reflect.get(await jobs, name) as (request: object) => unknown;
        return { value: await job({ ...request, onProgress, onFinding }) };
      } catch (error) {
        if (error instanceof InputError) return { refusal: { reason: error.reason, line: error.line } };
        return { failure: describeError(error) };
      }
    },
  };
  expose(api);
}
