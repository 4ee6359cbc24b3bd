// The pictures and experiments that the lessons on attackers and defences share.

import { msg, t } from '@lingui/core/macro';
import { plainLooks, type Scene } from '../drawing/scene';
import type { Attack } from '../engine/attack-types';
import type { EngineClient } from '../engine/client';
import type { DefenceSettings, PassiveAttacker, PassiveRisk } from '../engine/lab-types';
import { EXAMPLES } from '../examples/gallery';
import { placesFor } from '../examples/laid-out';
import { riskLooks, USUAL_TRIALS } from '../explain/lab/attackers';
import type { Step } from '../explain/step';
import { percent } from '../i18n/numbers';
import type { Doc } from '../model/document';
import { InputError } from '../model/errors';
import type { Rng } from '../model/rng';
import { everybody, graphOf } from '../slides/questions/kind';

/** Enough for the lessons' small networks. Unlike a time limit, it gives the same result on every machine. */
export const EFFORT = 0.01;
export const ACCOUNTS = 6;
export const RUNS = USUAL_TRIALS.runs;
/** With more links, a student cannot follow each one in the picture on a phone. */
export const MOST_LINKS = 14;
const MOST_TRIES = 2000;

export function passiveRisk(ask: EngineClient, doc: Doc, attacker: PassiveAttacker): Promise<PassiveRisk> {
  return ask('passiveRisk', { graph: graphOf(doc), attacker });
}

/** The other people whom this attacker cannot tell from `node`. */
export const lookalikes = ({ classOf }: PassiveRisk, node: number): number[] =>
  [...classOf.keys()].filter((other) => other !== node && classOf[other] === classOf[node]);

/** Each crowd in its colour, and a ring for those who are singled out. `badges` are by node. */
export function riskStep(doc: Doc, risk: PassiveRisk, badges: readonly number[] = []): Step {
  const looks = riskLooks(doc.network.names, risk).map((look, node) => ({ ...look, badge: badges[node]?.toString() }));
  return { scene: { ...doc, looks }, legend: { badge: t`degree`, ...(doc.added && { 'new-link': t`false link` }) } };
}

export const inHundredths = (share: number): number => Math.round(100 * share) / 100;
export const wholePercent = (share: number): string => percent(inHundredths(share));

/** How often each search finds the victims, in the same plantings under every defence. */
export async function successRates(
  ask: EngineClient,
  doc: Doc,
  defence?: DefenceSettings,
): Promise<{ exact: number; tolerant: number }> {
  const plan = { ...USUAL_TRIALS, accounts: ACCOUNTS, seed: 1, defence };
  const { runs, exact, tolerant } = await ask('plantedTrials', { graph: graphOf(doc), ...plan });
  return { exact: exact.successes / runs, tolerant: tolerant.successes / runs };
}

export interface DefendedAttack {
  readonly attack: Attack & Required<Pick<Attack, 'defended'>>;
  /** The planted accounts, as nodes of the published network. */
  readonly accounts: readonly number[];
}

/** The kite, with accounts planted in it and then false links added, in a way that `suits` the lesson. */
export async function attackOnDefendedKite(
  ask: EngineClient,
  rng: Rng,
  k: number,
  suits: (found: DefendedAttack) => boolean,
): Promise<DefendedAttack & { doc: Doc; step: Step & { scene: Scene } }> {
  const doc = await EXAMPLES.kite.build(ask);
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const { defended, ...rest } = await ask('attack', {
      graph: graphOf(doc),
      victims: rng.shuffled(everybody(doc)).slice(0, USUAL_TRIALS.victims),
      accounts: ACCOUNTS,
      seed: rng.below(2 ** 31),
      defence: { method: 'distances', k, l: 1, effort: EFFORT },
    });
    const accounts = rest.publishedAs.slice(-ACCOUNTS);
    const found = defended && { attack: { ...rest, defended }, accounts };
    if (!found || !suits(found)) continue;
    const names = rest.publishedAs.map((_, node) => (accounts.includes(node) ? `A${accounts.indexOf(node) + 1}` : ''));
    const network = { names, edges: rest.published.edges };
    const [positions, looks] = [await placesFor(ask, network), plainLooks(names.length, accounts)];
    const legend = { attacker: t`planted account`, 'new-link': t`false link` };
    return { ...found, doc, step: { scene: { network, positions, looks, added: defended.added }, legend } };
  }
  throw new InputError(msg`We could not find a network for this task. Please try again.`);
}

/** Whether the false links leave the search for the accounts' pattern without a match. */
export const hidesPattern = ({ attack }: DefendedAttack): boolean =>
  attack.finished && (attack.levels[ACCOUNTS - 1]?.tuples ?? 0) === 0;
