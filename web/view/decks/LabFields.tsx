import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import type { DefenceSettings } from '../../engine/lab-types';
import { ATTACKER_LABELS, type AttackerId } from '../../explain/lab/attackers';
import { DEFENCE_LABELS } from '../../explain/lab/defences';
import type { LabChoice } from '../../explain/lab/lab-step';
import { type Message, translate } from '../../i18n/translate';
import { SelectField } from '../controls/Choices';
import { NumberField, SeedField } from '../controls/NumberField';

type Method = DefenceSettings['method'] | 'none';

interface Field<Value> {
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

function translated<Id extends string>(labels: Readonly<Partial<Record<Id, Message>>>): Record<Id, string> {
  const entries = Object.entries(labels) as [Id, Message][];
  return Object.fromEntries(entries.map(([id, label]) => [id, translate(label)])) as Record<Id, string>;
}

export function AttackerField(props: Field<AttackerId>): JSX.Element {
  return <SelectField label={t`Safe against`} choices={translated(ATTACKER_LABELS)} {...props} />;
}

function drafted(method: Method): DefenceSettings | undefined {
  if (method === 'none' || method === 'edits') return undefined;
  if (method === 'noise') return { method, epsilon: 4, seed: 1 };
  return method === 'distances' ? { method, k: 2, l: 1 } : { method, k: 2 };
}

function DefenceFields({ value, onChange }: Field<DefenceSettings>): JSX.Element | null {
  if (value.method === 'edits') return null;
  return (
    <>
      {value.method === 'noise' ? (
        <NumberField
          name={t`ε`}
          fractional
          least={0}
          value={value.epsilon}
          onChange={(epsilon) => onChange({ ...value, epsilon })}
        >
          {t`ε =`}
        </NumberField>
      ) : (
        <NumberField name={t`k shown`} least={2} value={value.k} onChange={(k) => onChange({ ...value, k })}>
          {t`k =`}
        </NumberField>
      )}
      {value.method === 'distances' && (
        <NumberField name={t`ℓ shown`} value={value.l} onChange={(l) => onChange({ ...value, l })}>
          {t`ℓ =`}
        </NumberField>
      )}
      <SeedField value={value.seed ?? 1} onChange={(seed) => onChange({ ...value, seed })} />
    </>
  );
}

/** The attacker and the defence of a slide that shows the release lab. */
export function LabFields({ value, onChange }: Field<LabChoice>): JSX.Element {
  const { attacker = 'degree', defence } = value;
  // Changes by hand are made in the lab, so they are offered only on a slide that came with them.
  const { edits: _edits, ...searched } = DEFENCE_LABELS;
  const methods = translated<Method>(defence?.method === 'edits' ? DEFENCE_LABELS : searched);
  return (
    <>
      <SelectField
        label={t`Attacker shown`}
        choices={translated(ATTACKER_LABELS)}
        value={attacker}
        onChange={(next) => onChange({ ...value, attacker: next })}
      />
      <SelectField<Method>
        label={t`Defence`}
        choices={Object.assign({ none: t`No defence` }, methods)}
        value={defence?.method ?? 'none'}
        onChange={(method) => onChange({ ...value, defence: drafted(method) })}
      />
      {defence && <DefenceFields value={defence} onChange={(next) => onChange({ ...value, defence: next })} />}
    </>
  );
}
