import { expose } from 'comlink';
import { type Reading, readNetwork } from '../formats/read';
import { type Engine, loadEngine } from './engine';
import type { Finding, Progress } from './types';

/** All that is too slow for the main thread. */
export interface Jobs extends Engine {
  read(request: { input: string | Uint8Array; format?: string | undefined }): Reading;
}

const jobs: Promise<Jobs> = loadEngine().then((engine) => ({
  ...engine,
  read: ({ input, format }) => readNetwork(input, format),
}));

const api = {
  async ready(): Promise<void> {
    await jobs;
  },
  async run(name: keyof Jobs, request: object): Promise<unknown> {
    // Not a Comlink callback, which would wait for this thread's event loop in some browsers.
    const onProgress = (progress: Progress): void => postMessage({ progress });
    const onFinding = (finding: Finding): void => postMessage({ finding });
    const job = (await jobs)[name] as (request: object) => unknown;
    return job({ ...request, onProgress, onFinding });
  },
};

export type WorkerApi = typeof api;
expose(api);
