import type { Attack } from '../engine/attack-types';
import type { EngineClient } from '../engine/client';
import { DEFAULT_TIME_LIMIT, toGraph } from '../engine/types';
import { placesFor } from '../examples/laid-out';
import { letters } from '../model/names';
import type { Network, Point } from '../model/network';

export const MOST_ACCOUNTS = 20;

export interface Plan {
  readonly victims: readonly number[];
  readonly accounts: number;
  readonly seed: number;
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
  const attack = await ask('attack', { graph: toGraph(network), ...plan, timeLimit: DEFAULT_TIME_LIMIT });
  const stripped = { names: attack.publishedAs.map(() => ''), edges: attack.published.edges };
  const released = { network: stripped, positions: await placesFor(ask, stripped) };
  return { ...plan, attack, accountNames: nameAccounts(network, plan.accounts), released };
}
