import { msg, plural, t } from '@lingui/core/macro';
import type { Step } from '../../explain/step';
import { sentences, who } from '../../i18n/lists';
import type { RichText } from '../../i18n/rich-text';
import { rich } from '../../i18n/translate';
import type { Doc } from '../../model/document';
import { type Answer, isProved, type Measurement } from '../../model/results';
import { measure, unprovedKey } from '../questions/kind';
import { type Judgement, type Key, partly, type ResolvedQuestion, wrong } from '../resolved';
import { asked, type Prompt, rightBecause } from './prompt';

interface Goal extends Prompt, Pick<Key, 'rule' | 'doubt' | 'namesAnswer'> {
  /** Why these attackers miss the goal, or undefined if they reach it. */
  readonly fault: (attackers: readonly number[], measurement: Measurement) => RichText | undefined;
  /** The picture of the answer, without its attackers. */
  readonly shown?: Step;
}

interface AnySet extends Goal {
  /** One right set. */
  readonly example: readonly number[];
  readonly reason: RichText;
  /** Grades a set that reaches the goal. Without it, every such set is right. */
  readonly grade?: (attackers: readonly number[], measurement: Measurement) => Judgement;
}

/** A question that is answered by placing attackers. The student sees their crowds while trying. */
export function attackersQuestion(doc: Doc, goal: AnySet): ResolvedQuestion {
  const { example, reason, rule, doubt, namesAnswer, shown, fault, grade } = goal;
  const step = { ...shown, preview: { attackers: example } };
  return {
    ...asked(goal),
    input: { kind: 'attackers' },
    key: { words: reason, rule, reply: { nodes: example }, step, doubt, namesAnswer },
    async judge(ask, { nodes = [] }) {
      if (nodes.length === doc.network.names.length)
        return wrong(t`Everybody is an attacker, so nobody is left to identify.`);
      const measurement = await measure(ask, doc, nodes);
      const why = fault(nodes, measurement);
      return why === undefined ? (grade?.(nodes, measurement) ?? rightBecause(reason)) : wrong(why);
    },
  };
}

function gradeSize(size: number, best: Answer, reason: RichText): Judgement {
  if (best.size !== null && size > best.size)
    return partly(
      rich(
        msg`That works. ${reason} But it can be done with fewer than ${plural(size, { one: '# attacker', other: '# attackers' })}.`,
      ),
    );
  if (size === 1) return rightBecause(sentences(reason, t`No set can have fewer than one attacker.`));
  const proof =
    size <= (best.lowerBound ?? 1)
      ? t`Every set of fewer than ${plural(size, { one: '# attacker', other: '# attackers' })} fails.`
      : t`No smaller set is known, but one may exist.`;
  return rightBecause(sentences(reason, proof));
}

interface SmallestSet extends Goal {
  readonly best: Answer;
  /** How a set reaches the goal. */
  readonly whyRight: (measurement: Pick<Measurement, 'mu'>) => RichText;
}

/** The same, with as few attackers as possible. A larger set that reaches the goal is half right. */
export function fewestAttackersQuestion(doc: Doc, { best, whyRight, rule, ...goal }: SmallestSet): ResolvedQuestion {
  const [size, example] = [best.attackers.length, who(doc.network, best.attackers, 12)];
  return attackersQuestion(doc, {
    ...goal,
    example: best.attackers,
    reason: isProved(best)
      ? sentences(
          rich(msg`It takes ${plural(size, { one: '# attacker', other: '# attackers' })}, for example ${example}.`),
          whyRight({ mu: best.mu ?? 0 }),
          size > 1 && t`No smaller set works.`,
        )
      : rich(
          msg`The best set that was found has ${plural(size, { one: '# attacker', other: '# attackers' })}: ${example}. A smaller set may exist.`,
        ),
    namesAnswer: true,
    rule: sentences(rule, t`If a set works but has more attackers, it is half right.`),
    doubt: isProved(best) ? undefined : unprovedKey(),
    grade: (attackers, measurement) => gradeSize(attackers.length, best, whyRight(measurement)),
  });
}
