import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { RichText } from '../../i18n/rich-text';
import { isNumberReply } from '../../slides/replies';
import type { Input, Reply } from '../../slides/resolved';
import { Sentence } from '../controls/Sentence';
import { TextField } from '../controls/TextField';
import { commaAsPoint } from '../controls/typed-number';

function NumberReply({
  label,
  reply,
  onReply,
}: {
  label: RichText;
  reply: Reply;
  onReply: (reply: Reply) => void;
}): JSX.Element {
  // For text that is no number at all, the browser reports an empty value.
  const [isUnreadable, setUnreadable] = useState(false);
  const isInvalid = isUnreadable || (reply.number !== undefined && !isNumberReply(reply.number));
  return (
    <>
      <label class="inline">
        <Sentence words={label} inert />
        <input
          type="number"
          inputmode="numeric"
          aria-invalid={isInvalid}
          defaultValue={reply.number}
          onBeforeInput={commaAsPoint}
          onInput={({ currentTarget: { value, validity } }) => {
            setUnreadable(validity.badInput);
            onReply({ ...reply, number: value === '' ? undefined : Number(value) });
          }}
        />
      </label>
      {isInvalid && (
        <span class="field-error" role="alert">
          {t`This is not a whole number, so it does not count as an answer. Type a whole number.`}
        </span>
      )}
    </>
  );
}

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
  if (input.kind === 'number') return <NumberReply label={input.label} reply={reply} onReply={onReply} />;
  if (input.kind === 'text')
    return <TextField name={t`Your answer`} rows={4} value={reply.text ?? ''} onChange={(text) => onReply({ text })} />;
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
              {number === answer.number ? t`Right` : t`Your answer`}
            </b>
          )}
        </label>
      ))}
    </fieldset>
  );
}
