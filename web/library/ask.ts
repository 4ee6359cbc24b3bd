import { threads } from '#threads';
import type { JobClient } from '../jobs/bridge';
import { Bridge, type JobOptions } from '../jobs/bridge';

/** It starts no worker before its first job. */
const bridge = new Bridge();

/**
 * The library's one way to the engine. In a browser that is a worker. Under Node it is the calling thread, which saves a
 * worker's start and memory, unless there is a signal: only a worker can be stopped.
 */
export function client(options: JobOptions = {}): JobClient {
  return threads.ownThread && !options.signal ? threads.ownThread(options) : bridge.client(options);
}
