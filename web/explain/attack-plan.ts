import type { Attack } from '../engine/attack-types';
import type { EngineClient } from '../engine/client';
import type { DefenceSettings } from '../engine/lab-types';
import { DEFAULT_TIME_LIMIT, toGraph } from '../engine/types';
import { placesFor } from '../examples/laid-out';
import { letters } from '../model/names';
import type { Network, Point } from '../model/network';
import { hashOf } from '../model/rng';

export const MOST_ACCOUNTS = 20;

/** The defences that the page offers. A plan may have any other. */
export const STORY_DEFENCES: readonly DefenceSettings[] = [
  { method: 'distances', k: 2, l: 1 },
  { method: 'distances', k: 3, l: 1 },
  { method: 'distances', k: 2, l: 2 },
  { method: 'degree', k: 2 },
  { method: 'symmetry', k: 2 },
  { method: 'noise', epsilon: 4 },
  { method: 'noise', epsilon: 2 },
];

export interface Plan {
  readonly victims: readonly number[];
  readonly accounts: number;
  readonly seed: number;
  /** Applied between planting and publishing. Without a seed of its own, it gets one from `seed`. */
  readonly defence?: DefenceSettings | undefined;
}

export interface Story extends Plan {
  readonly attack: Attack;
  readonly accountNames: readonly string[];
  /** What is published: no names, another order, another layout. */
  readonly released: { readonly network: Network; readonly positions: readonly Point[] | null };
}

/** Each victim needs a set of accounts of their own, and a accounts have 2^a − 1 such sets. The engine refuses fewer. */
export const fewestAccounts = (victimCount: number): number => Math.max(1, 32 - Math.clz32(victimCount));

/** A1, A2 and so on. If a person has such a name, the accounts get the next letter that nobody uses in this way. */
function nameAccounts({ names }: Network, count: number): string[] {
  const taken = new Set(names.map((name) => /^([A-Z]+)\W*\d+$/.exec(name.normalize('NFKC').toUpperCase())?.[1]));
  let index = 0;
  while (taken.has(letters(index))) index++;
  return Array.from({ length: count }, (_, account) => `${letters(index)}${account + 1}`);
}

export async function runAttack(ask: EngineClient, network: Network, plan: Plan): Promise<Story> {
  const defence = plan.defence && { seed: hashOf(`defence ${plan.seed}`), ...plan.defence };
  const attack = await ask('attack', { graph: toGraph(network), ...plan, defence, timeLimit: DEFAULT_TIME_LIMIT });
  const stripped = { names: Array<string>(attack.published.nodeCount).fill(''), edges: attack.published.edges };
  const released = { network: stripped, positions: await placesFor(ask, stripped) };
  return { ...plan, attack, accountNames: nameAccounts(network, plan.accounts), released };
}
