// Finds and inspects the small networks that lessons ask about.

import { msg } from '@lingui/core/macro';
import type { EngineClient } from '../engine/client';
import type { Doc } from '../model/document';
import { InputError } from '../model/errors';
import { linkedTo, nodesNamed } from '../model/network';
import { hashOf, Rng } from '../model/rng';
import { freshNetwork } from '../slides/generators/version-1';
import { everybody, graphOf } from '../slides/questions/kind';
import { newSlide } from '../slides/slide';
import { placed } from '../slides/variants';

const MOST_TRIES = 20_000;

export function withAttackers(doc: Doc, ...names: string[]): Doc {
  return { ...doc, attackers: nodesNamed(doc.network, names) };
}

/** Gives the same network at every visit, for a part whose text describes that network. */
export const fixedRng = (seed: number): Rng => new Rng(seed);

/** Few small networks make a good task, so they repeat. Mirroring moves the answer to another place in the picture. */
export function mirrored(doc: Doc): Doc {
  // The names differ each time, so they make a good seed.
  const rng = new Rng(hashOf(doc.network.names.join()));
  const [across, down] = [1 - 2 * rng.below(2), 1 - 2 * rng.below(2)];
  return { ...doc, positions: doc.positions?.map(({ x, y }) => ({ x: across * x, y: down * y })) ?? null };
}

/** A fresh network of named people, laid out, for which `find` finds something. */
export async function networkWhere<Found>(
  ask: EngineClient,
  rng: Rng,
  size: number,
  find: (doc: Doc) => Promise<Found | undefined> | Found | undefined,
): Promise<[Doc, Found]> {
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const doc = await freshNetwork(ask, size, rng);
    const found = await find(doc);
    if (found !== undefined) return [mirrored((await placed(ask, newSlide(doc))).doc), found];
  }
  throw new InputError(msg`We could not find a network for this task. Please try again.`);
}

/** Each person's number of links, by node. */
export const friendCounts = (doc: Doc): number[] => everybody(doc).map((node) => linkedTo(doc.network, node).length);

/** For each person, the value of μ if that person is the only attacker. */
export async function singleMus(ask: EngineClient, doc: Doc): Promise<number[]> {
  return (await ask('attemptsAfter', { graph: graphOf(doc), k: 1, attackers: [] })).map(({ mu }) => mu ?? 0);
}

/** Whether two lists hold the same people, in any order. */
export function samePeople(first: readonly number[], second: readonly number[]): boolean {
  return first.length === second.length && first.every((node) => second.includes(node));
}
