import { plural, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { GradedStudent } from '../../decks/grading';
import { type Choice, choiceOf, isInDoubt, type Match, plainNameMatches } from '../../decks/roster/matching';
import type { Roster, RosterRow } from '../../decks/roster/roster';
import { shortList } from '../../i18n/lists';
import { plain } from '../../i18n/translate';

/** More rows than this are offered only in the full list. */
const MOST_BUTTONS = 4;

/** With an identifier, so that namesakes can be told apart. */
export function rowLabel({ id, name, identifiers }: RosterRow): string {
  return name ? `${name} (${identifiers[0] ?? id})` : t`Participant ${{ number: id }}`;
}

export const studentLabel = ({ name, identifier }: GradedStudent): string =>
  identifier ? `${name} (${identifier})` : name;

function reasons({ state, rows, submitted, typed }: Match): string[] {
  const list = (some: readonly RosterRow[]): string => plain(shortList(some, rowLabel));
  const evidence = [
    ...(submitted.length > 0 ? [t`The code was submitted by ${{ people: list(submitted) }}.`] : []),
    ...(typed.length > 0 ? [t`The identifier that was typed belongs to ${{ people: list(typed) }}.`] : []),
  ];
  return {
    name: [t`Only the name matches.`],
    'similar-name': [t`Only a part of the name matches.`],
    namesakes: [t`Several people in the file have this name.`],
    conflict: [t`This hand-in matches more than one person.`, ...evidence],
    'other-name': [t`The name is not the one in the file.`, ...evidence],
    'other-account': [t`The code came from an account that is not in this file. Is the file for this assignment?`],
    shared: [t`There is more than one hand-in for ${{ person: list(rows) }}.`],
    nobody: [t`Nobody in the file matches this hand-in.`],
    matched: [],
    'left-out': [],
  }[state];
}

interface Props {
  readonly roster: Roster;
  readonly matches: readonly Match[];
  readonly onChoose: (choices: readonly Choice[]) => void;
}

function MatchItem({ roster, matches, match, onChoose }: Props & { match: Match }): JSX.Element {
  const [isListing, setListing] = useState(false);
  const [picked, setPicked] = useState('');
  const { student, state, rows } = match;
  const pickedRow = roster.rows.find(({ id }) => id === picked);
  function choose(row: RosterRow | null): void {
    setListing(false);
    onChoose([choiceOf(roster, match, row)]);
  }
  function prefer(row: RosterRow): void {
    const rivals = matches.filter((other) => other.state === 'shared' && other.rows[0] === row);
    onChoose(rivals.map((rival) => choiceOf(roster, rival, rival === match ? row : null)));
  }
  return (
    <li>
      <fieldset class="stack tight" aria-label={studentLabel(student)}>
        <p>
          <b>{studentLabel(student)}</b>{' '}
          <span class="muted">
            {t`Points: ${{ points: student.points }} of ${{ maximum: student.maxPoints }}`}
            {student.isLate && ` · ${t`late`}`}
          </span>
          <br />
          {reasons(match).join(' ')}
        </p>
        <div class="row">
          {rows.length <= MOST_BUTTONS &&
            rows.map((row) => (
              <button key={row.id} type="button" onClick={() => (state === 'shared' ? prefer(row) : choose(row))}>
                {state === 'shared' ? t`Use this hand-in` : t`This is ${{ person: rowLabel(row) }}`}
              </button>
            ))}
          {isListing ? (
            <select
              aria-label={t`Person in the file`}
              value={picked}
              onChange={({ currentTarget }) => setPicked(currentTarget.value)}
            >
              <option value="">{t`Choose…`}</option>
              {roster.rows.map((row) => (
                <option key={row.id} value={row.id}>
                  {rowLabel(row)}
                </option>
              ))}
            </select>
          ) : (
            <button type="button" class="quiet" onClick={() => setListing(true)}>
              {t`Choose a person…`}
            </button>
          )}
          {isListing && pickedRow && (
            <button type="button" onClick={() => choose(pickedRow)}>
              {t`Confirm`}
            </button>
          )}
          {state !== 'left-out' && (
            <button type="button" class="quiet" onClick={() => choose(null)}>
              {t`Leave out`}
            </button>
          )}
        </div>
      </fieldset>
    </li>
  );
}

/** The hand-ins that need the teacher's decision, and those that the teacher has left out. */
export function RosterMatches(props: Props): JSX.Element {
  const { roster, matches, onChoose } = props;
  const doubts = matches.filter(isInDoubt);
  const leftOut = matches.filter(({ state }) => state === 'left-out');
  const byName = plainNameMatches(matches);
  const items = (some: readonly Match[]): JSX.Element => (
    <ul class="roster-matches">
      {some.map((match) => (
        <MatchItem key={match.student.key} {...props} match={match} />
      ))}
    </ul>
  );
  return (
    <>
      {doubts.length > 0 && (
        <div class="stack tight">
          <h3>{t`${plural({ count: doubts.length }, { one: '# hand-in needs', other: '# hand-ins need' })} your decision`}</h3>
          {items(doubts)}
          {byName.length > 1 && (
            <div class="row">
              <button
                type="button"
                onClick={() => onChoose(byName.map((match) => choiceOf(roster, match, match.rows[0] ?? null)))}
              >
                {t`Confirm ${plural({ count: byName.length }, { one: 'the match', other: 'all # matches' })} by name`}
              </button>
            </div>
          )}
        </div>
      )}
      {leftOut.length > 0 && (
        <details>
          <summary>{t`Hand-ins that you left out (${{ count: leftOut.length }})`}</summary>
          {items(leftOut)}
        </details>
      )}
    </>
  );
}
