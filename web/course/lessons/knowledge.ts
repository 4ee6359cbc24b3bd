import { msg, plural, t } from '@lingui/core/macro';
import type { EngineClient } from '../../engine/client';
import { PASSIVE_ATTACKERS, type Surroundings } from '../../engine/lab-types';
import { EXAMPLES } from '../../examples/gallery';
import { ATTACKER_LABELS, ATTACKERS, type AttackerId, riskFrom } from '../../explain/lab/attackers';
import type { Step } from '../../explain/step';
import { sentences, who } from '../../i18n/lists';
import { formatNumber } from '../../i18n/numbers';
import type { RichText } from '../../i18n/rich-text';
import { rich } from '../../i18n/translate';
import type { Doc } from '../../model/document';
import { linkedTo } from '../../model/network';
import type { Rng } from '../../model/rng';
import { peopleQuestion } from '../../slides/judges/people';
import { everybody, graphOf } from '../../slides/questions/kind';
import type { ResolvedSlide } from '../../slides/resolved';
import { lookalikes, MOST_LINKS, passiveRisk, riskStep } from '../lab';
import type { Lesson } from '../lesson';
import { fixedRng, friendCounts, networkWhere } from '../networks';
import { askForNumber, withoutSteps } from '../questions';
import { numberList } from '../shared-text';
import { withFriendCounts } from './passive';

type LocalAttacker = 'neighbourDegrees' | 'neighbourhood';

/** With three friends, the number of links between them says all about how they are linked. */
const DEGREE = 3;
/** So many people have the victim's degree, so that counting friends is not enough. */
const CANDIDATES = 4;

const withDegrees = (doc: Doc): Step => ({ ...withFriendCounts(doc), legend: { badge: t`degree` } });

const friendsMarked = (doc: Doc, node: number): Step => ({
  ...withDegrees(doc),
  marked: linkedTo(doc.network, node),
  legend: { badge: t`degree`, marked: t`friend` },
});

/** What the attacker knows about the friends of `person`. */
function signatureOf(attacker: LocalAttacker, person: RichText, known: Surroundings | undefined): RichText {
  const [degrees, links] = [numberList(known?.neighbourDegrees ?? []), known?.linksAmongNeighbours.length ?? 0];
  return rich(
    attacker === 'neighbourDegrees'
      ? msg`The friends of ${person} have the degrees ${degrees}.`
      : msg`${plural(links, { 0: `The friends of ${person} have no links to each other.`, one: `The friends of ${person} have # link between them.`, other: `The friends of ${person} have # links between them.` })}`,
  );
}

function taskFor(attacker: LocalAttacker, known: Surroundings | undefined): RichText {
  const [degrees, links] = [numberList(known?.neighbourDegrees ?? []), known?.linksAmongNeighbours.length ?? 0];
  return rich(
    attacker === 'neighbourDegrees'
      ? msg`Your victim has ${DEGREE} friends. Their degrees are ${degrees}. Pick the victim.`
      : msg`Your victim has ${DEGREE} friends. ${plural(links, { 0: 'These friends have no links to each other.', one: 'These friends have # link between them.', other: 'These friends have # links between them.' })} Pick the victim.`,
  );
}

