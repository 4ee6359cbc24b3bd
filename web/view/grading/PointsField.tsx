import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { parseDecimal } from '../controls/typed-number';

interface Props<Value> {
  /** How a message and a screen reader name it. */
  readonly name: string;
  readonly label: string;
  readonly value: Value;
  readonly onChange: (value: number | Value) => void;
  readonly least?: number;
  readonly most: number;
  readonly placeholder?: string;
}

/**
 * A number that grades depend on. A refused number brings the earlier value back, so that typing "15" where 8 is the
 * most does not leave 1.
 */
export function PointsField<Value extends number | undefined>(props: Props<Value>): JSX.Element {
  const { name, label, value, onChange, least = 0, most, placeholder } = props;
  const before = useRef(value);
  const [typed, setTyped] = useState<{ text: string; value: number | Value; isRefused: boolean }>();
  // Another control or another tab may have changed the value since.
  useLayoutEffect(() => setTyped((last) => (last?.value === value ? last : undefined)), [value]);
  function take(text: string): void {
    const number = parseDecimal(text);
    const isValid = number >= least && number <= most;
    const next = isValid ? number : before.current;
    setTyped({ text, value: next, isRefused: !isValid && (text !== '' || next !== undefined) });
    if (next !== value) onChange(next);
  }
  return (
    <>
      <label class="inline">
        {label}
        <input
          class="decimal"
          inputmode="decimal"
          autocomplete="off"
          aria-label={name}
          aria-invalid={typed?.isRefused}
          placeholder={placeholder}
          value={typed?.text ?? String(value ?? '')}
          onFocus={() => (before.current = value)}
          onInput={({ currentTarget }) => take(currentTarget.value)}
        />
      </label>
      {typed?.isRefused && (
        <span class="field-error" role="alert">
          {t`${name} must be a number from ${least} to ${most}.`} {t`Nothing was changed.`}
        </span>
      )}
    </>
  );
}
