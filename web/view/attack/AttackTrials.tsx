import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { DEFAULT_TIME_LIMIT, toGraph } from '../../engine/types';
import type { Plan } from '../../explain/attack-plan';
import { trialBars, trialsTitle } from '../../explain/attack-story';
import { useWorkspace } from '../context';
import { Bars } from '../controls/Bars';
import { useJob } from '../controls/hooks';
import { JobStatus } from '../controls/TaskStatus';

const RUNS = 200;
const USUAL_MOST_ACCOUNTS = 10;

export function AttackTrials({ plan: { victims, accounts, seed } }: { plan: Plan }): JSX.Element {
  const { network } = useWorkspace().editor;
  const [open, setOpen] = useState(false);
  const mostAccounts = Math.max(USUAL_MOST_ACCOUNTS, accounts);
  const request = {
    graph: toGraph(network.value),
    victims,
    mostAccounts,
    seed,
    runs: RUNS,
    timeLimit: DEFAULT_TIME_LIMIT,
  };
  const job = useJob(open ? (ask) => ask('trialAttacks', request) : null, [network.value, victims, mostAccounts, seed]);
  const runs = Math.min(...(job.value?.map((row) => row.runs) ?? []));
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>{t`How often does it succeed?`}</summary>
      <JobStatus job={job} label={t`Running the trials…`} />
      {job.value && <Bars title={trialsTitle(runs)} bars={trialBars(job.value)} />}
      {job.value && runs < RUNS && <p class="muted small">{t`Time ran out before all the trials were done.`}</p>}
    </details>
  );
}
