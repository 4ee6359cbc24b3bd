import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { aimText } from '../../explain/why';
import { counted, say } from '../../i18n/legacy';
import type { RichText } from '../../i18n/rich-text';
import { useWorkspace } from '../context';
import { useFocusOnArrival } from '../controls/hooks';
import { IconButton } from '../controls/Icon';
import { Sentence } from '../controls/Sentence';
import { WhyFewest } from './WhyFewest';
import { WhyGuarantee } from './WhyGuarantee';

/** The reason for the answer to the document's question, whose attackers are `attackers`. */
export function Why({
  attackers,
  kOpt,
  onClose,
}: {
  attackers: readonly number[];
  kOpt: number;
  onClose: () => void;
}): JSX.Element {
  const { problem, k, l } = useWorkspace().editor.question.value;
  const heading = useFocusOnArrival<HTMLHeadingElement>();
  useLayoutEffect(() => heading.current?.closest('.panel')?.scrollTo(0, 0), []);

  function explanation(): [title: RichText, body: JSX.Element] {
    if (problem === 'anonymity') {
      return [
        `Why is this the worst that ${counted(l, 'attacker')} can do?`,
        <WhyGuarantee key="" worst={attackers} l={l} />,
      ];
    }
    if (problem === 'max') {
      return [
        say`Why can μ not go above ${kOpt}?`,
        <WhyFewest key="" aim={{ series: 'at-least', k: kOpt + 1 }} answer={[]} />,
      ];
    }
    const aim = { series: problem, k };
    const title =
      attackers.length > 0
        ? say`Why does ${aimText(aim)} take ${counted(attackers.length, 'attacker')}?`
        : say`Why is ${aimText(aim)} impossible?`;
    return [title, <WhyFewest key="" aim={aim} answer={attackers} />];
  }

  const [title, body] = explanation();
  return (
    <div class="stack tight why">
      <div class="titled">
        <IconButton icon="back" label="Back to the answers" onClick={onClose} />
        <h2 ref={heading} tabindex={-1}>
          <Sentence words={title} />
        </h2>
      </div>
      {body}
    </div>
  );
}
