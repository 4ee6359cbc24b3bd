import type { JSX } from 'preact';
import type { Measured } from '../../explain/measured';
import { openQuestion, smallestCrowd, TOO_SMALL, verdict } from '../../explain/verdict';
import { useWorkspace } from '../context';
import { Sentence } from '../controls/Sentence';

export const TooSmall = (): JSX.Element => (
  <p class="headline">
    <Sentence words={TOO_SMALL} />
  </p>
);

export function Verdict({ measured, brief = false }: { measured: Measured; brief?: boolean }): JSX.Element {
  const { resultsHidden, nameless } = useWorkspace().graphView;
  const hidden = resultsHidden.value;
  const mu = hidden ? undefined : measured.measurement?.mu;
  return (
    <div class="verdict" role="status">
      <p class="headline">
        <Sentence words={hidden ? openQuestion(measured) : verdict(measured, nameless.value)} />
      </p>
      {mu !== undefined && (
        <p class="muted">
          <Sentence words={smallestCrowd(mu, brief)} />
        </p>
      )}
    </div>
  );
}
