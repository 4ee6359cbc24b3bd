import { text } from '../../model/fields';
import { DECK_LIMITS } from '../../model/limits';
import type { QuestionOf } from '../slide';
import type { Kind } from './kind';

export const FREE: Kind<QuestionOf<'free'>> = {
  label: 'A free answer, which you mark',
  parameters: () => ['model'],
  draft: () => ({ kind: 'free' }),
  read: ({ model }) => ({
    kind: 'free',
    ...(model !== undefined && { model: text(model, 'the model answer', DECK_LIMITS.text) }),
  }),

  resolve: async (_ask, _slide, { model = '' }) => ({
    task: 'Explain in your own words.',
    input: { kind: 'text' },
    step: {},
    hints: [],
    key: { words: model || 'This question has no model answer.', reply: {}, step: {} },
    lines: Math.min(16, 6 + Math.ceil(model.length / 40)),
    judge: async () => ({
      mark: 'open',
      words: model ? `Compare it with this: ${model}` : 'Your teacher will read this answer.',
    }),
  }),

  withoutKey: async (_ask, slide, question) => ({ ...slide, question: { ...question, model: undefined } }),
};
