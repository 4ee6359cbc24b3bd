import type { JSX } from 'preact';
import { type Findings, looseName } from '../../formats/network/tidy';
import { counted } from '../../i18n/legacy';
import { Select } from '../controls/Choices';

type Meant = ReadonlyMap<string, string | null>;

const MOST_LISTED = 30;
/** Begins the value of a respondent's option, which no name can then share with "keep" or "out". */
const IS = '=';

/** Asks about the names in a survey's answers that are no respondent's. */
export function Strangers(props: {
  findings: Findings;
  meant: Meant;
  onChange: (meant: Meant) => void;
}): JSX.Element | null {
  const { findings, meant, onChange } = props;
  const { strangers, respondents } = findings;
  if (strangers.length === 0) return null;
  const choices: Record<string, string> = {
    keep: 'Keep',
    out: 'Leave out',
    ...Object.fromEntries(respondents.toSorted((a, b) => a.localeCompare(b)).map((name) => [IS + name, `is ${name}`])),
  };
  function choiceFor(name: string): string {
    const respondent = meant.get(looseName(name));
    return respondent === undefined ? 'keep' : respondent === null ? 'out' : IS + respondent;
  }
  function choose(names: readonly string[], choice: string): void {
    const next = new Map(meant);
    for (const name of names) {
      if (choice === 'keep') next.delete(looseName(name));
      else next.set(looseName(name), choice === 'out' ? null : choice.slice(IS.length));
    }
    onChange(next);
  }
  const kept = strangers.filter((name) => choiceFor(name) === 'keep');
  return (
    <div class="callout small stack tight">
      <p>
        <b>{counted(strangers.length, 'name')} found only in the answers.</b> Is each a slip, or somebody who did not
        take part?{' '}
        {kept.length > 1 && (
          <button type="button" class="link" onClick={() => choose(kept, 'out')}>
            {kept.length < strangers.length ? 'Leave out the rest' : 'Leave all out'}
          </button>
        )}
      </p>
      <ul class="strangers">
        {strangers.slice(0, MOST_LISTED).map((name) => (
          <li key={name}>
            <span>{name}</span>
            <Select
              label={name}
              choices={choices}
              value={choiceFor(name)}
              onChange={(choice) => choose([name], choice)}
            />
          </li>
        ))}
      </ul>
      {strangers.length > MOST_LISTED && <p>And {counted(strangers.length - MOST_LISTED, 'other')}.</p>}
    </div>
  );
}
