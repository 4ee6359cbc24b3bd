import type { JSX } from 'preact';
import { useId } from 'preact/hooks';

interface Props<Choice extends string> {
  readonly label: string;
  readonly choices: Readonly<Record<Choice, string>>;
  readonly value: Choice;
  readonly onChange: (choice: Choice) => void;
}

function entriesOf<Choice extends string>(choices: Props<Choice>['choices']): [Choice, string][] {
  return Object.entries(choices) as [Choice, string][];
}

/** A few choices side by side. */
export function Segmented<Choice extends string>({ label, choices, value, onChange }: Props<Choice>): JSX.Element {
  return (
    <fieldset class="segmented" aria-label={label}>
      {entriesOf(choices).map(([choice, text]) => (
        <button key={choice} type="button" aria-pressed={choice === value} onClick={() => onChange(choice)}>
          {text}
        </button>
      ))}
    </fieldset>
  );
}

export function Select<Choice extends string>(props: Props<Choice> & { id?: string }): JSX.Element {
  return (
    <select
      id={props.id}
      aria-label={props.label}
      value={props.value}
      onChange={({ currentTarget }) => props.onChange(currentTarget.value as Choice)}
    >
      {entriesOf(props.choices).map(([choice, text]) => (
        <option key={choice} value={choice}>
          {text}
        </option>
      ))}
    </select>
  );
}

/** A `Select` with its label above it. */
export function SelectField<Choice extends string>(props: Props<Choice>): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <label class="muted small" for={id}>
        {props.label}
      </label>
      <Select id={id} {...props} />
    </div>
  );
}
