// The engine knows nodes by number. cpp/wasm builds these values, and tests/web checks that they match these types.

import type { Edge, Knowledge, Network, Point } from '../model/network';
import type { Analysis, Answer, Guarantee, Measurement } from '../model/results';
import type { PackedAnalysis, PackedAnswer } from './packed-answers';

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

export const STAGES = ['distances', 'at-least', 'search'] as const;

export interface Progress {
  readonly stage: (typeof STAGES)[number];
  readonly fraction: number;
}

/** A part of an Analysis that is known while the search still runs. */
export type Finding = Pick<PackedAnalysis, 'atLeast'> | { readonly k: number; readonly exactly: PackedAnswer };

/** The jobs that may take long. `LongSearch` runs them in slices. */
export const SEARCH_JOBS = ['analyze', 'fewest', 'anonymity'] as const;
export type SearchJob = (typeof SEARCH_JOBS)[number];
export type SearchResult<Job extends SearchJob> = Job extends 'analyze' ? PackedAnalysis : ReturnType<CoreEngine[Job]>;
export const SEARCH_STATES = ['settled', 'paused', 'idle'] as const;

export interface Slice {
  /** The job's SearchResult, if it is settled or the slice is the last. Otherwise null. */
  readonly result: unknown;
  /** `idle`: only the other shards can settle the rest. */
  readonly state: (typeof SEARCH_STATES)[number];
  readonly progress: Uint32Array;
}

export interface Shape {
  readonly nodeCount: number;
  readonly edges: readonly Edge[];
}

export interface Statistics {
  readonly averageDistance: number;
  readonly clustering: number;
}

/** How the distances from one node spread. Both lists are by node. */
export interface Spread {
  readonly distances: readonly (number | null)[];
  /** A neighbour that is one link nearer, where the source knows of one. */
  readonly parents: readonly (number | null)[];
}

/** In seconds. */
export const DEFAULT_TIME_LIMIT = 30;

export interface GraphRequest {
  readonly graph: Graph;
  /** In seconds; none if left out. Distances and the at-least spectrum are always finished. */
  readonly timeLimit?: number;
  readonly onProgress?: (progress: Progress) => void;
}

export const FEWEST_PROBLEMS = ['at-least', 'exactly'] as const;

export interface CoreEngine {
  /** Largest first. */
  components(request: GraphRequest): number[][];
  /** An edge is about 1 long. */
  layOut(request: GraphRequest): Point[];
  /** web/examples/families.ts lists the families and their parameters. */
  generate(request: { family: string; parameters: readonly number[]; seed?: number }): Shape;
  statistics(request: GraphRequest): Statistics;
  spread(request: GraphRequest & { source: number }): Spread;
  /** From each source, a shortest path with both its ends; empty where the source knows of none. */
  paths(request: GraphRequest & { sources: readonly number[]; target: number }): number[][];
  measure(request: GraphRequest & { attackers: readonly number[]; distancesKept?: number }): Measurement;
  atLeast(request: GraphRequest): Analysis['atLeast'];
  /** Every k. With `exact: false`, `exactly` is empty. */
  analyze(request: GraphRequest & { exact?: boolean; onFinding?: (finding: Finding) => void }): Analysis;
  /** One k. */
  fewest(request: GraphRequest & { problem: (typeof FEWEST_PROBLEMS)[number]; k: number }): Answer;
  anonymity(request: GraphRequest & { l: number }): Guarantee;
  /** Up to `most` smallest sets with μ = k. `known` must be one of them, and comes first. `complete` is proved. */
  bases(request: GraphRequest & { k: number; known: readonly number[]; most: number }): {
    bases: number[][];
    complete: boolean;
  };
  /**
   * One worker's part of `job`, whose own request is given alongside. `earlier` is the last progress of every shard.
   * The worker keeps the distances for the next slice, until the search is settled or `isLast`.
   */
  searchSlice(
    request: GraphRequest & {
      job: SearchJob;
      shard: { index: number; count: number };
      earlier: readonly Uint32Array[];
      isLast?: boolean;
    },
  ): Slice;
}
