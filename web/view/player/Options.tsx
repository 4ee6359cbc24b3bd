import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import type { RichText } from '../../i18n/rich-text';
import { plain } from '../../i18n/translate';
import { letters } from '../../model/names';
import type { ResolvedQuestion } from '../../slides/resolved';
import { Sentence } from '../controls/Sentence';
import { HandsField, useShowOfHands } from './ShowOfHands';

/** In characters. A longer option does not fit on two lines of the usual column. */
const LONGEST_SHORT = 50;

const isLong = (words: RichText | undefined): boolean => plain(words ?? '').length > LONGEST_SHORT;

function Option({ sign, words }: { sign: string; words: RichText | undefined }): JSX.Element {
  return (
    <>
      <b>{sign}</b>
      <span class={isLong(words) ? 'option long' : 'option'}>
        <Sentence words={words ?? ''} inert />
      </span>
    </>
  );
}

function Poll({ question, options }: { question: ResolvedQuestion; options: readonly RichText[] }): JSX.Element {
  const hands = useShowOfHands(question);
  return (
    <>
      <ol class="votes poll">
        {options.map((option, place) => (
          <li key={place}>
            <Option sign={letters(place)} words={option} />
            <HandsField hands={hands} place={place} />
            <span
              class="share"
              style={{ width: `${(100 * (hands.counts[place] ?? 0)) / Math.max(1, ...hands.counts)}%` }}
            />
          </li>
        ))}
      </ol>
      {hands.counts.every((count) => !count) && <p class="muted small">{t`Count the hands, and enter the numbers.`}</p>}
    </>
  );
}

/** A question's options on the projector. */
export function Options({ question, revealed }: { question: ResolvedQuestion; revealed: boolean }): JSX.Element | null {
  const { input, key } = question;
  if (input.kind !== 'choice') return null;
  if (question.isPoll) return <Poll question={question} options={input.options} />;
  return (
    <ol class="votes">
      {(input.order ?? [...input.options.keys()]).map((number, place) => (
        <li key={number} class={!revealed ? '' : number === key.reply.number ? 'right' : 'not-right'}>
          <Option sign={revealed && number === key.reply.number ? '✓' : letters(place)} words={input.options[number]} />
        </li>
      ))}
    </ol>
  );
}
