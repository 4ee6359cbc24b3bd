import { msg, t } from '@lingui/core/macro';
import type { RichText } from '../../i18n/rich-text';
import { rich } from '../../i18n/translate';
import { type ResolvedQuestion, right, wrong } from '../resolved';
import { asked, type Prompt } from './prompt';

interface Choice extends Prompt {
  readonly options: readonly RichText[];
  /** The order in which the options are shown. */
  readonly order?: readonly number[];
  /** The right option. It is undefined in a students' copy without feedback, or if the teacher has not chosen one. */
  readonly answer: number | undefined;
  readonly reason?: RichText;
  readonly whyNot?: (option: number) => RichText;
}

/** A question that is answered by choosing one option. */
export function choiceQuestion({ options, order, answer, reason, whyNot, ...prompt }: Choice): ResolvedQuestion {
  const question = asked(prompt);
  const words = reason ?? options[answer ?? -1] ?? t`No option is marked as the right one here.`;
  return {
    ...question,
    input: { kind: 'choice', options, order },
    key: { words, reply: { number: answer }, step: question.step },
    async judge(_ask, { number = 0 }) {
      if (answer === undefined) return { mark: 'open', words: t`Your teacher will mark this answer.` };
      if (number !== answer) return wrong(whyNot?.(number) ?? t`No, that is not the right answer.`);
      return right(reason ? rich(msg`Right. ${reason}`) : t`Yes, that is right.`);
    },
  };
}
