// A worked example of "exactly k", on a network where a start can end in each of the three possible ways.

import { msg, plural, t } from '@lingui/core/macro';
import type { EngineClient } from '../engine/client';
import { BARE } from '../explain/step';
import { who } from '../i18n/lists';
import { rich } from '../i18n/translate';
import type { Doc } from '../model/document';
import { peopleQuestion } from '../slides/judges/people';
import { graphOf, measure, mostExposed } from '../slides/questions/kind';
import type { ResolvedSlide } from '../slides/resolved';
import { fixedRng, networkWhere } from './networks';

const K = 2;

const attemptsAfter = (ask: EngineClient, doc: Doc, attackers: number[]) =>
  ask('attemptsAfter', { graph: graphOf(doc), k: K, attackers });

/** The people who give μ = k when they are the only attacker besides `first`. */
async function partnersOf(ask: EngineClient, doc: Doc, first: number): Promise<number[]> {
  const attempts = await attemptsAfter(ask, doc, [first]);
  return attempts.filter(({ mu, forced }) => mu === K && forced.length === 0).map(({ pick }) => pick);
}

/** One start of each kind, and another start with too large a μ that is left for the student. */
async function findStarts(ask: EngineClient, doc: Doc) {
  const starts = await attemptsAfter(ask, doc, []);
  if (starts.some(({ mu, forced }) => mu === K && forced.length === 0)) return undefined;
  const failing = starts.find(({ mu }) => !mu);
  const costly = starts.find(({ mu, forced }) => mu === K && [2, 3].includes(forced.flat().length));
  const [shown, asked] = starts.filter(({ mu, forced }) => (mu ?? 0) > K && forced.length === 0);
  if (!failing || !costly || !shown || !asked) return undefined;
  const [partners, wanted] = [await partnersOf(ask, doc, shown.pick), await partnersOf(ask, doc, asked.pick)];
  const second = partners.find((node) => node !== asked.pick && !wanted.includes(node));
  const isFair = wanted.length > 0 && wanted.length <= 2;
  return second !== undefined && isFair ? { failing, costly, shown, second, first: asked.pick, wanted } : undefined;
}

export async function workedExactly(ask: EngineClient): Promise<ResolvedSlide> {
  const [network, { failing, costly, shown, second, first, wanted }] = await networkWhere(
    ask,
    fixedRng(12),
    8,
    (tried) => findStarts(ask, tried),
  );
  const doc = { ...network, attackers: [first] };
  const named = (people: number | readonly number[]) => who(doc.network, people);
  const [costlySet, basis] = [
    [costly.pick, ...costly.forced.flat()],
    [shown.pick, second],
  ];
  const [pair = []] = (await measure(ask, doc, basis)).classes.map(({ nodes }) => nodes);
  const outcomes = await Promise.all(
    doc.network.names.map((_, node) => measure(ask, doc, [...new Set([first, node])])),
  );
  const reason = rich(
    msg`With these two attackers, the smallest crowd has exactly 2 people. So they are another 2-antiresolving basis.`,
  );
  return {
    doc,
    caption: '',
    steps: [
      {
        ...BARE,
        words: rich(
          msg`In the next part, you solve “exactly k” without the colours. Here is a method, for k = 2. Try each person as the first attacker. Add everybody who is in a crowd smaller than k, and repeat this until nobody has to join. A start can end in three ways.`,
        ),
      },
      {
        preview: { attackers: [failing.pick] },
        words: rich(
          msg`First, the start can fail. If we begin with ${{ attacker: named(failing.pick) }}, then ${{ people: named(failing.forced[0] ?? []) }} must join. After that, more and more people are alone and must join, until everybody is an attacker. If every start fails, the answer is “impossible”.`,
        ),
      },
      {
        preview: { attackers: costlySet },
        words: rich(
          msg`Second, the start can end with μ = k. If we begin with ${{ attacker: named(costly.pick) }}, then ${{ people: named(costlySet.slice(1)) }} must join, and μ = 2. This is a solution with ${plural({ count: costlySet.length }, { one: '# attacker', other: '# attackers' })}. We write it down, but another start may need fewer.`,
        ),
      },
      {
        preview: { attackers: [shown.pick] },
        words: rich(
          msg`Third, μ can be too large. If we begin with ${{ attacker: named(shown.pick) }}, nobody has to join, and μ = ${{ mu: shown.mu ?? 0 }}. Now we try each other person as the next attacker, and continue in the same way. If no choice leads to μ = k, this start fails too.`,
        ),
      },
      {
        preview: { attackers: basis },
        words: rich(
          msg`We add ${{ attacker: named(second) }}. Now ${{ people: named(pair) }} form a crowd of 2, and nobody is alone. No single attacker gives μ = 2 in this network. So these two attackers are a 2-antiresolving basis, and adim<sub>2</sub>(G) = 2.`,
        ),
      },
    ],
    question: peopleQuestion({
      task: rich(
        msg`Now it is your turn. With ${{ attacker: named(first) }} as the only attacker, μ is too large. Pick a second attacker, so that μ = 2.`,
      ),
      step: {},
      hints: [
        t`Choose a person. In each crowd, write down everybody’s distance from that person.`,
        t`Exactly two people must have the same fingerprint. If somebody is alone, try a different second attacker.`,
      ],
      wanted,
      any: true,
      reason,
      shown: { preview: { attackers: [first, ...wanted.slice(0, 1)] } },
      whyRight: (node) => ({ words: reason, step: { preview: { attackers: [first, node] } } }),
      whyNot(node) {
        const outcome = outcomes[node];
        if (node === first || !outcome) return rich(msg`${{ attacker: named(first) }} is already an attacker.`);
        return rich(
          outcome.mu < K
            ? msg`With ${{ attacker: named(node) }} as the second attacker, μ = 1, because ${{ person: named(mostExposed(outcome).slice(0, 1)) }} is alone.`
            : msg`With ${{ attacker: named(node) }} as the second attacker, μ = ${{ mu: outcome.mu }}. This is still too large.`,
        );
      },
    }),
  };
}
