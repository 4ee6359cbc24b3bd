import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Defence } from '../../engine/attack-types';
import type { EngineClient } from '../../engine/client';
import { DEFAULT_TIME_LIMIT } from '../../engine/types';
import { defenceHeadline, defenceProof } from '../../explain/defence';
import { verdict } from '../../explain/verdict';
import { agreeing, counted, people, say } from '../../i18n/legacy';
import { joined, who } from '../../i18n/lists';
import { formatNumber } from '../../i18n/numbers';
import { addFalseLinks, removeLink } from '../../model/edits';
import { usePage, useWorkspace } from '../context';
import { type Job, useJob, usePeople, useTimeLimit, useViewOverrides } from '../controls/hooks';
import { NumberField } from '../controls/NumberField';
import { Results } from '../controls/Results';
import { Sentence } from '../controls/Sentence';
import { JobStatus } from '../controls/TaskStatus';
import { DistanceNote } from '../explore/DistanceNote';
import { DefenceComparison } from './DefenceComparison';
import { PriceOfPrivacy } from './PriceOfPrivacy';

const MOST_LISTED = 6;
const SECONDS_AT_FIRST = 0.2;

function appliedHeadline(k: number): string {
  return k === 2
    ? 'With the added links, no single attacker can single anybody out.'
    : `With the added links, everyone hides from any one attacker in a crowd of at least ${formatNumber(k)}.`;
}

function Proposal(props: { defence: Defence; k: number; extend: (() => void) | undefined }): JSX.Element {
  const { defence, k, extend } = props;
  const { added, status } = defence;
  const { editor, notices } = useWorkspace();
  const { dialog } = usePage();
  const { network } = editor;
  const listed = added.length > MOST_LISTED + 1 ? MOST_LISTED : added.length;
  const pairs = added
    .slice(0, listed)
    .map(([first, second]) => say`${who(network.value, first)} to ${who(network.value, second)}`);
  if (added.length > listed) pairs.push(counted(added.length - listed, 'more pair'));
  function apply(): void {
    editor.edit((current) => addFalseLinks(current, added));
    notices.inform(`Added ${counted(added.length, 'new link')}.`, [editor.undoAction]);
  }
  return (
    <>
      <div class="verdict" role="status">
        <p class="headline">{defenceHeadline(defence, k)}</p>
        <p class="muted">
          {defenceProof(defence)}{' '}
          {status === 'feasible' && extend && (
            <button type="button" class="link" onClick={extend}>
              Search longer
            </button>
          )}
        </p>
        <p>
          <Sentence words={say`Link ${joined(pairs, ', ', ' and ')}.`} />
        </p>
      </div>
      <div class="row">
        <button type="button" class="primary" onClick={apply}>
          Add {agreeing(added.length, 'this link', 'these links')}
        </button>
        <button
          type="button"
          onClick={() => {
            apply();
            dialog.value = 'export';
          }}
        >
          Add and export…
        </button>
      </div>
    </>
  );
}

/** A first answer comes at once, and stays on screen while a longer search looks for a better one. */
function useDefence(k: number): { defence: Defence | undefined; job: Job<Defence>; extend: () => void } {
  const graph = useWorkspace().editor.graph.value;
  const { timeLimit, extend } = useTimeLimit(DEFAULT_TIME_LIMIT, [graph, k]);
  const best = useMemo(() => signal<Defence | undefined>(undefined), [graph, k]);
  async function search(ask: EngineClient): Promise<Defence> {
    best.value ??= await ask('defend', { graph, k, timeLimit: SECONDS_AT_FIRST });
    if (best.value.status === 'optimal') return best.value;
    const found = await ask('defend', { graph, k, timeLimit });
    if (found.added.length <= best.value.added.length) best.value = found;
    return best.value;
  }
  const job = useJob(k < graph.nodeCount ? search : null, [best, timeLimit]);
  return { defence: best.value, job, extend };
}

export function DefenceView(): JSX.Element {
  const { editor, graphView } = useWorkspace();
  const { doc, network } = editor;
  const { defendedCrowd, priceShown } = usePage().views;
  const [k, count] = [defendedCrowd.value, network.value.names.length];
  const { job, extend, ...found } = useDefence(k);
  const hidden = graphView.resultsHidden.value;
  const defence = hidden ? undefined : found.defence;
  const searching = job.task.running.value;
  const repaired = useMemo(
    () => (defence ? addFalseLinks(doc.value, defence.added) : doc.value),
    [defence, network.value],
  );
  const real = useMemo(
    () => (doc.value.added?.length ? doc.value.added.reduce(removeLink, doc.value).network : null),
    [network.value],
  );
  const [tried, setTried] = usePeople();
  const measured = graphView.shownCrowds.value;
  useViewOverrides({
    preview: { network: repaired.network, added: repaired.added, attackers: tried },
    legend: { 'new-link': defence?.added.length ? 'proposed link' : 'added link' },
    hint: measured?.measurement ? verdict(measured) : 'Pick anybody to test them as the attacker.',
    exhibit: { kind: 'defence', k, price: priceShown.value },
    pick: (node) => setTried(tried.includes(node) ? [] : [node]),
  });
  const before = defence?.added.length ? network.value : real;
  return (
    <>
      <div class="row">
        <h2 class="question">Hide everyone in a crowd of</h2>
        <NumberField name="k" least={2} value={k} onChange={(next) => (defendedCrowd.value = next)}>
          k =
        </NumberField>
      </div>
      {k >= count && (
        <p class="headline" role="status">
          It cannot be done, whatever is linked. One of these {people(count)} is the attacker, so no crowd can have more
          than {formatNumber(count - 1)}.
        </p>
      )}
      {hidden && k < count && (
        <p class="headline">
          {k === 2
            ? 'Which new links would stop any single attacker from singling somebody out?'
            : `Which new links would hide everyone from any one attacker in a crowd of at least ${k}?`}
        </p>
      )}
      <Results offer />
      {defence?.added.length === 0 && (
        <p class="headline" role="status">
          {real ? appliedHeadline(k) : defenceHeadline(defence, k)}
        </p>
      )}
      {defence && defence.added.length > 0 && (
        <Proposal defence={defence} k={k} extend={searching ? undefined : extend} />
      )}
      <JobStatus job={job} label={defence ? 'Looking for fewer links…' : 'Looking for links to add…'} />
      {!hidden && count > 2 && <PriceOfPrivacy proposed={defence} />}
      {defence && before && !searching && <DefenceComparison before={before} after={repaired.network} />}
      <DistanceNote />
      {defence && (
        <p class="callout small">
          <b>What this does not protect against:</b> two or more attackers together; accounts planted afterwards;
          attackers who know more, such as how many links somebody has. In a crowd of {k} a guess is still right one
          time in {k}, and the new links are false data.
        </p>
      )}
    </>
  );
}
