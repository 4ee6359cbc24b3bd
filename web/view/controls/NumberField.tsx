import { t } from '@lingui/core/macro';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { commaAsPoint, parseDecimal } from './typed-number';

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
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => setText((typed) => (parseDecimal(typed) === value ? typed : String(value))), [value]);
  useLayoutEffect(() => input.current?.setCustomValidity(isValid(text) ? '' : rule()));
  function isValid(typed: string): boolean {
    const number = parseDecimal(typed);
    // Digits only, because "1.000" may mean one or a thousand.
    const isWhole = /^\d+$/.test(typed) && Number.isSafeInteger(number);
    return number >= least && number <= (most ?? Infinity) && (fractional || isWhole);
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
          ref={input}
          {...(fractional
            ? { class: 'decimal', inputmode: 'decimal', autocomplete: 'off' }
            : { type: 'number', min: least, max: most, onBeforeInput: commaAsPoint })}
          aria-label={name}
          aria-invalid={!isValid(text)}
          value={text}
          onInput={({ currentTarget }) => {
            setText(currentTarget.value);
            if (isValid(currentTarget.value)) onChange(parseDecimal(currentTarget.value));
          }}
        />
      </label>
      {!isValid(text) && (
        <span class="field-error" role="alert">
          {rule()} {t`Until you correct it, ${value} is used.`}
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
