/** Two indexes into `Network.names`. */
export type Edge = readonly [number, number];

/** A simple undirected graph. Names are unique and not empty; there is no loop and no repeated edge. */
export interface Network {
  readonly names: readonly string[];
  readonly edges: readonly Edge[];
}
