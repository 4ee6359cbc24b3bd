import { msg, plural, t } from '@lingui/core/macro';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { aimOf, aimText, MOST_EXPLAINED, TOO_LARGE_TO_EXPLAIN } from '../../explain/why';
import type { Message } from '../../i18n/translate';
import type { Question } from '../../model/document';
import { useWorkspace } from '../context';
import { useFocusOnArrival } from '../controls/focus';
import { IconButton } from '../controls/Icon';
import { Sentence } from '../controls/Sentence';
import type { Preview } from '../solve/previews';
import { WhyFewest } from './WhyFewest';
import { WhyGuarantee } from './WhyGuarantee';

interface Props {
  readonly question: Question;
  readonly answer: Preview;
  readonly kOpt: number;
  readonly onClose: () => void;
  /** Shown while the answer is not proved, as after an edit or a reload. */
  readonly children: ComponentChildren;
}

function titleOf({ question, answer, kOpt }: Props): Message {
  const [{ problem, l }, goal, size] = [question, aimText(aimOf(question, kOpt)), answer.attackers.length];
  if (problem === 'anonymity')
    return msg`Why is this the worst that ${plural(l, { one: '# attacker', other: '# attackers' })} can do?`;
  if (problem === 'max') return msg`Why can μ not be larger than ${kOpt}?`;
  if (size === 0) return msg`Why is ${goal} impossible?`;
  return msg`Why does ${goal} need ${plural(size, { one: '# attacker', other: '# attackers' })}?`;
}

/** Explains the answer to `question`. It never reads the document's own question, which Undo can change. */
export function Why(props: Props): JSX.Element {
  const { question, answer, kOpt, onClose, children } = props;
  const isTooLarge = useWorkspace().editor.graph.value.nodeCount > MOST_EXPLAINED;
  const heading = useFocusOnArrival<HTMLHeadingElement>();
  useLayoutEffect(() => heading.current?.closest('.panel')?.scrollTo(0, 0), []);

  function body(): ComponentChildren {
    if (isTooLarge)
      return (
        <p>
          <Sentence words={TOO_LARGE_TO_EXPLAIN} />
        </p>
      );
    if (!answer.proved) {
      return (
        <>
          <p>{t`This answer must be proved before it can be explained.`}</p>
          {children}
        </>
      );
    }
    if (question.problem === 'anonymity') return <WhyGuarantee question={question} worst={answer.attackers} />;
    const attackers = question.problem === 'max' ? [] : answer.attackers;
    return <WhyFewest question={question} aim={aimOf(question, kOpt)} answer={attackers} />;
  }

  return (
    <div class="stack tight why">
      <div class="titled">
        <IconButton icon="back" label={t`Back to the answers`} onClick={onClose} />
        <h2 ref={heading} tabindex={-1}>
          <Sentence words={answer.proved ? titleOf(props) : msg`Why?`} />
        </h2>
      </div>
      {body()}
    </div>
  );
}
