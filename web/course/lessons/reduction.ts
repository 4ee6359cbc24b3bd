import { msg, plural, t } from '@lingui/core/macro';
import type { Scene } from '../../drawing/scene';
import type { EngineClient } from '../../engine/client';
import type { SetCover } from '../../engine/paper-types';
import { who } from '../../i18n/lists';
import { rich } from '../../i18n/translate';
import { EMPTY_DOC } from '../../model/document';
import type { Rng } from '../../model/rng';
import { peopleQuestion } from '../../slides/judges/people';
import type { ResolvedSlide } from '../../slides/resolved';
import {
  coverScene,
  coverTable,
  distancesLegend,
  HUBS,
  missedBy,
  randomCover,
  reduced,
  SMALL_COVER,
  withoutHubs,
} from '../covers';
import type { Lesson } from '../lesson';
import { multipleChoice } from '../questions';
import { chooseGuides } from './set-cover';

const FIRST_SET = 1 + SMALL_COVER.elementCount;

const withAttackersAt = (scene: Scene, nodes: readonly number[]): Scene => ({
  ...scene,
  looks: scene.looks.map((look, node) => (nodes.includes(node) ? { role: 'attacker' } : look)),
});

/** The puzzle's picture with its links reversed. Only the guides in `guides` have their links yet. */
function reversedScene(cover: SetCover, guides: readonly number[] = [...cover.sets.keys()]): Scene {
  return coverScene({
    ...cover,
    sets: cover.sets.map((_, set) => (guides.includes(set) ? missedBy(cover, [set]) : [])),
  });
}

/** The first guide's links are the example, and the student adds those of the third. */
function reverseLinks(cover: SetCover): ResolvedSlide {
  const [shown, asked] = [0, 2];
  const [scene, sidePanel] = [coverScene(cover), coverTable(cover)];
  const partial = reversedScene(cover, [shown]);
  const named = (nodes: number | readonly number[]) => who(partial.network, nodes);
  const languages = (items: readonly number[]) => items.map((item) => cover.sets.length + item);
  const [guide, wanted] = [named(asked), languages(missedBy(cover, [asked]))];
  return {
    doc: EMPTY_DOC,
    caption: '',
    steps: [
      {
        scene,
        sidePanel,
        words: t`We start with this small set cover problem. Each guide and each language becomes a person in our network. In this picture, a link still means “speaks”.`,
      },
      {
        scene: partial,
        sidePanel,
        words: rich(
          msg`In our network, a link means the opposite: “does not speak”. ${{ guide: named(shown) }} speaks ${{ spoken: named(languages(cover.sets[shown] ?? [])) }}. So we link ${{ guide: named(shown) }} to ${{ others: named(languages(missedBy(cover, [shown]))) }}. The next part shows why this helps.`,
        ),
      },
    ],
    question: peopleQuestion({
      task: rich(
        msg`The table shows who speaks which language. In our network, a link means “does not speak”. Pick the languages that we link to ${guide}.`,
      ),
      // The answer is a language, so a press on a guide's row must not pick that guide.
      step: { scene: partial, sidePanel: { ...sidePanel, people: [] } },
      hints: [
        t`Compare the links in the picture with the first row of the table.`,
        rich(msg`Find the row of ${guide} in the table. Which columns have no dot?`),
      ],
      shown: { scene: reversedScene(cover) },
      wanted,
      reason: rich(
        msg`${guide} does not speak ${{ languages: named(wanted) }}. The picture now shows the links of all the guides.`,
      ),
      whyNot: (node) =>
        node < cover.sets.length
          ? t`Pick only languages. They are in the bottom row.`
          : rich(
              msg`${guide} speaks ${{ language: named(node) }}. We link a guide only to the languages that the guide does not speak.`,
            ),
    }),
  };
}

/** Two guides attack. The student finds the languages that they cannot tell from the hubs. */
async function languagesWithHubs(_ask: EngineClient, rng: Rng): Promise<ResolvedSlide> {
  for (;;) {
    const cover = randomCover(rng, 6);
    const guides = rng
      .shuffled([...cover.sets.keys()])
      .slice(0, 2)
      .toSorted();
    const first = cover.sets.length;
    const wanted = missedBy(cover, guides).map((item) => first + item);
    if (missedBy(cover, [...cover.sets.keys()]).length > 0) continue;
    // Each guide must matter, so that the links of one guide do not give the answer.
    if (wanted.length < 2 || guides.some((guide) => missedBy(cover, [guide]).length === wanted.length)) continue;
    const scene = withAttackersAt(reversedScene(cover), guides);
    const attackers = who(scene.network, guides);
    const question = peopleQuestion({
      task: rich(msg`${attackers} are the attackers. Pick every language that has the same fingerprint as the hubs.`),
      step: { scene },
      hints: [
        t`A hub is linked to everybody. So the hubs are at distance 1 from both attackers.`,
        t`Find the languages that are linked to both attackers.`,
      ],
      wanted,
      reason: rich(
        msg`${{ languages: who(scene.network, wanted) }} are at distance 1 from both attackers, like the hubs. These are the languages that neither of the two guides speaks.`,
      ),
      whyNot: (node) =>
        node < first
          ? t`Pick only languages. They are in the bottom row.`
          : rich(
              msg`${{ language: who(scene.network, node) }} is at distance 2 from at least one attacker. The hubs are at distance 1 from both.`,
            ),
    });
    return {
      doc: EMPTY_DOC,
      caption: t`A link means “does not speak”. The picture does not show the hubs or the links between languages.`,
      steps: [],
      question,
    };
  }
}

