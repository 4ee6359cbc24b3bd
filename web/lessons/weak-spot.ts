// Finds somebody for whom a claim of (k,ℓ)-anonymity fails, though only under very few sets of attackers.
// Hardly a network defeats every rule of thumb for finding those sets, so each kind of claim defeats other rules.
import { crowdOf, everybody, graphOf, measure } from '../decks/questions/kind';
import type { Ask } from '../engine/bridge';
import type { Measurement } from '../engine/types';
import type { Doc } from '../model/document';
import { friendCounts } from './course/passive';

export type Claim = readonly [k: number, l: 1 | 2];

interface WeakSpot {
  readonly victim: number;
  /** Each takes all ℓ attackers and leaves the victim a crowd of k − 1, so that both numbers matter. */
  readonly sets: number[][];
}

const MOST_PAIRS = 3;

function highest(nodes: readonly number[], score: (node: number) => number): number[] {
  return nodes.filter((node) => nodes.every((other) => score(other) <= score(node)));
}

async function farthestFrom(ask: Ask, doc: Doc, victim: number): Promise<number[]> {
  const measurement = await measure(ask, doc, [victim]);
  const others = everybody(doc).filter((node) => node !== victim);
  return highest(others, (node) => crowdOf(measurement, node).distances[0] ?? 0);
}

/** Whether `attacker`, the only one to leave the victim a crowd under k, takes more than a glance to find. */
async function isFairAlone(ask: Ask, doc: Doc, k: number, victim: number, attacker: number): Promise<boolean> {
  const counts = friendCounts(doc);
  const others = everybody(doc).filter((node) => node !== victim);
  return (
    !highest(others, (node) => -(counts[node] ?? 0)).includes(attacker) &&
    !(await farthestFrom(ask, doc, victim)).includes(attacker) &&
    crowdOf(await measure(ask, doc, [attacker]), victim).nodes.length === k - 1
  );
}

/** The pairs that leave the victim a crowd under k, or none if they would not make a fair task. */
async function fairPairs(
  ask: Ask,
  doc: Doc,
  k: number,
  victim: number,
  known: Map<string, Measurement>,
): Promise<number[][]> {
  const others = everybody(doc).filter((node) => node !== victim);
  const sets: number[][] = [];
  for (const [place, second] of others.entries()) {
    for (const first of others.slice(0, place)) {
      const pair = [first, second];
      const measurement = known.get(pair.join()) ?? (await measure(ask, doc, pair));
      known.set(pair.join(), measurement);
      const size = crowdOf(measurement, victim).nodes.length;
      if (size >= k) continue;
      if (size < k - 1 || sets.length === MOST_PAIRS) return [];
      sets.push(pair);
    }
  }
  // The task gives the first attacker, and asks for the second.
  const farthest = await farthestFrom(ask, doc, victim);
  return sets.some(([, second = victim]) => farthest.includes(second)) ? [] : sets;
}

export async function weakSpot(ask: Ask, doc: Doc, [k, l]: Claim): Promise<WeakSpot | undefined> {
  if (friendCounts(doc).includes(1)) return undefined;
  // The first whom a lone attacker forces to join are those in crowds under k.
  const starts = await ask('attemptsAfter', { graph: graphOf(doc), k, attackers: [] });
  const knownPairs = new Map<string, Measurement>();
  for (const victim of everybody(doc)) {
    const [alone, another] = starts.filter(({ forced }) => forced[0]?.includes(victim));
    if (l === 2 && !alone) {
      const sets = await fairPairs(ask, doc, k, victim, knownPairs);
      if (sets.length > 0) return { victim, sets };
    }
    if (l === 1 && alone && !another && (await isFairAlone(ask, doc, k, victim, alone.pick)))
      return { victim, sets: [[alone.pick]] };
  }
  return undefined;
}
