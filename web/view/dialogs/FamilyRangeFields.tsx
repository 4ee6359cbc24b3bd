import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { FAMILIES, type Family } from '../../examples/families';
import { type FamilyRange, firstRange, MOST_ROWS } from '../../examples/family-table';
import { translate } from '../../i18n/translate';
import { Select } from '../controls/Choices';
import { NumberField } from '../controls/NumberField';

/** "Rows", or "Rows and columns". */
function growingLabel({ family, growing }: Pick<FamilyRange, 'family' | 'growing'>): string {
  const { parameters, bothLabel }: Family = FAMILIES[family];
  const label = growing.length > 1 ? bothLabel : parameters[growing[0] ?? 0]?.label;
  return label ? translate(label) : '';
}

export function FamilyRangeFields({
  familyRange,
  onChange,
}: {
  familyRange: FamilyRange;
  onChange: (familyRange: FamilyRange) => void;
}): JSX.Element {
  const { family, parameters, growing, from, to } = familyRange;
  const described: Family = FAMILIES[family];
  const ways = [[0], [1], ...(described.bothLabel ? [[0, 1]] : [])];
  return (
    <div class="row">
      {described.parameters.length > 1 ? (
        <Select
          label={t`What grows`}
          choices={Object.fromEntries(ways.map((way) => [way.join(), growingLabel({ family, growing: way })]))}
          value={growing.join()}
          onChange={(way) => onChange(firstRange(family, parameters, way.split(',').map(Number)))}
        />
      ) : (
        <span>{growingLabel(familyRange)}</span>
      )}
      <div class="row">
        <NumberField
          name={t`The first size`}
          value={from}
          onChange={(size) =>
            onChange({ ...familyRange, from: size, to: Math.min(Math.max(to, size), size + MOST_ROWS - 1) })
          }
        >{t`from`}</NumberField>
        <NumberField
          name={t`The last size`}
          value={to}
          least={from}
          most={from + MOST_ROWS - 1}
          onChange={(size) => onChange({ ...familyRange, to: size })}
        >{t`to`}</NumberField>
      </div>
      {described.parameters.map(
        ({ label }, place) =>
          !growing.includes(place) && (
            <NumberField
              key={label.id}
              name={translate(label)}
              value={parameters[place] ?? 1}
              onChange={(value) => onChange({ ...familyRange, parameters: parameters.with(place, value) })}
            >
              {translate(label)}
            </NumberField>
          ),
      )}
    </div>
  );
}
