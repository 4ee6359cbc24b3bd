import { msg, plural, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import type { RowResult } from '../../decks/roster/fill';
import type { Match } from '../../decks/roster/matching';
import { type Message, translate } from '../../i18n/translate';
import { rowLabel, studentLabel } from './RosterMatches';

const UNGRADED: Record<Exclude<RowResult['state'], 'graded'>, Message> = {
  absent: msg`Not handed in`,
  'no-code': msg`Submitted, but with no usable code`,
  unmarked: msg`Waiting for you to mark a reply`,
  undecided: msg`Waiting for your decision`,
  'left-out': msg`Left out by you`,
  locked: msg`Locked, excused or not assigned`,
};

function List({ title, lines }: { title: string; lines: readonly string[] }): JSX.Element | null {
  if (lines.length === 0) return null;
  return (
    <section class="stack tighter" aria-label={title}>
      <h3>{`${title} (${lines.length})`}</h3>
      <ul class="roster-names">
        {lines.map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
    </section>
  );
}

/** Who gets no grade and why, what would be replaced, and every grade. */
export function RosterResults({
  results,
  onLeaveOut,
}: {
  results: readonly RowResult[];
  onLeaveOut: (match: Match) => void;
}): JSX.Element {
  const graded = results.filter(({ state }) => state === 'graded');
  const replaced = graded.flatMap(({ row, grade = '', replacedGrade, replacesComment }) => [
    ...(replacedGrade ? [t`${{ person: rowLabel(row) }}: ${{ before: replacedGrade }} becomes ${grade}`] : []),
    ...(replacesComment ? [t`${{ person: rowLabel(row) }}: the comment`] : []),
  ]);
  return (
    <>
      {Object.entries(UNGRADED).map(([ungraded, title]) => (
        <List
          key={ungraded}
          title={translate(title)}
          lines={results.filter(({ state }) => state === ungraded).map(({ row }) => rowLabel(row))}
        />
      ))}
      {replaced.length > 0 && (
        <div class="callout">
          <List title={t`Already in the file, and will be replaced`} lines={replaced} />
        </div>
      )}
      {graded.length > 0 && (
        <details>
          <summary>{t`Check ${plural({ count: graded.length }, { one: 'the grade', other: 'the # grades' })}`}</summary>
          <table class="roster-grades">
            <thead>
              <tr>
                <th scope="col">{t`Person in the file`}</th>
                <th scope="col">{t`Grade`}</th>
                <td />
              </tr>
            </thead>
            <tbody>
              {graded.map(
                ({ row, match, grade }) =>
                  match && (
                    <tr key={row.id}>
                      <th scope="row">
                        {rowLabel(row)}
                        <span class="muted small">{t`Handed in as ${{ student: studentLabel(match.student) }}`}</span>
                      </th>
                      <td>
                        {grade}
                        {match.student.isLate && <span class="muted small">{t`late`}</span>}
                      </td>
                      <td>
                        <button
                          type="button"
                          class="quiet"
                          aria-label={t`Leave out ${{ person: rowLabel(row) }}`}
                          onClick={() => onLeaveOut(match)}
                        >
                          {t`Leave out`}
                        </button>
                      </td>
                    </tr>
                  ),
              )}
            </tbody>
          </table>
        </details>
      )}
    </>
  );
}
