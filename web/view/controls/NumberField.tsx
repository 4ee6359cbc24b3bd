import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { formatNumber } from '../../i18n/numbers';

interface Props {
  /** How a message and a screen reader name it. */
  readonly name: string;
  readonly value: number;
  readonly onChange: (value: number) => void;
  readonly least?: number;
  readonly most?: number;
  readonly fractional?: boolean | undefined;
  /** The visible label. */
  readonly children?: ComponentChildren;
}

/** Passes on valid numbers only, and says what is wrong with others. In a form, they also stop it being sent. */
export function NumberField({ name, value, onChange, least = 1, most, fractional, children }: Props): JSX.Element {
  const [text, setText] = useState(String(value));
  useLayoutEffect(() => setText((typed) => (typed !== '' && Number(typed) === value ? typed : String(value))), [value]);
  function isValid(typed: string): boolean {
    const number = typed === '' ? Number.NaN : Number(typed);
    return number >= least && number <= (most ?? Infinity) && (fractional || Number.isSafeInteger(number));
  }
  const range = most === undefined ? `of at least ${least}` : `from ${least} to ${formatNumber(most)}`;
  return (
    <>
      <label class="inline">
        {children}
        <input
          type="number"
          required
          min={least}
          max={most}
          step={fractional ? 'any' : 1}
          aria-label={name}
          aria-invalid={!isValid(text)}
          value={text}
          onInput={({ currentTarget }) => {
            setText(currentTarget.value);
            if (isValid(currentTarget.value)) onChange(Number(currentTarget.value));
          }}
        />
      </label>
      {!isValid(text) && (
        <span class="field-error" role="alert">
          {name} must be a {fractional ? '' : 'whole '}number {range}. It stays {value} until then.
        </span>
      )}
    </>
  );
}

/** Which of many random outcomes is wanted. The same number gives the same one. */
export function SeedField({
  label = 'Seed',
  ...props
}: Pick<Props, 'value' | 'onChange'> & { label?: string }): JSX.Element {
  return (
    <NumberField name={label} least={0} most={2 ** 32 - 1} {...props}>
      {label}
    </NumberField>
  );
}
