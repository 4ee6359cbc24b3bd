import { msg } from '@lingui/core/macro';
import type { EngineClient } from '../../engine/client';
import { EXAMPLES } from '../../examples/gallery';
import { STUDY_GROUP } from '../../examples/study-group';
import { nameOf } from '../../model/network';
import type { Rng } from '../../model/rng';
import { measure } from '../../slides/questions/kind';
import type { ResolvedSlide } from '../../slides/resolved';
import { choosing, networkWhere, standard, withAttackers, worded } from '../asking';
import type { Lesson } from '../lesson';

/** Upside down, since the student has seen this network with its names. */
const TURNED = { ...STUDY_GROUP, positions: STUDY_GROUP.positions?.map(({ x, y }) => ({ x: -x, y: -y })) ?? null };

/** Somebody who is linked to neither attacker. Another has the same two distances the other way round. */
async function inOrder(ask: EngineClient, rng: Rng): Promise<ResolvedSlide> {
  const attackers = [0, 1];
  const [doc, node] = await networkWhere(ask, rng, 10, async (tried) => {
    const { classes } = await measure(ask, tried, attackers);
    const hidden = classes.filter(({ nodes, distances }) => {
      const others = classes.map((other) => other.distances).filter((other) => other !== distances);
      const needsBoth = distances.every((distance, place) => others.some((other) => other[place] === distance));
      const hasMirror = others.some((other) => other.join() === distances.toReversed().join());
      return nodes.length === 1 && !distances.includes(1) && needsBoth && hasMirror;
    });
    return rng.pick(hidden)?.nodes[0];
  });
  return standard(ask, { ...doc, attackers }, { kind: 'find', person: nameOf(doc.network, node) });
}

export const FINGERPRINTS: Lesson = {
  id: 'fingerprints',
  title: msg`Fingerprints`,
  summary: msg`Attackers recognise people by how far away they are.`,
  parts: [
    {
      id: 'distance',
      teaches: ['distance'],
      uses: ['attackers', 'active'],
      build: async (ask) =>
        worded(await standard(ask, withAttackers(TURNED, 'Bo'), { kind: 'find', person: 'Gus' }), {
          caption:
            'Bo is an attacker: a planted account that passes for a member, but whose place is known. A distance is the fewest links between two people.',
        }),
    },
    {
      id: 'two',
      teaches: ['fingerprint'],
      uses: ['attackers', 'distance'],
      async build(ask) {
        const doc = withAttackers(TURNED, 'Bo', 'Di');
        return worded(await standard(ask, doc, { kind: 'find', person: 'Femi' }), {
          steps: [
            {
              hidesNames: true,
              preview: { attackers: doc.attackers.slice(0, 1) },
              words:
                'Here is everybody’s distance from Bo. Most people share theirs with others, so Bo alone cannot find them.',
            },
            {
              hidesNames: true,
              hidesCrowds: true,
              words:
                'Now Di is an attacker too, and everybody has two distances: one to Bo and one to Di. That list is their fingerprint.',
            },
          ],
        });
      },
    },
    {
      id: 'model',
      teaches: [],
      uses: ['quasiIdentifier', 'attackers', 'victim', 'active', 'distance', 'fingerprint'],
      async build(ask, rng) {
        const doc = withAttackers(await EXAMPLES.kite.build(ask), 'Carol', 'Jane');
        return {
          doc,
          caption:
            'How would attackers learn a victim’s distances? They know their own links, and a site may show “friend of a friend” beside a name. That is far from all of them. Yet we assume that they know every victim’s whole fingerprint.',
          steps: [],
          question: choosing(
            rng,
            {
              task: 'Why grant them so much?',
              hints: [
                'We want to promise people safety, without knowing what an attacker has found out.',
                'If those who know the most cannot find you, what about those who know less?',
              ],
              step: {},
            },
            [
              'It also covers attackers who know fewer distances',
              'It is a cautious assumption, as it was for tables, where the neighbour may know every quasi-identifier.',
            ],
            [
              'Real attackers always know all the distances',
              'They seldom do. But we cannot tell which ones they know.',
            ],
            [
              'With fewer distances, nobody could ever be found',
              'A few distances are often enough: Bo found Gus with just one.',
            ],
          ),
        };
      },
    },
  ],
  skills: [
    {
      id: 'find',
      title: msg`Find a person from a fingerprint`,
      uses: ['attackers', 'distance'],
      inARow: 3,
      build: inOrder,
    },
  ],
};
