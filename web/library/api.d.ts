// All that the package promises. It ships as it is, and the files beside it are checked against it.

/** Input that cannot be used, or a question that this network does not allow. The message names the cause. */
export class InputError extends Error {
  private constructor();
  readonly name: 'InputError';
}

/** A simple undirected graph: no loop and no repeated edge. */
export interface Network {
  /** Unique and not empty. */
  readonly names: readonly string[];
  /** Pairs of indexes into `names`. */
  readonly edges: readonly (readonly [number, number])[];
}

export interface ReadOptions {
  /** A name that `antidim --format` takes. Without it, the format is recognised from the content. */
  readonly format?: string | undefined;
  /** For bytes: a WHATWG label, such as `gbk`. Without it, the text is taken as Unicode, or else as Windows-1252. */
  readonly encoding?: string | undefined;
  /** A table's column of people, then those of their links: by heading, or by number from 1. */
  readonly columns?: readonly (string | number)[] | undefined;
  /** A table of nodes, for their names and for those without links. */
  readonly nodes?: string | Uint8Array | ArrayBuffer | undefined;
  readonly largestComponent?: boolean | undefined;
}

/** Reads any format that the page reads. `summary` says how the input was understood, and `doubts` why that may be wrong. */
export function read(
  input: string | Uint8Array | ArrayBuffer,
  options?: ReadOptions,
): Promise<Network & { readonly summary: string; readonly doubts: string[] }>;

export interface Options {
  /** What an attacker learns of a node: its distance (the default), or only whether it is a neighbour. */
  readonly knowledge?: 'distance' | 'adjacency' | undefined;
  /** In seconds, for the whole search; 30 by default. Distances and `at-least` always run to their end. */
  readonly timeLimit?: number | undefined;
  /** Stops the work; the call then rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
  /** `fraction` is from 0 to 1 within each stage. The stages' names may change. */
  readonly onProgress?: ((progress: { readonly stage: string; readonly fraction: number }) => void) | undefined;
}

export interface Answer {
  /** `optimal` and `none` are proved. `feasible` may not be the best set; `unknown` is neither a set nor a proof. */
  status: 'optimal' | 'feasible' | 'none' | 'unknown';
  size: number | null;
  /** No valid set is smaller. */
  lowerBound: number | null;
  attackers: string[];
}

export interface Analysis {
  nodes: number;
  edges: number;
  components: number;
  /** The largest μ of any attacker set. It is no guarantee: `solve` gives that, as the problem `anonymity`. */
  kOpt: number;
  /** For k from 1 to `kOpt`, the fewest attackers with μ ≥ k and with μ = k. */
  spectrum: { k: number; atLeast: Answer; exactly?: Answer }[];
}

export interface AnalyzeOptions extends Options {
  /** False leaves `exactly` out, which is the NP-hard part. */
  readonly exact?: boolean | undefined;
}

/** The fewest attackers for every k, and a basis, as the text of a table. */
export function analyze(network: Network, options: AnalyzeOptions & { readonly to: 'csv' | 'latex' }): Promise<string>;
/** The fewest attackers for every k. */
export function analyze(network: Network, options?: AnalyzeOptions): Promise<Analysis>;

export interface Measurement {
  /** The size of the smallest class. */
  mu: number;
  /** Smallest first. `distances` are in the order of the attackers, and null is unreachable. */
  classes: { distances: (number | null)[]; nodes: string[] }[];
}

export interface MeasureOptions extends Options {
  readonly attackers: readonly string[];
}

/** The classes into which these attackers divide everybody else. */
export function measure(network: Network, options: MeasureOptions): Promise<Measurement>;

export interface Solution extends Answer {
  /** The μ of `attackers`, or null without a set. */
  k: number | null;
  /** For `anonymity`: no ℓ attackers reach a smaller μ, so this is the guarantee even when time ran out. */
  kLowerBound?: number;
  /** With `all`: up to 10,000 smallest sets, starting with `attackers`. Empty unless the status is `optimal`. */
  bases?: string[][];
  /** With `all`: whether it is proved that there is no other basis. */
  basesComplete?: boolean;
}

/** `fast`, the default, is exact. The others are the paper's, as published; `greedy` is only for k = 1. */
export type SolveOptions = Options & { readonly seed?: number | undefined } & (
    | { readonly problem: 'max'; readonly algorithm?: 'fast' | 'paper' | 'randomized' | undefined }
    | {
        readonly problem: 'at-least';
        readonly k: number;
        readonly algorithm?: 'fast' | 'paper' | 'randomized' | undefined;
      }
    | {
        readonly problem: 'exactly';
        readonly k: number;
        readonly algorithm?: 'fast' | 'paper' | 'greedy' | undefined;
        /** Lists the bases too. Only for the algorithm `fast`. */
        readonly all?: boolean | undefined;
      }
    | { readonly problem: 'anonymity'; readonly l: number; readonly algorithm?: 'fast' | undefined }
  );

/** One problem: the largest μ, the fewest attackers with μ ≥ k or μ = k, or the smallest μ that ℓ attackers reach. */
export function solve(network: Network, options: SolveOptions): Promise<Solution>;

export interface RiskOptions extends Options {
  /** The most active attackers; 3 by default, and at most 100. */
  readonly l?: number | undefined;
}

/** Everybody in neither list is proved to be safe from this attacker. */
export interface Risk {
  singledOut: string[];
  /** The time ran out before these were settled. */
  undecided: string[];
}

export interface Risks {
  nodes: number;
  passive: { degree: Risk; neighbourDegrees: Risk; neighbourhood: Risk; structure: Risk };
  /** For at most 1, 2, … `l` attackers. */
  active: Risk[];
}

/** Who each kind of attacker can single out. */
export function risk(network: Network, options?: RiskOptions): Promise<Risks>;

export interface DefendOptions extends Options {
  /** `distances`, the default, gives (k,ℓ)-anonymity; `degree` k-degree anonymity; `symmetry` k-symmetry. */
  readonly method?: 'distances' | 'degree' | 'symmetry' | 'noise' | undefined;
  /** The smallest crowd; 2 by default. Not for `noise`. */
  readonly k?: number | undefined;
  /** For `distances`: the most attackers; 1 by default. */
  readonly l?: number | undefined;
  /** Needed for `noise`: each pair of nodes is flipped with probability 1 / (1 + e^ε). */
  readonly epsilon?: number | undefined;
  /** 1 by default. But `noise` without a seed uses a secure source, and is private only then. */
  readonly seed?: number | undefined;
}

export interface Cost {
  added: number;
  removed: number;
  falsePeople: number;
  /** The share of the published edges that are real, from 0 to 1. */
  realShare: number;
  /** Pairs that cannot reach each other are left out. */
  meanDistance: { before: number; after: number };
  clustering: { before: number; after: number };
  /** Of the `centralCount` most central nodes (five, by harmonic closeness), how many stay so. */
  centralKept: number;
  centralCount: number;
}

export interface Defence {
  /** `optimal` is proved to add the fewest edges. `feasible` works, but fewer may do. */
  status: 'optimal' | 'feasible';
  added: [string, string][];
  /** No defence of this kind adds fewer edges. It is 0 for `symmetry` and `noise`. */
  lowerBound: number;
  removed: [string, string][];
  /** The names of the nodes that `symmetry` adds. */
  falsePeople: string[];
  cost: Cost;
}

/** Changes to the network that protect its people from one kind of attacker. */
export function defend(network: Network, options?: DefendOptions): Promise<Defence>;
