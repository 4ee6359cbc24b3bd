import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { DEFAULT_TIME_LIMIT } from '../../engine/types';
import { worstCase } from '../../explain/verdict';
import { counted, say } from '../../i18n/legacy';
import { formatNumber } from '../../i18n/numbers';
import type { RichText } from '../../i18n/rich-text';
import { LongSearch } from '../../jobs/long-search';
import type { Guarantee } from '../../model/results';
import { useWorkspace } from '../context';
import { type Job, useJob, useTimeLimit } from '../controls/hooks';
import { NumberField } from '../controls/NumberField';
import { Results } from '../controls/Results';
import { Sentence } from '../controls/Sentence';
import { JobStatus } from '../controls/TaskStatus';
import { Term } from '../controls/Term';
import { AnswerActions, type Offer } from './AnswerActions';

/** Each worker holds all distances. Above this many nodes, it is better to wait for one than to fill two. */
const MOST_SOLVED_TWICE = 5000;

export interface GuaranteeJob extends Job<Guarantee> {
  readonly extend: () => void;
}

export function useGuarantee(): GuaranteeJob {
  const { graph, question } = useWorkspace().editor;
  const { l } = question.value;
  const { timeLimit, extend } = useTimeLimit(DEFAULT_TIME_LIMIT, [graph.value, l]);
  const search = useMemo(() => new LongSearch('anonymity', { graph: graph.value, l }), [graph.value, l]);
  const job = useJob(
    (_, runner, options) => search.goOn(runner, timeLimit, options),
    [graph.value, l, timeLimit],
    graph.value.nodeCount > MOST_SOLVED_TWICE ? 'slow' : 'side',
  );
  return { ...job, extend };
}

function headline({ worst, kLowerBound }: Guarantee, l: number): RichText {
  if (worst.mu === 1)
    return worst.size === 1
      ? 'One well-placed attacker can single somebody out.'
      : `${worst.size} well-placed attackers can single somebody out.`;
  const attackers = l === 1 ? 'one attacker' : counted(l, 'attacker');
  if (kLowerBound === worst.mu)
    return say`Against any ${attackers}, everyone hides in a crowd of at least ${kLowerBound}.`;
  return say`Against any ${attackers}, everyone hides in a crowd of at least ${kLowerBound}, and perhaps up to ${worst.mu ?? 0}.`;
}

export function GuaranteeAnswer({ job, offer }: { job: GuaranteeJob; offer: Offer }): JSX.Element {
  const { editor } = useWorkspace();
  const { l } = editor.question.value;
  const found = job.value;
  const proved = found?.kLowerBound === found?.worst.mu;
  return (
    <section class={offer.shown ? 'stack tight answer shown' : 'stack tight answer'}>
      <div class="row">
        <h2 class="question">How safe is it from</h2>
        <NumberField name="ℓ" value={l} onChange={(next) => editor.setQuestion({ problem: 'anonymity', l: next })}>
          ℓ =
        </NumberField>
        <span class="question">{l === 1 ? 'attacker?' : 'attackers?'}</span>
      </div>
      <JobStatus job={job} label="Looking for the worst attackers…" />
      {found && (
        <Results offer>
          <p class="headline" role="status">
            <Sentence words={headline(found, l)} />
          </p>
          <p>
            <Sentence words={worstCase(editor.network.value, found)} />{' '}
            {proved ? (
              <>
                The network is{' '}
                <Term id="guarantee">
                  ({formatNumber(found.kLowerBound)},{l})-anonymous
                </Term>
                .
              </>
            ) : (
              <>
                Time ran out before a proof that none is worse.{' '}
                <button type="button" class="link" onClick={job.extend}>
                  Search longer
                </button>
              </>
            )}{' '}
            <AnswerActions what="the worst attackers" offer={offer} />
          </p>
        </Results>
      )}
    </section>
  );
}
