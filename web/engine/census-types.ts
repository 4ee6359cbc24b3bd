import type { Knowledge } from '../model/network';
import type { PackedAnalysis } from './packed-answers';

export interface CountedAnalysis extends PackedAnalysis {
  readonly nodes: number;
  readonly edges: number;
  readonly components: number;
  /** If only the largest component was analysed: by its node, the number in the whole graph. */
  readonly kept?: readonly number[];
}

export interface CensusSettings {
  readonly knowledge: Knowledge;
  /** In seconds, for each graph. */
  readonly timeLimit: number;
  /** Otherwise `exactly` is empty. */
  readonly exact: boolean;
  /** The counts and the node numbers are then that component's. */
  readonly largestComponent: boolean;
}

export interface CensusEngine {
  /**
   * `graphs` holds, for one graph after another, its numbers of nodes and of edges, and then each edge's two ends.
   * The result covers the first graphs, at least one: it ends after about 0.1 s, or before a graph that is refused.
   */
  analyzeEach(request: CensusSettings & { graphs: Uint32Array }): CountedAnalysis[];
}
