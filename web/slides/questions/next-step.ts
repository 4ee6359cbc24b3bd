import { msg, plural, t } from '@lingui/core/macro';
import * as v from 'valibot';
import type { EngineClient } from '../../engine/client';
import type { Step } from '../../explain/step';
import { sentences, who } from '../../i18n/lists';
import type { RichText } from '../../i18n/rich-text';
import { rich } from '../../i18n/translate';
import type { Doc } from '../../model/document';
import { InputError } from '../../model/errors';
import { wholeNumber } from '../../model/schema';
import { peopleQuestion } from '../judges/people';
import type { ResolvedQuestion } from '../resolved';
import type { QuestionOf } from '../slide';
import {
  crowdOf,
  everybody,
  firstBystander,
  type Kind,
  measure,
  measureSlide,
  mostExposed,
  personNamed,
  questionSchema,
} from './kind';

const MOST_PEOPLE_FOR_GREEDY = 100;

/** Algorithms I and II move all the smallest crowds, and only those, into the attackers. Without `k`, this is Algorithm II. */
async function smallestCrowdsStep(ask: EngineClient, doc: Doc, k: number | undefined): Promise<ResolvedQuestion> {
  const measurement = await measureSlide(ask, doc);
  const { mu } = measurement;
  if (k !== undefined && mu >= k)
    throw new InputError(
      msg`These attackers already have μ = ${mu}, so nobody needs to join them. Raise k, or pick other attackers.`,
    );
  const joining = mostExposed(measurement);
  const [people, attackers] = [who(doc.network, joining, 12), who(doc.network, doc.attackers)];
  const state = rich(
    k === undefined
      ? msg`Algorithm II is running. So far, it has chosen ${attackers} to attack.`
      : msg`Algorithm I is running with k = ${k}. So far, it has chosen ${attackers} to attack.`,
  );
  return peopleQuestion({
    task: sentences(state, t`Pick everybody who joins the attackers in its next step.`),
    paperTask: sentences(state, t`Circle everybody who joins the attackers in its next step.`),
    hints: [
      t`Sort the other people into crowds by their distances.`,
      t`Find the size of the smallest crowd.`,
      t`Every crowd of that size joins the attackers. The larger crowds do not.`,
    ],
    lines: 3,
    wanted: joining,
    reason: rich(
      joining.length > mu
        ? msg`The smallest crowds have ${plural(mu, { one: '# person', other: '# people' })} each. They contain ${people}.`
        : msg`The smallest crowd contains ${people}.`,
    ),
    rule: t`Only this exact set of people is right.`,
    shown: {},
    ringLabel: t`joins next`,
    whyNot(node) {
      const [name, size] = [who(doc.network, node), crowdOf(measurement, node).nodes.length];
      return rich(
        doc.attackers.includes(node)
          ? msg`${name} is already an attacker.`
          : msg`${name} is in a crowd of ${size}, and there is a smaller one. One step takes only the smallest crowds.`,
      );
    },
    whyMore: t`That is right so far, but somebody else joins too. One step takes all the people in all the smallest crowds.`,
  });
}

/** For each possible next attacker, how many other people would still have the victim's fingerprint. */
export async function lookalikesAfter(ask: EngineClient, doc: Doc, victim: number): Promise<Map<number, number>> {
  const left = new Map<number, number>();
  for (const node of everybody(doc)) {
    if (node === victim || doc.attackers.includes(node)) continue;
    left.set(node, crowdOf(await measure(ask, doc, [...doc.attackers, node]), victim).nodes.length - 1);
  }
  return left;
}

/** Algorithm V adds whoever rules out the most of those who could still be the victim. */
async function greedyStep(ask: EngineClient, doc: Doc, victim: number): Promise<ResolvedQuestion> {
  const name = who(doc.network, victim);
  if (doc.attackers.includes(victim)) throw new InputError(msg`The victim cannot be an attacker.`);
  if (everybody(doc).length > MOST_PEOPLE_FOR_GREEDY)
    throw new InputError(
      msg`This question needs a network of at most ${plural({ limit: MOST_PEOPLE_FOR_GREEDY }, { one: '# person', other: '# people' })}.`,
    );
  const before =
    (doc.attackers.length > 0 ? crowdOf(await measure(ask, doc), victim).nodes : everybody(doc)).length - 1;
  if (before === 0)
    throw new InputError(msg`The victim is already singled out, so nobody needs to join. Remove an attacker.`);
  const left = await lookalikesAfter(ask, doc, victim);
  const least = Math.min(...left.values());
  const best = [...left.keys()].filter((node) => left.get(node) === least);
  const after = (node: number): Step => ({
    victim,
    preview: { attackers: [...doc.attackers, node] },
    hidesExposed: true,
  });
  function effectOf(node: number): RichText {
    const [attacker, count] = [who(doc.network, node), before - (left.get(node) ?? before)];
    if (before > 1)
      return rich(
        msg`${attacker} rules out ${count} of the ${plural({ remaining: before }, { one: '# person who is', other: '# people who are' })} left.`,
      );
    return rich(count === 0 ? msg`${attacker} rules out nobody new.` : msg`${attacker} rules out the last person.`);
  }
  const state = rich(msg`Algorithm V is singling out ${name}.`);
  return peopleQuestion({
    task: sentences(state, t`Pick the attacker that it adds next.`),
    paperTask: sentences(state, t`Circle the attacker that it adds next.`),
    step: { victim, hidesCrowds: true },
    hints: [
      rich(
        msg`An attacker knows their own distance to ${name}. This rules out everybody at another distance, and also the attacker.`,
      ),
      rich(msg`Try each possible attacker. Count the people who would still have the same distances as ${name}.`),
      t`Take the attacker with the smallest count.`,
    ],
    lines: 3,
    wanted: best,
    any: true,
    reason: rich(
      msg`The attackers could still mistake ${plural({ remaining: before }, { one: '# person', other: '# people' })} for ${name}. One new attacker can rule out at most ${{ count: before - least }} of them, and ${{ attackers: who(doc.network, best, 12) }} can do that.`,
    ),
    rule: best.length > 1 ? t`They are equally good, so any one of them is right.` : t`Only that person is right.`,
    shown: after(best[0] ?? 0),
    whyRight: (node) => ({ words: sentences(effectOf(node), t`Nobody rules out more.`), step: after(node) }),
    whyNot: (node) =>
      left.has(node)
        ? sentences(effectOf(node), t`Somebody else rules out more.`)
        : t`Pick somebody who is neither the victim nor an attacker.`,
  });
}

export const NEXT_STEP: Kind<QuestionOf<'next-step'>> = {
  label: msg`Predict an algorithm’s next step`,
  schema: questionSchema('next-step', {
    algorithm: v.picklist(['I', 'II', 'V']),
    k: wholeNumber(1),
    person: v.string(),
  }),
  parameters: ({ algorithm }) =>
    (({ I: ['algorithm', 'k'], II: ['algorithm'], V: ['algorithm', 'person'] }) as const)[algorithm],
  draft: (doc) => ({ kind: 'next-step', algorithm: 'I', k: Math.max(3, doc.question.k), person: firstBystander(doc) }),
  resolve: (ask, { doc }, { algorithm, k, person }) =>
    algorithm === 'V'
      ? greedyStep(ask, doc, personNamed(doc, person))
      : smallestCrowdsStep(ask, doc, algorithm === 'I' ? k : undefined),
};
