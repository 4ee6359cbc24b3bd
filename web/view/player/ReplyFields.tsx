import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { DECK_LIMITS } from '../../model/limits';
import type { Input, Reply } from '../../slides/resolved';
import { Sentence } from '../controls/Sentence';

/** The fields for a reply that is not given in the picture. */
export function ReplyFields({
  input,
  reply,
  onReply,
  answer,
}: {
  input: Input;
  reply: Reply;
  onReply: (reply: Reply) => void;
  /** The right reply, once the question is over. Then only the right option and the student's option are shown. */
  answer?: Reply | undefined;
}): JSX.Element | null {
  if (input.kind === 'number') {
    return (
      <label class="inline">
        <Sentence words={input.label} inert />
        <input
          type="number"
          inputmode="numeric"
          defaultValue={reply.number}
          onInput={({ currentTarget: { value } }) =>
            onReply({ ...reply, number: value === '' ? undefined : Number(value) })
          }
        />
      </label>
    );
  }
  if (input.kind === 'text') {
    return (
      <textarea
        class="prose"
        aria-label={t`Your answer`}
        rows={4}
        maxlength={DECK_LIMITS.text}
        value={reply.text ?? ''}
        onInput={({ currentTarget }) => onReply({ text: currentTarget.value })}
      />
    );
  }
  if (input.kind !== 'choice') return null;
  const shown = (input.order ?? [...input.options.keys()]).filter(
    (number) => !answer || number === answer.number || number === reply.number,
  );
  return (
    <fieldset class="options" aria-label={t`Answers`}>
      {shown.map((number) => (
        <label key={number}>
          <input type="radio" name="option" checked={reply.number === number} onChange={() => onReply({ number })} />
          <span>
            <Sentence words={input.options[number] ?? ''} inert />
          </span>
          {answer && (
            <b class={number === answer.number ? 'outcome' : 'outcome danger'}>
              {number === answer.number ? t`Right` : t`Yours`}
            </b>
          )}
        </label>
      ))}
    </fieldset>
  );
}
