import { msg, t } from '@lingui/core/macro';
import * as v from 'valibot';
import { InputError } from '../../model/errors';
import { DECK_LIMITS } from '../../model/limits';
import { listUpTo, wholeNumber } from '../../model/schema';
import { choiceQuestion } from '../judges/choice';
import type { QuestionOf, Slide } from '../slide';
import { withFormulas } from '../typed-formulas';
import { DeckText, type Kind, questionSchema } from './kind';

export const Options = listUpTo(DECK_LIMITS.options, DeckText);

export function checkOptions(options: readonly string[]): void {
  if (options.length < 2 || options.some((option) => option.trim() === ''))
    throw new InputError(msg`Write at least two options, and do not leave any of them empty.`);
}

export const CHOICE: Kind<QuestionOf<'choice'>> = {
  label: msg`Multiple choice`,
  schema: v.pipe(
    questionSchema('choice', { options: Options, right: v.optional(wholeNumber()) }),
    v.forward(
      v.check(({ options, right }) => right === undefined || right < options.length),
      ['right'],
    ),
  ),
  mayShowCrowds: true,
  parameters: () => ['options'],
  draft: () => ({ kind: 'choice', options: ['', ''], right: 0 }),

  async resolve(_ask, slide, { options, right }) {
    checkOptions(options);
    const shown = options.map((option) => withFormulas(slide, option));
    return choiceQuestion({ task: t`Which is right?`, hints: [], options: shown, answer: right });
  },

  withoutKey: async (_ask, slide, question) => ({ ...slide, question: { ...question, right: undefined } }),
};

/** A warning for each multiple-choice question without a right option. Only for a teacher's deck: a students' copy may have no key. */
export function rightOptionWarnings(slides: readonly Slide[]): string[] {
  return slides.flatMap(({ question }, index) =>
    question?.kind === 'choice' && question.right === undefined
      ? t`Slide ${{ number: index + 1 }} has no right option. Choose one, so that its replies can be marked.`
      : [],
  );
}

/** If the right option is removed, no other takes its place. */
export function withoutOption(question: QuestionOf<'choice'>, index: number): QuestionOf<'choice'> {
  const { options, right } = question;
  return {
    ...question,
    options: options.toSpliced(index, 1),
    right: right === undefined || right === index ? undefined : right - Number(index < right),
  };
}
