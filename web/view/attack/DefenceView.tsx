import { msg, plural, t } from '@lingui/core/macro';
import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Defence } from '../../engine/attack-types';
import type { EngineClient } from '../../engine/client';
import { DEFAULT_TIME_LIMIT } from '../../engine/types';
import { defenceHeadline, defenceProof } from '../../explain/defence';
import { verdict } from '../../explain/verdict';
import { shortList, who } from '../../i18n/lists';
import type { RichText } from '../../i18n/rich-text';
import { rich } from '../../i18n/translate';
import { addFalseLinks, removeLink } from '../../model/edits';
import type { Edge } from '../../model/network';
import { usePage, useWorkspace } from '../context';
import { type Job, useJob, usePeople, useTimeLimit, useViewOverrides } from '../controls/hooks';
import { NumberField } from '../controls/NumberField';
import { Results } from '../controls/Results';
import { Sentence } from '../controls/Sentence';
import { JobStatus } from '../controls/TaskStatus';
import { DistanceNote } from '../explore/DistanceNote';
import { SearchLonger } from '../solve/SearchLonger';
import { DefenceComparison } from './DefenceComparison';
import { PriceOfPrivacy } from './PriceOfPrivacy';

const MOST_LISTED = 7;
const SECONDS_AT_FIRST = 0.2;

function appliedHeadline(k: number): string {
  return k === 2
    ? t`With the added links, no single attacker can single anybody out.`
    : t`With the added links, everyone hides from any one attacker in a crowd of at least ${k}.`;
}

function Proposal(props: { defence: Defence; k: number; extend: (() => void) | undefined }): JSX.Element {
  const { defence, k, extend } = props;
  const { added, status } = defence;
  const { editor, notices } = useWorkspace();
  const { router } = usePage();
  const { network } = editor;
  const pair = ([first, second]: Edge): RichText =>
    rich(msg`${{ first: who(network.value, first) }} to ${{ second: who(network.value, second) }}`);
  const count = added.length;
  function apply(): void {
    editor.edit((current) => addFalseLinks(current, added));
    notices.inform(t`Added ${plural(count, { one: '# new link', other: '# new links' })}.`, [editor.undoAction]);
  }
  return (
    <>
      <div class="verdict" role="status">
        <p class="headline">{defenceHeadline(defence, k)}</p>
        <p class="muted">
          {defenceProof(defence)} {status === 'feasible' && extend && <SearchLonger extend={extend} />}
        </p>
        <p>
          <Sentence words={msg`Link ${{ pairs: shortList(added, pair, MOST_LISTED) }}.`} />
        </p>
      </div>
      <div class="row">
        <button type="button" class="primary" onClick={apply}>
          {t`${plural(count, { one: 'Add this link', other: 'Add these links' })}`}
        </button>
        <button
          type="button"
          onClick={() => {
            apply();
            router.openDialog('export');
          }}
        >
          {t`Add and export…`}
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
  /** The network without the links that an earlier defence added, if there are any. */
  const real = useMemo(
    () => (doc.value.added?.length ? doc.value.added.reduce(removeLink, doc.value).network : null),
    [network.value],
  );
  const [tried, setTried] = usePeople();
  const measured = graphView.shownCrowds.value;
  useViewOverrides({
    preview: { network: repaired.network, added: repaired.added, attackers: tried },
    legend: { 'new-link': defence?.added.length ? t`proposed link` : t`added link` },
    hint: measured?.measurement ? verdict(measured) : t`Pick anybody to test them as the attacker.`,
    exhibit: { kind: 'defence', k, price: priceShown.value },
    pick: (node) => setTried(tried.includes(node) ? [] : [node]),
  });
  const before = defence?.added.length ? network.value : real;
  return (
    <>
      <div class="row">
        <h2 class="question">{t`How large must every crowd be?`}</h2>
        <NumberField name={t`k`} least={2} value={k} onChange={(next) => (defendedCrowd.value = next)}>
          {t`k =`}
        </NumberField>
      </div>
      {k >= count && (
        <p class="headline" role="status">
          {t`It cannot be done, whatever is linked. One of these ${plural(count, { one: '# person', other: '# people' })} is the attacker, so no crowd can have more than ${{ most: count - 1 }}.`}
        </p>
      )}
      {hidden && k < count && (
        <p class="headline">
          {k === 2
            ? t`Which new links would stop any single attacker from singling somebody out?`
            : t`Which new links would hide everyone from any one attacker in a crowd of at least ${k}?`}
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
      <JobStatus job={job} label={defence ? t`Looking for fewer links…` : t`Looking for links to add…`} />
      {!hidden && count > 2 && <PriceOfPrivacy proposed={defence} />}
      {defence && before && !searching && <DefenceComparison before={before} after={repaired.network} />}
      <DistanceNote />
      {defence && (
        <p class="callout small">
          <Sentence
            words={msg`<b>What this does not protect against:</b> two or more attackers together; accounts planted afterwards; attackers who know more, such as how many links somebody has. In a crowd of ${k} a guess is still right one time in ${k}, and the new links are false data.`}
          />
        </p>
      )}
    </>
  );
}
