import type { Edge } from '../model/network';
import type { Answer } from '../model/results';
import type { DefenceSettings, Guesses } from './lab-types';
import type { GraphRequest, Shape } from './types';

/** The smallest class that any single attacker puts a node in, and one attacker that does. */
export interface Exposure {
  readonly crowd: number;
  readonly attacker: number;
}

export interface SearchLevel {
  readonly tuples: number;
  /** The nodes that could be the last of these accounts. */
  readonly candidates: readonly number[];
  /** The first 200 tuples. */
  readonly kept: readonly (readonly number[])[];
}

export interface Attack {
  /** Account i is node n + i. */
  readonly addedEdges: readonly Edge[];
  /** By account. */
  readonly degrees: readonly number[];
  /** By victim, its accounts. */
  readonly signatures: readonly (readonly number[])[];
  /** By node and account, its number in `published`. All that follows uses those numbers. */
  readonly publishedAs: readonly number[];
  /** After the defence, if there is one. Its false people come last. */
  readonly published: Shape;
  /** With a defence: what it changed, and what the tolerant search finds. */
  readonly defended?: {
    readonly added: readonly Edge[];
    readonly removed: readonly Edge[];
    readonly tolerant: Guesses;
  };
  /** False if the search ran out of time. */
  readonly finished: boolean;
  /** Whether each victim is their own single suspect. The trials count the same. */
  readonly succeeded: boolean;
  /** At i, what fits the first i + 1 accounts. */
  readonly levels: readonly SearchLevel[];
  /** By victim. */
  readonly suspects: readonly (readonly number[])[];
}

export interface TrialRow {
  readonly accounts: number;
  readonly runs: number;
  readonly successes: number;
}

export interface Defence {
  /** `optimal` if no fewer edges will do. */
  readonly status: 'optimal' | 'feasible';
  readonly added: readonly Edge[];
  readonly lowerBound: number;
}

interface Plan extends GraphRequest {
  readonly victims: readonly number[];
  readonly seed: number;
}

export interface AttackEngine {
  /** By node. */
  exposure(request: GraphRequest): Exposure[];
  singleOut(request: GraphRequest & { victim: number }): Answer;
  attack(request: Plan & { accounts: number; defence?: DefenceSettings | undefined }): Attack;
  trialAttacks(request: Plan & { mostAccounts: number; runs: number }): TrialRow[];
  /** New edges after which every single attacker leaves crowds of at least k. The engine has checked the result. */
  defend(request: GraphRequest & { k: number }): Defence;
}
