import type { AttackEngine } from './attack-types';
import type { CensusEngine } from './census-types';
import type { ExplanationEngine } from './explanation-types';
import type { LabEngine } from './lab-types';
import type { PaperEngine } from './paper-types';
import type { CoreEngine } from './types';

/** Each throws InputError for a request that it cannot answer. */
export interface Engine extends CoreEngine, CensusEngine, ExplanationEngine, PaperEngine, AttackEngine, LabEngine {
  /** By C++ enum, the names that its values have in JavaScript. */
  enumNames(request: object): Record<string, string[]>;
}

export const OPERATIONS: Record<keyof Engine, true> = {
  components: true,
  layOut: true,
  generate: true,
  statistics: true,
  spread: true,
  paths: true,
  measure: true,
  atLeast: true,
  analyze: true,
  analyzeEach: true,
  fewest: true,
  anonymity: true,
  searchSlice: true,
  bases: true,
  attemptsAfter: true,
  routeTo: true,
  tally: true,
  published: true,
  trace: true,
  shortcut: true,
  greedyFactor: true,
  trialRandomized: true,
  reduce: true,
  coverToAttackers: true,
  attackersToCover: true,
  exposure: true,
  singleOut: true,
  attack: true,
  trialAttacks: true,
  defend: true,
  passiveRisk: true,
  activeRisk: true,
  surroundings: true,
  release: true,
  cost: true,
  plantedTrials: true,
  enumNames: true,
};
