import { t } from '@lingui/core/macro';
import type { Step } from '../../explain/step';
import type { RichText } from '../../i18n/rich-text';
import { type Key, type ResolvedQuestion, wrong } from '../resolved';
import { asked, type Prompt, rightBecause } from './prompt';

interface Count extends Prompt, Pick<Key, 'doubt'> {
  /** The label of the number field. */
  readonly label: RichText;
  /** How many attackers the student may try out first. */
  readonly explore?: number | undefined;
  readonly answer: number;
  /** For an answer that is not proved. The teacher marks the replies from this number up to `answer`. */
  readonly lowerBound?: number;
  readonly reason: RichText;
  readonly whyNot: (number: number) => RichText;
  /** The picture of the answer. */
  readonly shown?: Step;
}

/** A question that is answered by a whole number. */
export function numberQuestion(count: Count): ResolvedQuestion {
  const { label, explore, answer, lowerBound = answer, reason, whyNot, shown, doubt } = count;
  const question = asked(count);
  const isProved = lowerBound === answer;
  const rule = isProved ? t`Only ${answer} is right.` : undefined;
  return {
    ...question,
    input: { kind: 'number', label, explore },
    key: { words: reason, rule, reply: { number: answer }, step: shown ?? question.step, doubt },
    async judge(_ask, { number = 0 }) {
      if (number < lowerBound || number > answer) return wrong(whyNot(number));
      if (isProved) return rightBecause(reason, shown);
      return { mark: 'open', words: t`That may be right. The search ran out of time before it could decide.` };
    },
  };
}
