// Finds a victim for whom a claim of (k,ℓ)-anonymity is false, but only for very few sets of attackers.
// Few networks defeat every simple way to guess those sets, so each kind of claim is checked against different guesses.

import type { EngineClient } from '../engine/client';
import type { Doc } from '../model/document';
import { crowdOf, everybody, graphOf, measure } from '../slides/questions/kind';
import { friendCounts } from './networks';

export type Claim = readonly [k: 3, l: 1] | readonly [k: 2, l: 2];

interface Counterexample {
  readonly victim: number;
  /** Each set has ℓ attackers and puts the victim in a crowd of k − 1, so the student must use both k and ℓ. */
  readonly sets: number[][];
}

interface PairAttack {
  readonly pair: number[];
  readonly exposed: readonly number[];
}

const MOST_PAIRS = 3;

function highest(nodes: readonly number[], score: (node: number) => number): number[] {
  return nodes.filter((node) => nodes.every((other) => score(other) <= score(node)));
}

async function farthestFrom(ask: EngineClient, doc: Doc, victim: number): Promise<number[]> {
  const measurement = await measure(ask, doc, [victim]);
  const others = everybody(doc).filter((node) => node !== victim);
  return highest(others, (node) => crowdOf(measurement, node).distances[0] ?? 0);
}

/** Whether `attacker` is hard to guess, and puts the victim in a crowd of exactly k − 1. */
async function isFairAlone(ask: EngineClient, doc: Doc, k: number, victim: number, attacker: number): Promise<boolean> {
  const counts = friendCounts(doc);
  const others = everybody(doc).filter((node) => node !== victim);
  return (
    !highest(others, (node) => -(counts[node] ?? 0)).includes(attacker) &&
    !(await farthestFrom(ask, doc, victim)).includes(attacker) &&
    crowdOf(await measure(ask, doc, [attacker]), victim).nodes.length === k - 1
  );
}

/** Each pair of attackers, with the people that it puts in crowds smaller than k. */
export async function pairAttacks(ask: EngineClient, doc: Doc, k: number): Promise<PairAttack[]> {
  const attacks: PairAttack[] = [];
  for (const first of everybody(doc).slice(0, -1)) {
    for (const { pick, forced } of await ask('attemptsAfter', { graph: graphOf(doc), k, attackers: [first] }))
      if (pick > first) attacks.push({ pair: [first, pick], exposed: forced[0] ?? [] });
  }
  return attacks;
}

/** The pairs that expose the victim, or none if they would not make a fair task. */
async function fairPairs(
  ask: EngineClient,
  doc: Doc,
  victim: number,
  attacks: readonly PairAttack[],
): Promise<number[][]> {
  const sets = attacks.filter(({ exposed }) => exposed.includes(victim)).map(({ pair }) => pair);
  if (sets.length === 0 || sets.length > MOST_PAIRS) return [];
  // The task gives the first attacker, and asks for the second.
  const farthest = await farthestFrom(ask, doc, victim);
  return sets.some(([, second = victim]) => farthest.includes(second)) ? [] : sets;
}

export async function findCounterexample(
  ask: EngineClient,
  doc: Doc,
  [k, l]: Claim,
): Promise<Counterexample | undefined> {
  if (friendCounts(doc).includes(1)) return undefined;
  // `forced[0]` holds the people whom one attacker puts in crowds smaller than k.
  const starts = await ask('attemptsAfter', { graph: graphOf(doc), k, attackers: [] });
  const attacks = l === 2 ? await pairAttacks(ask, doc, k) : [];
  for (const victim of everybody(doc)) {
    const [alone, another] = starts.filter(({ forced }) => forced[0]?.includes(victim));
    if (l === 2 && !alone) {
      const sets = await fairPairs(ask, doc, victim, attacks);
      if (sets.length > 0) return { victim, sets };
    }
    if (l === 1 && alone && !another && (await isFairAlone(ask, doc, k, victim, alone.pick)))
      return { victim, sets: [[alone.pick]] };
  }
  return undefined;
}
