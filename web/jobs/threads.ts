// `#threads` is threads-node.ts under Node and threads-browser.ts elsewhere, by "imports" in package.json.

import type { JobClient, JobOptions } from './bridge';

/** What `Bridge` needs of a worker. */
export type EngineWorker = Pick<
  Worker,
  'postMessage' | 'addEventListener' | 'removeEventListener' | 'terminate' | 'onmessage' | 'onerror'
>;

/** `engine` has only the engine's jobs. `full` also reads, writes and marks. */
export type WorkerKind = 'engine' | 'full';

export interface Threads {
  /** How many threads can run at once. */
  readonly cores: number;
  /** May have to fetch the script of the `full` worker. */
  loadWorker(kind: WorkerKind): Promise<new () => EngineWorker>;
  /** Runs the engine and the readers in the calling thread. Only Node has this, because it would freeze a page. */
  readonly ownThread?: (options: Omit<JobOptions, 'signal'>) => JobClient;
}
