// What a set of attackers achieves, and where one person's fingerprint comes from, in words.

import { msg, plural } from '@lingui/core/macro';
import { listOf, who } from '../i18n/lists';
import type { RichText } from '../i18n/rich-text';
import { rich } from '../i18n/translate';
import type { Doc } from '../model/document';
import type { Network } from '../model/network';
import type { Guarantee } from '../model/results';
import type { Measured, Spotlight } from './measured';

export const TOO_SMALL = msg`A network needs at least two people: an attacker and somebody to identify.`;
const NO_ATTACKERS = msg`No attackers yet. Pick one to see what they can learn.`;
const MOST_DISTANCES_TOLD = 3;

export function verdict(
  { network, attackers, measurement }: Pick<Measured, 'network' | 'attackers' | 'measurement'>,
  nameless = false,
): RichText {
  if (network.names.length < 2) return rich(TOO_SMALL);
  if (attackers.length === 0) return rich(NO_ATTACKERS);
  if (!measurement) return rich(msg`Everybody is an attacker, so nobody is left to identify.`);
  const [{ mu }, count, attacker] = [measurement, attackers.length, who(network, attackers)];
  if (mu > 1) {
    return rich(
      msg`${plural(count, {
        1: `One attacker, ${attacker}, can single out nobody: everyone hides in a crowd of at least ${mu}.`,
        other: `These # attackers can single out nobody: everyone hides in a crowd of at least ${mu}.`,
      })}`,
    );
  }
  const alone = measurement.classes.flatMap(({ nodes }) => (nodes.length === 1 ? nodes : []));
  const [exposed, names] = [alone.length, who(network, alone)];
  const victims = nameless
    ? msg`${plural(exposed, { one: '# person', other: '# people' })}`
    : msg`${plural(exposed, { 1: `${names}`, other: `# people: ${names}` })}`;
  return rich(
    msg`${plural(count, {
      1: `One attacker, ${attacker}, can single out ${victims}.`,
      other: `These # attackers can single out ${victims}.`,
    })}`,
  );
}

export function smallestCrowd(mu: number, brief: boolean): RichText {
  if (brief)
    return rich(msg`The smallest crowd has ${plural(mu, { one: '# person', other: '# people' })} (μ = ${mu}).`);
  if (mu === 1) return rich(msg`The size of the smallest crowd is called μ. Here it is one person (μ = 1).`);
  return rich(
    msg`The smallest crowd has ${plural(mu, { one: '# person', other: '# people' })} (μ = ${mu}), so a guess from distances alone is right at most 1 time in ${mu}.`,
  );
}

/** For a teacher to ask while the results are hidden. */
export function openQuestion({ network, attackers }: Measured): RichText {
  const names = who(network, attackers, 4);
  return rich(attackers.length === 0 ? NO_ATTACKERS : msg`Can ${names} single anybody out, by distances alone?`);
}

/** A list such as "2 links from Bo and 3 links from Di". */
export function whereabouts(
  { network, attackers, knowledge }: Pick<Doc, 'network' | 'attackers' | 'knowledge'>,
  distances: readonly (number | null)[],
): RichText {
  const places = attackers.map((attacker, index) => {
    const [distance, name] = [distances[index] ?? null, who(network, attacker)];
    if (knowledge === 'adjacency') return distance === 1 ? msg`linked to ${name}` : msg`not linked to ${name}`;
    if (distance === null) return msg`out of reach of ${name}`;
    return msg`${plural(distance, { one: '# link', other: '# links' })} from ${name}`;
  });
  return listOf(places.map(rich));
}

export function fingerprintStory({ person, crowd, measured: { network, attackers, graph } }: Spotlight): RichText {
  const [name, others] = [who(network, person), crowd.nodes.length - 1];
  if (attackers.length > MOST_DISTANCES_TOLD) {
    if (others === 0) return rich(msg`Nobody else has the distances of ${name}.`);
    return rich(msg`${name} has the same distances as ${plural(others, { one: '# other', other: '# others' })}.`);
  }
  const place = whereabouts({ network, attackers, knowledge: graph.knowledge }, crowd.distances);
  if (others === 0) return rich(msg`${name} is ${place}. Nobody else is.`);
  return rich(msg`${name} is ${place}, like ${plural(others, { one: '# other', other: '# others' })}.`);
}

export function worstCase(network: Network, { worst, exposed }: Guarantee): RichText {
  const [attackers, victims, mu] = [who(network, worst.attackers, 4), who(network, exposed, 4), worst.mu ?? 0];
  if (mu === 1) return rich(msg`An attack by ${attackers} singles out ${victims}.`);
  return rich(msg`An attack by ${attackers} puts each of ${victims} in a crowd of only ${mu}.`);
}
