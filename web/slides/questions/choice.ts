import { InputError } from '../../model/errors';
import { list, text, whole } from '../../model/fields';
import { DECK_LIMITS } from '../../model/limits';
import { right, wrong } from '../resolved';
import type { QuestionOf } from '../slide';
import type { Kind } from './kind';

export const CHOICE: Kind<QuestionOf<'choice'>> = {
  label: 'Multiple choice',
  parameters: () => ['options'],
  draft: () => ({ kind: 'choice', options: ['', ''], right: 0 }),
  read(fields) {
    const options = list(fields.options, 'options', DECK_LIMITS.options).map((option) =>
      text(option, 'an option', DECK_LIMITS.text),
    );
    return {
      kind: 'choice',
      options,
      ...(fields.right !== undefined && { right: whole(fields.right, 'the right option', 0, options.length - 1) }),
    };
  },

  async resolve(_ask, _slide, { options, right: key }) {
    if (options.length < 2 || options.some((option) => option.trim() === ''))
      throw new InputError('Write at least two options, and leave none empty.');
    return {
      task: 'Which is right?',
      input: { kind: 'choice', options },
      step: {},
      hints: [],
      key: { words: options[key ?? -1] ?? 'This copy holds no key.', reply: { number: key }, step: {} },
      lines: 0,
      async judge(_asking, { number }) {
        if (key === undefined) return { mark: 'open', words: 'Your teacher has the key.' };
        return number === key ? right('Yes, that is right.') : wrong('No, that is not it.');
      },
    };
  },

  withoutKey: async (_ask, slide, question) => ({ ...slide, question: { ...question, right: undefined } }),
};
