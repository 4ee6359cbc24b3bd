// `#threads` is threads-node.ts under Node and threads-browser.ts elsewhere, by "imports" in package.json.

import type { JobClient, JobOptions } from './bridge';

/** What `Bridge` needs of a worker that runs worker.ts. */
export type EngineWorker = Pick<
  Worker,
  'postMessage' | 'addEventListener' | 'removeEventListener' | 'terminate' | 'onmessage' | 'onerror'
>;

export interface Threads {
  /** How many threads can run at once. */
  readonly cores: number;
  startWorker(): EngineWorker;
  /** Runs the engine and the readers in the calling thread. Only where that thread has no page to keep alive. */
  readonly ownThread?: (options: Omit<JobOptions, 'signal'>) => JobClient;
}
