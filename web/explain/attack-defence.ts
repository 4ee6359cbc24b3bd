// What a defence adds to the attack story: the changes that it makes, and the tolerant search.
import { msg, plural, t } from '@lingui/core/macro';
import { boundsOf } from '../drawing/arrange';
import { plainLooks, type Scene } from '../drawing/scene';
import type { Attack } from '../engine/attack-types';
import type { DefenceSettings, Guesses } from '../engine/lab-types';
import { wholePercent } from '../i18n/numbers';
import type { RichText } from '../i18n/rich-text';
import type { Message } from '../i18n/translate';
import { EDGE_LENGTH } from '../model/document';
import type { Edge } from '../model/network';
import type { Story } from './attack-plan';
import type { Step } from './step';

type Changes = NonNullable<Attack['defended']>;

export interface Wording {
  readonly headline: Message;
  readonly text: Message;
}

export function defenceName(defence: DefenceSettings): string {
  if (defence.method === 'edits') return t`Your own changes`;
  if (defence.method === 'noise') return t`Random noise, ε = ${{ epsilon: defence.epsilon }}`;
  const { k } = defence;
  if (defence.method === 'distances') return t`Larger crowds, k = ${k}, ℓ = ${{ l: defence.l }}`;
  return defence.method === 'degree' ? t`Equal degrees, k = ${k}` : t`Symmetry, k = ${k}`;
}

/** The picture of the planting, with the published links. False people stand in a row under it. */
function defendedScene(planted: Scene, { publishedAs, published }: Attack, { added, removed }: Changes): Scene {
  const before = new Map(publishedAs.map((number, node) => [number, node]));
  const renumbered = (edges: readonly Edge[]): Edge[] =>
    edges.map(([first, second]) => [before.get(first) ?? first, before.get(second) ?? second]);
  const falsePeople = Array.from({ length: published.nodeCount - publishedAs.length }, (_, at) => at + 1);
  const { left, right, bottom } = boundsOf(planted.positions ?? []);
  const gap = (right - left) / (falsePeople.length + 1);
  return {
    network: {
      names: [...planted.network.names, ...falsePeople.map((number) => t`False ${number}`)],
      edges: renumbered(published.edges),
    },
    positions: planted.positions && [
      ...planted.positions,
      ...falsePeople.map((number) => ({ x: left + number * gap, y: bottom + EDGE_LENGTH })),
    ],
    looks: [...planted.looks, ...plainLooks(falsePeople.length)],
    added: renumbered(added),
    marked: [...new Set(renumbered(removed).flat())],
  };
}

function changesHeadline(added: number, removed: number, falsePeople: number): Message {
  if (removed > 0) {
    return msg`The defence adds ${plural(added, { one: '# link', other: '# links' })} and removes ${removed}.`;
  }
  if (falsePeople > 0) {
    return msg`The defence adds ${plural(added, { one: '# link', other: '# links' })} and ${plural(falsePeople, { one: '# false person', other: '# false people' })}.`;
  }
  return added > 0
    ? msg`The defence adds ${plural(added, { one: '# link', other: '# links' })}.`
    : msg`The defence changes nothing this time.`;
}

export function defending(planted: Scene, story: Story, changes: Changes): Wording & Step & { scene: Scene } {
  const { attack, accounts, accountNames, defence } = story;
  const { added, removed } = changes;
  const linksAt = (node: number, edges: readonly Edge[]): number => edges.filter((edge) => edge.includes(node)).length;
  const rows = attack.publishedAs.slice(-accounts).flatMap((node, account) => {
    const counts = [linksAt(node, added), linksAt(node, removed)];
    return counts.some(Boolean) ? [[accountNames[account] ?? '', ...counts.map(String)]] : [];
  });
  const [name, count] = [defence ? defenceName(defence) : '', rows.length];
  return {
    headline: changesHeadline(added.length, removed.length, attack.published.nodeCount - attack.publishedAs.length),
    text:
      count === 0
        ? msg`The publisher uses “${name}”, without knowing which accounts are planted. No planted account gains or loses a link.`
        : msg`The publisher uses “${name}”, without knowing which accounts are planted. This changes the links of ${plural(count, { one: '# planted account', other: '# planted accounts' })}. The attacker does not know what changed.`,
    legend: { attacker: t`planted account`, 'new-link': t`false link`, marked: t`lost a link` },
    scene: defendedScene(planted, attack, changes),
    details: count > 0 ? [{ kind: 'table', head: [t`Account`, t`Links added`, t`Links removed`], rows }] : [],
  };
}

/** For an exact search that finished, but did not identify every victim. */
export function exactFailure(matches: number): Wording {
  return matches === 0
    ? {
        headline: msg`The exact search failed: the pattern fits nowhere.`,
        text: msg`The defence changed the links of the planted accounts. But the attacker can search again, and accept a few changes.`,
      }
    : {
        headline: msg`The exact search failed: it did not identify every victim.`,
        text: msg`The pattern fits in ${plural(matches, { one: '# way', other: '# ways' })}. But for at least one victim, the attacker has several suspects, a wrong one, or none.`,
      };
}

export function tolerantOutcome({ finished, tuples, deviation, success }: Guesses, victims: RichText): Wording {
  if (!finished) {
    return {
      headline: msg`The tolerant search ran out of time.`,
      text: msg`Its outcome is not known. An attacker with more time may still succeed.`,
    };
  }
  if (tuples === 0) {
    return {
      headline: msg`The tolerant search failed: nothing is close to the pattern.`,
      text: msg`This search accepts a few differences from the pattern, but the defence made too many. An attacker with another method may still succeed.`,
    };
  }
  // The chance is a sum of fractions, so certainty may be a little under 1.
  const headline =
    success > 1 - 1e-9
      ? msg`The tolerant search identified every victim, ${victims}.`
      : success > 0
        ? msg`The tolerant search must guess. Its chance of identifying every victim is ${{ chance: wholePercent(success) }}.`
        : msg`The tolerant search failed: it did not identify every victim.`;
  return {
    headline,
    text: msg`This search accepts a few wrong links and wrong numbers of links. ${plural(tuples, { one: 'The picture shows the best match.', other: '# matches are equally good, and the picture shows one.' })} ${plural(deviation, { 0: 'It fits the pattern exactly.', one: 'It has # difference from the pattern.', other: 'It has # differences from the pattern.' })} A victim's suspects are those whose links to the accounts fit best.`,
  };
}
