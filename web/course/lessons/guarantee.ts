import { msg, plural, t } from '@lingui/core/macro';
import type { EngineClient } from '../../engine/client';
import { generated } from '../../examples/families';
import { BARE, type Step } from '../../explain/step';
import { sentences, who } from '../../i18n/lists';
import type { RichText } from '../../i18n/rich-text';
import { rich } from '../../i18n/translate';
import type { Doc } from '../../model/document';
import { nameNumber } from '../../model/names';
import type { Rng } from '../../model/rng';
import { peopleQuestion } from '../../slides/judges/people';
import { crowdOf, everybody, graphOf, measure } from '../../slides/questions/kind';
import { type ResolvedQuestion, type ResolvedSlide, right, wrong } from '../../slides/resolved';
import { stillOf } from '../../slides/still';
import { type Claim, findCounterexample } from '../counterexample';
import { withoutGuessable } from '../guessable';
import type { Deal, Lesson } from '../lesson';
import { fixedRng, friendCounts, networkWhere, singleMus } from '../networks';
import { multipleChoice, standardSlide, withText } from '../questions';

/** Exactly one person singles somebody out. The student sees no crowds before the try, and so has to count distances. */
async function pickLoneAttacker(ask: EngineClient, rng: Rng): Promise<ResolvedSlide> {
  const [doc, mus] = await networkWhere(ask, rng, 8, async (tried) => {
    if (friendCounts(tried).includes(1)) return undefined;
    const found = await singleMus(ask, tried);
    return found.filter((mu) => mu === 1).length === 1 ? found : undefined;
  });
  const [best, worst] = [mus.indexOf(Math.max(...mus)), mus.indexOf(1)];
  const [alone] = (await measure(ask, doc, [worst])).classes;
  const attackBy = (node: number): Step => ({ preview: { attackers: [node] } });
  const question = peopleQuestion({
    task: t`There is one attacker, who can be anybody. Pick the only attacker who can single somebody out.`,
    hints: [
      t`Choose a person, and count how many people are 1, 2 and 3 links away. If only one person is at some distance, that person is singled out.`,
      t`Look for two people who are far from each other. For each of the two, count how many people are that far away.`,
    ],
    step: BARE,
    shown: attackBy(worst),
    any: true,
    wanted: [worst],
    reason: rich(
      msg`Only ${{ victim: who(doc.network, alone?.nodes ?? []) }} is at distance ${{ distance: alone?.distances[0] ?? 0 }} from ${{ attacker: who(doc.network, worst) }}, so μ = 1. The publisher must think of this worst case.`,
    ),
    whyNot: (node) =>
      rich(
        msg`If ${{ attacker: who(doc.network, node) }} is the attacker, every crowd has at least ${plural({ mu: mus[node] ?? 0 }, { one: '# person', other: '# people' })}. So nobody is singled out.`,
      ),
  });
  const words = rich(
    msg`If ${{ attacker: who(doc.network, best) }} is the attacker, μ = ${{ mu: mus[best] ?? 0 }}, so nobody is singled out. But the publisher of a network does not know which accounts are planted. Another attacker may give a smaller μ.`,
  );
  const judge: ResolvedQuestion['judge'] = async (askNow, reply) => ({
    ...(await question.judge(askNow, reply)),
    step: attackBy(reply.nodes?.[0] ?? 0),
  });
  return { doc, caption: '', steps: [{ ...attackBy(best), words }], question: { ...question, judge } };
}

/** How far the victim is from one attacker, or from two. */
function describeDistances(
  { network }: Doc,
  node: number,
  [first = 0, second]: readonly number[],
  distances: readonly (number | null)[],
): RichText {
  const [victim, attacker, distance] = [who(network, node), who(network, first), distances[0] ?? 0];
  return second === undefined
    ? rich(msg`${victim} is ${plural(distance, { one: '# link', other: '# links' })} away from ${attacker}.`)
    : rich(
        msg`${victim} is ${plural(distance, { one: '# link', other: '# links' })} away from ${attacker} and ${plural({ secondDistance: distances[1] ?? 0 }, { one: '# link', other: '# links' })} away from ${{ secondAttacker: who(network, second) }}.`,
      );
}

