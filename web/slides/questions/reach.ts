import { msg, plural, t } from '@lingui/core/macro';
import * as v from 'valibot';
import { BARE } from '../../explain/step';
import { who } from '../../i18n/lists';
import type { RichText } from '../../i18n/rich-text';
import { rich } from '../../i18n/translate';
import type { Answer, Series } from '../../model/results';
import { wholeNumber } from '../../model/schema';
import { fewestAttackersQuestion } from '../judges/attackers';
import { rightBecause } from '../judges/prompt';
import { type Judgement, type Key, wrong } from '../resolved';
import type { QuestionOf } from '../slide';
import { graphOf, KEY_TIME_LIMIT, type Kind, questionSchema, unprovedKey } from './kind';

/** `size` is the number of attackers in the key. */
function wordingFor(series: Series, k: number, size: number) {
  if (series === 'at-least')
    return {
      task: rich(
        msg`Pick attackers so that every crowd has at least ${plural(k, { one: '# person', other: '# people' })} (μ ≥ ${k}). Use as few as you can, or say that it is impossible.`,
      ),
      hints: [
        t`Pick one attacker, and look for crowds that are too small.`,
        t`A crowd never grows, so everybody in a crowd that is too small must become an attacker. Add them, and look again.`,
        t`If nobody is left, or if you needed many attackers, start from somebody else.`,
      ],
      rule: t`Any set of ${plural(size, { one: '# attacker', other: '# attackers' })} is right if its smallest crowd has at least ${plural(k, { one: '# person', other: '# people' })}.`,
      impossible: rich(msg`It is impossible: no set of attackers has μ ≥ ${k}.`),
      undecided: rich(msg`The search found no attackers with μ ≥ ${k}, but it did not prove that there are none.`),
      whyImpossible: t`It does not matter who the first attacker is. People in crowds smaller than ${k} must join the attackers, and in the end nobody is left.`,
    };
  return {
    task: rich(
      msg`Pick attackers so that the smallest crowd has exactly ${plural(k, { one: '# person', other: '# people' })} (μ = ${k}). Use as few as you can, or say that it is impossible.`,
    ),
    hints: [
      t`Try single attackers first, and find the smallest crowd for each.`,
      t`If a crowd is too small, its people must become attackers. If all crowds are too large, add an attacker who splits one.`,
      t`Try this with each person as the first attacker. Answer “impossible” only if the smallest crowd never has the size that you want.`,
    ],
    rule: t`Any set of ${plural(size, { one: '# attacker', other: '# attackers' })} is right if its smallest crowd has exactly ${plural(k, { one: '# person', other: '# people' })}.`,
    impossible: rich(msg`It is impossible: no set of attackers has μ = ${k}.`),
    undecided: rich(msg`The search found no attackers with μ = ${k}, but it did not prove that there are none.`),
    whyImpossible: t`It does not matter who the first attacker is. People in crowds smaller than ${k} must join the attackers. This never gives a smallest crowd of exactly ${k}, even if more attackers are added.`,
  };
}

function keyWithoutSet({ status }: Answer, { impossible, undecided }: ReturnType<typeof wordingFor>): Key {
  return status === 'none'
    ? { words: impossible, rule: t`Only “impossible” is right.`, reply: { impossible: true }, step: BARE }
    : { words: undecided, reply: {}, step: BARE, doubt: unprovedKey() };
}

function judgeImpossible({ status, size }: Answer, why: RichText): Judgement {
  if (status === 'none') return rightBecause(why);
  if (size === null)
    return {
      mark: 'open',
      words: t`The search ran out of time. It found no set that works, but it did not prove that there is none.`,
    };
  return wrong(t`It is possible. Try each person as the first attacker, and see who must or could join them.`);
}

export const REACH: Kind<QuestionOf<'reach'>> = {
  label: msg`Reach μ, or say it is impossible`,
  schema: questionSchema('reach', { series: v.picklist(['at-least', 'exactly']), k: wholeNumber(1) }),
  mayShowCrowds: true,
  parameters: () => ['series', 'k'],
  draft: ({ question: { problem, k } }) => ({ kind: 'reach', series: problem === 'exactly' ? problem : 'at-least', k }),

  async resolve(ask, { doc }, { series, k }) {
    const best = await ask('fewest', { graph: graphOf(doc), problem: series, k, timeLimit: KEY_TIME_LIMIT });
    const wording = wordingFor(series, k, best.attackers.length);
    const question = fewestAttackersQuestion(doc, {
      task: wording.task,
      hints: wording.hints,
      rule: wording.rule,
      step: { preview: { attackers: [] } },
      lines: 4,
      best,
      fault(_attackers, { mu, classes }) {
        const people = who(doc.network, classes[0]?.nodes ?? []);
        if (mu < k) return rich(msg`μ = ${mu}, which is less than ${k}. The crowd of ${people} is too small.`);
        if (mu === k || series === 'at-least') return undefined;
        return rich(
          msg`μ = ${mu}: even the smallest crowd has ${plural(mu, { one: '# person', other: '# people' })}, not ${k}.`,
        );
      },
      whyRight: ({ mu }) => t`The smallest crowd has ${plural(mu, { one: '# person', other: '# people' })}.`,
    });
    return {
      ...question,
      input: { kind: 'attackers', mayBeImpossible: true },
      key: best.size ? question.key : keyWithoutSet(best, wording),
      judge: async (askNow, reply) =>
        reply.impossible ? judgeImpossible(best, wording.whyImpossible) : question.judge(askNow, reply),
    };
  },
};
