import { msg, t } from '@lingui/core/macro';
import type { EngineClient } from '../../engine/client';
import { EXAMPLES } from '../../examples/gallery';
import { STUDY_GROUP } from '../../examples/study-group';
import { sentences } from '../../i18n/lists';
import { rich } from '../../i18n/translate';
import { nameOf } from '../../model/network';
import type { Rng } from '../../model/rng';
import { measure } from '../../slides/questions/kind';
import type { ResolvedSlide } from '../../slides/resolved';
import type { Lesson } from '../lesson';
import { networkWhere, withAttackers } from '../networks';
import { multipleChoice, standardSlide, withText } from '../questions';
import { personCalled } from '../shared-text';

/** The study group upside down, because the student has already seen it with its names. */
const ROTATED = { ...STUDY_GROUP, positions: STUDY_GROUP.positions?.map(({ x, y }) => ({ x: -x, y: -y })) ?? null };

const DISTANCE = msg`The distance between two people is the number of links on a shortest path between them.`;

/** The victim is linked to neither attacker. Somebody else has the same two distances in the other order. */
async function findByFingerprint(ask: EngineClient, rng: Rng): Promise<ResolvedSlide> {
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
  return standardSlide(ask, { ...doc, attackers }, { kind: 'find', person: nameOf(doc.network, node) });
}

/** One attacker, and a victim who is alone at a distance of 2 or more. */
async function findByDistance(ask: EngineClient, rng: Rng): Promise<ResolvedSlide> {
  const [doc, node] = await networkWhere(ask, rng, 9, async (tried) => {
    const { classes } = await measure(ask, tried, [0]);
    return classes.find(({ nodes, distances }) => nodes.length === 1 && distances[0] !== 1)?.nodes[0];
  });
  const slide = await standardSlide(
    ask,
    { ...doc, attackers: [0] },
    { kind: 'find', person: nameOf(doc.network, node) },
  );
  return withText(slide, { caption: rich(DISTANCE) });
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
      fresh: findByDistance,
      build: async (ask) =>
        withText(await standardSlide(ask, withAttackers(ROTATED, 'Bo'), { kind: 'find', person: 'Gus' }), {
          caption: sentences(
            rich(
              msg`${{ attacker: personCalled(ROTATED, 'Bo') }} is an attacker: a planted account that looks like a real person.`,
            ),
            rich(DISTANCE),
          ),
        }),
    },
    {
      id: 'two',
      teaches: ['fingerprint'],
      uses: ['attackers', 'distance'],
      async build(ask) {
        const doc = withAttackers(ROTATED, 'Bo', 'Di');
        const [firstAttacker, secondAttacker] = [personCalled(doc, 'Bo'), personCalled(doc, 'Di')];
        return withText(await standardSlide(ask, doc, { kind: 'find', person: 'Femi' }), {
          reminder: t`A person’s fingerprint is the list of their distances to the attackers.`,
          steps: [
            {
              hidesNames: true,
              preview: { attackers: doc.attackers.slice(0, 1) },
              words: rich(
                msg`The picture shows each person’s distance from ${firstAttacker}. Most people have the same distance as somebody else. So one attacker is not enough to find them.`,
              ),
            },
            {
              hidesNames: true,
              hidesCrowds: true,
              words: rich(
                msg`Now ${secondAttacker} is an attacker too. Each person has two distances: one to ${firstAttacker} and one to ${secondAttacker}. This list of distances is called the person’s fingerprint.`,
              ),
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
          caption: '',
          steps: [
            {
              words: t`How can attackers learn a victim’s distances? They know their own links, and a website may show “friend of a friend” next to a name. This tells them only some of the distances. But we assume that they know the whole fingerprint of every victim.`,
            },
          ],
          question: multipleChoice(
            rng,
            {
              task: t`Why do we assume that the attackers know every victim’s whole fingerprint?`,
              hints: [
                t`We want to promise people that they are safe. But we do not know what the attackers have learned.`,
                t`Suppose that the attackers know all your distances, and still cannot find you. Could they find you if they knew less?`,
              ],
              step: {},
            },
            [
              t`If people are safe from them, they are also safe from weaker attackers`,
              t`If the whole fingerprint is not enough to find you, a part of it is not enough either. For tables, we also assumed that a neighbour knows every quasi-identifier.`,
            ],
            [
              t`Real attackers always know all the distances`,
              t`Real attackers rarely know all the distances. But we cannot tell which distances they know.`,
            ],
            [
              t`With fewer distances, they find nobody`,
              t`A few distances are often enough. In the first part of this lesson, one distance was enough to find the victim.`,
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
      build: findByFingerprint,
    },
  ],
};