export const REDUCTION: Lesson = {
  id: 'reduction',
  title: msg`A reduction`,
  summary: msg`We turn the puzzle about guides into a network, one step at a time.`,
  parts: [
    {
      id: 'plan',
      teaches: ['npHard', 'reduction'],
      uses: ['network', 'kAnonymity', 'attackers', 'exactly', 'polynomial', 'setCover'],
      fresh: chooseGuides,
      async build(_ask, rng) {
        const scene = coverScene(SMALL_COVER);
        return {
          doc: EMPTY_DOC,
          caption: '',
          steps: [
            {
              scene,
              words: t`Nobody knows a polynomial method that always finds a smallest cover. Such a method would also solve thousands of other hard problems in polynomial time. A problem with this property is called NP-hard. Most researchers believe that no such method exists.`,
            },
            {
              scene,
              words: rich(
                msg`We will show that “exactly k” (ADIM<sub>=k</sub>) is NP-hard too. We will turn any set cover problem into a network, so that the fewest attackers give us a smallest cover. Turning one problem into another in this way is called a reduction.`,
              ),
            },
          ],
          question: multipleChoice(
            rng,
            {
              task: t`Set cover is NP-hard. What does this tell you?`,
              hints: [
                t`You solved small set cover problems by hand. Does your method stay fast for every large problem?`,
              ],
              step: { scene },
            },
            [
              t`No known exact method is fast in every case`,
              t`Many cases are easy. But every known method that always finds a smallest cover is very slow in some large cases.`,
            ],
            [
              t`Every case takes a very long time to solve`,
              t`The case in the picture takes only a few seconds. NP-hard describes the hardest cases.`,
            ],
            [
              t`It is proved that no fast exact method exists`,
              t`Most researchers believe this, but nobody has proved it.`,
            ],
          ),
        };
      },
    },
    {
      id: 'links',
      teaches: [],
      uses: ['network', 'attackers', 'setCover'],
      build: async () => reverseLinks(SMALL_COVER),
      fresh: async (_ask, rng) => ({ ...reverseLinks(randomCover(rng, 5)), steps: [] }),
    },
    {
      id: 'hubs',
      teaches: ['hub', 'diameter'],
      uses: ['network', 'crowd', 'kAnonymity', 'attackers', 'distance', 'exactly'],
      async build(ask) {
        const { scene, attacked } = await reduced(ask, SMALL_COVER);
        const spoken = (SMALL_COVER.sets[0] ?? []).map((item) => 1 + item);
        const guide = who(scene.network, FIRST_SET);
        return {
          doc: EMPTY_DOC,
          caption: '',
          steps: [
            {
              scene: withoutHubs(scene),
              words: t`Each guide is now linked to the languages that the guide does not speak. Next, we link all the languages to each other.`,
            },
            {
              scene,
              words: rich(
                msg`Then we add k hubs. A hub is a person who is linked to everybody. We choose k = ${{ k: HUBS }}, and draw the ${plural({ k: HUBS }, { one: '# hub', other: '# hubs' })} as one circle. Later, the hubs will be our crowd of exactly k people.`,
              ),
            },
            {
              scene,
              words: t`If two people are linked, their distance is 1. If they are not linked, their distance is 2, because a hub is a friend of both. The largest distance in a network is called its diameter. Here the diameter is 2.`,
            },
          ],
          question: peopleQuestion({
            task: rich(msg`${guide} is the attacker. Pick the languages that are at distance 2 from ${guide}.`),
            hints: [
              rich(msg`Everybody who is linked to ${guide} is at distance 1.`),
              t`Everybody else is at distance 2, because there is a path through a hub.`,
            ],
            step: { scene: withAttackersAt(scene, [FIRST_SET]) },
            shown: { scene: { ...(await attacked([0])).scene, network: scene.network }, legend: distancesLegend() },
            wanted: spoken,
            reason: rich(
              msg`${{ languages: who(scene.network, spoken) }} are the languages that ${guide} speaks. The hubs are at distance 1. So when a guide attacks, that guide’s languages leave the crowd of the hubs. This is why we reversed the links.`,
            ),
            whyNot: (node) =>
              node === 0 || node >= FIRST_SET
                ? t`Pick only languages. They are in the middle row.`
                : rich(msg`${{ language: who(scene.network, node) }} is linked to ${guide}, so its distance is 1.`),
          }),
        };
      },
    },
  ],
  skills: [
    {
      id: 'hub-crowd',
      title: msg`Find the languages in the crowd of the hubs`,
      uses: ['attackers', 'distance', 'fingerprint', 'hub'],
      inARow: 2,
      build: languagesWithHubs,
    },
  ],
};
