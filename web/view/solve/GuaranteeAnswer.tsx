import { msg, plural, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { DEFAULT_TIME_LIMIT } from '../../engine/types';
import { worstCase } from '../../explain/verdict';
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
import { SearchLonger } from './SearchLonger';

/** Each worker stores all distances. With more nodes than this, both searches share one worker to save memory. */
const MOST_SOLVED_TWICE = 5000;

export interface GuaranteeJob extends Job<Guarantee> {
  readonly extend: () => void;
}

export function useGuarantee(l: number): GuaranteeJob {
  const { graph } = useWorkspace().editor;
  const { timeLimit, extend } = useTimeLimit(DEFAULT_TIME_LIMIT, [graph.value, l]);
  const search = useMemo(() => new LongSearch('anonymity', { graph: graph.value, l }), [graph.value, l]);
  const job = useJob(
    (_, runner, options) => search.goOn(runner, timeLimit, options),
    [graph.value, l, timeLimit],
    graph.value.nodeCount > MOST_SOLVED_TWICE ? 'slow' : 'side',
  );
  return { ...job, extend };
}

function headline({ worst, kLowerBound: least }: Guarantee, l: number): string {
  const [size, most] = [worst.attackers.length, worst.mu ?? 0];
  if (most === 1)
    return t`${plural(size, { 1: 'One well-placed attacker', other: '# well-placed attackers' })} can single somebody out.`;
  return least === most
    ? t`Against any ${plural(l, { 1: 'one attacker', other: '# attackers' })}, everyone hides in a crowd of at least ${least}.`
    : t`Against any ${plural(l, { 1: 'one attacker', other: '# attackers' })}, everyone hides in a crowd of at least ${least}, and perhaps up to ${most}.`;
}

export function GuaranteeAnswer({ job, offer }: { job: GuaranteeJob; offer: Offer }): JSX.Element {
  const { editor } = useWorkspace();
  const { l } = editor.question.value;
  const found = job.value;
  const proved = found?.kLowerBound === found?.worst.mu;
  return (
    <section class={offer.shown ? 'stack tight answer shown' : 'stack tight answer'}>
      <div class="row">
        <h2 class="question">{t`How safe is it from ℓ attackers?`}</h2>
        <NumberField name={t`ℓ`} value={l} onChange={(next) => editor.setQuestion({ problem: 'anonymity', l: next })}>
          {t`ℓ =`}
        </NumberField>
      </div>
      <JobStatus job={job} label={t`Looking for the worst attackers…`} />
      {found && (
        <Results offer>
          <p class="headline" role="status">
            {headline(found, l)}
          </p>
          <p>
            <Sentence words={worstCase(editor.network.value, found)} />{' '}
            {proved ? (
              <Sentence
                words={msg`The network is <term>(${{ k: found.kLowerBound }},${l})-anonymous</term>.`}
                tags={{ term: (text) => <Term id="guarantee">{text}</Term> }}
              />
            ) : (
              <>
                {t`Time ran out before a proof that no attack is worse.`} <SearchLonger extend={job.extend} />
              </>
            )}{' '}
            <AnswerActions
              showLabel={t`Show the worst attackers`}
              whyLabel={t`Why? the worst attackers`}
              offer={offer}
            />
          </p>
        </Results>
      )}
    </section>
  );
}
