import { msg, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { describeReply } from '../../slides/replies';
import type { Reply, ResolvedSlide } from '../../slides/resolved';
import { Sentence } from '../controls/Sentence';

/** The changes so far, in words, because a removed link leaves no trace in the picture. */
export function Changes({
  slide: { doc, question },
  reply,
}: {
  slide: ResolvedSlide;
  reply: Reply;
}): JSX.Element | null {
  if (question?.input.kind !== 'changes') return null;
  const [count, { most }] = [reply.links?.length ?? 0, question.input];
  const words =
    count === 0 || question.step.hidesNames
      ? t`Changes: ${count} of ${most}.`
      : msg`Changes (${count} of ${most}): ${{ changes: describeReply(doc.network, question.input, reply) }}.`;
  return (
    <p class="live" role="status">
      <Sentence words={words} />
    </p>
  );
}
