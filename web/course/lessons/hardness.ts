import { msg, plural, t } from '@lingui/core/macro';
import type { Scene } from '../../drawing/scene';
import type { SetCover } from '../../engine/paper-types';
import type { SidePanel, Step } from '../../explain/step';
import { sentences, who } from '../../i18n/lists';
import type { RichText } from '../../i18n/rich-text';
import { rich } from '../../i18n/translate';
import { EMPTY_DOC } from '../../model/document';
import { partly, type ResolvedQuestion, right, wrong } from '../../slides/resolved';
import {
  distancesLegend,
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
import { fixedRng } from '../networks';
import { multipleChoice } from '../questions';

/** How far each guide is from each language and from the hubs. The hubs come last, where the table's bold column is. */
async function distanceTable(cover: SetCover, { scene, attacked }: Reduced): Promise<SidePanel> {
  const first = 1 + cover.elementCount;
  const hubsLast = <Cell>(cells: readonly Cell[]): Cell[] => [...cells.slice(1, first), ...cells.slice(0, 1)];
  const rows: string[][] = [];
  for (const set of cover.sets.keys()) {
    const { looks } = (await attacked([set])).scene;
    rows.push([setName(set), ...hubsLast(looks).map(({ badge = '' }) => badge)]);
  }
  return {
    kind: 'table',
    head: [t`Distance`, ...hubsLast(scene.network.names)],
    rows,
    people: rows.map((_, set) => first + set),
    dense: true,
  };
}

/** The picture of attackers for whom the hubs form a crowd of their own. */
const solvedStep = (scene: Scene): Step => ({
  scene,
  marked: [0],
  legend: { badge: t`distances`, marked: rich(msg`smallest crowd: μ = ${{ k: HUBS }}`) },
});

/** Only the guides' links are drawn. The student reads the distances from them, or from `table`. */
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
    const edges = scene.network.edges.filter(([low, high]) => low > 0 && high >= first);
    if (!table) return { ...scene, network: { ...scene.network, edges }, positions: inRows(cover) };
    // Above a table the picture is low, so the hubs stand at the side and the names have no number of clones.
    const positions = [{ x: 520, y: 135 }, ...inRows(cover).slice(1)];
    return { ...scene, network: { ...network.scene.network, edges }, positions };
  }
  const reason = rich(
    msg`${{ guides: groups(first, best) }} are a smallest cover. Every language is at distance 2 from at least one of them. So only the hubs are at distance 1 from all the attackers, and μ = ${k}.`,
  );
  return {
    task: rich(
      msg`Pick as few guides as you can from the top row. They become attackers, and the crowd of the hubs must contain only hubs.`,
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
  title: msg`Why “exactly k” is hard`,
  summary: msg`We finish the reduction, and see why nobody knows a fast method for “exactly k”.`,
  parts: [
    {
      id: 'layers',
      teaches: ['clone'],
      uses: ['network', 'crowd', 'kAnonymity', 'attackers', 'distance', 'fingerprint', 'mu', 'setCover', 'hub'],
      async build(ask, rng) {
        const { scene, cloned, cloneCount, best, attacked } = await reduced(ask, SMALL_COVER);
        const covered = (await attacked(best)).scene;
        const beforeCloning: Step = { scene: { ...covered, network: scene.network }, legend: distancesLegend() };
        const guides = (sets: readonly number[]): RichText =>
          who(
            scene.network,
            sets.map((set) => 1 + SMALL_COVER.elementCount + set),
          );
        const otherGuide = guides([...SMALL_COVER.sets.keys()].filter((set) => !best.includes(set)));
        return {
          doc: EMPTY_DOC,
          caption: '',
          steps: [
            {
              ...beforeCloning,
              words: rich(
                msg`This is the network from the last lesson. The attackers are ${{ guides: guides(best) }}, who together speak every language. So no language has the same fingerprint (metric representation) as the hubs. The hubs form a crowd of exactly ${{ k: HUBS }}.`,
              ),
            },
            {
              ...beforeCloning,
              words: rich(
                msg`We want a cover to give μ = ${{ k: HUBS }}, but there is a problem. ${otherGuide} is alone in a crowd, so μ = 1. We need a way to make all the other crowds larger than the crowd of the hubs.`,
              ),
            },
            {
              scene: cloned,
              words: rich(
                msg`So we replace each guide and each language with ${plural({ count: cloneCount }, { one: '# clone', other: '# clones' })}, marked ×${{ count: cloneCount }}. Clones are copies of a person with the same links. The clones of a language are also linked to each other, but the clones of a guide are not.`,
              ),
            },
            {
              ...solvedStep(covered),
              words: rich(
                msg`When we choose a guide, only one of the guide’s clones becomes an attacker. The other clones stay in one large crowd with the other guides. Now the hubs are the smallest crowd, and μ = ${{ k: HUBS }}.`,
              ),
            },
          ],
          question: multipleChoice(
            rng,
            {
              task: t`Why does the network need clones?`,
              hints: [rich(msg`Without clones, ${otherGuide} was alone in a crowd. What was μ then?`)],
              step: solvedStep(covered),
            },
            [
              t`So that only the hubs can be a small crowd`,
              t`With few attackers, every crowd that contains clones is large. So μ = k only if the hubs form a crowd without any language.`,
            ],
            [
              t`So that the distances in the network become larger`,
              t`Everybody is still linked to the hubs. So all distances are still 1 or 2.`,
            ],
            [
              t`So that each guide speaks more languages`,
              t`A clone has the same links as the original guide. So the set cover problem does not change.`,
            ],
          ),
        };
      },
    },
    {
      id: 'clones',
      teaches: [],
      uses: ['network', 'crowd', 'attackers', 'distance', 'fingerprint', 'mu', 'setCover', 'hub', 'clone'],
      async build(ask) {
        const [cover, network] = await trickyCover(ask, fixedRng(4), {
          elementCount: 5,
          size: 3,
          defeatsGreedy: false,
        });
        const question = await isolateHubsQuestion(cover, network, await distanceTable(cover, network));
        const words = t`Here is the network for a larger problem. Each guide and each language stands for ${plural({ count: network.cloneCount }, { one: '# clone', other: '# clones' })}. The picture shows only the links between guides and languages. The table shows each guide’s distances.`;
        return { doc: EMPTY_DOC, caption: '', steps: [{ ...question.step, words }], question };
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
        'paper',
        'antiresolving',
        'basis',
        'antidimension',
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
          caption: '',
          steps: [
            {
              scene: cloned,
              words: t`So far, all our attackers were guides. Could a hub or a language help as an attacker? No. Such an attacker is at distance 1 from all the hubs and all the languages. So this attacker cannot separate the languages from the hubs.`,
            },
            {
              scene: cloned,
              words: rich(
                msg`Could we remove a language by making all its clones attackers? That needs too many attackers. Each language has ${plural(cloneCount, { one: '# clone', other: '# clones' })}, but a cover never needs more than ${plural({ count: SMALL_COVER.sets.length }, { one: '# guide', other: '# guides' })} here. We always make more clones than there are guides and hubs together.`,
              ),
            },
            {
              ...solvedStep((await attacked(best)).scene),
              words: rich(
                msg`So the fewest attackers with μ = k (a k-antiresolving basis) are always guides who form a smallest cover. In the paper’s words, adim<sub>k</sub>(G) is equal to the size of a smallest cover.`,
              ),
            },
          ],
          question: multipleChoice(
            rng,
            {
              task: t`We can quickly turn any set cover problem into “exactly k”. What does this prove?`,
              hints: [
                t`Suppose that you have a fast method for one of the two problems. Can you use it to solve the other problem?`,
              ],
              step: solvedStep((await attacked(best)).scene),
            },
            [
              t`“Exactly k” is at least as hard as set cover`,
              t`A fast method for “exactly k” would also solve set cover. So “exactly k” is NP-hard, even for networks with diameter 2. This is Theorem 2(a). We can still solve it quickly for many real networks.`,
            ],
            [
              t`Set cover is at least as hard as “exactly k”`,
              t`That is the wrong direction. We turned set cover into “exactly k”. We did not turn “exactly k” into set cover.`,
            ],
            [
              t`“Exactly k” is slow for every network`,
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
      title: msg`Find a smallest cover in the network of the reduction`,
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
          caption: t`A link means “does not speak”. The picture does not show the links of the hubs or the links between languages.`,
          steps: [],
          question,
        };
      },
    },
  ],
};
