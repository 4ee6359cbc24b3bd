import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import type { DefenceSettings } from '../../engine/lab-types';
import { DEFENCE_LABELS } from '../../explain/lab/defences';
import { translate } from '../../i18n/translate';
import { LAB_RANGES } from '../../state/lab/address';
import { Checkbox } from '../controls/Checkbox';
import { Select } from '../controls/Choices';
import { NumberField, SeedField } from '../controls/NumberField';
import type { Lab } from './use-lab';

function Parameters({ defence, choose }: { defence: DefenceSettings; choose: Lab['choose'] }): JSX.Element | null {
  if (defence.method === 'edits') return null;
  const { seed } = defence;
  return (
    <div class="row">
      {defence.method === 'noise' ? (
        <>
          <NumberField
            name={t`ε`}
            {...LAB_RANGES.epsilon}
            fractional
            value={defence.epsilon}
            onChange={(epsilon) => choose({ epsilon })}
          >
            {t`ε =`}
          </NumberField>
          <Checkbox
            label={t`Use a seed`}
            value={seed !== undefined}
            onChange={(isSeeded) => choose({ seed: isSeeded ? 1 : undefined })}
          />
        </>
      ) : (
        <NumberField name={t`k`} {...LAB_RANGES.k} value={defence.k} onChange={(k) => choose({ k })}>
          {t`k =`}
        </NumberField>
      )}
      {defence.method === 'distances' && (
        <NumberField name={t`ℓ`} {...LAB_RANGES.l} value={defence.l} onChange={(l) => choose({ l })}>
          {t`ℓ =`}
        </NumberField>
      )}
      {seed !== undefined && <SeedField value={seed} onChange={(next) => choose({ seed: next })} />}
    </div>
  );
}

export function DefenceFields({ lab: { defence, choose } }: { lab: Lab }): JSX.Element {
  const methods = Object.entries(DEFENCE_LABELS).map(([method, label]) => [method, translate(label)]);
  return (
    <div class="stack tight defence-fields">
      <div class="inline">
        {t`Defence`}
        <Select<DefenceSettings['method'] | 'none'>
          label={t`Defence`}
          choices={{ none: t`None: only remove the names`, ...Object.fromEntries(methods) }}
          value={defence?.method ?? 'none'}
          // The seed is dropped, so that noise never gets one by accident.
          onChange={(method) =>
            choose({ defence: method === 'none' ? undefined : method, seed: undefined, column: undefined })
          }
        />
      </div>
      {defence && <Parameters key={defence.method} defence={defence} choose={choose} />}
      {defence?.method === 'noise' && (
        <p class="small muted">
          {defence.seed === undefined
            ? t`A smaller ε means more noise. This noise is secret, so a reload gives a different release.`
            : t`Noise with a seed is not private: anybody who guesses the seed can undo it. Use a seed only for teaching.`}
        </p>
      )}
    </div>
  );
}
