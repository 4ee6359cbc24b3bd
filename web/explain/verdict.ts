// What a set of attackers achieves, and where one person's fingerprint comes from, in words.

import { counted, people, say } from '../i18n/legacy';
import { joined, who } from '../i18n/lists';
import type { RichText } from '../i18n/rich-text';
import type { Doc } from '../model/document';
import type { Network } from '../model/network';
import type { Guarantee } from '../model/results';
import type { Measured, Spotlight } from './measured';

export const TOO_SMALL = 'A network needs at least two people: an attacker and somebody to identify.';
const MOST_DISTANCES_TOLD = 3;

export function verdict(
  { network, attackers, measurement }: Pick<Measured, 'network' | 'attackers' | 'measurement'>,
  nameless = false,
): RichText {
  if (network.names.length < 2) return TOO_SMALL;
  if (attackers.length === 0) return 'No attackers yet. Pick one to see what they can learn.';
  if (!measurement) return 'Everybody is an attacker, so nobody is left to identify.';
  const subject =
    attackers.length === 1 ? say`One attacker, ${who(network, attackers)},` : say`These ${attackers.length} attackers`;
  if (measurement.mu > 1)
    return say`${subject} can single out nobody: everyone hides in a crowd of at least ${measurement.mu}.`;
  const alone = measurement.classes.flatMap(({ nodes }) => (nodes.length === 1 ? nodes : []));
  if (nameless) return say`${subject} can single out ${people(alone.length)}.`;
  if (alone.length === 1) return say`${subject} can single out ${who(network, alone)}.`;
  return say`${subject} can single out ${people(alone.length)}: ${who(network, alone)}.`;
}

export function smallestCrowd(mu: number, brief: boolean): RichText {
  if (brief) return say`The smallest crowd has ${people(mu)} (μ = ${mu}).`;
  if (mu === 1) return say`The size of the smallest crowd is called μ. Here it is one person (μ = 1).`;
  return say`The smallest crowd has ${people(mu)} (μ = ${mu}), so a guess from distances alone is right at most 1 time in ${mu}.`;
}

/** For a teacher to ask while the results are hidden. */
export function openQuestion({ network, attackers }: Measured): RichText {
  if (attackers.length === 0) return 'No attackers yet. Pick one to see what they can learn.';
  return say`Can ${who(network, attackers, 4)} single anybody out, by distances alone?`;
}

/** "2 links from Bo and 3 links from Di". */
export function whereabouts(
  { network, attackers, knowledge }: Pick<Doc, 'network' | 'attackers' | 'knowledge'>,
  distances: readonly (number | null)[],
): RichText {
  const parts = attackers.map((attacker, index) => {
    const [distance, name] = [distances[index] ?? null, who(network, attacker)];
    if (knowledge === 'adjacency') return distance === 1 ? say`linked to ${name}` : say`not linked to ${name}`;
    return distance === null ? say`out of reach of ${name}` : say`${counted(distance, 'link')} from ${name}`;
  });
  return joined(parts, ', ', ' and ');
}

export function fingerprintStory({ person, crowd, measured: { network, attackers, graph } }: Spotlight): RichText {
  const [name, others] = [who(network, person), crowd.nodes.length - 1];
  if (attackers.length > MOST_DISTANCES_TOLD) {
    return others === 0
      ? say`Nobody else has the distances of ${name}.`
      : say`${name} has the same distances as ${counted(others, 'other')}.`;
  }
  const place = whereabouts({ network, attackers, knowledge: graph.knowledge }, crowd.distances);
  return others === 0
    ? say`${name} is ${place}. Nobody else is.`
    : say`${name} is ${place}, like ${counted(others, 'other')}.`;
}

export function worstCase(network: Network, { worst, exposed }: Guarantee): RichText {
  const [attackers, victims] = [who(network, worst.attackers, 4), who(network, exposed, 4)];
  if (worst.mu === 1) return say`An attack by ${attackers} singles out ${victims}.`;
  return say`An attack by ${attackers} leaves ${victims} with a crowd of just ${worst.mu ?? 0}.`;
}
