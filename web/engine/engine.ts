import factory, { packedWasm } from 'virtual:wasm';
import { gunzipSync } from 'fflate';
import { fromBase64 } from '../model/base64';
import { InputError } from '../model/errors';
import type { AttackEngine } from './attack-types';
import type { CensusEngine } from './census-types';
import type { ExplanationEngine } from './explanation-types';
import type { PaperEngine } from './paper-types';
import type { CoreEngine } from './types';

/** Each throws InputError for a request that it cannot answer. */
export interface Engine extends CoreEngine, CensusEngine, ExplanationEngine, PaperEngine, AttackEngine {
  /** By C++ enum, the names under which its values cross. */
  enumNames(request: object): Record<string, string[]>;
}

const OPERATIONS: Record<keyof Engine, true> = {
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
  enumNames: true,
};

/** The WASM module, in the calling thread. The page must go through `Bridge` instead. */
export async function loadEngine(): Promise<Engine> {
  const module = await factory({ wasmBinary: gunzipSync(fromBase64(packedWasm)), locateFile: (name) => name });
  const entries = Object.keys(OPERATIONS).map((name) => {
    const operation = module[name];
    if (!operation) throw new Error(`The engine lacks ${name}.`);
    const call = (request: unknown): unknown => {
      const result = operation(request);
      if ('refusal' in result) throw new InputError(result.refusal);
      return result.value;
    };
    return [name, call];
  });
  return Object.fromEntries(entries) as Engine;
}
