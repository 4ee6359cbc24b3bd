import type { Edge } from '../model/network';
import type { Answer } from '../model/results';
import type { GraphRequest, Shape } from './types';

export const PUBLISHED = ['I', 'II', 'III', 'IV', 'V', 'theorems'] as const;
export type PaperAlgorithm = Exclude<(typeof PUBLISHED)[number], 'theorems'>;
/** `search` is the exact search for μ = k. */
export const TRACED = ['I', 'II', 'III', 'IV', 'V', 'search'] as const;
export type TracedAlgorithm = (typeof TRACED)[number];

/**
 * | kind        | subject             | marked                      | value         |
 * | start       | the first attacker  |                             |               |
 * | draw        | the first attacker  |                             | draws planned |
 * | measure     |                     | the smallest classes        | μ             |
 * | absorb      |                     | the nodes that joined       | the μ before  |
 * | record      | V: the victim       |                             | μ             |
 * | victim      | the victim          | all others                  |               |
 * | cover       | the victim          | those not yet told from it  | newly covered |
 * | discard     | the victim          |                             |               |
 * | target      |                     | the target class            |               |
 * | branch      | the attacker tried  | the target class            |               |
 * | closed      | the attacker tried  |                             | μ             |
 * | took-banned | the banned node     | that node                   | μ             |
 * | too-large   |                     | the classes smaller than k  | μ             |
 * | lost-target |                     | what is left of the target  | μ             |
 * | twins       | the attacker tried  | its twins, now skipped      |               |
 * | done        |                     |                             | μ, or 0       |
 */
export const STEP_KINDS = [
  'start',
  'draw',
  'measure',
  'record',
  'absorb',
  'exhausted',
  'victim',
  'cover',
  'discard',
  'target',
  'branch',
  'closed',
  'took-banned',
  'too-large',
  'lost-target',
  'twins',
  'done',
] as const;
export type StepKind = (typeof STEP_KINDS)[number];

export interface TraceStep {
  readonly kind: StepKind;
  readonly attackers: readonly number[];
  readonly marked: readonly number[];
  readonly subject: number | null;
  readonly value: number;
  /** So far: the largest μ in Algorithms II and IV, and the smallest size in the others. */
  readonly best: number | null;
  /** In a `victim` step on a small graph: by attacker, the nodes that it tells from the victim. */
  readonly table: readonly (readonly number[])[];
}

export interface Trace {
  readonly answer: Answer;
  /** The last is always `done`. */
  readonly steps: readonly TraceStep[];
  /** At least this many steps are left out before the last. */
  readonly skipped: number;
  /** Whether the run reached its time limit. */
  readonly timedOut: boolean;
}

export const THEOREMS = ['2(c)', '3(b)', '3(c)'] as const;

export interface Shortcut {
  readonly theorem: (typeof THEOREMS)[number];
  /** The answer is at most this; by 2(c), exactly this or none. */
  readonly size: number;
  readonly attackers: readonly number[];
  readonly victim: number | null;
}

export interface SuccessRate {
  readonly runs: number;
  readonly successes: number;
  readonly draws: number;
  readonly claimed: number;
}

export interface SetCover {
  readonly elementCount: number;
  readonly sets: readonly (readonly number[])[];
  readonly k: number;
}

export interface Reduction {
  readonly graph: Shape;
  /** The hubs, each element's clones, each set's clones. */
  readonly groups: readonly (readonly number[])[];
  readonly groupEdges: readonly Edge[];
}

interface Run extends GraphRequest {
  readonly k?: number | undefined;
  readonly seed?: number;
}

export interface PaperEngine {
  /** `theorems` answers μ = k by Theorem 2(c), 3(b) or 3(c), or by Algorithm V. */
  published(request: Run & { algorithm: PaperAlgorithm | 'theorems' }): Answer & Pick<Trace, 'timedOut'>;
  trace(request: Run & { algorithm: TracedAlgorithm; mostSteps: number }): Trace;
  shortcut(request: GraphRequest & { k: number }): Shortcut | null;
  greedyFactor(request: { nodeCount: number }): number;
  /** How often Algorithm III finds a smallest set. */
  trialRandomized(request: Run & { runs: number }): SuccessRate;
  reduce(request: SetCover): Reduction;
  coverToAttackers(request: SetCover & { chosen: readonly number[] }): number[];
  attackersToCover(request: SetCover & { attackers: readonly number[] }): number[];
}
