// A judge turns an answer and its reasons into a question's input, key and grading. Lessons and decks share the judges.
import { msg } from '@lingui/core/macro';
import type { Step } from '../../explain/step';
import type { RichText } from '../../i18n/rich-text';
import { rich } from '../../i18n/translate';
import { type Judgement, type ResolvedQuestion, right } from '../resolved';

/** How a question is asked. */
export type Prompt = Pick<ResolvedQuestion, 'task' | 'paperTask' | 'hints'> &
  Partial<Pick<ResolvedQuestion, 'step' | 'lines'>>;

export function asked({ task, paperTask, hints, step = {}, lines = 0 }: Prompt) {
  return { task, paperTask, hints, step, lines };
}

/** `reason` is one or more whole sentences. */
export const rightBecause = (reason: RichText, step?: Step): Judgement => right(rich(msg`Yes. ${reason}`), step);
