// What is said about a defence, and what it costs, on a `defence` slide.
import { msg, plural, t } from '@lingui/core/macro';
import type { Defence } from '../engine/attack-types';
import type { EngineClient } from '../engine/client';
import { toGraph } from '../engine/types';
import { sentences } from '../i18n/lists';
import type { Doc } from '../model/document';
import { addFalseLinks } from '../model/edits';
import type { Step } from './step';

type Subject = Pick<Doc, 'network' | 'knowledge'>;

export const PRICE_TITLE = msg`The price of privacy`;
const PLOTTED = [2, 3, 4, 5, 6];
const SECONDS_EACH = 5;

export interface Cost {
  readonly k: number;
  readonly links: number;
  readonly proved: boolean;
  /** After those links are added. */
  readonly averageDistance: number;
}

/** The price of privacy: a network as it is, and the cost of each k. */
export interface Price {
  readonly links: number;
  readonly averageDistance: number;
  readonly costs: readonly Cost[];
}

function defenceHeadline({ added }: Defence, k: number): string {
  const count = added.length;
  if (count === 0) {
    return k === 2
      ? t`No single attacker can single anybody out, so no new link is needed.`
      : t`Against any one attacker, everyone hides in a crowd of at least ${k}, so no new link is needed.`;
  }
  return k === 2
    ? t`With ${plural(count, { one: '# new link', other: '# new links' })}, no single attacker can single anybody out.`
    : t`With ${plural(count, { one: '# new link', other: '# new links' })}, everyone hides from any one attacker in a crowd of at least ${k}.`;
}

export function defenceProof({ status, lowerBound }: Defence): string {
  return status === 'optimal'
    ? t`That is the fewest, proved.`
    : t`That is not proved to be the fewest, but it takes at least ${lowerBound}.`;
}

export function defenceStep(doc: Doc, defence: Defence, k: number): Step {
  const { network, added } = addFalseLinks(doc, defence.added);
  return {
    words: sentences(defenceHeadline(defence, k), defence.added.length > 0 && defenceProof(defence)),
    preview: { network, added, attackers: [] },
    legend: { 'new-link': t`false link` },
  };
}

export async function costOf(
  ask: EngineClient,
  { network }: Subject,
  k: number,
  { added, status }: Defence,
): Promise<Cost> {
  const graph = toGraph({ ...network, edges: [...network.edges, ...added] });
  const { averageDistance } = await ask('statistics', { graph });
  return { k, links: added.length, proved: status === 'optimal', averageDistance };
}

/** Adds the cost, replacing any other for the same k. */
export function withCost(price: Price, cost: Cost): Price {
  return { ...price, costs: [...price.costs.filter(({ k }) => k !== cost.k), cost].sort((a, b) => a.k - b.k) };
}

export async function priceOf(ask: EngineClient, subject: Subject): Promise<Price> {
  const { network, knowledge } = subject;
  const { averageDistance } = await ask('statistics', { graph: toGraph(network) });
  let price: Price = { links: network.edges.length, averageDistance, costs: [] };
  for (const k of PLOTTED.filter((size) => size < network.names.length)) {
    const defence = await ask('defend', { graph: toGraph(network, knowledge), k, timeLimit: SECONDS_EACH });
    price = withCost(price, await costOf(ask, subject, k, defence));
  }
  return price;
}
