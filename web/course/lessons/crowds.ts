import { msg } from '@lingui/core/macro';
import type { EngineClient } from '../../engine/client';
import { laidOut } from '../../examples/laid-out';
import { whereabouts } from '../../explain/verdict';
import { listed, say } from '../../i18n/legacy';
import { who } from '../../i18n/lists';
import type { RichText } from '../../i18n/rich-text';
import type { Doc } from '../../model/document';
import { nameNumber } from '../../model/names';
import type { Edge } from '../../model/network';
import type { Measurement } from '../../model/results';
import type { Rng } from '../../model/rng';
import { crowdOf, measure } from '../../slides/questions/kind';
import { choosing, fresh, networkWhere, picking, settled, standard, worded } from '../asking';
import type { Lesson } from '../lesson';

/** One attacker, three crowds of different sizes, and a μ that no misreading gives as well. */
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
 * How many people are at each distance, with the fewest at distance 2 or at distance 3. They are neither the attacker's
 * friends nor the farthest, which a glance finds. There are always four layers, so their number gives nothing away.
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

/** A network whose first person attacks, and has crowds of these sizes, from the nearest outwards. */
async function inLayers(ask: EngineClient, rng: Rng, sizes: readonly number[]): Promise<Doc> {
  const edges: Edge[] = [];
  let [nearer, count] = [[0], 1];
  for (const size of sizes) {
    const layer = Array.from({ length: size }, () => count++);
    const parents = rng.shuffled(nearer);
    edges.push(...layer.map((node, place): Edge => [parents[place % parents.length] ?? 0, node]));
    // Links within a layer change no distance, but hide the layers from the eye.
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
  return { ...(await laidOut(ask, 'Your network', { names, edges })), attackers: [0] };
}

function placeOf(doc: Doc, measurement: Measurement, node: number): RichText {
  const name = who(doc.network, node);
  if (doc.attackers.includes(node)) return say`${name} is an attacker, and attackers are in no crowd.`;
  return say`${name} is ${whereabouts(doc, crowdOf(measurement, node).distances)}, in a crowd of ${crowdOf(measurement, node).nodes.length}.`;
}

export const CROWDS: Lesson = {
  id: 'crowds',
  title: msg`The smallest crowd`,
  summary: msg`One number tells how easy it is to find somebody.`,
  parts: [
    {
      id: 'crowd',
      teaches: [],
      uses: ['crowd', 'attackers', 'fingerprint'],
      async build(ask) {
        const [doc, measurement] = await threeCrowds(ask, settled(1));
        const crowd = measurement.classes.find(({ distances }) => distances[0] === 2)?.nodes ?? [];
        const [name, attacker] = [who(doc.network, crowd.slice(0, 1)), who(doc.network, 0)];
        return {
          doc,
          caption:
            'People with the same fingerprint form a crowd, as records did in a table. The attackers cannot tell them apart.',
          steps: [],
          question: picking({
            task: say`Pick ${name}, and everybody else in that crowd.`,
            hints: [
              say`Count the links from ${attacker} to ${name}.`,
              say`Find everybody who is just as far from ${attacker}, by their shortest way. They need not be linked to ${name}.`,
            ],
            shown: {},
            wanted: crowd,
            reason: say`All of them are 2 links from ${attacker}. In the picture, each crowd now has a colour.`,
            whyNot: (node) => say`${placeOf(doc, measurement, node)} That is not the crowd of ${name}.`,
          }),
        };
      },
    },
    {
      id: 'mu',
      teaches: ['mu'],
      uses: ['crowd', 'attackers', 'distance'],
      build: async (ask) =>
        worded(await standard(ask, (await threeCrowds(ask, settled(2)))[0], { kind: 'mu' }), {
          caption: say`As in a table, the smallest crowd matters most. Its size is called μ, the Greek letter mu.`,
        }),
    },
    {
      id: 'chance',
      teaches: [],
      uses: ['crowd', 'attackers', 'victim', 'distance', 'mu'],
      async build(ask, rng) {
        const [doc, { mu, classes }] = await threeCrowds(ask, settled(2));
        const [largest, others] = [classes.at(-1)?.nodes.length ?? 0, doc.network.names.length - 1];
        return {
          doc,
          caption:
            'The attacker knows a victim’s distance and nothing else. That leads to a crowd, and within it they can only guess.',
          steps: [],
          question: choosing(
            rng,
            {
              task: 'For the victim who is easiest to find, how often is the guess right?',
              hints: [
                'The smaller the crowd, the better the guess.',
                'A guess among some people is right once in that many times.',
              ],
            },
            [`1 time in ${mu}`, say`That is 1/μ. From distances alone, nobody is guessed with a better chance.`],
            [
              `1 time in ${others}`,
              `That is a blind guess among all ${others}. The distance narrows it down to one crowd.`,
            ],
            [
              `1 time in ${largest}`,
              `That holds in the crowd of ${largest}. People in a smaller crowd are easier to find.`,
            ],
            [
              `1 time in ${classes.length}`,
              `There are ${classes.length} crowds, but the attacker need not guess which: the distance tells them.`,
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
        const sizes = listed(
          measurement.classes
            .toSorted((a, b) => (a.distances[0] ?? 0) - (b.distances[0] ?? 0))
            .map(({ nodes }) => String(nodes.length)),
        );
        return {
          doc,
          caption: '',
          steps: [],
          question: picking({
            task: say`${who(doc.network, 0)} is the attacker. Pick everybody in the smallest crowd.`,
            hints: [
              'Work outwards from the attacker: who is 1 link away, who 2, and so on?',
              'Count the people at each distance, and take the smallest group.',
            ],
            shown: {},
            wanted: measurement.classes[0]?.nodes ?? [],
            reason: say`From the attacker outwards, the crowds have ${sizes} people. So μ = ${measurement.mu}.`,
            whyNot: (node) => say`${placeOf(doc, measurement, node)} The smallest crowd is another.`,
          }),
        };
      },
    },
    {
      id: 'mu',
      title: msg`Work out μ`,
      uses: ['crowd', 'attackers', 'distance', 'mu'],
      inARow: 2,
      async build(ask, rng, deal) {
        const mu = deal([2, 3, 4]);
        for (;;) {
          const slide = await fresh(ask, rng, 10, { kind: 'mu' });
          if (slide.question?.key.reply.number === mu) return slide;
        }
      },
    },
  ],
};
