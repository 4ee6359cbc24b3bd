import type { Ask } from '../../engine/bridge';
import { STUDY_GROUP } from '../../examples/study-group';
import { plainLooks } from '../../model/scene';
import { say, type Words, who } from '../../model/sentence';
import { listed, representation } from '../../model/words';
import { type Activity, crowdOf, type Lesson, measure, personNamed, right, withAttackers, wrong } from '../activity';

/** Upside down, since the student has seen this network with its names. */
const TURNED = { ...STUDY_GROUP, positions: STUDY_GROUP.positions?.map(({ x, y }) => ({ x: -x, y: -y })) ?? null };

async function findAgain(
  ask: Ask,
  attackers: string[],
  name: string,
  words: Pick<Activity, 'text' | 'hint'>,
): Promise<Activity> {
  const doc = withAttackers(TURNED, ...attackers);
  const measurement = await measure(ask, doc);
  const fingerprint = (node: number): string => representation(crowdOf(measurement, node).distances);
  const victim = personNamed(doc, name);
  const place = (node: number): Words =>
    say`at ${attackers.length > 1 ? 'distances' : 'distance'} ${fingerprint(node)} from ${listed(attackers)}`;
  return {
    doc,
    ...words,
    task: say`${name} is ${place(victim)}. Pick ${name}.`,
    input: { kind: 'person' },
    scene: {
      network: {
        ...doc.network,
        names: doc.network.names.map((own, node) => (doc.attackers.includes(node) ? own : '')),
      },
      positions: doc.positions,
      looks: plainLooks(doc.network.names.length, doc.attackers),
    },
    async check(_ask, _doc, { value }) {
      if (value === undefined) return wrong('Pick a person first.');
      if (doc.attackers.includes(value)) return wrong(say`That is ${who(doc.network, value)}, an attacker.`);
      if (fingerprint(value) !== fingerprint(victim))
        return wrong(say`That person is ${place(value)}, not ${fingerprint(victim)}.`);
      return right(say`Yes. Nobody else has the fingerprint ${fingerprint(victim)}, so removing the name hid nothing.`);
    },
  };
}

export const FINGERPRINTS: Lesson = {
  id: 'fingerprints',
  title: 'Removing names is not enough',
  summary: 'Distances are fingerprints.',
  parts: [
    (ask) =>
      findAgain(ask, ['Bo'], 'Gus', {
        text: 'This friendship network was published without names. Bo is an attacker: Bo can recognise his own node, and knows how far away each person is. A distance is the fewest links between two people.',
        hint: 'Search breadth first: Bo’s neighbours are at distance 1, their new neighbours at 2, and so on.',
      }),
    (ask) =>
      findAgain(ask, ['Bo', 'Di'], 'Femi', {
        text: 'Bo alone cannot find Femi: others are just as far away. With Di as a second attacker, everybody has two distances. That list is their fingerprint.',
        hint: 'Find everybody at the right distance from Bo, then count the links from each of them to Di.',
      }),
  ],
};
