// The release lab's attackers who single people out. The lab, its slides and its lessons all use these.
import { msg } from '@lingui/core/macro';
import { colourCrowds } from '../../drawing/colouring';
import type { NodeLook } from '../../drawing/scene';
import type { EngineClient } from '../../engine/client';
import { type ActiveRisk, PASSIVE_ATTACKERS, type PassiveRisk } from '../../engine/lab-types';
import type { GraphRequest } from '../../engine/types';
import type { Message } from '../../i18n/translate';

const ACTIVE = { 'active-1': 1, 'active-2': 2, 'active-3': 3 } as const;

/** These ids are in links and decks, so they never change. */
export const ATTACKERS = [...PASSIVE_ATTACKERS, 'active-1', 'active-2', 'active-3'] as const;
export type AttackerId = (typeof ATTACKERS)[number];

export const ATTACKER_LABELS: Readonly<Record<AttackerId, Message>> = {
  degree: msg`Knows how many friends you have`,
  neighbourDegrees: msg`Knows how many friends your friends have`,
  neighbourhood: msg`Knows how your friends are linked`,
  structure: msg`Knows the whole network`,
  'active-1': msg`1 attacker who knows distances`,
  'active-2': msg`2 attackers who know distances`,
  'active-3': msg`3 attackers who know distances`,
};

/** The planted attack's two searches. They follow the attackers in the lab's tables. */
export const SEARCHES = ['exact', 'tolerant'] as const;
export type PlantedRow = (typeof SEARCHES)[number];
export const RISK_ROWS = [...ATTACKERS, ...SEARCHES] as const;
export type RiskRow = (typeof RISK_ROWS)[number];
export const isPlanted = (row: RiskRow): row is PlantedRow => row === 'exact' || row === 'tolerant';

/** The planted attack that the lab tries, unless it is told otherwise. */
export const USUAL_TRIALS = { accounts: 8, victims: 2, runs: 30 } as const;

export type AttackerRisk = PassiveRisk | ActiveRisk;

export function riskFrom(ask: EngineClient, attacker: AttackerId, request: GraphRequest): Promise<AttackerRisk> {
  return attacker === 'active-1' || attacker === 'active-2' || attacker === 'active-3'
    ? ask('activeRisk', { ...request, l: ACTIVE[attacker] })
    : ask('passiveRisk', { ...request, attacker });
}

/** A ring for those who are singled out, and "?" for the undecided. People whom a passive attacker confuses share a colour. */
export function riskLooks(names: readonly string[], risk: AttackerRisk): NodeLook[] {
  const [alone, undecided] = [new Set(risk.singledOut), new Set(risk.undecided)];
  const members = new Map<number, number[]>();
  for (const [node, lowest] of 'classOf' in risk ? risk.classOf.entries() : []) {
    if (!members.get(lowest)?.push(node)) members.set(lowest, [node]);
  }
  const classes = [...members.values()].filter((nodes) => nodes.length > 1).map((nodes) => ({ nodes, distances: [] }));
  const { colours } = colourCrowds(names, classes);
  const colourOf = new Map(classes.map(({ nodes }, at) => [nodes[0], colours[at]]));
  return names.map((_, node) => ({
    role: alone.has(node) ? 'exposed' : 'plain',
    colour: 'classOf' in risk ? colourOf.get(risk.classOf[node]) : undefined,
    badge: undecided.has(node) ? '?' : undefined,
  }));
}
