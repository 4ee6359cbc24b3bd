import { msg, plural, t } from '@lingui/core/macro';
import type { Scene } from '../../drawing/scene';
import type { SetCover } from '../../engine/paper-types';
import type { SidePanel, Step } from '../../explain/step';
import { sentences, who } from '../../i18n/lists';
import type { RichText } from '../../i18n/rich-text';
import { rich } from '../../i18n/translate';
import { EMPTY_DOC } from '../../model/document';
import { peopleQuestion } from '../../slides/judges/people';
import { partly, type ResolvedQuestion, right, wrong } from '../../slides/resolved';
import {
  coverScene,
  coverTable,
  HUBS,
  inRows,
  missedBy,
  type Reduced,
  reduced,
  SMALL_COVER,
  setName,
  trickyCover,
} from '../covers';
import type { Lesson } from '../lesson';
import { multipleChoice } from '../questions';

const FIRST_SET = 1 + SMALL_COVER.elementCount;
const distancesLegend = (): Step['legend'] => ({ badge: t`distances to the attackers` });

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
    head: [t`Distance`, ...scene.network.names.slice(0, first)],
    rows,
    people: rows.map((_, set) => first + set),
  };
}

/** The picture of attackers for whom the hubs form a crowd of their own. */
const solvedStep = (scene: Scene): Step => ({
  scene,
  marked: [0],
  legend: { badge: t`distances`, marked: rich(msg`smallest crowd: μ = ${{ k: HUBS }}`) },
});

