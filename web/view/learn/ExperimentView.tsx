import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Experiment } from '../../lessons/activity';
import { Bars } from '../controls/Bars';
import { useJob } from '../controls/hooks';
import { JobStatus } from '../controls/TaskStatus';

export function ExperimentView({ experiment }: { experiment: Experiment }): JSX.Element {
  const [seed, setSeed] = useState(0);
  const job = useJob(seed > 0 ? (ask) => experiment.run(ask, seed) : null, [seed]);
  return (
    <div class="stack tight">
      <div class="row">
        <button type="button" onClick={() => setSeed(seed + 1)}>
          {seed > 0 ? 'Run it again' : experiment.label}
        </button>
      </div>
      <JobStatus job={job} label="Running…" />
      <div role="status">{job.latest && <Bars {...job.latest} />}</div>
    </div>
  );
}
