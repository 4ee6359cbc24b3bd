import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { type Assignment, questionNumber } from '../../decks/assignment';
import { type GradedCell, type GradedStudent, rounded, SHARES } from '../../decks/grading';
import { replyText } from '../../decks/marking';
import { reviewReply } from '../../decks/reviewed-reply';
import type { Gradebook } from '../../state/gradebook';
import { usePage } from '../context';
import { Segmented } from '../controls/Choices';
import { Dialog } from '../controls/Dialog';
import { useJob } from '../controls/hooks';
import { JobStatus } from '../controls/TaskStatus';
import { Still } from '../decks/Still';
import { NoticeBar } from '../shell/NoticeBar';
import { SIGNS } from './GradesTable';
import { PointsField } from './PointsField';

interface Props {
  readonly book: Gradebook;
  readonly assignment: Assignment;
  readonly student: GradedStudent;
  /** The question's number, counted from 0. */
  readonly number: number;
  readonly cell: GradedCell;
  readonly onNext: (() => void) | undefined;
}

function MarkFields({
  book,
  student: { name },
  cell,
  most,
}: Pick<Props, 'book' | 'student' | 'cell'> & { most: number }): JSX.Element {
  const { notices } = usePage();
  const { markKey, mark, automatic, isManual, points } = cell;
  const shown = points === undefined ? undefined : rounded(points, 4);
  const choices = { right: t`Right`, partly: t`Half right`, wrong: t`Wrong` };
  const isHalf = (book.share(markKey) ?? SHARES.partly) === SHARES.partly;
  const chosen = mark === 'partly' && !isHalf ? undefined : mark;
  function setShare(share: number): void {
    // The Undo of an earlier reset would overwrite this mark.
    notices.dismiss();
    book.setShare(markKey, share);
  }
  const reset = (): void => notices.reportRemoval(t`Your manual mark for ${name} was reset.`, book.resetMarks(markKey));
  // Pressing the mark that is there already must not turn it into a manual one.
  const choose = (next: keyof typeof choices): unknown => next === chosen || setShare(SHARES[next]);
  return (
    <>
      <div class="row">
        <Segmented label={t`Mark`} choices={choices} value={chosen as keyof typeof choices} onChange={choose} />
        {most > 0 && (
          <PointsField
            key={markKey}
            name={t`Points`}
            label={t`Points, out of ${most}`}
            value={isManual ? shown : undefined}
            placeholder={String(shown ?? '')}
            most={most}
            onChange={(given) => (given === undefined ? book.resetMarks(markKey) : setShare(given / most))}
          />
        )}
      </div>
      {isManual && (
        <p class="callout small">
          {automatic === 'open'
            ? t`You marked this by hand.`
            : t`You marked this by hand. The answer key gives: ${{ mark: SIGNS[automatic][1] }}. Your mark stays if the key changes.`}{' '}
          <button type="button" class="link" onClick={reset}>
            {t`Reset the mark`}
          </button>
        </p>
      )}
    </>
  );
}

/** One student's reply on their network, with the engine's verdict, which the teacher may overrule. */
export function ReplyDialog({ book, assignment, student, number, cell, onNext }: Props): JSX.Element {
  const { name } = student;
  const job = useJob((ask) => reviewReply(ask, assignment, name, number, cell), [assignment, name, cell.markKey]);
  const review = job.value;
  return (
    <Dialog title={t`${name}, question ${{ number: questionNumber(assignment, number) }}`}>
      <JobStatus job={job} label={t`Drawing the reply…`} />
      {review && (
        <div class="stack tight">
          <p>{review.task}</p>
          {review.revealed && <Still doc={review.doc} step={review.revealed} width={500} height={260} />}
          <p class="callout reply">{cell.reply ? replyText(cell) : t`No reply.`}</p>
          {review.verdict && <p>{review.verdict}</p>}
          {cell.automatic !== 'right' && <p class="muted">{t`Key: ${{ answer: review.key }}`}</p>}
        </div>
      )}
      <MarkFields book={book} student={student} cell={cell} most={assignment.points[number] ?? 0} />
      {onNext && (
        <div class="row">
          <button type="button" onClick={onNext}>
            {t`Next student`}
          </button>
        </div>
      )}
      <NoticeBar inDialog />
    </Dialog>
  );
}
