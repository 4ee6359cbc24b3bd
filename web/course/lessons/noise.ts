import { msg, plural, t } from '@lingui/core/macro';
import { plainLooks } from '../../drawing/scene';
import type { EngineClient } from '../../engine/client';
import type { Release } from '../../engine/lab-types';
import { toGraph } from '../../engine/types';
import { EXAMPLES } from '../../examples/gallery';
import { BARE, type Step } from '../../explain/step';
import { tex } from '../../i18n/formulas';
import { listOf } from '../../i18n/lists';
import { formatDecimal, formatNumber } from '../../i18n/numbers';
import { rich } from '../../i18n/translate';
import type { Doc } from '../../model/document';
import { hasEdge, namesOf } from '../../model/network';
import type { Rng } from '../../model/rng';
import { peopleQuestion } from '../../slides/judges/people';
import { everybody, graphOf } from '../../slides/questions/kind';
import type { ResolvedSlide } from '../../slides/resolved';
import { lookalikes, passiveRisk, RUNS, riskStep, successRates, wholePercent } from '../lab';
import type { Lesson } from '../lesson';
import { fixedRng, friendCounts, networkWhere } from '../networks';
import { epsilonFor, factorQuestion, linkCountQuestion, networkForNoise, noiseTask, pairCount } from '../noise-tasks';
import { multipleChoice, withoutSteps } from '../questions';
import { withFriendCounts } from './passive';

/** The examples flip each pair 1 time in this many. */
const ODDS = 10;
const EXAMPLE_EPSILON = epsilonFor(ODDS);

function withNoise(ask: EngineClient, doc: Doc, epsilon: number, seed: number): Promise<Release> {
  return ask('release', { graph: graphOf(doc), defence: { method: 'noise', epsilon, seed } });
}

const publishedDoc = (doc: Doc, { released }: Release): Doc => ({
  ...doc,
  network: { ...doc.network, edges: released.edges },
});

async function flipping(ask: EngineClient): Promise<ResolvedSlide> {
  const setting = { people: 10, odds: 5 };
  const doc = await networkForNoise(ask, fixedRng(1), setting);
  const release = await withNoise(ask, doc, epsilonFor(setting.odds), 1);
  const { added, removed } = release;
  return {
    doc,
    caption: '',
    steps: [
      {
        ...BARE,
        words: t`These ${{ people: setting.people }} people form ${{ pairs: pairCount(doc) }} pairs. The publisher now decides by chance about every pair. 1 time in ${{ odds: setting.odds }}, the pair is flipped: a link is removed, or a missing link is added.`,
      },
      {
        scene: { ...publishedDoc(doc, release), looks: plainLooks(setting.people), added },
        legend: { 'new-link': t`false link` },
        words: t`This time, the network lost ${plural({ lost: removed.length }, { one: '# real link', other: '# real links' })} and gained ${plural({ gained: added.length }, { one: '# false link', other: '# false links' })}. Such random changes are called noise, and this method is called randomised response. Anybody can now say: “That link is only noise.”`,
      },
    ],
    question: linkCountQuestion(doc, setting.odds, 'false'),
  };
}

async function epsilon(ask: EngineClient): Promise<ResolvedSlide> {
  const [often, rarely] = [wholePercent(1 - 1 / ODDS), wholePercent(1 / ODDS)];
  const factor = ODDS - 1;
  const chances: Step = {
    sidePanel: {
      kind: 'table',
      head: [t`Really`, t`Link published`, t`No link published`],
      rows: [
        [t`Friends`, often, rarely],
        [t`Strangers`, rarely, often],
      ],
    },
  };
  return {
    doc: await EXAMPLES.kite.build(ask),
    caption: '',
    tableOnly: true,
    steps: [
      {
        ...chances,
        words: t`Suppose that noise flips each pair 1 time in ${ODDS}. Then two friends get a published link ${factor} times in ${ODDS}, and two strangers get one 1 time in ${ODDS}. The first chance is ${factor} times the second. So a published link tells you something, but you cannot be sure.`,
      },
      {
        ...chances,
        words: rich(
          msg`Take two real networks that differ in one link. Any published result is at most ${factor} times as likely from one as from the other. Such a promise is called differential privacy for links. It is true whatever else the attacker knows, if the random choices stay secret.`,
        ),
      },
      {
        ...chances,
        words: rich(
          msg`The factor is written as ${{ power: tex`e^{\varepsilon}` }}. The letter ε is called epsilon. Here ${{ equation: tex`\varepsilon = \ln ${factor}` }}, which is about ${{ value: formatDecimal(EXAMPLE_EPSILON, 1) }}. A smaller ε means more noise and more privacy. With ε = 0, both rows would be the same, and you would learn nothing.`,
        ),
      },
    ],
    question: { ...factorQuestion(4), step: {} },
  };
}

