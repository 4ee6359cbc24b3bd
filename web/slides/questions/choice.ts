import { msg, t } from '@lingui/core/macro';
import * as v from 'valibot';
import { InputError } from '../../model/errors';
import { DECK_LIMITS } from '../../model/limits';
import { listUpTo, wholeNumber } from '../../model/schema';
import { choiceQuestion } from '../judges/choice';
import type { QuestionOf } from '../slide';
import { DeckText, type Kind, questionSchema } from './kind';

export const CHOICE: Kind<QuestionOf<'choice'>> = {
  label: msg`Multiple choice`,
  schema: v.pipe(
    questionSchema('choice', { options: listUpTo(DECK_LIMITS.options, DeckText), right: v.optional(wholeNumber()) }),
    v.forward(
      v.check(({ options, right }) => right === undefined || right < options.length),
      ['right'],
    ),
  ),
  mayShowCrowds: true,
  parameters: () => ['options'],
  draft: () => ({ kind: 'choice', options: ['', ''], right: 0 }),

  async resolve(_ask, _slide, { options, right }) {
    if (options.length < 2 || options.some((option) => option.trim() === ''))
      throw new InputError(msg`Write at least two options, and do not leave any of them empty.`);
    return choiceQuestion({ task: t`Which is right?`, hints: [], options, answer: right });
  },

  withoutKey: async (_ask, slide, question) => ({ ...slide, question: { ...question, right: undefined } }),
};
