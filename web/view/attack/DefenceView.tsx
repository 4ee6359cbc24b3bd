import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Defence } from '../../engine/attack-types';
import { DEFAULT_TIME_LIMIT } from '../../engine/types';
import type { Doc } from '../../model/document';
import { addLinks } from '../../model/edits';
import { namesOf } from '../../model/network';
import { classLooks } from '../../model/scene';
import { agreeing, counted, formatNumber, listed } from '../../model/words';
import { usePage, useWorkspace } from '../context';
import { useJob, useStaging } from '../controls/hooks';
import { JobStatus } from '../controls/TaskStatus';
import { DistanceNote } from '../explore/DistanceNote';
import { DefenceComparison } from './DefenceComparison';

const MOST_LISTED = 12;

function Proposal({ defence: { added, lowerBound }, repaired }: { defence: Defence; repaired: Doc }): JSX.Element {
  const { editor, notices } = useWorkspace();
  const { dialog } = usePage();
  const { network } = editor;
  const links = counted(added.length, 'new link');
  const pairs = added.map((edge, index) => (index < MOST_LISTED ? namesOf(network.value, edge).join('–') : ''));
  function apply(): void {
    editor.edit((current) => addLinks(current, added));
    notices.inform(`Added ${links}.`, [editor.undoAction]);
  }
  return (
    <>
      <div class="verdict" role="status">
        <p class="headline">With {links}, no single attacker can single anybody out.</p>
        <p>Link {listed(pairs, MOST_LISTED)}.</p>
        <p class="muted">
          {lowerBound === added.length
            ? 'That is the fewest, proved.'
            : `Fewer may do; it takes at least ${formatNumber(lowerBound)}.`}{' '}
          The engine has checked the result.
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
      <DefenceComparison repaired={repaired.network} />
    </>
  );
}

export function DefenceView(): JSX.Element {
  const { doc, graph, network } = useWorkspace().editor;
  const job = useJob((ask) => ask('defend', { graph: graph.value, timeLimit: DEFAULT_TIME_LIMIT }), [graph.value]);
  const defence = job.value;
  const repaired = useMemo(() => addLinks(doc.value, defence?.added ?? []), [defence, network.value]);
  const positions = repaired.positions && doc.value.positions;
  const scene = useMemo(
    () => ({
      network: repaired.network,
      positions,
      looks: classLooks(network.value.names.length, []),
      firstNewEdge: network.value.edges.length,
    }),
    [repaired, positions],
  );
  useStaging({
    scene,
    legend: [['new-link', 'proposed link']],
    pickLabel: 'Preview',
    hint: 'Proposed links are dashed. Nothing changes until you add them.',
    pick: () => undefined,
  });
  return (
    <>
      <JobStatus job={job} label="Looking for links to add…" />
      {defence?.added.length === 0 && (
        <p class="headline" role="status">
          No single attacker can single anybody out. No new link is needed.
        </p>
      )}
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
