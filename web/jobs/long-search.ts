import { threads } from '#threads';
import type { CoreEngine, SearchJob, SearchResult, Slice } from '../engine/types';
import { Bridge, type JobOptions } from './bridge';

type Runner = Pick<Bridge, 'client'>;
type Helper = Pick<Bridge, 'client' | 'close'>;
type Request<Job extends SearchJob> = Parameters<CoreEngine[Job]>[0];

/** Most searches end within this many seconds, and start no other worker. */
const FIRST_SLICE = 0.3;
/** Workers exchange their findings between slices. A slice is a tenth of the time so far, to keep pauses rare. */
const SLICES_SO_FAR = 10;
/** As measured under Node, beside the n² distances that each worker holds. */
const BYTES_PER_WORKER = 6e6;
const BYTES_PER_LINK = 140;
/** The memory limit is 1.5·n² bytes + 100 MB. The first worker leaves 0.5·n² bytes and this much unused. */
const SPARE_BYTES = 20e6;

/** As many as there are other cores, if the memory limit has room. */
export function helperCount(nodeCount: number, linkCount: number, cores: number): number {
  const each = nodeCount ** 2 + BYTES_PER_LINK * linkCount + BYTES_PER_WORKER;
  return Math.min(cores - 1, Math.floor((nodeCount ** 2 / 2 + SPARE_BYTES) / each));
}

/** An exact search that spreads over the cores when it takes long, and goes on from where it was stopped. */
export class LongSearch<Job extends SearchJob> {
  readonly #job: Job;
  readonly #request: Request<Job>;
  readonly #startHelpers: () => Helper[];
  /** What each shard reported last. The engine alone can read it. */
  #earlier: readonly Uint32Array[] = [];

  constructor(job: Job, request: Request<Job>, startHelpers?: () => Helper[]) {
    this.#job = job;
    this.#request = request;
    const count = helperCount(request.graph.nodeCount, request.graph.ends.length / 2, threads.cores);
    this.#startHelpers = startHelpers ?? (() => Array.from({ length: count }, () => new Bridge()));
  }

  /** Searches for `timeLimit` more seconds at most. Only the lead reports progress and findings. */
  async goOn(lead: Runner, timeLimit: number, options: JobOptions = {}): Promise<SearchResult<Job>> {
    const start = performance.now();
    const spent = (): number => (performance.now() - start) / 1000;
    const leadOptions: JobOptions = {
      ...options,
      onProgress: ({ stage, fraction }) =>
        options.onProgress?.({ stage, fraction: stage === 'search' ? Math.min(1, spent() / timeLimit) : fraction }),
    };
    let helpers = this.#earlier.length > 0 ? this.#startHelpers() : undefined;
    try {
      // When all shards are idle, one more round exchanges their bounds. After that, more time cannot help.
      for (let idleRounds = 0; idleRounds < 2 && spent() < timeLimit; ) {
        const seconds = Math.min(timeLimit - spent(), Math.max(FIRST_SLICE, spent() / SLICES_SO_FAR));
        const [own, ...others] = await this.#round(lead, helpers ?? [], seconds, leadOptions);
        if (own.state === 'settled') return own.result as SearchResult<Job>;
        const slices = [own, ...others.filter((slice) => slice !== undefined)];
        this.#earlier = slices.map(({ progress }) => progress);
        if (slices.some(({ state }) => state === 'settled')) break;
        if (slices.length <= others.length) helpers = closed(helpers);
        idleRounds = slices.every(({ state }) => state === 'idle') ? idleRounds + 1 : 0;
        helpers ??= this.#startHelpers();
      }
    } finally {
      closed(helpers);
    }
    // In a slice without time, the lead only merges the shards' findings and frees its distances.
    const shard = { index: 0, count: Math.max(1, this.#earlier.length) };
    return (await this.#slice(lead, { shard, timeLimit: 0, isLast: true }, leadOptions)).result as SearchResult<Job>;
  }

  /** One slice of every shard. A helper that fails gives nothing, and the lead can do without it. */
  async #round(
    lead: Runner,
    helpers: readonly Helper[],
    timeLimit: number,
    options: JobOptions,
  ): Promise<[Slice, ...(Slice | undefined)[]]> {
    const count = helpers.length + 1;
    const others: Promise<Slice | undefined>[] = [];
    // Under Node the lead blocks this thread, so the helpers must have their jobs before it starts.
    await Promise.all(
      helpers.map(
        (helper, place) =>
          new Promise<void>((onSent) => {
            const shard = { index: place + 1, count };
            const slice = this.#slice(helper, { shard, timeLimit }, { signal: options.signal, onSent });
            others.push(slice.catch(() => undefined).finally(onSent));
          }),
      ),
    );
    const own = await this.#slice(lead, { shard: { index: 0, count }, timeLimit }, options);
    return own.state === 'settled' ? [own] : [own, ...(await Promise.all(others))];
  }

  #slice(
    runner: Runner,
    turn: Pick<Parameters<CoreEngine['searchSlice']>[0], 'shard' | 'timeLimit' | 'isLast'>,
    options: JobOptions,
  ): Promise<Slice> {
    return runner.client(options)('searchSlice', { ...this.#request, ...turn, job: this.#job, earlier: this.#earlier });
  }
}

function closed(helpers: readonly Helper[] | undefined): Helper[] {
  for (const helper of helpers ?? []) helper.close();
  return [];
}
