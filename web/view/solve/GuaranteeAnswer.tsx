import { msg, plural, t } from '@lingui/core/macro';
import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { DEFAULT_TIME_LIMIT, type Graph } from '../../engine/types';
import { worstCase } from '../../explain/verdict';
import { LongSearch } from '../../jobs/long-search';
import { type Guarantee, isProved } from '../../model/results';
import type { Workers } from '../../state/workers';
import { useWorkspace } from '../context';
import { type Job, useJob, useTimeLimit } from '../controls/hooks';
import { NumberField } from '../controls/NumberField';
import { Results } from '../controls/Results';
import { Sentence } from '../controls/Sentence';
import { JobStatus } from '../controls/TaskStatus';
import { Term } from '../controls/Term';
import { TermPair } from '../controls/TermPair';
import { AnswerActions, type Offer } from './AnswerActions';
import { SearchLonger } from './SearchLonger';

/** Each worker stores all distances. With more nodes than this, both searches share one worker to save memory. */
const MOST_SOLVED_TWICE = 5000;
/** The first bounds are shown after this many seconds, while the search goes on. */
const FIRST_SECONDS = 1;

export const workerBesideSearch = ({ nodeCount }: Graph): keyof Workers =>
  nodeCount > MOST_SOLVED_TWICE ? 'slow' : 'side';

/** Its `value` holds the best bounds so far. They stay while the search goes on, and when it is cancelled. */
export interface GuaranteeJob extends Job<Guarantee | undefined> {
  readonly extend: () => void;
}

export function useGuarantee(l: number): GuaranteeJob {
  const graph = useWorkspace().editor.graph.value;
  const { timeLimit, extend } = useTimeLimit(DEFAULT_TIME_LIMIT, [graph, l]);
  const search = useMemo(() => new LongSearch('anonymity', { graph, l }), [graph, l]);
  const found = useMemo(() => signal<Guarantee | undefined>(undefined), [search]);
  const job = useJob(
    async (_, runner, options) => {
      if (!found.peek()) found.value = await search.goOn(runner, FIRST_SECONDS, options);
      if (!isProved(found.peek()?.worst)) found.value = await search.goOn(runner, timeLimit, options);
      return found.peek();
    },
    [search, timeLimit],
    workerBesideSearch(graph),
  );
  return { ...job, value: found.value, extend };
}

const isSettled = ({ worst, kLowerBound }: Guarantee): boolean => kLowerBound === worst.mu;

export function GuaranteeStatus({ job }: { job: GuaranteeJob }): JSX.Element | null {
  const { value: found, task } = job;
  if (!found || task.running.value || task.error.value)
    return <JobStatus job={job} label={t`Looking for the worst attackers…`} />;
  if (isSettled(found)) return null;
  return (
    <p>
      {t`The search stopped before it could prove that no attack is worse.`} <SearchLonger extend={job.extend} />
    </p>
  );
}

function headline({ worst, kLowerBound: least }: Guarantee, l: number): string {
  const [size, most] = [worst.attackers.length, worst.mu ?? 0];
  if (most === 1)
    return t`${plural(size, { 1: 'One attacker in the right place', other: '# attackers in the right places' })} can single somebody out.`;
  return least === most
    ? t`Against any ${plural(l, { 1: 'one attacker', other: '# attackers' })}, everyone hides in a crowd of at least ${least}.`
    : t`Against any ${plural(l, { 1: 'one attacker', other: '# attackers' })}, the guaranteed size of a crowd is between ${least} and ${most}.`;
}

export function GuaranteeAnswer({ job, offer }: { job: GuaranteeJob; offer: Offer }): JSX.Element {
  const { editor } = useWorkspace();
  const { l } = editor.question.value;
  const found = job.value;
  return (
    <section class={offer.shown ? 'stack tight answer shown' : 'stack tight answer'}>
      <div class="question-row">
        <h2 class="question">
          <TermPair id="guarantee" plain={t`The guarantee against ℓ attackers`} formal={msg`(k,ℓ)-anonymity`} />
        </h2>
        <NumberField name={t`ℓ`} value={l} onChange={(next) => editor.setQuestion({ problem: 'anonymity', l: next })}>
          {t`ℓ =`}
        </NumberField>
      </div>
      {found && (
        <Results offer>
          <p class="headline" role="status">
            {headline(found, l)}
          </p>
          <p>
            <Sentence words={worstCase(editor.network.value, found)} />{' '}
            {isSettled(found) && (
              <Sentence
                words={msg`The network is <term>(${{ k: found.kLowerBound }},${l})-anonymous</term>.`}
                tags={{ term: (text) => <Term id="guarantee">{text}</Term> }}
              />
            )}{' '}
            <AnswerActions
              showLabel={t`Show the worst attackers`}
              whyLabel={t`Why? the worst attackers`}
              offer={offer}
            />
          </p>
        </Results>
      )}
      <GuaranteeStatus job={job} />
    </section>
  );
}
