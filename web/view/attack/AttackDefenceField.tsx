import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import type { DefenceSettings } from '../../engine/lab-types';
import { defenceName } from '../../explain/attack-defence';
import { STORY_DEFENCES } from '../../explain/attack-plan';
import { Select } from '../controls/Choices';

interface Props {
  readonly value: DefenceSettings | undefined;
  readonly onChange: (defence: DefenceSettings | undefined) => void;
}

/** The defence between planting and publishing. A deck may bring one that is not among the usual choices. */
export function AttackDefenceField({ value, onChange }: Props): JSX.Element {
  const byName = new Map([...STORY_DEFENCES, ...(value ? [value] : [])].map((one) => [defenceName(one), one]));
  return (
    <div class="inline">
      {t`Defence`}
      <Select<string>
        label={t`Defence before publishing`}
        choices={{ none: t`No defence`, ...Object.fromEntries([...byName.keys()].map((name) => [name, name])) }}
        value={value ? defenceName(value) : 'none'}
        onChange={(name) => onChange(byName.get(name))}
      />
    </div>
  );
}
