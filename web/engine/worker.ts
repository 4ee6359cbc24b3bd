import { expose } from 'comlink';
import type { Deck } from '../decks/deck';
import { type MarkedClass, markClass } from '../decks/marking';
import { packText, unpackText } from '../formats/packed/link';
import { type ReadRequest, type Review, review } from '../formats/review';
import { type WriteFormat, writeNetwork } from '../formats/write';
import type { Network } from '../model/network';
import type { Ask } from './bridge';
import { type Engine, loadEngine } from './engine';
import type { Finding, Progress } from './types';

/** All that is too slow for the main thread. */
export interface Jobs extends Engine {
  read(request: ReadRequest): Review;
  write(request: { network: Network; format: WriteFormat }): string;
  packText(request: { text: string; what: string }): string;
  unpackText(request: { packed: string }): string;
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

const askDirectly = (async (name: keyof Jobs, request: never) => (await jobs)[name](request)) as Ask;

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
