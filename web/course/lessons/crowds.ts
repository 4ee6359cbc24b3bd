import { msg, plural, t } from '@lingui/core/macro';
import type { EngineClient } from '../../engine/client';
import { laidOut } from '../../examples/laid-out';
import { sentences, who } from '../../i18n/lists';
import type { RichText } from '../../i18n/rich-text';
import { rich } from '../../i18n/translate';
import type { Doc } from '../../model/document';
import { nameNumber } from '../../model/names';
import type { Edge } from '../../model/network';
import type { Measurement } from '../../model/results';
import type { Rng } from '../../model/rng';
import { peopleQuestion } from '../../slides/judges/people';
import { crowdOf, measure } from '../../slides/questions/kind';
import type { ResolvedSlide } from '../../slides/resolved';
import type { Lesson } from '../lesson';
import { fixedRng, networkWhere } from '../networks';
import { multipleChoice, randomSlide, standardSlide, withText } from '../questions';
import { numberList } from '../shared-text';

/** A network with one attacker and crowds of 2, 3 and 4 people. The smallest is not at distance 2, so μ is not its distance. */
async function threeCrowds(ask: EngineClient, rng: Rng): Promise<[Doc, Measurement]> {
  const [doc, measurement] = await networkWhere(ask, rng, 10, async (tried) => {
    const found = await measure(ask, tried, [0]);
    return found.classes.map(({ nodes }) => nodes.length).join() === '2,3,4' && found.classes[0]?.distances[0] !== 2
      ? found
      : undefined;
  });
  return [{ ...doc, attackers: [0] }, measurement];
}

/**
 * How many people are at each distance from the attacker. The smallest crowd is at distance 2 or 3, because students
 * would guess the nearest or the farthest. There are always four distances, so their number is no clue.
 */
const LAYERS: readonly [number[][], number[][]] = [
  [
    [3, 2, 3, 3],
    [4, 2, 3, 3],
  ],
  [
    [3, 3, 2, 3],
    [4, 3, 2, 3],
  ],
];

/** A network in which person 0 is the attacker. `sizes` are the sizes of the crowds, from the nearest to the farthest. */
async function inLayers(ask: EngineClient, rng: Rng, sizes: readonly number[]): Promise<Doc> {
  const edges: Edge[] = [];
  let [nearer, count] = [[0], 1];
  for (const size of sizes) {
    const layer = Array.from({ length: size }, () => count++);
    const parents = rng.shuffled(nearer);
    edges.push(...layer.map((node, place): Edge => [parents[place % parents.length] ?? 0, node]));
    // Links inside a layer change no distance, but they make the layers harder to see.
    const row = rng.shuffled(layer);
    edges.push(
      ...row.slice(1, 1 + (rng.pick([0, 1, 1, 2, 2]) ?? 0)).map((node, place): Edge => [row[place] ?? 0, node]),
    );
    nearer = layer;
  }
  const names = rng
    .shuffled([...Array(26).keys()])
    .slice(0, count)
    .map(nameNumber);
  return { ...(await laidOut(ask, t`Your network`, { names, edges })), attackers: [0] };
}

function describeCrowd({ network, attackers }: Doc, measurement: Measurement, node: number): RichText {
  const person = who(network, node);
  if (attackers.includes(node)) return rich(msg`${person} is an attacker, and attackers are not in any crowd.`);
  const { distances, nodes } = crowdOf(measurement, node);
  return rich(
    msg`${person} is ${plural({ distance: distances[0] ?? 0 }, { one: '# link', other: '# links' })} away from ${{ attacker: who(network, attackers) }}, in a crowd of ${plural({ size: nodes.length }, { one: '# person', other: '# people' })}.`,
  );
}

async function pickCrowd(ask: EngineClient, rng: Rng): Promise<ResolvedSlide> {
  const [doc, measurement] = await threeCrowds(ask, rng);
  const crowd = measurement.classes.find(({ distances }) => distances[0] === 2)?.nodes ?? [];
  const [person, attacker] = [who(doc.network, crowd.slice(0, 1)), who(doc.network, 0)];
  return {
    doc,
    caption: t`People with the same fingerprint form a crowd, like records with the same details. To the attackers, these people all look the same.`,
    steps: [],
    question: peopleQuestion({
      task: rich(msg`Pick ${person} and everybody else in the same crowd.`),
      hints: [
        rich(msg`Count the links on a shortest path from ${attacker} to ${person}.`),
        rich(
          msg`Find everybody whose shortest path to ${attacker} has the same length. They do not have to be linked to ${person}.`,
        ),
      ],
      shown: {},
      wanted: crowd,
      reason: rich(
        msg`All these people are 2 links away from ${attacker}. The picture now shows each crowd in its own colour.`,
      ),
      whyNot: (node) => sentences(describeCrowd(doc, measurement, node), rich(msg`${person} is in a different crowd.`)),
    }),
  };
}

