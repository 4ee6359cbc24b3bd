import { plural, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { GradedStudent } from '../../decks/grading';
import { textAt } from '../../decks/roster/csv-file';
import { filledFile, rowResults } from '../../decks/roster/fill';
import { choiceOf, matchStudents } from '../../decks/roster/matching';
import type { GradeColumn, Roster } from '../../decks/roster/roster';
import { download } from '../../state/files';
import type { Gradebook } from '../../state/gradebook';
import {
  chooseColumn,
  chosenColumn,
  fileRecord,
  offeredColumns,
  openFileRecord,
  saveChoices,
  savedChoices,
  savedOrigins,
} from '../../state/roster';
import { usePage } from '../context';
import { RemoveButton } from '../controls/RemoveButton';
import { RosterMatches } from './RosterMatches';
import { RosterResults } from './RosterResults';

interface Props {
  readonly book: Gradebook;
  readonly students: readonly GradedStudent[];
  readonly title: string;
}

function ColumnField({
  offered,
  column,
  onChoose,
}: {
  offered: readonly GradeColumn[];
  column: GradeColumn | undefined;
  onChoose: (column: GradeColumn) => void;
}): JSX.Element {
  function choose(place: string): void {
    const chosen = offered[Number(place)];
    if (chosen) onChoose(chosen);
  }
  return (
    <label class="field">
      {t`Column for the grades`}
      <select
        aria-label={t`Column for the grades`}
        value={column ? String(offered.indexOf(column)) : ''}
        onChange={({ currentTarget }) => choose(currentTarget.value)}
      >
        <option value="" disabled>{t`Choose…`}</option>
        {offered.map(({ index, heading }, place) => (
          <option key={place} value={place}>
            {index === undefined ? t`A new column` : heading}
          </option>
        ))}
      </select>
    </label>
  );
}

function RoundTrip({ book, students, title, name, roster }: Props & { name: string; roster: Roster }): JSX.Element {
  const { notices } = usePage();
  const origins = savedOrigins(book);
  const matches = matchStudents(roster, students, origins, savedChoices(book));
  const offered = offeredColumns(roster, title, students[0]?.maxPoints ?? 0);
  const column = chosenColumn(book, roster, offered);
  const results = column ? rowResults(roster, column, matches, origins) : [];
  const graded = results.filter(({ state }) => state === 'graded').length;
  const isMoodle = roster.system === 'moodle';
  const heading = isMoodle ? t`Grades for Moodle` : t`Grades for Canvas`;
  const gradedName = `${name.replace(/(-graded)?\.(csv|tsv|txt)$/i, '')}-graded.csv`;
  return (
    <section class="roster stack" aria-label={heading}>
      <div class="row spread">
        <div>
          <h2>{heading}</h2>
          <p class="muted small">{name}</p>
        </div>
        <RemoveButton
          label={t`Remove this file`}
          question={() => t`Remove this file and its matches? The hand-ins and their marks stay.`}
          onRemove={() => notices.reportRemoval(t`The file and its matches were removed.`, book.roster.clear())}
        />
      </div>
      {(!isMoodle || offered.length > 1) && (
        <ColumnField offered={offered} column={column} onChoose={(chosen) => chooseColumn(book, chosen)} />
      )}
      {column && (
        <p>
          {t`The grades go into “${{ heading: column.heading }}”, out of ${{ maximum: column.maximum }}.`}{' '}
          {roster.feedbackColumn === undefined
            ? students.some(({ comment }) => comment) && t`This file has no place for your comments.`
            : t`Your comments go into “${{ heading: textAt(roster.header, roster.feedbackColumn) }}”.`}
        </p>
      )}
      {students.length === 0 && (
        <p class="callout">{t`There are no hand-ins yet. Drop in the ZIP of submissions, or paste the codes.`}</p>
      )}
      <RosterMatches roster={roster} matches={matches} onChoose={(choices) => saveChoices(book, choices)} />
      {students.length > 0 && (
        <RosterResults results={results} onLeaveOut={(match) => saveChoices(book, [choiceOf(roster, match, null)])} />
      )}
      {column && graded > 0 && (
        <div class="row">
          <button
            type="button"
            class="primary"
            onClick={() => download(gradedName, new Blob([filledFile(roster, column, results)]))}
          >
            {isMoodle ? t`Save the file for Moodle` : t`Save the file for Canvas`}
          </button>
          <span class="muted small">
            {t`${plural(graded, { one: '# person gets', other: '# people get' })} a grade. All other rows stay as they are.`}
          </span>
        </div>
      )}
    </section>
  );
}

/** The round trip of a Moodle worksheet or a Canvas gradebook. It is empty until the teacher has dropped in a file. */
export function RosterPanel(props: Props): JSX.Element | null {
  const record = fileRecord(props.book);
  const file = useMemo(() => openFileRecord(record), [record]);
  if (file) return <RoundTrip {...props} {...file} />;
  if (savedOrigins(props.book).length === 0) return null;
  return (
    <p class="callout">{t`Now drop in Moodle’s grading worksheet or Canvas’s gradebook. You can then save a copy with the grades filled in.`}</p>
  );
}
