// cpp/anonymity/explanation.h defines picks and forced moves, and says what each tally proves.
import type { GraphRequest } from './types';

/** One pick and the forced moves after it. */
export interface Attempt {
  readonly pick: number;
  /** The nodes that join in each forced move. */
  readonly forced: readonly (readonly number[])[];
  /** At least k, or null if nobody is left. */
  readonly mu: number | null;
}

export interface Tally {
  /** By rising μ. `fewest` is the size of the smallest of those sets. */
  readonly rows: readonly { readonly mu: number; readonly sets: number; readonly fewest: number }[];
  /** False if there were more than `mostSets`. */
  readonly complete: boolean;
}

interface FromSet extends GraphRequest {
  readonly k: number;
  readonly attackers: readonly number[];
}

export interface ExplanationEngine {
  /** One for each node that is not an attacker. */
  attemptsAfter(request: FromSet): Attempt[];
  /** Picks that lead from nobody to these attackers. */
  routeTo(request: FromSet): Attempt[];
  /** With `k`, the sets in which attempts at μ = k can end; with `l`, all sets of at most that size. */
  tally(request: GraphRequest & { mostSets: number } & ({ k: number } | { l: number })): Tally;
}
