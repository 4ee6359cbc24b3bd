// What is said about a defence, and what it costs, for the panel and for slides alike.
import type { Defence } from '../engine/attack-types';
import type { EngineClient } from '../engine/client';
import { toGraph } from '../engine/types';
import { counted } from '../i18n/legacy';
import { formatNumber } from '../i18n/numbers';
import type { Doc } from '../model/document';

type Subject = Pick<Doc, 'network' | 'knowledge'>;

export const PRICE_TITLE = 'The price of privacy';
const PLOTTED = [2, 3, 4, 5, 6];
const SECONDS_EACH = 5;

export interface Cost {
  readonly k: number;
  readonly links: number;
  readonly proved: boolean;
  /** With those links. */
  readonly averageDistance: number;
}

/** The price of privacy: a network as it is, and the cost of each k. */
export interface Price {
  readonly links: number;
  readonly averageDistance: number;
  readonly costs: readonly Cost[];
}

export function defenceHeadline({ added }: Defence, k: number): string {
  const [links, least] = [counted(added.length, 'new link'), formatNumber(k)];
  if (added.length === 0) {
    return k === 2
      ? 'No single attacker can single anybody out, so no new link is needed.'
      : `Against any one attacker, everyone hides in a crowd of at least ${least}, so no new link is needed.`;
  }
  return k === 2
    ? `With ${links}, no single attacker can single anybody out.`
    : `With ${links}, everyone hides from any one attacker in a crowd of at least ${least}.`;
}

export function defenceProof({ status, lowerBound }: Defence): string {
  return status === 'optimal'
    ? 'That is the fewest, proved.'
    : `That is not proved fewest. It takes at least ${formatNumber(lowerBound)}.`;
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

/** With this cost in place of any other for its k. */
export function withCost(price: Price, cost: Cost): Price {
  return { ...price, costs: [...price.costs.filter(({ k }) => k !== cost.k), cost].sort((a, b) => a.k - b.k) };
}

/** `onCost` is told the price so far after each k. */
export async function priceOf(ask: EngineClient, subject: Subject, onCost?: (price: Price) => void): Promise<Price> {
  const { network, knowledge } = subject;
  const { averageDistance } = await ask('statistics', { graph: toGraph(network) });
  let price: Price = { links: network.edges.length, averageDistance, costs: [] };
  for (const k of PLOTTED.filter((size) => size < network.names.length)) {
    const defence = await ask('defend', { graph: toGraph(network, knowledge), k, timeLimit: SECONDS_EACH });
    price = withCost(price, await costOf(ask, subject, k, defence));
    onCost?.(price);
  }
  return price;
}
