import type { JSX } from 'preact';
import { openQuestion, TOO_SMALL, verdict } from '../../lessons/verdict';
import { formatNumber } from '../../model/words';
import type { Measured } from '../../state/crowds';
import { useWorkspace } from '../context';
import { Sentence } from '../controls/Sentence';
import { Mu } from '../controls/Term';

export const TooSmall = (): JSX.Element => <p class="headline">{TOO_SMALL}</p>;

export function Verdict({ measured }: { measured: Measured }): JSX.Element {
  const { resultsHidden, nameless } = useWorkspace().stage;
  const hidden = resultsHidden.value;
  const mu = hidden ? undefined : measured.measurement?.mu;
  return (
    <div class="verdict" role="status">
      <p class="headline">
        <Sentence words={hidden ? openQuestion(measured) : verdict(measured, nameless.value)} />
      </p>
      {mu !== undefined && (
        <p class="muted">
          Smallest crowd <Mu /> = <b class={mu === 1 ? 'danger' : ''}>{formatNumber(mu)}</b>
          {mu > 1 && `, so a guess from distances alone is right at most 1 time in ${formatNumber(mu)}`}
        </p>
      )}
    </div>
  );
}
