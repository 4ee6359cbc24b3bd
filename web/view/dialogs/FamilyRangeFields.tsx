import type { JSX } from 'preact';
import { FAMILIES, type Family } from '../../examples/families';
import { type FamilyRange, firstRange, MOST_ROWS } from '../../examples/family-table';
import { Select } from '../controls/Choices';
import { NumberField } from '../controls/NumberField';

/** "Rows", or "Rows and columns". */
function growingLabel({ family, growing }: Pick<FamilyRange, 'family' | 'growing'>): string {
  const { parameters }: Family = FAMILIES[family];
  const [first, second] = growing.map((place) => parameters[place]?.label ?? '');
  return second ? `${first} and ${second.toLowerCase()}` : (first ?? '');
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
  const [first, second] = described.parameters;
  // Two parameters can grow as one only if they have the same sizes.
  const ways = [[0], [1], ...(`${first?.sizes}` === `${second?.sizes}` ? [[0, 1]] : [])];
  return (
    <div class="row">
      {second ? (
        <Select
          label="What grows"
          choices={Object.fromEntries(ways.map((way) => [way.join(), growingLabel({ family, growing: way })]))}
          value={growing.join()}
          onChange={(way) => onChange(firstRange(family, parameters, way.split(',').map(Number)))}
        />
      ) : (
        <span>{growingLabel(familyRange)}</span>
      )}
      <div class="row">
        <NumberField
          name="The first size"
          value={from}
          onChange={(size) =>
            onChange({ ...familyRange, from: size, to: Math.min(Math.max(to, size), size + MOST_ROWS - 1) })
          }
        >
          from
        </NumberField>
        <NumberField
          name="The last size"
          value={to}
          least={from}
          most={from + MOST_ROWS - 1}
          onChange={(size) => onChange({ ...familyRange, to: size })}
        >
          to
        </NumberField>
      </div>
      {described.parameters.map(
        ({ label }, place) =>
          !growing.includes(place) && (
            <NumberField
              key={label}
              name={label}
              value={parameters[place] ?? 1}
              onChange={(value) => onChange({ ...familyRange, parameters: parameters.with(place, value) })}
            >
              {label}
            </NumberField>
          ),
      )}
    </div>
  );
}
