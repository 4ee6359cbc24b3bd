import { msg } from '@lingui/core/macro';
import type { JSX } from 'preact';
import type { Measured } from '../../explain/measured';
import { openQuestion, smallestCrowd, TOO_SMALL, verdict } from '../../explain/verdict';
import { useWorkspace } from '../context';
import { Sentence } from '../controls/Sentence';
import { Term } from '../controls/Term';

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
          <Sentence words={smallestCrowd(mu, brief)} />{' '}
          {!brief && (
            <Sentence
              words={msg`The paper calls this set of attackers <term>${mu}-antiresolving</term>.`}
              tags={{ term: (text) => <Term id="antiresolving">{text}</Term> }}
            />
          )}
        </p>
      )}
    </div>
  );
}
