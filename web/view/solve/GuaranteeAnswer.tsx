import type { JSX } from 'preact';
import { DEFAULT_TIME_LIMIT, type Guarantee } from '../../engine/types';
import { namesOf } from '../../model/network';
import { agreeing, counted, formatNumber, listed } from '../../model/words';
import { useWorkspace } from '../context';
import { useJob, usePatience } from '../controls/hooks';
import { NumberField } from '../controls/NumberField';
import { JobStatus } from '../controls/TaskStatus';
import { Term } from '../controls/Term';
import { ShowButton } from './show';

/** Each worker holds all distances. Above this many nodes, it is better to wait for one than to fill two. */
const MOST_SOLVED_TWICE = 5000;

function headline({ worst, kLowerBound }: Guarantee, l: number): string {
  if (worst.mu === 1)
    return `${worst.size === 1 ? 'One well-placed attacker' : `${worst.size} well-placed attackers`} can single somebody out.`;
  const crowd =
    kLowerBound === worst.mu
      ? `at least ${formatNumber(kLowerBound)}`
      : `at least ${formatNumber(kLowerBound)}, and perhaps up to ${worst.mu}`;
  return `Against any ${l === 1 ? 'one attacker' : counted(l, 'attacker')}, everyone hides in a crowd of ${crowd}.`;
}

export function GuaranteeAnswer(): JSX.Element {
  const { editor } = useWorkspace();
  const { graph, question, network } = editor;
  const { l } = question.value;
  const { timeLimit, extend } = usePatience(DEFAULT_TIME_LIMIT, [graph.value, l]);
  const job = useJob(
    (ask) => ask('anonymity', { graph: graph.value, l, timeLimit }),
    [graph.value, l, timeLimit],
    graph.value.nodeCount > MOST_SOLVED_TWICE ? 'slow' : 'side',
  );
  const found = job.value;
  const named = (nodes: readonly number[]): string => listed(namesOf(network.value, nodes), 4);
  return (
    <section class="stack tight guarantee">
      <div class="row">
        <h2 class="question">How safe is it from</h2>
        <NumberField name="ℓ" value={l} onChange={(next) => editor.setQuestion({ problem: 'anonymity', l: next })}>
          ℓ =
        </NumberField>
        <span class="question">{l === 1 ? 'attacker?' : 'attackers?'}</span>
      </div>
      <JobStatus job={job} label="Looking for the worst attackers…" />
      {found && (
        <>
          <p class="headline" role="status">
            {headline(found, l)}
          </p>
          {found.kLowerBound === found.worst.mu ? (
            <p>
              The network is{' '}
              <Term id="guarantee">
                ({formatNumber(found.kLowerBound)},{l})-anonymous
              </Term>
              . At worst {named(found.worst.attackers)} {agreeing(found.worst.attackers.length, 'attacks', 'attack')},
              and {named(found.exposed)} {agreeing(found.exposed.length, 'is', 'are')} most exposed.{' '}
              <ShowButton what="the worst attackers" answer={found.worst} asked={{ problem: 'anonymity' }} />
            </p>
          ) : (
            <p>
              Time ran out before a proof. The worst found so far: {named(found.worst.attackers)}.{' '}
              <ShowButton what="the worst attackers" answer={found.worst} asked={{ problem: 'anonymity' }} />{' '}
              <button type="button" class="link" onClick={extend}>
                Search longer
              </button>
            </p>
          )}
        </>
      )}
    </section>
  );
}
