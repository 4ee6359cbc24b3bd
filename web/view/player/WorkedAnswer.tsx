import { msg, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import type { RichText } from '../../i18n/rich-text';
import { plain, rich } from '../../i18n/translate';
import { describeReply } from '../../slides/replies';
import { networkOf, type ResolvedQuestion, type ResolvedSlide } from '../../slides/resolved';
import { Sentence } from '../controls/Sentence';

interface Props {
  readonly slide: ResolvedSlide;
  readonly question: ResolvedQuestion;
}

function heading({ slide, question: { input, step, key } }: Props): RichText {
  if (input.kind === 'choice') return t`The right answer is marked above.`;
  if (key.reply.impossible) return t`It is impossible.`;
  if (slide.tableOnly && input.kind !== 'number') return t`The table now shows the answer.`;
  if (input.kind === 'changes') return key.reply.links ? t`The picture now shows the answer.` : '';
  if (key.namesAnswer) return t`Answer:`;
  const network = networkOf(slide, step);
  const isNamed = !step.hidesNames && !network.names.includes('');
  return input.kind === 'number' || isNamed
    ? rich(msg`Answer: ${{ answer: plain(describeReply(network, input, key.reply)) }}.`)
    : t`The picture now shows the answer.`;
}

/** The right answer, and the reason for it. */
export function WorkedAnswer(props: Props): JSX.Element {
  return (
    <p class="callout">
      <b>
        <Sentence words={heading(props)} inert />
      </b>{' '}
      <Sentence words={props.question.key.words} />
    </p>
  );
}
