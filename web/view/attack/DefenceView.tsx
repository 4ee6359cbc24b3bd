import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Defence } from '../../engine/attack-types';
import { DEFAULT_TIME_LIMIT } from '../../engine/types';
import { verdict } from '../../lessons/verdict';
import type { Doc } from '../../model/document';
import { addFalseLinks, removeLink } from '../../model/edits';
import { joined, say, who } from '../../model/sentence';
import { agreeing, counted, formatNumber } from '../../model/words';
import { usePage, useWorkspace } from '../context';
import { useJob, usePeople, useStaging } from '../controls/hooks';
import { Results } from '../controls/Results';
import { Sentence } from '../controls/Sentence';
import { JobStatus } from '../controls/TaskStatus';
import { DistanceNote } from '../explore/DistanceNote';
import { DefenceComparison } from './DefenceComparison';

const MOST_LISTED = 12;

function Proposal({ defence: { added, lowerBound }, repaired }: { defence: Defence; repaired: Doc }): JSX.Element {
  const { editor, notices } = useWorkspace();
  const { dialog } = usePage();
  const { network } = editor;
  const links = counted(added.length, 'new link');
  const pairs = added
    .slice(0, MOST_LISTED)
    .map(([first, second]) => say`${who(network.value, first)} to ${who(network.value, second)}`);
  if (added.length > MOST_LISTED) pairs.push(`${formatNumber(added.length - MOST_LISTED)} more pairs`);
  function apply(): void {
    editor.edit((current) => addFalseLinks(current, added));
    notices.inform(`Added ${links}.`, [editor.undoAction]);
  }
  return (
    <>
      <div class="verdict" role="status">
        <p class="headline">With {links}, no single attacker can single anybody out.</p>
        <p>
          <Sentence words={say`Link ${joined(pairs, ', ', ' and ')}.`} />
        </p>
        <p class="muted">
          {lowerBound === added.length
            ? 'That is the fewest, proved.'
            : `Fewer may do; it takes at least ${formatNumber(lowerBound)}.`}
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
      <DefenceComparison before={network.value} after={repaired.network} />
    </>
  );
}

export function DefenceView(): JSX.Element {
  const { editor, stage } = useWorkspace();
  const { doc, graph, network } = editor;
  const job = useJob(
    (ask) => ask('defend', { graph: graph.value, k: 2, timeLimit: DEFAULT_TIME_LIMIT }),
    [graph.value],
  );
  const defence = stage.resultsHidden.value ? undefined : job.value;
  const repaired = useMemo(
    () => (defence ? addFalseLinks(doc.value, defence.added) : doc.value),
    [defence, network.value],
  );
  const real = useMemo(
    () => (doc.value.added?.length ? doc.value.added.reduce(removeLink, doc.value).network : null),
    [network.value],
  );
  const [tried, setTried] = usePeople();
  const measured = stage.shownCrowds.value;
  useStaging({
    preview: { network: repaired.network, added: repaired.added, attackers: tried },
    legend: { 'new-link': defence?.added.length ? 'proposed link' : 'added link' },
    hint: measured?.measurement ? verdict(measured) : 'Pick anybody to test them as the attacker.',
    exhibit: { kind: 'defence' },
    pick: (node) => setTried(tried.includes(node) ? [] : [node]),
  });
  return (
    <>
      <JobStatus job={job} label="Looking for links to add…" />
      {stage.resultsHidden.value && (
        <p class="headline">Which new links would stop any single attacker from singling somebody out?</p>
      )}
      <Results offer />
      {defence?.added.length === 0 && (
        <p class="headline" role="status">
          {real
            ? 'With the added links, no single attacker can single anybody out.'
            : 'No single attacker can single anybody out. No new link is needed.'}
        </p>
      )}
      {defence?.added.length === 0 && real && <DefenceComparison before={real} after={network.value} />}
      {defence && defence.added.length > 0 && <Proposal defence={defence} repaired={repaired} />}
      <DistanceNote />
      {defence && (
        <p class="callout small">
          <b>What this does not protect against:</b> two or more attackers together; accounts planted afterwards;
          attackers who know more, such as how many links somebody has. A crowd of 2 still leaves an even chance, and
          the new links are false data.
        </p>
      )}
    </>
  );
}
