// What a set of attackers achieves, and where one person's fingerprint comes from, in words.
import { joined, say, type Words, who } from '../model/sentence';
import { counted, people } from '../model/words';
import type { Measured } from '../state/crowds';
import type { Spotlight } from '../state/pointing';

export const TOO_SMALL = 'A network needs at least two people: an attacker and somebody to identify.';
const MOST_DISTANCES_TOLD = 3;

export function verdict({ network, attackers, measurement }: Measured, nameless = false): Words {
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

/** For a teacher to ask while the results are hidden. */
export function openQuestion({ network, attackers }: Measured): Words {
  if (attackers.length === 0) return 'No attackers yet. Pick one to see what they can learn.';
  return say`Can ${who(network, attackers, 4)} single anybody out, by distances alone?`;
}

export function fingerprintStory({ person, crowd, measured: { network, attackers, graph } }: Spotlight): Words {
  const distanceTo = (attacker: number, index: number): Words => {
    const [distance, name] = [crowd.distances[index] ?? null, who(network, attacker)];
    if (graph.knowledge === 'adjacency') return distance === 1 ? say`linked to ${name}` : say`not linked to ${name}`;
    return distance === null ? say`out of reach of ${name}` : say`${counted(distance, 'link')} from ${name}`;
  };
  const [name, others] = [who(network, person), crowd.nodes.length - 1];
  if (attackers.length > MOST_DISTANCES_TOLD) {
    return others === 0
      ? say`Nobody else has the distances of ${name}.`
      : say`${name} has the same distances as ${counted(others, 'other')}.`;
  }
  const place = joined(attackers.map(distanceTo), ', ', ' and ');
  return others === 0
    ? say`${name} is ${place}. Nobody else is.`
    : say`${name} is ${place}, like ${counted(others, 'other')}.`;
}
