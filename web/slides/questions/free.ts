import { msg, t } from '@lingui/core/macro';
import * as v from 'valibot';
import type { QuestionOf } from '../slide';
import { DeckText, type Kind, questionSchema } from './kind';

export const FREE: Kind<QuestionOf<'free'>> = {
  label: msg`A free answer, which you mark`,
  schema: questionSchema('free', { model: v.optional(DeckText) }),
  mayShowCrowds: true,
  parameters: () => ['model'],
  draft: () => ({ kind: 'free' }),

  resolve: async (_ask, _slide, { model = '' }) => ({
    task: t`Explain in your own words.`,
    input: { kind: 'text' },
    step: {},
    hints: [],
    key: { words: model || t`This question has no model answer.`, reply: {}, step: {} },
    lines: Math.min(16, 6 + Math.ceil(model.length / 40)),
    judge: async () => ({
      mark: 'open',
      words: model
        ? t`Compare your answer with this one: ${{ modelAnswer: model }}`
        : t`Your teacher will read this answer.`,
    }),
  }),

  withoutKey: async (_ask, slide, question) => ({ ...slide, question: { ...question, model: undefined } }),
};
