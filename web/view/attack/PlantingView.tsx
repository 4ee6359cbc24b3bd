import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { plainLooks, withRole } from '../../drawing/scene';
import { fewestAccounts, MOST_ACCOUNTS } from '../../explain/attack-plan';
import { toggled } from '../../model/network';
import { useWorkspace } from '../context';
import { useViewOverrides } from '../controls/hooks';
import { SeedField } from '../controls/NumberField';
import { PeopleList } from '../controls/PeopleList';
import { TaskStatus } from '../controls/TaskStatus';
import { AttackDefenceField } from './AttackDefenceField';
import { AttackStory } from './AttackStory';
import { AttackTrials } from './AttackTrials';

function Planning(): JSX.Element {
  const { editor, planting } = useWorkspace();
  const plan = planting.plan.value;
  const { victims, accounts, seed, defence } = plan;
  const { network, positions, added } = editor.doc.value;
  useViewOverrides({
    scene: useMemo(
      () => ({ network, positions, added, looks: withRole(plainLooks(network.names.length), victims, 'victim') }),
      [network, positions, added, victims],
    ),
    exhibit: planting.exhibit.value,
    hint: t`Pick the victims: the people whom the attacker wants to find again.`,
    pick: (node) => planting.change({ victims: toggled(victims, node) }),
  });
  return (
    <>
      <div class="verdict">
        <p class="headline">{t`How do attackers find themselves once the names are gone?`}</p>
        <p class="muted">
          {t`Before the network is published, they plant a few accounts in a pattern that they can recognise.`}{' '}
          {victims.length === 0 && <b>{t`First pick their victims in the picture.`}</b>}
        </p>
      </div>
      <PeopleList kind="victim" nodes={victims} onChange={(next) => planting.change({ victims: next })} />
      {victims.length > 0 && (
        <>
          <div class="row">
            <label class="inline slider">
              {t`Accounts`}
              <input
                type="range"
                aria-label={t`Accounts`}
                min={fewestAccounts(victims.length)}
                max={MOST_ACCOUNTS}
                value={accounts}
                onInput={({ currentTarget }) => planting.change({ accounts: Number(currentTarget.value) })}
              />
              <b>{accounts}</b>
            </label>
            <SeedField label={t`Random pattern`} value={seed} onChange={(next) => planting.change({ seed: next })} />
          </div>
          <AttackDefenceField value={defence} onChange={(next) => planting.change({ defence: next })} />
          <AttackTrials plan={plan} />
          <div class="stack tight dock">
            <TaskStatus task={planting.task} label={t`Searching for the pattern…`} retry={() => planting.plant()} />
            <button type="button" class="primary" onClick={() => planting.plant()}>
              {t`Plant them`}
            </button>
          </div>
        </>
      )}
    </>
  );
}

export function PlantingView(): JSX.Element {
  const story = useWorkspace().planting.story.value;
  return story ? <AttackStory story={story} /> : <Planning />;
}