async function findMu(ask: EngineClient, rng: Rng): Promise<ResolvedSlide> {
  return withText(await standardSlide(ask, (await threeCrowds(ask, rng))[0], { kind: 'mu' }), {
    caption: rich(
      msg`The people in the smallest crowd are the easiest to find. The size of this crowd is called μ. This is the Greek letter mu.`,
    ),
  });
}

/** The task of working out μ, on a new network where the answer is `mu`. */
async function withMu(ask: EngineClient, rng: Rng, mu: number): Promise<ResolvedSlide> {
  for (;;) {
    const slide = await randomSlide(ask, rng, 10, { kind: 'mu' });
    if (slide.question?.key.reply.number === mu) return slide;
  }
}

export const CROWDS: Lesson = {
  id: 'crowds',
  title: msg`The smallest crowd`,
  summary: msg`One number tells us how easy it is to find somebody.`,
  parts: [
    {
      id: 'crowd',
      teaches: [],
      uses: ['crowd', 'attackers', 'fingerprint'],
      build: (ask) => pickCrowd(ask, fixedRng(1)),
      fresh: pickCrowd,
    },
    {
      id: 'mu',
      teaches: ['mu'],
      uses: ['crowd', 'attackers', 'distance'],
      build: (ask) => findMu(ask, fixedRng(2)),
      fresh: (ask, rng, deal) => withMu(ask, rng, deal([3, 2, 4])),
    },
    {
      id: 'chance',
      teaches: [],
      uses: ['crowd', 'attackers', 'victim', 'distance', 'mu'],
      async build(ask, rng) {
        const [doc, { mu, classes }] = await threeCrowds(ask, fixedRng(2));
        const oneIn = (count: number): string => t`1 time in ${count}`;
        const [largest, others] = [classes.at(-1)?.nodes.length ?? 0, doc.network.names.length - 1];
        return {
          doc,
          caption: t`The attacker knows the victim’s distance and nothing else. The distance shows which crowd the victim is in. Inside that crowd, the attacker can only guess.`,
          steps: [],
          question: multipleChoice(
            rng,
            {
              task: t`The victim is in the smallest crowd. How often does the attacker guess the right person?`,
              hints: [
                t`Count the people in the smallest crowd. The attacker chooses one of them at random.`,
                t`In a crowd of 10 people, a guess is right 1 time in 10.`,
              ],
            },
            [
              oneIn(mu),
              rich(
                msg`The smallest crowd has μ people, so the chance is 1/μ. An attacker who knows only distances never has a better chance.`,
              ),
            ],
            [
              oneIn(others),
              rich(
                msg`That is the chance of a guess among all ${plural({ count: others }, { one: '# person', other: '# people' })}. But the distance tells the attacker which crowd to look in.`,
              ),
            ],
            [
              oneIn(largest),
              rich(
                msg`That is the chance in the crowd of ${plural({ count: largest }, { one: '# person', other: '# people' })}. People in a smaller crowd are easier to find.`,
              ),
            ],
            [
              oneIn(classes.length),
              rich(
                msg`There ${plural({ count: classes.length }, { one: 'is # crowd', other: 'are # crowds' })}, but the attacker does not have to guess the crowd. The distance shows which one it is.`,
              ),
            ],
          ),
        };
      },
    },
  ],
  skills: [
    {
      id: 'smallest-crowd',
      title: msg`Find the smallest crowd`,
      uses: ['crowd', 'attackers', 'distance', 'mu'],
      inARow: 2,
      async build(ask, rng, deal) {
        const doc = await inLayers(ask, rng, rng.pick(deal(LAYERS)) ?? []);
        const measurement = await measure(ask, doc);
        const sizes = numberList(
          measurement.classes
            .toSorted((a, b) => (a.distances[0] ?? 0) - (b.distances[0] ?? 0))
            .map(({ nodes }) => nodes.length),
        );
        return {
          doc,
          caption: '',
          steps: [],
          question: peopleQuestion({
            task: rich(
              msg`${{ attacker: who(doc.network, 0) }} is the attacker. Pick everybody in the smallest crowd.`,
            ),
            hints: [
              t`Start at the attacker. Who is 1 link away? Who is 2 links away? Continue until you have reached everybody.`,
              t`Count the people at each distance, and choose the smallest group.`,
            ],
            shown: {},
            wanted: measurement.classes[0]?.nodes ?? [],
            reason: rich(
              msg`From the nearest to the farthest, the crowds have ${sizes} people. So μ = ${{ mu: measurement.mu }}.`,
            ),
            whyNot: (node) => sentences(describeCrowd(doc, measurement, node), t`Another crowd is smaller.`),
          }),
        };
      },
    },
    {
      id: 'mu',
      title: msg`Work out μ`,
      uses: ['crowd', 'attackers', 'distance', 'mu'],
      inARow: 2,
      build: (ask, rng, deal) => withMu(ask, rng, deal([2, 3, 4])),
    },
  ],
};
