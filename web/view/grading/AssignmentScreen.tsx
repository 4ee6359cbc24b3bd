import { plural, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Assignment } from '../../decks/assignment';
import { type GradedStudent, gradeStudents, gradesTable } from '../../decks/grading';
import { mistakesOf } from '../../decks/mistakes';
import type { Remark } from '../../decks/submissions';
import { translate } from '../../i18n/translate';
import { fileStem, saveCsv } from '../../state/files';
import type { Gradebook } from '../../state/gradebook';
import { usePage } from '../context';
import { useJob } from '../controls/hooks';
import { JobStatus } from '../controls/TaskStatus';
import { useDecks } from '../decks/use-decks';
import { PlayerHeader } from '../player/PlayerHeader';
import { Projector, ProjectorWait } from '../player/Projector';
import { HeaderAction } from '../shell/Header';
import { TextScreen } from '../shell/TextScreen';
import { FeedbackDialog } from './FeedbackDialog';
import { GradesTable } from './GradesTable';
import { HomeworkLinkDialog } from './HomeworkLinkDialog';
import { Intake } from './Intake';
import { KeysDialog } from './KeysDialog';
import { OpenedStudent, openStudent } from './OpenedStudent';
import { RosterPanel } from './RosterPanel';

interface Props {
  readonly book: Gradebook;
  readonly assignment: Assignment;
}

function Remarks({ book, remarks }: { book: Gradebook; remarks: readonly Remark[] }): JSX.Element | null {
  const { notices } = usePage();
  if (remarks.length === 0) return null;
  return (
    <ul class="callout remarks" aria-label={t`Remarks`}>
      {remarks.map(({ message, code }, place) => (
        <li key={code ?? place}>
          {translate(message)}{' '}
          {code && (
            <button
              type="button"
              class="link"
              data-once
              onClick={() => notices.reportRemoval(t`The code was removed.`, book.removeCodes([code]))}
            >
              {t`Remove this code`}
            </button>
          )}
        </li>
      ))}
    </ul>
  );
}

function Results({
  assignment,
  students,
}: Pick<Props, 'assignment'> & { students: readonly GradedStudent[] }): JSX.Element {
  const { router } = usePage();
  const count = students.length;
  return (
    <>
      <div class="row">
        <h2>{t`${plural(count, { one: '# student', other: '# students' })}`}</h2>
        <button
          type="button"
          data-once
          onClick={() => saveCsv(`${fileStem(assignment.deck.title)}-marks`, gradesTable(assignment, students))}
        >
          {t`Export as CSV`}
        </button>
        <button type="button" onClick={() => router.openDialog('feedback')}>
          {t`Feedback sheets`}
        </button>
      </div>
      <GradesTable
        assignment={assignment}
        students={students}
        onOpen={(key, question) => openStudent(router, key, question)}
      />
    </>
  );
}

/** One assignment: its link, its hand-ins and its grades. */
export function AssignmentScreen({ book, assignment }: Props): JSX.Element {
  const [{ router }, { assignments }] = [usePage(), useDecks()];
  const codes = book.codes.value;
  const job = useJob(
    (ask) => book.marker.mark((request) => ask('judgeReplies', request), assignment, codes),
    [assignment, codes],
    'slow',
  );
  const marked = job.value;
  const students = marked && gradeStudents(assignment, marked.students, book);
  const presented = codes.length > 0 ? router.presentation.value?.of : undefined;
  const mistakes = useMemo(
    () => students && presented !== undefined && mistakesOf(assignment, students, Number(presented)),
    [marked, presented],
  );
  if (presented !== undefined)
    return mistakes ? <Projector playable={mistakes} /> : <ProjectorWait fault={job.task.error.value} />;

  const { title } = assignment.deck;
  const isSet = assignments.get(book.id) !== undefined;
  const dialog = isSet ? router.dialog.value : undefined;
  const header = (
    <PlayerHeader title={t`Marking: ${title}`} exit={{ label: t`All decks`, go: () => router.goToTab('decks') }}>
      {isSet && (
        <>
          <HeaderAction label={t`Students’ link`} onClick={() => router.openDialog('homework-link')} />
          <HeaderAction label={t`Keys and points`} onClick={() => router.openDialog('keys')} />
          <HeaderAction label={t`Save assignment`} onClick={() => assignments.saveFile(book.id)} />
        </>
      )}
    </PlayerHeader>
  );
  return (
    <>
      <TextScreen wide header={header}>
        {(book.hasUnsaved || assignments.saved.isUnsaved(book.id)) && (
          <p class="callout error" role="alert">
            {t`Some of this work is not saved, because the browser’s storage is full or blocked. Press “Save assignment” before you leave.`}
          </p>
        )}
        {!isSet && (
          <p class="callout">
            {t`This deck has no assignment in this browser. If you set it on another computer, open the assignment’s file with Open. If you set it with an earlier version of Antidim, paste the codes here.`}
          </p>
        )}
        <Intake book={book} />
        <JobStatus job={job} label={t`Judging the replies…`} />
        {codes.length === 0 && (
          <p class="muted">
            {t`A code contains only a student’s replies. They are marked here. To get the grades into Moodle or Canvas, also drop in its grading worksheet or gradebook, and its ZIP of submissions.`}
          </p>
        )}
        {marked && <Remarks book={book} remarks={marked.remarks} />}
        {students && students.length > 0 && <Results assignment={assignment} students={students} />}
        {students && <RosterPanel book={book} students={students} title={title} />}
      </TextScreen>
      {students && <OpenedStudent book={book} assignment={assignment} students={students} />}
      {dialog === 'homework-link' && <HomeworkLinkDialog id={book.id} assignment={assignment} />}
      {dialog === 'keys' && <KeysDialog book={book} assignment={assignment} students={students ?? []} />}
      {dialog === 'feedback' && students && <FeedbackDialog assignment={assignment} students={students} />}
    </>
  );
}