async function price(ask: EngineClient, rng: Rng): Promise<ResolvedSlide> {
  const doc = await EXAMPLES.karate.build(ask);
  const [pairs, links] = [pairCount(doc), doc.network.edges.length];
  const rows = await Promise.all(
    [5, 3, 1].map(async (value) => {
      const released = toGraph(publishedDoc(doc, await withNoise(ask, doc, value, 1)).network);
      const { realShare } = await ask('cost', { graph: graphOf(doc), released });
      const { tolerant } = await successRates(ask, doc, { method: 'noise', epsilon: value, seed: 1 });
      return [formatNumber(value), wholePercent(tolerant), wholePercent(realShare)];
    }),
  );
  const step: Step = { sidePanel: { kind: 'table', head: [t`ε`, t`Attack succeeds`, t`Real links`], rows } };
  return {
    doc,
    caption: '',
    tableOnly: true,
    steps: [
      {
        ...step,
        words: t`We added noise to the karate club, where ${links} of the ${pairs} pairs are linked. We tried the planted attack ${RUNS} times, with a tolerant search. With more noise, it succeeded less often. The last column shows the price: in one published network, only this share of the links is real.`,
      },
    ],
    question: multipleChoice(
      rng,
      {
        task: t`With ε = 1, most pairs are not flipped. Why are most of the published links false?`,
        hints: [t`Only ${links} of the ${pairs} pairs are linked. How many pairs can gain a false link?`],
        step,
      },
      [
        t`Most pairs are strangers`,
        t`There are ${{ unlinked: pairs - links }} pairs that can gain a false link, but only ${links} real links. In a large network, almost all pairs are strangers, so the price is even higher.`,
      ],
      [t`Noise removes most real links`, t`A real link is kept unless its pair is flipped, and most pairs are not.`],
      [t`Strangers are flipped more often`, t`Every pair is flipped with the same chance.`],
    ),
  };
}

/** The one person with the most friends, if nobody else comes within `lead` of them. */
function clearLeader(doc: Doc, lead: number): number | undefined {
  const counts = friendCounts(doc);
  const most = Math.max(...counts);
  return counts.filter((count) => count > most - lead).length === 1 ? counts.indexOf(most) : undefined;
}

async function stillRecognised(ask: EngineClient, rng: Rng): Promise<ResolvedSlide> {
  const [real, { victim, release }] = await networkWhere(ask, rng, 10, async (tried) => {
    const leader = clearLeader(tried, 3);
    if (leader === undefined) return undefined;
    const noisy = await withNoise(ask, tried, EXAMPLE_EPSILON, rng.below(2 ** 31));
    const isChanged = noisy.added.length > 0 && noisy.removed.length > 0;
    return isChanged && clearLeader(publishedDoc(tried, noisy), 2) === leader
      ? { victim: leader, release: noisy }
      : undefined;
  });
  const doc = publishedDoc(real, release);
  const [most = 0, next = 0] = friendCounts(real).toSorted((a, b) => b - a);
  const counts = friendCounts(doc);
  const step = { ...BARE, hidesNames: true };
  return {
    doc,
    caption: '',
    steps: [
      {
        ...step,
        words: t`This network was published with noise: each pair was flipped 1 time in ${ODDS}. So it has differential privacy, and you cannot be sure about any one link. But is it anonymous?`,
      },
    ],
    question: peopleQuestion({
      task: t`Before the noise, your victim had ${most} friends, and nobody else had more than ${next}. Pick the person who is most likely the victim.`,
      hints: [t`Noise changes only a few of each person’s links.`, t`Look for the person with the most links.`],
      step,
      shown: { ...withFriendCounts(doc), hidesNames: true },
      any: true,
      wanted: [victim],
      reason: t`That is the victim. Differential privacy for links hides each single link. It does not promise to hide who is who.`,
      whyNot: (node) =>
        t`That person has ${plural({ count: counts[node] ?? 0 }, { one: '# link', other: '# links' })}. Somebody else fits better.`,
    }),
  };
}