async function refuteClaim(ask: EngineClient, rng: Rng, deal: Deal): Promise<ResolvedSlide> {
  // (2,1) is too easy: the attacker who singles out the victim is nearly always the farthest person.
  const claim = deal<Claim>([
    [3, 1],
    [2, 2],
    [2, 2],
  ]);
  const [k, l] = claim;
  // In smaller networks, it is rare that only one attacker puts a victim in a crowd smaller than 3.
  const peopleCount = l === 1 ? 9 : 8;
  const [doc, { victim, sets }] = await networkWhere(ask, rng, peopleCount, (tried) =>
    findCounterexample(ask, tried, claim),
  );
  const [victimName, example = []] = [who(doc.network, victim), sets[0]];
  async function outcome(attackers: readonly number[]): Promise<{ size: number; words: RichText; step: Step }> {
    const { nodes, distances } = crowdOf(await measure(ask, doc, attackers), victim);
    const others = nodes.filter((node) => node !== victim);
    return {
      size: nodes.length,
      words: sentences(
        describeDistances(doc, victim, attackers, distances),
        others.length === 0
          ? rich(msg`Nobody else has the same fingerprint, so ${victimName} is alone.`)
          : rich(
              msg`This is also true for ${{ others: who(doc.network, others, others.length) }}, so the crowd has ${plural({ size: nodes.length }, { one: '# person', other: '# people' })}.`,
            ),
      ),
      // A ring on somebody else who is alone would distract from the victim.
      step: { victim, preview: { attackers }, hidesExposed: true },
    };
  }
  const { words, step } = await outcome(example);
  // With two attackers, the task gives the first one and shows its distances. There are too many pairs to try by hand.
  const given = example.slice(0, l - 1);
  const firstAttacker = who(doc.network, given);
  const start: Step = { victim, preview: { attackers: given }, hidesExposed: true };
  const question: ResolvedQuestion = {
    task:
      l === 1
        ? rich(
            msg`The publisher says that this network is (${k},${l})-anonymous. This is false. Pick one attacker who puts ${victimName} in a smaller crowd than the publisher promised.`,
          )
        : rich(
            msg`The publisher says that this network is (${k},${l})-anonymous. This is false. ${firstAttacker} is an attacker. Pick a second attacker who puts ${victimName} in a smaller crowd than the publisher promised.`,
          ),
    input: { kind: 'person' },
    step:
      l === 1
        ? { ...BARE, victim }
        : {
            ...start,
            scene: await stillOf(ask, doc, start),
            legend: { badge: rich(msg`distance to ${firstAttacker}`) },
          },
    hints: [
      rich(
        msg`The publisher promises that every crowd has at least ${plural(k, { one: '# person', other: '# people' })} if there ${plural(l, { one: 'is only one attacker', other: 'are at most # attackers' })}.`,
      ),
      ...(l === 1
        ? [
            rich(
              msg`Take one person as the attacker. Find the distance from this attacker to ${victimName}. Then count all the people at that distance.`,
            ),
            t`If that crowd is large enough, try another attacker.`,
          ]
        : [
            rich(
              msg`Find the people who have the same number as ${victimName}. Now try a second attacker, and count the distance to ${victimName}. The distance to each of those people must be different from it.`,
            ),
          ]),
    ],
    key: { words, reply: { nodes: example.slice(l - 1) }, step },
    lines: 0,
    async judge(_ask, { nodes: picked = [] }) {
      const nodes = [...new Set([...given, ...picked])];
      if (nodes.includes(victim)) return wrong(rich(msg`${victimName} is the victim, and cannot be an attacker.`));
      const result = await outcome(nodes);
      return result.size < k
        ? right(
            sentences(
              t`Yes.`,
              result.words,
              rich(
                msg`The publisher promised a crowd of at least ${plural(k, { one: '# person', other: '# people' })}.`,
              ),
            ),
            result.step,
          )
        : wrong(sentences(result.words, t`So this crowd is large enough for the publisher’s promise.`), result.step);
    },
  };
  return { doc, caption: '', steps: [], question };
}

/** The guarantee is at most the smallest number of friends. Here it is usually lower, so counting friends does not find it. */
async function findGuarantee(ask: EngineClient, rng: Rng, deal: Deal): Promise<ResolvedSlide> {
  const k = deal([1, 2, 3]);
  const [doc] = await networkWhere(ask, rng, 8, async (tried) => {
    // Among eight people who all have four or more friends, a guarantee of 3 is too rare.
    if (Math.min(...friendCounts(tried)) < Math.min(k + 1, 3)) return undefined;
    return (await ask('anonymity', { graph: graphOf(tried), l: 1 })).kLowerBound === k ? true : undefined;
  });
  return standardSlide(ask, doc, { kind: 'guarantee', l: 1 });
}