/** A victim whom the degree does not single out, but this attacker does. The steps show another person's signature. */
async function findBySignature(ask: EngineClient, rng: Rng, attacker: LocalAttacker): Promise<ResolvedSlide> {
  const [doc, { victim, candidates }] = await networkWhere(ask, rng, 9, async (tried) => {
    const alike = friendCounts(tried).flatMap((count, node) => (count === DEGREE ? [node] : []));
    if (alike.length < CANDIDATES || tried.network.edges.length > MOST_LINKS) return undefined;
    const { singledOut } = await passiveRisk(ask, tried, attacker);
    const found = rng.pick(alike.filter((node) => singledOut.includes(node)));
    return found === undefined ? undefined : { victim: found, candidates: alike };
  });
  const known = await Promise.all(everybody(doc).map((node) => ask('surroundings', { graph: graphOf(doc), node })));
  const about = (node: number): RichText => signatureOf(attacker, who(doc.network, node), known[node]);
  const others = candidates.filter((node) => node !== victim);
  const example = others.find((node) => known[node]?.linksAmongNeighbours.length) ?? others[0] ?? victim;
  const method =
    attacker === 'neighbourDegrees'
      ? t`For each of these people, read the numbers of their friends.`
      : t`For each of these people, look at their friends. Count only the links that join two of these friends.`;
  const idea =
    attacker === 'neighbourDegrees'
      ? t`This list is a longer signature. It can split a crowd of people who have the same degree.`
      : t`Your friends and the links between them are called your neighbourhood. It is a signature too.`;
  return {
    doc,
    caption: '',
    steps: [
      {
        ...friendsMarked(doc, example),
        words: sentences(
          attacker === 'neighbourDegrees'
            ? t`Another attacker also knows the degrees of your friends.`
            : t`Another attacker knows which of your friends are friends with each other.`,
          about(example),
          idea,
        ),
      },
    ],
    question: peopleQuestion({
      task: taskFor(attacker, known[victim]),
      hints: [
        rich(msg`Only ${{ people: who(doc.network, candidates, 9) }} have degree ${DEGREE}.`),
        method,
        sentences(about(example), t`So that is not the victim. Check the others in the same way.`),
      ],
      step: withDegrees(doc),
      any: true,
      wanted: [victim],
      reason: sentences(about(victim), t`Others have degree ${DEGREE} too, but nobody else has this signature.`),
      whyNot: (node) =>
        candidates.includes(node)
          ? about(node)
          : rich(
              msg`${{ person: who(doc.network, node) }} has degree ${{ degree: known[node]?.neighbours.length ?? 0 }}.`,
            ),
    }),
  };
}

/** A network with one symmetry, which swaps at least three pairs, so that it is more than two people with the same friends. */
async function mirrorTask(ask: EngineClient, rng: Rng): Promise<ResolvedSlide> {
  const [doc, { risk, victim, example }] = await networkWhere(ask, rng, 8, async (tried) => {
    const found = await passiveRisk(ask, tried, 'structure');
    const counts = friendCounts(tried);
    const paired = everybody(tried).filter((node) => lookalikes(found, node).length === 1);
    const hard = paired.find((node) => counts.filter((count) => count === counts[node]).length >= CANDIDATES);
    const easy = paired.find((node) => counts[node] !== counts[hard ?? 0]);
    if (paired.length < 6 || hard === undefined || easy === undefined) return undefined;
    return { risk: found, victim: hard, example: easy };
  });
  const wanted = lookalikes(risk, victim);
  const pair = [example, ...lookalikes(risk, example)];
  const [victimName, pairNames] = [who(doc.network, victim), who(doc.network, pair)];
  const plainStep = withDegrees(doc);
  return {
    doc,
    caption: '',
    steps: [
      {
        ...plainStep,
        marked: pair,
        legend: { ...plainStep.legend, marked: t`look the same` },
        words: rich(
          msg`The strongest passive attacker knows the whole network. But even this attacker cannot tell ${pairNames} apart. Swap these two, and some other pairs too, and you get exactly the same links again. Such a swap is called a symmetry.`,
        ),
      },
      {
        ...plainStep,
        marked: pair,
        legend: { ...plainStep.legend, marked: t`one orbit` },
        words: t`People whom a symmetry can swap form a crowd that is called an orbit. Once the names are removed, no fact about links can tell the people in an orbit apart.`,
      },
    ],
    question: peopleQuestion({
      task: rich(msg`Pick the other person in the orbit of ${victimName}.`),
      hints: [
        rich(msg`That person has the same degree as ${victimName}, and so do their friends.`),
        rich(msg`${pairNames} change places. So the friends of one change places with the friends of the other.`),
      ],
      step: { ...plainStep, victim },
      shown: riskStep(doc, risk, friendCounts(doc)),
      any: true,
      wanted,
      reason: rich(
        msg`A symmetry swaps ${victimName} and ${{ other: who(doc.network, wanted) }}. Each colour is one orbit. Anybody who is alone in their orbit can be singled out.`,
      ),
      whyNot: (node) =>
        rich(
          msg`No symmetry swaps ${victimName} and ${{ other: who(doc.network, node) }}. Compare their degrees, then their friends’ degrees, and so on.`,
        ),
    }),
  };
}

