import { msg } from '@lingui/core/macro';
import type { Scene } from '../../drawing/scene';
import type { SetCover } from '../../engine/paper-types';
import type { SidePanel, Step } from '../../explain/step';
import { listed, say } from '../../i18n/legacy';
import { EMPTY_DOC } from '../../model/document';
import { partly, type ResolvedQuestion, right, wrong } from '../../slides/resolved';
import { choosing, picking } from '../asking';
import {
  coverTable,
  HUBS,
  holdingScene,
  inRows,
  itemName,
  missedBy,
  type Reduced,
  reduced,
  SMALL_COVER,
  setName,
  trickyCover,
} from '../covers';
import type { Lesson } from '../lesson';

const FIRST_SET = 1 + SMALL_COVER.elementCount;
const DISTANCES = { badge: 'distances to the attackers' };

/** The scene before the hubs are added, and with only the links between guides and languages. */
function withoutHubs({ network: { names, edges }, positions, looks }: Scene): Scene {
  const kept = edges
    .filter(([low, high]) => low > 0 && high >= FIRST_SET)
    .map(([low, high]) => [low - 1, high - 1] as const);
  return {
    network: { names: names.slice(1), edges: kept },
    positions: positions?.slice(1) ?? null,
    looks: looks.slice(1),
  };
}

/** How far each guide is from the hubs and from each language. */
async function distanceTable(cover: SetCover, { scene, attacked }: Reduced): Promise<SidePanel> {
  const first = 1 + cover.elementCount;
  const rows: string[][] = [];
  for (const set of cover.sets.keys()) {
    const { looks } = (await attacked([set])).scene;
    rows.push([setName(set), ...looks.slice(0, first).map(({ badge = '' }) => badge)]);
  }
  return {
    kind: 'table',
    head: ['Distance', ...scene.network.names.slice(0, first)],
    rows,
    people: rows.map((_, set) => first + set),
  };
}

/** The picture of attackers who leave the hubs by themselves. */
const solved = (scene: Scene): Step => ({
  scene,
  marked: [0],
  legend: { badge: 'distances', marked: say`smallest crowd: μ = ${HUBS}` },
});

/** With `table`, the distances are given. Without it they are read from the links, of which only the guides’ are drawn. */
async function isolatingHubs(cover: SetCover, network: Reduced, table?: SidePanel): Promise<ResolvedQuestion> {
  const { cloned, best, attacked } = network;
  const first = 1 + cover.elementCount;
  function drawn(scene: Scene): Scene {
    if (table) return scene;
    const edges = scene.network.edges.filter(([low, high]) => low > 0 && high >= first);
    return { ...scene, network: { ...scene.network, edges }, positions: inRows(cover) };
  }
  const reason = say`${listed(best.map(setName))} are a smallest cover. Every language is at distance 2 from one of them, so only the hubs are left at distance 1 from all: μ = ${cover.k}.`;
  return {
    task: say`Pick the fewest guides, in the top row, whose attack leaves the hubs a crowd by themselves: μ = ${cover.k}.`,
    input: { kind: 'people' },
    step: { scene: drawn(cloned), sidePanel: table },
    hints: [
      'The hubs are at distance 1 from every attacker. A language leaves their crowd once some attacker is not linked to it.',
      'A guide is at distance 2 from the languages that they speak, and so are not linked to.',
      'So you need the fewest guides such that every language lacks a link to one of them.',
    ],
    key: {
      words: reason,
      reply: { nodes: best.map((set) => first + set) },
      step: solved(drawn((await attacked(best)).scene)),
    },
    lines: 0,
    async judge(_ask, { nodes = [] }) {
      if (nodes.some((node) => node < first)) return wrong('Pick guides, in the top row.');
      const chosen = nodes.map((node) => node - first);
      const { scene: shown, mu } = await attacked(chosen);
      const step = mu === cover.k ? solved(drawn(shown)) : { scene: drawn(shown), legend: DISTANCES };
      if (mu !== cover.k)
        return wrong(
          say`The hubs still share their fingerprint with ${listed(missedBy(cover, chosen).map(itemName))}, so no crowd has just ${cover.k} people.`,
          step,
        );
      return chosen.length > best.length
        ? partly(say`That gives μ = ${mu}, but fewer attackers do too.`, step)
        : right(say`Yes. ${reason}`, step);
    },
  };
}