export const GUARANTEE: Lesson = {
  id: 'guarantee',
  title: msg`The guarantee`,
  summary: msg`A publisher can promise some privacy, but there are limits.`,
  parts: [
    {
      id: 'worst',
      teaches: [],
      uses: ['network', 'singleOut', 'crowd', 'attackers', 'active', 'distance', 'mu'],
      inARow: 2,
      build: withoutGuessable(pickLoneAttacker),
    },
    {
      id: 'promise',
      teaches: ['l', 'guarantee'],
      uses: ['network', 'crowd', 'kAnonymity', 'attackers', 'distance', 'mu'],
      fresh: findGuarantee,
      async build(ask) {
        const [doc] = await networkWhere(ask, fixedRng(1), 9, async (tried) => {
          // Otherwise the smallest number of friends would be the answer.
          if (Math.min(...friendCounts(tried)) <= 2) return undefined;
          const mus = await singleMus(ask, tried);
          return Math.min(...mus) === 2 && mus.filter((mu) => mu === 2).length <= 3 ? mus : undefined;
        });
        const { worst } = await ask('anonymity', { graph: graphOf(doc), l: 2 });
        return withText(await standardSlide(ask, doc, { kind: 'guarantee', l: 1 }), {
          steps: [
            {
              ...BARE,
              words: rich(
                msg`Each set of attackers gives its own μ. The publisher does not know who the attackers are, and so can promise only the smallest of these values. This value is the guarantee. We call it k, as we did for tables.`,
              ),
            },
            {
              ...BARE,
              words: rich(
                msg`The guarantee depends on how many attackers there can be. We call this limit ℓ, and read it as “ell”. If the guarantee against at most ℓ attackers is k, the network is called (k,ℓ)-anonymous.`,
              ),
            },
            {
              preview: { attackers: worst.attackers },
              // Students could confuse a fingerprint such as 1,2 with the (k,ℓ) in the text.
              hidesFingerprints: true,
              words: rich(
                msg`Take ℓ = 2. A second attacker can split the crowds into smaller ones. If ${{ attackers: who(doc.network, worst.attackers) }} attack, μ = ${{ mu: worst.mu ?? 0 }}. No set of one or two attackers gives a smaller μ. So this network is (${{ mu: worst.mu ?? 0 }},2)-anonymous.`,
              ),
            },
          ],
          reminder: rich(msg`The guarantee k is the smallest μ that any set of at most ℓ attackers gives.`),
          task: rich(
            msg`Now take ℓ = 1. Try each person as the only attacker. For which k is this network (k,1)-anonymous?`,
          ),
        });
      },
    },
    {
      id: 'distances-only',
      teaches: [],
      uses: ['network', 'crowd', 'attackers', 'victim', 'passive', 'distance', 'guarantee'],
      async build(ask, rng) {
        const wheel = await generated(ask, 'wheel', [10]);
        const doc = { ...wheel, network: { ...wheel.network, names: everybody(wheel).map(nameNumber) } };
        const { kLowerBound: k } = await ask('anonymity', { graph: graphOf(doc), l: 1 });
        return {
          doc,
          caption: rich(msg`This network is (${k},1)-anonymous. It was published without names.`),
          steps: [],
          question: multipleChoice(
            rng,
            {
              task: t`The victim is the person in the middle. Can an attacker find the victim?`,
              hints: [
                t`Remember the passive attacker in lesson 2. What did that attacker know about the victim?`,
                t`The guarantee is about one kind of knowledge. Which kind?`,
              ],
              step: { hidesNames: true, preview: { attackers: [1] }, victim: 0, marked: [], hidesExposed: true },
            },
            [
              t`Yes, by counting the victim’s friends`,
              t`Nobody else has so many friends. The guarantee is only about distances to the attackers. It does not protect against other knowledge.`,
            ],
            [
              rich(msg`No, because every crowd has at least ${plural(k, { one: '# person', other: '# people' })}`),
              t`That is true for an attacker who knows only distances. But attackers can know other things too.`,
            ],
            [
              t`Yes, by the victim’s distance to one attacker`,
              rich(
                msg`For any single attacker, other people are at the same distance as this person. That is what (${k},1)-anonymous means.`,
              ),
            ],
          ),
        };
      },
    },
  ],
  skills: [
    {
      id: 'worst-attacker',
      title: msg`Find the worst attacker`,
      uses: ['network', 'crowd', 'attackers', 'victim', 'distance', 'fingerprint', 'l', 'guarantee'],
      inARow: 3,
      build: refuteClaim,
    },
    {
      id: 'guarantee',
      title: msg`Work out the guarantee`,
      uses: ['network', 'crowd', 'kAnonymity', 'attackers', 'guarantee'],
      inARow: 3,
      build: findGuarantee,
    },
  ],
};
