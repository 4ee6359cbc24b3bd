import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { describeGoal, optimumFor } from '../../lessons/goals';
import { describeAnswer } from '../../model/chart';
import type { Goal } from '../../model/document';
import { plain, spokenName } from '../../model/sentence';
import { usePage, useWorkspace } from '../context';
import { Select } from '../controls/Choices';
import { Dialog } from '../controls/Dialog';
import { useJob } from '../controls/hooks';
import { NumberField } from '../controls/NumberField';
import { JobStatus } from '../controls/TaskStatus';
import { DocumentLink } from './LinkBox';

const KINDS = { 'single-out': 'Single out', exactly: 'Reach μ exactly', 'at-least': 'Reach μ at least' };

export function ExerciseDialog(): JSX.Element {
  const page = usePage();
  const { doc } = useWorkspace().editor;
  const [kind, setKind] = useState<Goal['kind']>('single-out');
  const [victim, setVictim] = useState(0);
  const [k, setK] = useState(2);
  const unsolved = useMemo(() => ({ ...doc.value, attackers: [] }), [doc.value]);
  const exercise: Goal = kind === 'single-out' ? { kind, victim } : { kind, k };
  const optimum = useJob((ask) => optimumFor(ask, unsolved, exercise), [unsolved, kind, victim, k]);
  return (
    <Dialog title="Make an exercise">
      <div class="row">
        <Select label="Goal" choices={KINDS} value={kind} onChange={setKind} />
        {kind === 'single-out' ? (
          <Select
            label="Person"
            choices={Object.fromEntries(unsolved.network.names.map(spokenName).entries())}
            value={String(victim)}
            onChange={(node) => setVictim(Number(node))}
          />
        ) : (
          <NumberField name="k" value={k} onChange={setK} />
        )}
        <button type="button" onClick={() => page.openCourse({ doc: unsolved, exercise })}>
          Try it
        </button>
      </div>
      <p class="callout">{plain(describeGoal(unsolved.network, exercise))}</p>
      <JobStatus job={optimum} label="Solving…" />
      {optimum.value && (
        <details>
          <summary>The answer, for you alone</summary>
          {describeAnswer(optimum.value)}
        </details>
      )}
      <DocumentLink saved={{ doc: unsolved, exercise }} />
    </Dialog>
  );
}
