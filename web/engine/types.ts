// The engine knows nodes by number. cpp/wasm builds these values, and tests/web holds the two to each other.
import type { Knowledge, Network, Point } from '../model/network';

export interface Graph {
  readonly nodeCount: number;
  /** Each edge as two neighbouring entries. */
  readonly ends: Uint32Array;
  readonly knowledge: Knowledge;
}

const packedEnds = new WeakMap<Network, Uint32Array>();

export function toGraph(network: Network, knowledge: Knowledge = 'distance'): Graph {
  let ends = packedEnds.get(network);
  if (!ends) {
    ends = new Uint32Array(2 * network.edges.length);
    for (const [index, edge] of network.edges.entries()) ends.set(edge, 2 * index);
    packedEnds.set(network, ends);
  }
  return { nodeCount: network.names.length, ends, knowledge };
}

/** `optimal` and `none` are proved. `feasible` may not be the best; `unknown` is neither a set nor a proof. */
export type Status = 'optimal' | 'feasible' | 'none' | 'unknown';

export interface Answer {
  readonly status: Status;
  readonly size: number | null;
  readonly lowerBound: number | null;
  readonly attackers: readonly number[];
  readonly mu: number | null;
}

export interface NodeClass {
  /** null is unreachable. */
  readonly distances: readonly (number | null)[];
  readonly nodes: readonly number[];
}

export interface Measurement {
  readonly mu: number;
  /** Smallest first. */
  readonly classes: readonly NodeClass[];
}

export interface Progress {
  readonly stage: 'distances' | 'at-least' | 'search';
  readonly fraction: number;
}

export interface GraphRequest {
  readonly graph: Graph;
  readonly onProgress?: (progress: Progress) => void;
}

/** Each throws InputError for a request that it cannot answer. */
export interface Engine {
  /** Largest first. */
  components(request: GraphRequest): number[][];
  /** An edge is about 1 long. */
  layOut(request: GraphRequest): Point[];
  measure(request: GraphRequest & { attackers: readonly number[]; distancesKept?: number }): Measurement;
  /** The answer for k is at k - 1; the length is k_opt. */
  atLeast(request: GraphRequest): Answer[];
}
