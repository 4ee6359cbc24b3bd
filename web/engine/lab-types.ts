import type { Edge } from '../model/network';
import type { Graph, GraphRequest, Shape } from './types';

export const PASSIVE_ATTACKERS = ['degree', 'neighbourDegrees', 'neighbourhood', 'structure'] as const;
export type PassiveAttacker = (typeof PASSIVE_ATTACKERS)[number];

export const METHODS = ['edits', 'distances', 'degree', 'symmetry', 'noise'] as const;

/** Both lists are sorted. Everybody in neither is proved to be safe from this attacker. */
export interface Risk {
  readonly singledOut: readonly number[];
  /** The time ran out before these were settled. */
  readonly undecided: readonly number[];
}

export interface PassiveRisk extends Risk {
  /** By node, the lowest node that the attacker cannot tell from it. */
  readonly classOf: readonly number[];
  /** False if the time ran out. Two classes may then really be one. */
  readonly isComplete: boolean;
}

export interface ActiveRisk extends Risk {
  /** By node, a smallest set that singles it out, or an empty list. */
  readonly attackers: readonly (readonly number[])[];
  /** For this many attackers or fewer, nobody is undecided. */
  readonly settledUpTo: number;
}

/** What the passive attackers know of one node. */
export interface Surroundings {
  readonly neighbours: readonly number[];
  /** In rising order. */
  readonly neighbourDegrees: readonly number[];
  readonly linksAmongNeighbours: readonly Edge[];
}

interface Search {
  readonly k: number;
  /** 1 by default. */
  readonly seed?: number | undefined;
  /** The share of the usual work that the search may do, from 0 to 1. Unlike a time limit, it is repeatable. */
  readonly effort?: number | undefined;
}

export type DefenceSettings =
  /** Each pair in `flips` gains its link, or loses it. False people are numbered after the others. */
  | { readonly method: 'edits'; readonly flips: readonly Edge[]; readonly falsePeople?: number | undefined }
  | ({ readonly method: 'distances'; readonly l: number } & Search)
  | ({ readonly method: 'degree' | 'symmetry' } & Search)
  /** Without a seed, the noise comes from a secure source and cannot be repeated. Only then is it private. */
  | { readonly method: 'noise'; readonly epsilon: number; readonly seed?: number | undefined };

/** The engine has checked what the defence promises. */
export interface Release {
  /** `optimal` if it is proved that no fewer links will do. Never for noise or edits. */
  readonly status: 'optimal' | 'feasible';
  readonly added: readonly Edge[];
  readonly removed: readonly Edge[];
  /** They are numbered after the others. */
  readonly falsePeople: number;
  /** 0 where no bound is known. */
  readonly lowerBound: number;
  readonly released: Shape;
}

export interface Change {
  readonly before: number;
  readonly after: number;
}

export interface Cost {
  readonly added: number;
  readonly removed: number;
  readonly falsePeople: number;
  /** The share of the published links that are real; 1 if none is published. */
  readonly realShare: number;
  /** Pairs that cannot reach each other are left out. */
  readonly meanDistance: Change;
  readonly clustering: Change;
  /** Of the `centralCount` (five) most central people by harmonic closeness, how many remain so. */
  readonly centralKept: number;
  readonly centralCount: number;
}

/** The rate is from `successes / runs` to `(successes + undecided) / runs`. */
export interface SuccessRate {
  /** The sum of the trials' chances that a guess is right for every victim. */
  readonly successes: number;
  /** The trials whose search was too long. */
  readonly undecided: number;
}

export interface PlantedTrials {
  /** Fewer than were asked for, or 0, if the time ran out. */
  readonly runs: number;
  readonly exact: SuccessRate;
  readonly tolerant: SuccessRate;
}

/** What the tolerant search finds. If it has not `finished`, nothing else is known. */
export interface Guesses {
  readonly finished: boolean;
  /** How many tuples deviate least from the planted pattern; 0 if all deviate by more than 6. */
  readonly tuples: number;
  readonly firstTuple: readonly number[];
  readonly deviation: number;
  /** By victim. */
  readonly suspects: readonly (readonly number[])[];
  /** The chance that a guess is right for every victim. */
  readonly success: number;
}

export interface LabEngine {
  passiveRisk(request: GraphRequest & { attacker: PassiveAttacker }): PassiveRisk;
  /** At most `l` attackers. For l = 1 nobody is ever undecided. */
  activeRisk(request: GraphRequest & { l: number }): ActiveRisk;
  surroundings(request: GraphRequest & { node: number }): Surroundings;
  /** There is always an answer. The time limit only ends the search for a better one. */
  release(request: GraphRequest & { defence: DefenceSettings }): Release;
  /** `released` has the nodes of `graph`, and then any false people. */
  cost(request: GraphRequest & { released: Graph }): Cost;
  /**
   * Each trial draws `victims` people, plants the accounts, and applies the defence with a hundredth of its usual
   * work and a seed of its own. The same `seed` gives the same plantings under every defence.
   */
  plantedTrials(
    request: GraphRequest & {
      defence?: DefenceSettings | undefined;
      accounts: number;
      victims: number;
      runs: number;
      seed: number;
    },
  ): PlantedTrials;
}
