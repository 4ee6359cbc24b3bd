import { msg, plural, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { type Findings, looseName } from '../../formats/network/tidy';
import { nameFinder } from '../../model/similar-names';
import { Select } from '../controls/Choices';
import { Sentence } from '../controls/Sentence';

/** For a name as it is spelled, the name that was meant, or null to leave it out. */
export type Corrections = ReadonlyMap<string, string | null>;

const MOST_LISTED = 30;
/** Every two respondents are compared. */
const MOST_COMPARED = 300;
/** A longer menu cannot be used, and is slow to build. */
const MOST_OFFERED = 2000;
/** The prefix of a person's option, so that a person named "keep" or "out" is not confused with those options. */
const IS = '=';

/** The names to ask about, each with the name that was probably meant, if there is one. */
function suggestionsFor({ strangers, respondents }: Findings): Map<string, string | undefined> {
  const suggestions = new Map<string, string | undefined>();
  const findRespondent = nameFinder(strangers.length > 0 || respondents.length <= MOST_COMPARED ? respondents : []);
  const only = (names: readonly string[]) => (names.length === 1 ? names[0] : undefined);
  // Of two similar names, only the later is asked about.
  for (const [at, name] of strangers.slice(0, MOST_LISTED).entries()) {
    const { names } = findRespondent(name);
    suggestions.set(name, only(names.length > 0 ? names : nameFinder(strangers.slice(0, at))(name).names));
  }
  for (const [at, name] of respondents.length <= MOST_COMPARED ? respondents.entries() : []) {
    const twin = only(findRespondent(name).names);
    // Spellings with one `looseName` have their own checkbox.
    if (twin !== undefined && respondents.indexOf(twin) < at && looseName(twin) !== looseName(name))
      suggestions.set(name, twin);
  }
  return suggestions;
}

interface Props {
  readonly findings: Findings;
  /** The people after the corrections. */
  readonly names: readonly string[];
  readonly corrections: Corrections;
  readonly onChange: (corrections: Corrections) => void;
}

/** Asks about the names that look like mistakes, and lets the user merge any name with another or leave it out. */
export function NameCorrections({ findings, names, corrections, onChange }: Props): JSX.Element {
  const { strangers, respondents } = findings;
  const suggestions = useMemo(() => suggestionsFor(findings), [String(strangers), String(respondents)]);
  const [added, setAdded] = useState<readonly string[]>([]);
  const isStranger = new Set(strangers);
  // A correction stays in sight even if other roles for the columns no longer suggest it.
  const corrected = [...corrections.keys()].filter((name) => !isStranger.has(name)).slice(0, MOST_LISTED);
  const listed = [...new Set([...suggestions.keys(), ...added, ...corrected])];
  const offered = names.length > MOST_OFFERED ? [] : names.toSorted((a, b) => a.localeCompare(b));
  function correct(chosen: readonly string[], choice: string): void {
    const next = new Map(corrections);
    for (const name of chosen) {
      if (choice === 'keep') next.delete(name);
      else next.set(name, choice === 'out' ? null : choice.slice(IS.length));
    }
    onChange(next);
  }
  function row(name: string): JSX.Element {
    const [meant, suggested] = [corrections.get(name), suggestions.get(name)];
    const others = [...offered, meant ?? [], suggested ?? []].flat().filter((other) => other !== name);
    const choices: Record<string, string> = {
      keep: t`Keep`,
      out: t`Leave out`,
      ...Object.fromEntries(others.map((other) => [IS + other, t`is ${{ name: other }}`])),
    };
    const value = meant === undefined ? 'keep' : meant === null ? 'out' : IS + meant;
    return (
      <li key={name}>
        <bdi>{name}</bdi>
        <Select label={name} choices={choices} value={value} onChange={(choice) => correct([name], choice)} />
        {suggested !== undefined && meant === undefined && !corrections.has(suggested) && (
          <button type="button" class="link" onClick={() => correct([name], IS + suggested)}>
            {t`Merge with ${{ name: suggested }}`}
          </button>
        )}
      </li>
    );
  }
  const kept = strangers.filter((name) => !corrections.has(name));
  const unlisted = offered.filter((name) => !listed.includes(name));
  return (
    <div class={`small stack tight corrections ${listed.length > 0 ? 'callout' : ''}`}>
      {strangers.length > 0 && (
        <p>
          <Sentence
            words={msg`<b>${plural({ count: strangers.length }, { one: '# name', other: '# names' })} found only in the answers.</b> Is each one a typing mistake, or somebody who did not take part?`}
          />{' '}
          {strangers.length > MOST_LISTED && t`The first ${{ count: MOST_LISTED }} are listed.`}{' '}
          {kept.length > 1 && (
            <button type="button" class="link" onClick={() => correct(kept, 'out')}>
              {kept.length < strangers.length ? t`Leave out the rest` : t`Leave all out`}
            </button>
          )}
        </p>
      )}
      {respondents.some((name) => suggestions.has(name)) && (
        <p>{t`Some people who answered have similar names. Did somebody answer twice?`}</p>
      )}
      {listed.length > 0 && <ul>{listed.map(row)}</ul>}
      {unlisted.length > 0 && (
        <Select<string>
          label={t`Merge or leave out a name`}
          choices={{
            '': t`Merge or leave out a name…`,
            ...Object.fromEntries(unlisted.map((name) => [IS + name, name])),
          }}
          value=""
          onChange={(choice) => setAdded([...added, choice.slice(IS.length)])}
        />
      )}
    </div>
  );
}
