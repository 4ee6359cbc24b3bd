import { plural, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { DEFAULT_TIME_LIMIT, toGraph } from '../../engine/types';
import type { Plan } from '../../explain/attack-plan';
import { trialBars, trialsTitle } from '../../explain/attack-story';
import { SEARCHES, USUAL_TRIALS } from '../../explain/lab/attackers';
import { riskCell } from '../../explain/lab/comparison-table';
import { useWorkspace } from '../context';
import { Bars } from '../controls/Bars';
import { useJob } from '../controls/hooks';
import { JobStatus } from '../controls/TaskStatus';

const RUNS = 200;
const USUAL_MOST_ACCOUNTS = 10;

function TrialsByAccounts({ plan: { victims, accounts, seed } }: { plan: Plan }): JSX.Element {
  const { network } = useWorkspace().editor;
  const mostAccounts = Math.max(USUAL_MOST_ACCOUNTS, accounts);
  const request = {
    graph: toGraph(network.value),
    victims,
    mostAccounts,
    seed,
    runs: RUNS,
    timeLimit: DEFAULT_TIME_LIMIT,
  };
  const job = useJob((ask) => ask('trialAttacks', request), [network.value, victims, mostAccounts, seed]);
  const runs = Math.min(...(job.value?.map((row) => row.runs) ?? []));
  return (
    <>
      <JobStatus job={job} label={t`Running the trials…`} />
      {job.value && <Bars title={trialsTitle(runs)} bars={trialBars(job.value)} />}
      {job.value && runs < RUNS && <p class="muted small">{t`Time ran out before all the trials were done.`}</p>}
    </>
  );
}

function DefendedTrials({ plan: { victims, accounts, seed, defence } }: { plan: Plan }): JSX.Element {
  const { network } = useWorkspace().editor;
  const [count, { runs }] = [victims.length, USUAL_TRIALS];
  const request = { graph: toGraph(network.value), victims: count, accounts, seed, defence, runs };
  const job = useJob(
    (ask) => ask('plantedTrials', { ...request, timeLimit: DEFAULT_TIME_LIMIT }),
    [network.value, count, accounts, seed, defence],
  );
  const cells = SEARCHES.map((search) => riskCell({ risks: {}, trials: job.value }, search, count));
  const [exact = '', tolerant = ''] = cells.map(({ text }) => text);
  return (
    <>
      <JobStatus job={job} label={t`Running the trials…`} />
      {job.value && (
        <p>
          {t`With this defence, the exact search guesses every victim correctly ${exact} of the time, and the tolerant search ${tolerant}. These rates are from ${runs} trials, each with ${plural(count, { one: '# random victim', other: '# random victims' })}.`}{' '}
          {cells.some(({ value }) => value === undefined) &&
            t`A range means that some trials are undecided, because they took too long.`}
        </p>
      )}
    </>
  );
}

export function AttackTrials({ plan }: { plan: Plan }): JSX.Element {
  const [open, setOpen] = useState(false);
  const Trials = plan.defence ? DefendedTrials : TrialsByAccounts;
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>{t`How often does it succeed?`}</summary>
      {open && <Trials plan={plan} />}
    </details>
  );
}
