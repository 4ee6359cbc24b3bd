import { msg, plural, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { type Findings, looseName } from '../../formats/network/tidy';
import { Select } from '../controls/Choices';
import { Sentence } from '../controls/Sentence';

type Meant = ReadonlyMap<string, string | null>;

const MOST_LISTED = 30;
/** The prefix of a respondent's option, so that a person named "keep" or "out" is not confused with those options. */
const IS = '=';

/** Asks about the names in a survey's answers that do not belong to any respondent. */
export function Strangers(props: {
  findings: Findings;
  meant: Meant;
  onChange: (meant: Meant) => void;
}): JSX.Element | null {
  const { findings, meant, onChange } = props;
  const { strangers, respondents } = findings;
  if (strangers.length === 0) return null;
  const choices: Record<string, string> = {
    keep: t`Keep`,
    out: t`Leave out`,
    ...Object.fromEntries(respondents.toSorted((a, b) => a.localeCompare(b)).map((name) => [IS + name, t`is ${name}`])),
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
        <Sentence
          words={msg`<b>${plural({ count: strangers.length }, { one: '# name', other: '# names' })} found only in the answers.</b> Is each one a typing mistake, or somebody who did not take part?`}
        />{' '}
        {kept.length > 1 && (
          <button type="button" class="link" onClick={() => choose(kept, 'out')}>
            {kept.length < strangers.length ? t`Leave out the rest` : t`Leave all out`}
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
      {strangers.length > MOST_LISTED && (
        <p>{t`And ${plural({ count: strangers.length - MOST_LISTED }, { one: '# other', other: '# others' })}.`}</p>
      )}
    </div>
  );
}
