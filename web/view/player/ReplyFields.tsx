import type { JSX } from 'preact';
import { DECK_LIMITS } from '../../decks/deck';
import type { Input, Reply } from '../../decks/posed';
import { Sentence } from '../controls/Sentence';

/** The fields for a reply that is not given in the picture. */
export function ReplyFields({
  input,
  reply,
  onReply,
}: {
  input: Input;
  reply: Reply;
  onReply: (reply: Reply) => void;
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
        aria-label="Your answer"
        rows={4}
        maxlength={DECK_LIMITS.text}
        value={reply.text ?? ''}
        onInput={({ currentTarget }) => onReply({ text: currentTarget.value })}
      />
    );
  }
  if (input.kind !== 'choice') return null;
  return (
    <fieldset class="options" aria-label="Answers">
      {(input.order ?? [...input.options.keys()]).map((number) => (
        <label key={number}>
          <input type="radio" name="option" checked={reply.number === number} onChange={() => onReply({ number })} />
          <span>
            <Sentence words={input.options[number] ?? ''} inert />
          </span>
        </label>
      ))}
    </fieldset>
  );
}