async function compareAttackers(ask: EngineClient): Promise<ResolvedSlide> {
  const doc = await EXAMPLES.karate.build(ask);
  const total = doc.network.names.length;
  async function tableOf(attackers: readonly AttackerId[]): Promise<Step> {
    const risks = await Promise.all(attackers.map((attacker) => riskFrom(ask, attacker, { graph: graphOf(doc) })));
    const rows = attackers.map((attacker, row) => [
      rich(ATTACKER_LABELS[attacker]),
      formatNumber(risks[row]?.singledOut.length ?? 0),
    ]);
    return { sidePanel: { kind: 'table', head: [t`Attacker`, t`Singles out`], rows } };
  }
  const passive = await tableOf(PASSIVE_ATTACKERS);
  const answer = (await passiveRisk(ask, doc, 'structure')).singledOut.length;
  return {
    doc,
    caption: '',
    tableOnly: true,
    steps: [
      {
        ...passive,
        words: t`Zachary’s karate club is a real network of ${total} people. The table shows how many of them each passive attacker singles out. The network is always the same. Only the attacker’s knowledge changes.`,
      },
      {
        ...(await tableOf(ATTACKERS.slice(PASSIVE_ATTACKERS.length))),
        words: t`Active attackers know distances to their own accounts. Here a person counts if some choice of attackers singles them out. Two attackers reveal much more than one. So never say only that a network is safe. Say against which attacker it is safe.`,
      },
    ],
    question: askForNumber(
      {
        task: t`A new passive attacker knows other facts about the links of these ${total} people. At most how many people can this attacker single out?`,
        hints: [
          t`No fact about links can tell the people in an orbit apart.`,
          t`One attacker in the table already knows every fact about the links. Nobody who knows less can do better.`,
        ],
        step: passive,
      },
      t`People`,
      answer,
      t`The attacker who knows the whole network singles out ${answer} people. The other ${{ others: total - answer }} share their orbit with somebody, so no fact about links singles them out.`,
      (number) =>
        number > answer
          ? t`That is too many. People who share an orbit cannot be singled out by facts about links.`
          : t`That is too few. An attacker in the table already singles out more people.`,
    ),
  };
}

export const KNOWLEDGE: Lesson = {
  id: 'knowledge',
  title: msg`What the attacker knows`,
  summary: msg`The more an attacker knows, the more people are singled out.`,
  parts: [
    {
      id: 'friends-of-friends',
      teaches: ['degree', 'signature'],
      uses: ['singleOut', 'crowd', 'attackers', 'victim', 'passive'],
      async build(ask) {
        const slide = await findBySignature(ask, fixedRng(1), 'neighbourDegrees');
        const { doc } = slide;
        const byDegree = riskStep(doc, await passiveRisk(ask, doc, 'degree'), friendCounts(doc));
        const words = t`Each circle shows the person’s number of friends. This number is called their degree. What a passive attacker knows about a person is called a signature. Here the signature is the degree, and each colour is one crowd.`;
        return { ...slide, steps: [{ ...byDegree, words }, ...slide.steps] };
      },
      fresh: async (ask, rng) => withoutSteps(await findBySignature(ask, rng, 'neighbourDegrees')),
    },
    {
      id: 'neighbourhood',
      teaches: ['neighbourhood'],
      uses: ['attackers', 'victim', 'degree', 'signature'],
      build: (ask) => findBySignature(ask, fixedRng(2), 'neighbourhood'),
      fresh: async (ask, rng) => withoutSteps(await findBySignature(ask, rng, 'neighbourhood')),
    },
    {
      id: 'orbits',
      teaches: ['symmetry', 'orbit'],
      uses: ['network', 'singleOut', 'crowd', 'attackers', 'passive', 'degree'],
      build: (ask) => mirrorTask(ask, fixedRng(1)),
      fresh: async (ask, rng) => withoutSteps(await mirrorTask(ask, rng)),
    },
    {
      id: 'compare',
      teaches: [],
      uses: ['network', 'singleOut', 'attackers', 'passive', 'active', 'distance', 'orbit'],
      build: compareAttackers,
    },
  ],
  skills: [
    {
      id: 'signatures',
      title: msg`Find a victim from facts about their friends`,
      uses: ['victim', 'degree', 'signature'],
      inARow: 3,
      build: async (ask, rng, deal) =>
        withoutSteps(await findBySignature(ask, rng, deal(['neighbourDegrees', 'neighbourhood']))),
    },
  ],
};
