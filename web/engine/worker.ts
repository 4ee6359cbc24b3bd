import { expose } from 'comlink';
import { packLink, unpackLink } from '../formats/link';
import { type Reading, readNetwork } from '../formats/read';
import { type WriteFormat, writeNetwork } from '../formats/write';
import type { Saved } from '../model/document';
import type { Network } from '../model/network';
import { type Engine, loadEngine } from './engine';
import type { Finding, Progress } from './types';

/** All that is too slow for the main thread. */
export interface Jobs extends Engine {
  read(request: { input: string | Uint8Array; format?: string | undefined }): Reading;
  write(request: { network: Network; format: WriteFormat }): string;
  packLink(request: { saved: Saved }): string;
  unpackLink(request: { packed: string }): Saved;
}

const jobs: Promise<Jobs> = loadEngine().then((engine) => ({
  ...engine,
  read: ({ input, format }) => readNetwork(input, format),
  write: ({ network, format }) => writeNetwork(network, format),
  packLink: ({ saved }) => packLink(saved),
  unpackLink: ({ packed }) => unpackLink(packed),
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
