import { expose } from 'comlink';
import type { Deck } from '../decks/deck';
import { type MarkedClass, markClass } from '../decks/marking';
import { type Engine, loadEngine } from '../engine/engine';
import type { Finding, Progress } from '../engine/types';
import type { LinkJobs } from '../formats/packed/link';
import { packText, unpackText } from '../formats/packed/link';
import { type ReadRequest, type Review, review } from '../formats/review';
import { type WriteFormat, writeNetwork } from '../formats/write';
import { InputError, type Refusal } from '../model/errors';
import type { Network } from '../model/network';
import type { JobClient } from './bridge';

/** All that is too slow for the main thread. */
export interface Jobs extends Engine, LinkJobs {
  read(request: ReadRequest): Review;
  write(request: { network: Network; format: WriteFormat }): string;
  /** Here, because a class asks the engine tens of thousands of small questions. */
  markClass(request: { deck: Deck; pasted: string }): Promise<MarkedClass>;
}

const jobs: Promise<Jobs> = loadEngine().then((engine) => ({
  ...engine,
  read: review,
  write: ({ network, format }) => writeNetwork(network, format),
  packText: ({ text, what }) => packText(text, what),
  unpackText: ({ packed }) => unpackText(packed),
  markClass: ({ deck, pasted }) => markClass(askDirectly, deck, pasted),
}));

const askDirectly = (async (name: keyof Jobs, request: never) => (await jobs)[name](request)) as JobClient;

const api = {
  async ready(): Promise<void> {
    await jobs;
  },
  async run(name: keyof Jobs, request: object): Promise<{ value: unknown } | { refusal: Refusal }> {
    // Not a Comlink callback, which would wait for this thread's event loop in some browsers.
    const onProgress = (progress: Progress): void => postMessage({ progress });
    const onFinding = (finding: Finding): void => postMessage({ finding });
    const job = (await jobs)[name] as (request: object) => unknown;
    try {
      return { value: await job({ ...request, onProgress, onFinding }) };
    } catch (error) {
      if (error instanceof InputError) return { refusal: { reason: error.reason, line: error.line } };
      throw error;
    }
  },
};

export type WorkerApi = typeof api;
expose(api);
