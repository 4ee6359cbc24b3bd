import { t } from '@lingui/core/macro';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';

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
  function rule(): string {
    if (most === undefined)
      return fractional
        ? t`${name} must be a number of at least ${least}.`
        : t`${name} must be a whole number of at least ${least}.`;
    return fractional
      ? t`${name} must be a number from ${least} to ${most}.`
      : t`${name} must be a whole number from ${least} to ${most}.`;
  }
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
          {rule()} {t`It stays ${value} until then.`}
        </span>
      )}
    </>
  );
}

/** Which of many random outcomes is wanted. The same number gives the same one. */
export function SeedField({
  label = t`Seed`,
  ...props
}: Pick<Props, 'value' | 'onChange'> & { label?: string }): JSX.Element {
  return (
    <NumberField name={label} least={0} most={2 ** 32 - 1} {...props}>
      {label}
    </NumberField>
  );
}
