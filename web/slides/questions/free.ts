import { msg, t } from '@lingui/core/macro';
import * as v from 'valibot';
import { rich } from '../../i18n/translate';
import type { QuestionOf } from '../slide';
import { withFormulas } from '../typed-formulas';
import { DeckText, type Kind, questionSchema } from './kind';

export const FREE: Kind<QuestionOf<'free'>> = {
  label: msg`A free answer, which you mark`,
  schema: questionSchema('free', { model: v.optional(DeckText) }),
  mayShowCrowds: true,
  parameters: () => ['model'],
  draft: () => ({ kind: 'free' }),

  resolve: async (_ask, slide, { model = '' }) => ({
    task: t`Explain in your own words.`,
    input: { kind: 'text' },
    step: {},
    hints: [],
    key: { words: withFormulas(slide, model) || t`This question has no model answer.`, reply: {}, step: {} },
    lines: Math.min(16, 6 + Math.ceil(model.length / 40)),
    judge: async () => ({
      mark: 'open',
      words: model
        ? rich(msg`Compare your answer with this one: ${{ modelAnswer: withFormulas(slide, model) }}`)
        : t`Your teacher will read this answer.`,
    }),
  }),

  withoutKey: async (_ask, slide, question) => ({ ...slide, question: { ...question, model: undefined } }),
};
