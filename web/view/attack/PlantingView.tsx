import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { type Plan, runAttack } from '../../lessons/attack-story';
import { type Network, toggled } from '../../model/network';
import { classLooks, withRole } from '../../model/scene';
import { useWorkspace } from '../context';
import { useClicker, useJob, usePeople, useStaging } from '../controls/hooks';
import { NumberField, SeedField } from '../controls/NumberField';
import { PeopleList } from '../controls/PeopleList';
import { JobStatus } from '../controls/TaskStatus';
import { AttackStory } from './AttackStory';
import { AttackTrials } from './AttackTrials';

const MOST_ACCOUNTS = 20;

function Planning(props: { plan: Plan; onChange: (plan: Plan) => void; onPlant: () => void }): JSX.Element {
  const { doc, network } = useWorkspace().editor;
  const { plan, onChange, onPlant } = props;
  const { victims, accounts, seed } = plan;
  const { positions } = doc.value;
  const looks = (): ReturnType<typeof classLooks> =>
    withRole(classLooks(network.value.names.length, []), victims, 'victim');
  useStaging({
    scene: useMemo(() => ({ network: network.value, positions, looks: looks() }), [network.value, positions, victims]),
    legend: [['victim', 'victim']],
    pickLabel: 'Pick victims',
    hint: 'Click the people whom the attacker wants to find again.',
    pick: (node) => onChange({ ...plan, victims: toggled(victims, node) }),
  });
  useClicker((direction) => direction > 0 && onPlant());
  return (
    <>
      <div class="verdict">
        <p class="headline">How do attackers find themselves once the names are gone?</p>
        <p class="muted">
          Before the network is published, they plant a few accounts in a pattern that they can recognise. Pick their
          victims and watch.
        </p>
      </div>
      <PeopleList kind="victim" nodes={victims} onChange={(next) => onChange({ ...plan, victims: next })} />
      <div class="row">
        <NumberField
          name="Accounts"
          value={accounts}
          most={MOST_ACCOUNTS}
          onChange={(next) => onChange({ ...plan, accounts: next })}
        >
          Accounts
        </NumberField>
        <SeedField value={seed} onChange={(next) => onChange({ ...plan, seed: next })} />
        <button type="button" class="primary" onClick={onPlant}>
          Plant them
        </button>
      </div>
    </>
  );
}

export function PlantingView(): JSX.Element {
  const { network } = useWorkspace().editor;
  const [victims, setVictims] = usePeople();
  const [numbers, setNumbers] = useState({ accounts: 6, seed: 1 });
  const [started, setStarted] = useState<{ on: Network } | null>(null);
  const plan = { ...numbers, victims };
  const job = useJob(started?.on === network.value ? (ask) => runAttack(ask, network.value, plan) : null, [started]);
  function change({ victims: next, ...rest }: Plan): void {
    setVictims(next);
    setNumbers(rest);
    setStarted(null);
  }
  return (
    <>
      {job.value ? (
        <AttackStory story={job.value} onLeave={() => setStarted(null)} />
      ) : (
        <Planning plan={plan} onChange={change} onPlant={() => setStarted({ on: network.value })} />
      )}
      <JobStatus job={job} label="Searching for the pattern…" />
      {victims.length > 0 && <AttackTrials plan={plan} />}
    </>
  );
}