async function linkRevealed(ask: EngineClient, rng: Rng): Promise<ResolvedSlide> {
  const [doc, { risk, pair }] = await networkWhere(ask, fixedRng(1), 8, async (tried) => {
    const found = await passiveRisk(ask, tried, 'degree');
    const friends = everybody(tried)
      .map((node) => [node, ...lookalikes(found, node)])
      .find(([from = 0, to = 0, ...more]) => more.length === 0 && hasEdge(tried.network, [from, to]));
    return found.singledOut.length === 0 && friends ? { risk: found, pair: friends } : undefined;
  });
  const counts = friendCounts(doc);
  // Plain names, since the picture has none and a chip would point at the two.
  const [people, degree] = [listOf(namesOf(doc.network, pair)), counts[pair[0] ?? 0] ?? 0];
  const step = { ...riskStep(doc, risk, counts), hidesNames: true };
  return {
    doc,
    caption: '',
    steps: [
      {
        ...step,
        words: t`Now the opposite case. This network is already 2-degree anonymous, so it is published with no noise and no false links. Only the names are removed. An attacker who knows degrees can single out nobody.`,
      },
    ],
    question: multipleChoice(
      rng,
      {
        task: rich(msg`You know that ${people} both have degree ${degree}. What do you learn here?`),
        hints: [t`Find all the people with degree ${degree}. Are they linked?`],
        step,
      },
      [
        t`That these two are friends`,
        t`Only two people have this degree, and they are linked. Anonymity hides who is who, but can reveal a link. Differential privacy hides a link, but can reveal who is who.`,
      ],
      [t`Which of the two is which`, t`They have the same degree, so you cannot tell them apart.`],
      [t`Nothing, because they are in a crowd`, t`Look at the link inside that crowd. Does it matter who is who?`],
    ),
  };
}

export const NOISE: Lesson = {
  id: 'noise',
  title: msg`Noise and differential privacy`,
  summary: msg`Random changes hide each link, but not each person.`,
  parts: [
    {
      id: 'flips',
      teaches: ['noise'],
      uses: ['network', 'falseLink'],
      build: flipping,
      fresh: (ask, rng) => noiseTask(ask, rng, 'false'),
    },
    {
      id: 'epsilon',
      teaches: ['differentialPrivacy', 'epsilon'],
      uses: ['network', 'attackers', 'ln', 'noise'],
      build: epsilon,
      fresh: (ask, rng) => noiseTask(ask, rng, 'factor'),
    },
    {
      id: 'price',
      teaches: [],
      uses: ['network', 'active', 'falseLink', 'tolerant', 'noise', 'epsilon'],
      build: price,
    },
    {
      id: 'still-recognised',
      teaches: [],
      uses: ['network', 'victim', 'noise', 'differentialPrivacy'],
      build: (ask) => stillRecognised(ask, fixedRng(1)),
      fresh: async (ask, rng) => withoutSteps(await stillRecognised(ask, rng)),
    },
    {
      id: 'link-revealed',
      teaches: [],
      uses: [
        'network',
        'singleOut',
        'crowd',
        'attackers',
        'falseLink',
        'degree',
        'kDegree',
        'noise',
        'differentialPrivacy',
      ],
      build: linkRevealed,
    },
  ],
  skills: [
    {
      id: 'noise',
      title: msg`Work out what noise does`,
      uses: ['network', 'falseLink', 'ln', 'noise', 'epsilon'],
      inARow: 3,
      build: (ask, rng, deal) => noiseTask(ask, rng, deal(['false', 'published', 'factor'])),
    },
  ],
};