/** With `table`, the student sees the distances. Without it, the student reads them from the guides' links, and no others are drawn. */
async function isolateHubsQuestion(cover: SetCover, network: Reduced, table?: SidePanel): Promise<ResolvedQuestion> {
  const { cloned, best, attacked } = network;
  const { k } = cover;
  const groups = (offset: number, members: readonly number[]): RichText =>
    who(
      network.scene.network,
      members.map((member) => offset + member),
    );
  const first = 1 + cover.elementCount;
  function drawn(scene: Scene): Scene {
    if (table) return scene;
    const edges = scene.network.edges.filter(([low, high]) => low > 0 && high >= first);
    return { ...scene, network: { ...scene.network, edges }, positions: inRows(cover) };
  }
  const reason = rich(
    msg`${{ guides: groups(first, best) }} are a smallest cover. Every language is at distance 2 from at least one of them. So only the hubs are at distance 1 from all the attackers, and μ = ${k}.`,
  );
  return {
    task: rich(
      msg`Pick the fewest guides from the top row as attackers, so that the hubs form a crowd of their own. Then μ = ${k}.`,
    ),
    input: { kind: 'people' },
    step: { scene: drawn(cloned), sidePanel: table },
    hints: [
      t`The hubs are at distance 1 from every attacker. A language leaves the crowd of the hubs if at least one attacker is not linked to it.`,
      t`Guides are not linked to the languages that they speak. So these languages are at distance 2 from them.`,
      t`For every language, you need a guide who is not linked to it. Use as few guides as you can.`,
    ],
    key: {
      words: reason,
      reply: { nodes: best.map((set) => first + set) },
      step: solvedStep(drawn((await attacked(best)).scene)),
    },
    lines: 0,
    async judge(_ask, { nodes = [] }) {
      if (nodes.some((node) => node < first)) return wrong(t`Pick only guides. They are in the top row.`);
      const chosen = nodes.map((node) => node - first);
      const { scene: shown, mu } = await attacked(chosen);
      const step = mu === cover.k ? solvedStep(drawn(shown)) : { scene: drawn(shown), legend: distancesLegend() };
      if (mu !== cover.k)
        return wrong(
          rich(
            msg`The hubs still have the same fingerprint as ${{ languages: groups(1, missedBy(cover, chosen)) }}. So no crowd has exactly ${plural(k, { one: '# person', other: '# people' })}.`,
          ),
          step,
        );
      return chosen.length > best.length
        ? partly(rich(msg`These attackers give μ = ${mu}, but fewer attackers are enough.`), step)
        : right(sentences(t`Yes.`, reason), step);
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
        const puzzle: Step = { scene: coverScene(SMALL_COVER), sidePanel: coverTable(SMALL_COVER) };
        const spoken = SMALL_COVER.sets[0] ?? [];
        const guide = who(scene.network, FIRST_SET);
        const withAttacker = {
          ...scene,
          looks: scene.looks.map((look, node) => (node === FIRST_SET ? ({ role: 'attacker' } as const) : look)),
        };
        return {
          doc: EMPTY_DOC,
          caption: '',
          steps: [
            {
              scene: puzzle.scene,
              words: t`Set cover is NP-hard. This means that a polynomial method for it would also solve thousands of other problems in polynomial time. Nobody has found such a method. We will show that “exactly k” is NP-hard too.`,
            },
            {
              scene: puzzle.scene,
              words: rich(
                msg`To show this, we turn any set cover problem into a network. In this network, the fewest attackers for “exactly k” give a smallest cover. Turning one problem into another in this way is called a reduction. We take k = ${{ k: HUBS }}.`,
              ),
            },
            {
              ...puzzle,
              words: t`Take this small example. Each guide and each language will become a person in the network.`,
            },
            {
              scene: withoutHubs(scene),
              sidePanel: puzzle.sidePanel,
              words: t`First we replace the links. Now each guide is linked to the languages that the guide does not speak.`,
            },
            {
              scene,
              words: rich(
                msg`Then we link the languages to each other. We also add k = ${plural({ k: HUBS }, { one: '# hub', other: '# hubs' })}, drawn as one circle. A hub is a person who is linked to everybody. Now the largest distance in the network is 2. The largest distance is called the diameter.`,
              ),
            },
          ],
          question: peopleQuestion({
            task: rich(msg`${guide} is the attacker. Pick the languages that are at distance 2 from ${guide}.`),
            hints: [
              rich(msg`Everybody who is linked to ${guide} is at distance 1.`),
              t`Everybody else is at distance 2, because there is a path through a hub.`,
            ],
            step: { scene: withAttacker },
            shown: { scene: { ...(await attacked([0])).scene, network: scene.network }, legend: distancesLegend() },
            wanted: spoken.map((item) => 1 + item),
            reason: rich(
              msg`${{
                languages: who(
                  scene.network,
                  spoken.map((item) => 1 + item),
                ),
              }} are exactly the languages that ${guide} speaks. So an attacking guide can tell their own languages apart from the hubs.`,
            ),
            whyNot: (node) =>
              node === 0 || node >= FIRST_SET
                ? t`Pick only languages. They are in the middle row.`
                : rich(msg`${{ language: who(scene.network, node) }} is linked to ${guide}, so its distance is 1.`),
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
              words: rich(
                msg`One more step is needed. We replace each guide and each language with ${plural({ count: network.cloneCount }, { one: '# clone', other: '# clones' })}, marked ×${{ count: network.cloneCount }}. Clones are copies with the same links. The clones of a language are also linked to each other, but the clones of a guide are not.`,
              ),
            },
            {
              scene: network.cloned,
              words: rich(
                msg`If there are few attackers, every crowd that contains clones is large. So only the hubs can form a crowd of ${plural({ k: HUBS }, { one: '# person', other: '# people' })}. When you pick a guide, one clone becomes an attacker. The other clones stay in the crowd of the guides, at distance 2.`,
              ),
            },
          ],
          question: await isolateHubsQuestion(SMALL_COVER, network, await distanceTable(SMALL_COVER, network)),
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
          caption: rich(
            msg`We can quickly turn any set cover problem into such a network. The fewest attackers with μ = k then give us a smallest cover.`,
          ),
          steps: [
            {
              scene: cloned,
              words: t`Could we use fewer attackers if some of them were hubs or languages? Such an attacker is linked to all hubs and all languages. For this attacker, languages and hubs are at the same distance. So the attacker takes nobody else out of their crowd.`,
            },
            {
              scene: cloned,
              words: rich(
                msg`This is why we make ${plural(cloneCount, { one: '# clone', other: '# clones' })}: as many as there are guides, and ${{ extra: cloneCount - SMALL_COVER.sets.length }} more. A best set has at most as many attackers as there are guides. So each language still has more than ${plural({ k: HUBS }, { one: '# clone that is not an attacker', other: '# clones that are not attackers' })}. Only a guide can separate them from the hubs.`,
              ),
            },
          ],
          question: multipleChoice(
            rng,
            {
              task: t`What does this prove?`,
              hints: [
                t`Suppose that you have a fast method for one of the two problems. Can you use it to solve the other problem?`,
              ],
              step: solvedStep((await attacked(best)).scene),
            },
            [
              t`A fast method for “exactly k” would solve set cover`,
              t`So “exactly k” is NP-hard, even for networks with diameter 2. We can still solve it quickly for many real networks. But no known method is fast for all networks.`,
            ],
            [
              t`A fast method for set cover would solve “exactly k”`,
              t`That is the wrong direction. We turned set cover problems into networks, but most networks cannot be made in this way.`,
            ],
            [
              t`“Exactly k” takes a long time for every network`,
              t`The proof is only about the hardest networks. For example, k = 1 is easy if the network has a leaf.`,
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
        const question = await isolateHubsQuestion(cover, network);
        return {
          doc: EMPTY_DOC,
          caption: t`A link means “does not speak”. The links of the hubs and the links between languages are not drawn.`,
          steps: [],
          question,
        };
      },
    },
  ],
};
