import { t } from '@lingui/core/macro';
import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { networkVerdict } from '../../explain/exposure';
import { useWorkspace } from '../context';
import { useJob } from '../controls/hooks';
import { Sentence } from '../controls/Sentence';
import { JobStatus } from '../controls/TaskStatus';

/** The verdict needs all distances. Above this size they take more memory than a phone may have, so the user must ask. */
const MOST_CHECKED_UNASKED = 5000;

/** What one attacker could do in this network. It is shown until the user picks an attacker. */
export function NetworkVerdict(): JSX.Element {
  const { editor } = useWorkspace();
  const [graph, network] = [editor.graph.value, editor.network.value];
  const isAsked = useMemo(() => signal(graph.nodeCount <= MOST_CHECKED_UNASKED), [graph]);
  const job = useJob(isAsked.value ? (ask) => ask('exposure', { graph }) : null, [graph]);
  const found = job.value && networkVerdict(network, job.value);
  if (!isAsked.value) {
    return (
      <div class="verdict row spread">
        <p class="headline">{t`Can one attacker single somebody out here?`}</p>
        <button type="button" class="primary" onClick={() => (isAsked.value = true)}>
          {t`Find out`}
        </button>
      </div>
    );
  }
  return (
    <div class="verdict" role="status">
      <JobStatus job={job} label={t`Trying every person as the attacker…`} />
      {found && (
        <>
          <p class="headline">
            <Sentence words={found.headline} />
          </p>
          <div class="verdict-action">
            <p class="muted">
              <Sentence words={found.detail} />
            </p>
            <button type="button" class="primary" onClick={() => editor.setAttackers([found.attacker])}>
              {t`Show me`}
            </button>
          </div>
        </>
      )}
    </div>
  );
}
