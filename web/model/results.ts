// What the engine finds out about a network. People are known by their node numbers.

export const STATUSES = ['optimal', 'feasible', 'none', 'unknown'] as const;

/** `optimal` and `none` are proved. `feasible` may not be the best; `unknown` is neither a set nor a proof. */
export type Status = (typeof STATUSES)[number];

export interface Answer {
  readonly status: Status;
  readonly size: number | null;
  readonly lowerBound: number | null;
  readonly attackers: readonly number[];
  readonly mu: number | null;
}

export function isProved(answer: Pick<Answer, 'status'> | undefined): boolean {
  return answer?.status === 'optimal' || answer?.status === 'none';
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

export interface Analysis {
  /** The answer for k is at k - 1; the length is k_opt. */
  readonly atLeast: readonly Answer[];
  readonly exactly: readonly Answer[];
}

export interface Guarantee {
  /** `optimal` when both its mu and its size are proved least. */
  readonly worst: Answer;
  /** No set of at most l nodes has a smaller mu. */
  readonly kLowerBound: number;
  /** The nodes in the worst set's smallest classes. */
  readonly exposed: readonly number[];
}

export type Series = 'at-least' | 'exactly';

export interface Spectrum {
  /** The answer for k is at k - 1. */
  readonly atLeast: readonly Answer[];
  /** The same; a k that has not been searched is missing. */
  readonly exactly: readonly (Answer | undefined)[];
}
