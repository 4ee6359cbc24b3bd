// Looks for a few changes after which an attacker singles nobody out. The engine judges every candidate.
// The work is counted, not timed, so the result is the same on every device.
import type { EngineClient } from '../../engine/client';
import type { DefenceSettings } from '../../engine/lab-types';
import { type AttackerId, type AttackerRisk, riskFrom } from '../../explain/lab/attackers';
import { withFlips } from '../../explain/lab/changed';
import type { Doc } from '../../model/document';
import type { Edge } from '../../model/network';
import { Rng } from '../../model/rng';
import { everybody, graphOf } from './kind';

/** How many candidates each search tries, times the number of people. Ten people get every set of two changes. */
const WORK = 15_000;
const EFFORT = 0.02;
/** In people who are singled out. The random search takes a step that is this much worse about one time in three. */
const TEMPERATURE = 0.5;

/** Each of these stops its attacker. */
const DEFENCES: Record<AttackerId, Extract<DefenceSettings, { k: number }>> = {
  degree: { method: 'degree', k: 2 },
  neighbourDegrees: { method: 'symmetry', k: 2 },
  neighbourhood: { method: 'symmetry', k: 2 },
  structure: { method: 'symmetry', k: 2 },
  'active-1': { method: 'distances', k: 2, l: 1 },
  'active-2': { method: 'distances', k: 2, l: 2 },
  'active-3': { method: 'distances', k: 2, l: 3 },
};

/** There is no time limit, so nobody is undecided. */
export function riskAfter(
  ask: EngineClient,
  doc: Doc,
  attacker: AttackerId,
  flips: readonly Edge[],
): Promise<AttackerRisk> {
  return riskFrom(ask, attacker, { graph: graphOf(withFlips(doc, flips)) });
}

export const pairsIn = (doc: Doc): Edge[] =>
  everybody(doc).flatMap((second, _, all) => all.slice(0, second).map((first): Edge => [first, second]));

function* setsOf(pairs: readonly Edge[], size: number): Generator<Edge[]> {
  if (size === 0) yield [];
  else
    for (const [at, pair] of pairs.entries())
      for (const rest of setsOf(pairs.slice(0, at), size - 1)) yield [...rest, pair];
}

/** Checked, and without false people, whom a student cannot add. */
async function fromDefence(ask: EngineClient, doc: Doc, attacker: AttackerId): Promise<readonly Edge[] | undefined> {
  const [graph, defence] = [graphOf(doc), DEFENCES[attacker]];
  if (graph.nodeCount < defence.k + ('l' in defence ? defence.l : 0)) return undefined;
  const { added, falsePeople } = await ask('release', { graph, defence: { ...defence, effort: EFFORT } });
  if (falsePeople > 0) return undefined;
  return (await riskAfter(ask, doc, attacker, added)).singledOut.length === 0 ? added : undefined;
}

type Count = (flips: readonly Edge[]) => Promise<number>;

/** Anneals over sets of at most `most` changes. */
async function atRandom(pairs: readonly Edge[], most: number, tries: number, exposed: Count) {
  const rng = new Rng(1);
  let current = { flips: [] as Edge[], count: await exposed([]) };
  for (let tried = 0; tried < tries; tried++) {
    const mayGrow = current.flips.length < most && rng.below(2) === 0;
    const kept = rng.shuffled(current.flips).slice(mayGrow ? 0 : 1);
    const pair = rng.below(4) === 0 ? undefined : rng.pick(pairs);
    const flips = pair && !kept.includes(pair) ? [...kept, pair] : kept;
    const count = await exposed(flips);
    if (count === 0) return flips;
    if (rng.below(1000) < 1000 * Math.exp((current.count - count) / TEMPERATURE)) current = { flips, count };
  }
  return undefined;
}

export interface SafeChanges {
  /** The smallest set that was found. It may be over the limit. */
  readonly flips: readonly Edge[] | undefined;
  /** Every set of at most this many changes was tried, and none works. */
  readonly tooFew: number;
}

/** For a network in which somebody is singled out. It stops at the first set of at most `most` changes. */
export async function safeChanges(
  ask: EngineClient,
  doc: Doc,
  attacker: AttackerId,
  most: number,
): Promise<SafeChanges> {
  const known = await fromDefence(ask, doc, attacker);
  if (known && known.length <= most) return { flips: known, tooFew: 0 };
  const exposed: Count = async (flips) => (await riskAfter(ask, doc, attacker, flips)).singledOut.length;
  const [pairs, tries] = [pairsIn(doc), WORK / doc.network.names.length];
  let tooFew = 0;
  for (let sets = pairs.length; tooFew < most && sets <= tries; sets *= (pairs.length - tooFew) / (tooFew + 1)) {
    for (const flips of setsOf(pairs, tooFew + 1)) if ((await exposed(flips)) === 0) return { flips, tooFew };
    tooFew++;
  }
  if (tooFew >= most) return { flips: known, tooFew };
  return { flips: (await atRandom(pairs, most, 2 * tries, exposed)) ?? known, tooFew };
}
