import type { EngineClient } from '../engine/client';
import {
  type CoreEngine,
  DEFAULT_TIME_LIMIT,
  type Graph,
  type SearchJob,
  type SearchResult,
  toGraph,
} from '../engine/types';
import { LongSearch } from '../jobs/long-search';
import { KINDS_OF_KNOWLEDGE, type Network, namesOf } from '../model/network';
import type { Answer as EngineAnswer } from '../model/results';
import type { Answer, Options } from './api';
import { client } from './ask';
import { checkedNetwork, oneOf, requireOptions, seconds, wrongType } from './checks';

export interface Call {
  readonly ask: EngineClient;
  /** Like `ask`, but on all cores if it takes long. */
  readonly search: <Job extends SearchJob>(
    job: Job,
    request: Parameters<CoreEngine[Job]>[0],
  ) => Promise<SearchResult<Job>>;
  readonly network: Network;
  /** The part of an engine request that all calls share. */
  readonly request: { readonly graph: Graph; readonly timeLimit: number };
}

/** Checks what every call takes. `ownOptions` names the others that this one allows. */
export function startCall(input: Network, options: Options, ownOptions: readonly string[] = []): Call {
  const network = checkedNetwork(input);
  requireOptions(options, [...ownOptions, 'knowledge', 'timeLimit', 'signal', 'onProgress']);
  const { knowledge = 'distance', timeLimit = DEFAULT_TIME_LIMIT, signal, onProgress } = options;
  if (signal !== undefined && !(signal instanceof AbortSignal)) throw wrongType('signal', 'an AbortSignal', signal);
  if (onProgress !== undefined && typeof onProgress !== 'function') {
    throw wrongType('onProgress', 'a function', onProgress);
  }
  const graph = toGraph(network, oneOf('knowledge', knowledge, KINDS_OF_KNOWLEDGE));
  const limit = seconds('timeLimit', timeLimit);
  return {
    ask: client({ signal, onProgress }),
    search: (job, request) => new LongSearch(job, request).goOn({ client }, limit, { signal, onProgress }),
    network,
    request: { graph, timeLimit: limit },
  };
}

export function namedAnswer(network: Network, { status, size, lowerBound, attackers }: EngineAnswer): Answer {
  return { status, size, lowerBound, attackers: namesOf(network, attackers) };
}
