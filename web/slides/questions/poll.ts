import { msg, t } from '@lingui/core/macro';
import type { QuestionOf } from '../slide';
import { withFormulas } from '../typed-formulas';
import { checkOptions, Options } from './choice';
import { type Kind, questionSchema } from './kind';

export const POLL: Kind<QuestionOf<'poll'>> = {
  label: msg`A poll, with no right answer`,
  schema: questionSchema('poll', { options: Options }),
  mayShowCrowds: true,
  parameters: () => ['options'],
  draft: () => ({ kind: 'poll', options: ['', ''] }),

  async resolve(_ask, slide, { options }) {
    checkOptions(options);
    const words = t`This is a poll, so it has no right answer.`;
    return {
      isPoll: true,
      task: t`What do you think?`,
      input: { kind: 'choice', options: options.map((option) => withFormulas(slide, option)) },
      step: {},
      hints: [],
      key: { words, reply: {}, step: {} },
      lines: 0,
      judge: async () => ({ mark: 'open', words }),
    };
  },
};