export const HARDNESS: Lesson = {
  id: 'hardness',
  title: msg`Why it is hard`,
  summary: msg`Every set cover problem can be turned into a network.`,
  parts: [
    {
      id: 'layers',
      teaches: ['npHard', 'reduction', 'hub', 'diameter'],
      uses: ['network', 'kAnonymity', 'attackers', 'distance', 'exactly', 'polynomial', 'setCover'],
      async build(ask) {
        const { scene, attacked } = await reduced(ask, SMALL_COVER);
        const holding: Step = { scene: holdingScene(SMALL_COVER), sidePanel: coverTable(SMALL_COVER) };
        const spoken = SMALL_COVER.sets[0] ?? [];
        const ana = {
          ...scene,
          looks: scene.looks.map((look, node) => (node === FIRST_SET ? ({ role: 'attacker' } as const) : look)),
        };
        return {
          doc: EMPTY_DOC,
          caption: '',
          steps: [
            {
              scene: holding.scene,
              words:
                'Set cover is NP-hard: solving it in polynomial time would solve thousands of other problems too, and nobody has managed that. We will show that “exactly k” is just as hard.',
            },
            {
              scene: holding.scene,
              words: `To do so, we turn any set cover into a network in which the fewest attackers for “exactly k” are a smallest cover. Such a translation is called a reduction. We take k = ${HUBS}.`,
            },
            { ...holding, words: 'Take this small case. Guides and languages will all become people in the network.' },
            {
              scene: withoutHubs(scene),
              sidePanel: holding.sidePanel,
              words: 'First turn the links round: link each guide to the languages that they do not speak.',
            },
            {
              scene,
              words: `Then link the languages to each other, and add k = ${HUBS} hubs, drawn as one circle: people who are linked to everybody. Now the diameter, the largest distance, is just 2.`,
            },
          ],
          question: picking({
            task: 'Ana attacks. Pick the languages at distance 2 from Ana.',
            hints: ['Whoever is linked to Ana is at distance 1.', 'Everybody else can be reached through the hubs.'],
            step: { scene: ana },
            shown: { scene: { ...(await attacked([0])).scene, network: scene.network }, legend: DISTANCES },
            wanted: spoken.map((item) => 1 + item),
            reason: `${listed(spoken.map(itemName))} are just the languages that Ana speaks. An attacker tells their own languages apart from the hubs.`,
            whyNot: (node) =>
              node === 0 || node >= FIRST_SET
                ? 'Pick only languages, in the middle layer.'
                : `${itemName(node - 1)} is linked to Ana, and so at distance 1.`,
          }),
        };
      },
    },
    {
      id: 'clones',
      teaches: ['clone'],
      uses: ['crowd', 'attackers', 'distance', 'fingerprint', 'mu', 'setCover', 'hub'],
      async build(ask) {
        const network = await reduced(ask, SMALL_COVER);
        return {
          doc: EMPTY_DOC,
          caption: '',
          steps: [
            {
              scene: network.cloned,
              words: `One piece is missing. Each guide and language stands for ${network.cloneCount} clones, marked ×${network.cloneCount}: copies with the same links. A language’s clones are linked to each other, and a guide’s are not.`,
            },
            {
              scene: network.cloned,
              words: `So with few attackers their crowds are large, and only the ${HUBS} hubs can be a crowd of ${HUBS}. Picking a guide makes one clone an attacker. The other clones stay in the crowd of the guides, at distance 2.`,
            },
          ],
          question: await isolatingHubs(SMALL_COVER, network, await distanceTable(SMALL_COVER, network)),
        };
      },
    },
    {
      id: 'direction',
      teaches: [],
      uses: [
        'network',
        'crowd',
        'kAnonymity',
        'attackers',
        'distance',
        'mu',
        'leaf',
        'exactly',
        'setCover',
        'npHard',
        'hub',
        'diameter',
        'clone',
      ],
      async build(ask, rng) {
        const { best, attacked, cloned, cloneCount } = await reduced(ask, SMALL_COVER);
        return {
          doc: EMPTY_DOC,
          caption: say`Any set cover turns quickly into such a network, and the fewest attackers with μ = k turn back into a smallest cover.`,
          steps: [
            {
              scene: cloned,
              words:
                'Could other attackers than guides do it with fewer? A hub or a language is linked to all hubs and languages, so it tells no language from the hubs. It only takes itself out of their crowd.',
            },
            {
              scene: cloned,
              words: `That is why there are ${cloneCount} clones: one for each of the ${SMALL_COVER.sets.length} guides, and ${cloneCount - SMALL_COVER.sets.length} more. Even after as many attackers as there are guides, more than ${HUBS} clones of each are left. So only guides help.`,
            },
          ],
          question: choosing(
            rng,
            {
              task: 'What does that prove?',
              hints: [
                'Suppose that you had a fast method for one of the two problems. Which other could you then solve?',
              ],
              step: solved((await attacked(best)).scene),
            },
            [
              'A fast method for “exactly k” would solve set cover',
              'So “exactly k” is NP-hard, even on networks of diameter 2. Many real networks are still solved quickly, but no known method is quick on all.',
            ],
            [
              'A fast method for set cover would solve “exactly k”',
              'That is the other direction. We turned set cover into networks, and most networks do not come from one.',
            ],
            [
              '“Exactly k” is slow on every network',
              'It speaks of the worst networks only. With a leaf, for one, k = 1 is solved at a glance.',
            ],
          ),
        };
      },
    },
  ],
  skills: [
    {
      id: 'reduction',
      title: msg`Read a cover from the reduction`,
      uses: ['crowd', 'attackers', 'distance', 'fingerprint', 'mu', 'setCover', 'hub'],
      inARow: 3,
      async build(ask, rng, deal) {
        const [cover, network] = await trickyCover(ask, rng, {
          elementCount: 5,
          size: deal([2, 3]),
          defeatsGreedy: false,
        });
        const question = await isolatingHubs(cover, network);
        return {
          doc: EMPTY_DOC,
          caption: 'A link means “does not speak”. Not drawn: the hubs’ links to all, and those between languages.',
          steps: [],
          question,
        };
      },
    },
  ],
};
