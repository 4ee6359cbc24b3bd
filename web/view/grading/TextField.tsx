import type { JSX } from 'preact';

export function TextField(props: {
  label: string;
  rows: number;
  value: string;
  onChange: (value: string) => void;
}): JSX.Element {
  return (
    <label class="field">
      <span class="muted small">{props.label}</span>
      <textarea
        class="prose"
        rows={props.rows}
        value={props.value}
        onInput={({ currentTarget }) => props.onChange(currentTarget.value)}
      />
    </label>
  );
}
